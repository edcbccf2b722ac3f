// The facts that the manual lists as not verified for Fortran, each with the calls that test it. A test
// holds this list to the manual's.
import { REVERSE_SOLVER, type Solver, SPARSE_SOLVER } from "../../shared/options/catalogue.js";
import type { Values } from "../verify/defaults.js";
import { FORTRAN } from "../verify/signatures.js";
import { exitChecks } from "./agreements.js";
import {
  type Answer,
  ask,
  type Check,
  derived,
  exactly,
  type Reading,
  rounded,
} from "./questions.js";

export interface Fact {
  readonly routine: string;
  readonly text: string;
  /** Empty if no call can settle it. */
  readonly checks: readonly Check[];
}

type Row = readonly [routines: string, text: string, checksOf?: (routine: string) => Check[]];

const one =
  (changes: Values, ...readings: Reading[]) =>
  (routine: string): Check[] =>
    ask(routine, changes, readings);
const each =
  (list: readonly Values[], ...readings: Reading[]) =>
  (routine: string): Check[] =>
    list.flatMap((changes) => ask(routine, changes, readings));

const IFAIL = exactly("ifail");
const BATCH = exactly("batch");
const PEAK = { f: "1 / (1e-4 + (x - 0.7) * (x - 0.7))" };

const signsOfSteps = (label: string, name: string): Reading =>
  derived(label, [name], (answer) => [
    ...new Set(answer[name].slice(1).map((x, i) => Math.sign(x - answer[name][i]))),
  ]);
const ABSCISSAE = signsOfSteps("direction of the abscissae", "abscis");

function partition(
  routine: string,
  label: string,
  read: (column: (k: number) => number[]) => number | boolean,
): Reading {
  const [reals, integers] = routine.startsWith("d01r") ? ["rinfo", "iinfo"] : ["w", "iw"];
  return derived(label, [reals, integers], (answer) => {
    const [count] = answer[integers];
    return read((k) => answer[reals].slice(k * count, (k + 1) * count));
  });
}

const sum = (terms: readonly number[]): number => terms.reduce((total, term) => total + term, 0);
const iinfo = (place: number): Reading =>
  derived(`iinfo(${place})`, ["iinfo"], (answer) => answer.iinfo[place - 1]);

const OPTION_OUTPUTS = { integer: "ivalue", real: "rvalue", word: "cvalue" };

function defaultsOf(solver: Solver): () => Check[] {
  const options = [`Initialize = ${solver.name}`];
  return () =>
    solver.options.flatMap(({ name, kind }) =>
      ask("d01zlf", { options, optstr: name }, [IFAIL, rounded(OPTION_OUTPUTS[kind])]),
    );
}

const optionAfter = (options: string[], optstr: string, output: string) => (): Check[] =>
  ask("d01zlf", { options, optstr }, [rounded(output)]);

const outcomeOf = (name: string): Reading => ({
  ...exactly(name),
  outputs: [name, "ifail"],
  isBesideThePoint: ({ ifail }: Answer) => ifail[0] === 0,
});

const ROWS: readonly Row[] = [
  ["every routine", "Which code wins when two input errors coincide."],
  [
    "every routine",
    "The treatment of an entry `ifail` other than 0 and ±1, and the leading space of the hard-failure line.",
  ],
  [
    "d01ajf d01akf d01alf d01amf d01anf d01apf d01aqf d01asf d01atf d01fbf d01fcf d01gbf d01gcf d01gdf d01jaf d01bbf",
    "That later Marks kept the codes of the 1992 manual.",
    exitChecks,
  ],
  ["d01bcf d01tcf", "All codes but 6.", exitChecks],
  [
    "d01rcf d01raf d01zlf d01ubf d01arf d01daf d01fdf d01tef d01tdf d01zkf d01paf d01esf d01baf d01gyf d01gzf d01auf",
    "All codes.",
    exitChecks,
  ],
  ["d01rgf", "All codes but -1.", exitChecks],
  ["d01ahf", "Codes 1 and 3.", exitChecks],
  ["d01eaf", "Codes 2 to 4, and the constraints.", exitChecks],
  ["d01rjf d01rkf d01rlf", "The codes for input errors.", exitChecks],
  [
    "d01ajf d01akf d01alf d01amf d01anf d01apf d01aqf d01atf d01auf d01rjf d01rkf d01rlf d01rmf",
    "That the sub-intervals are in order along the range. NAG's demonstration shows it for d01aj alone.",
    (routine) =>
      ask(routine, PEAK, [
        partition(routine, "1 if each sub-interval begins where the last ends", (column) =>
          column(0)
            .slice(1)
            .every((begin, i) => begin === column(1)[i]),
        ),
      ]),
  ],
  [
    "d01rjf d01rkf d01rlf d01rmf",
    "The index formulas of `rinfo`.",
    (routine) =>
      ask(routine, PEAK, [
        rounded(partition(routine, "total length", (column) => sum(column(1)) - sum(column(0)))),
        rounded(partition(routine, "sum of the contributions", (column) => sum(column(3)))),
      ]),
  ],
  ["d01rjf d01rkf d01rlf d01rmf", "That `iinfo(4)` is 0.", one({}, iinfo(4))],
  [
    "d01rjf d01rkf d01rlf",
    "The meanings of `iinfo(2)` and `iinfo(3)`.",
    each([{}, { f: "1 / sqrt(x)", epsrel: 1e-4 }], iinfo(2), iinfo(3)),
  ],
  [
    "d01rjf d01rkf d01rlf",
    "That `a = b` reports one sub-interval. NAG may report none.",
    one({ b: 0, points: [] }, iinfo(1)),
  ],
  [
    "d01alf",
    "That the limit on `npts` is the number of sub-intervals allowed.",
    each(
      [2, 3].map((limit) => ({ points: [0.1, 0.2, 0.3], limit })),
      IFAIL,
    ),
  ],
  ["d01rlf d01auf d01rkf", "The number of points in a callback.", one({}, BATCH)],
  [
    "d01auf d01rkf",
    "Keys 1 to 5.",
    each(
      [1, 2, 3, 4, 5].map((key) => ({ key })),
      exactly("evaluations"),
      rounded("result"),
    ),
  ],
  [
    "d01auf",
    "The least lengths of the workspace.",
    each([{ lw: 4, liw: 1 }, { lw: 3 }, { liw: 0 }], IFAIL),
  ],
  [
    "d01rmf",
    "That `inf = 2` makes one call for x and one for -x.",
    one({ inf: 2 }, BATCH, exactly("calls")),
  ],
  ["d01asf", "That codes 1 to 5 arise only for ω = 0."],
  [
    "d01asf",
    "That the sine integral is 0 for ω = 0.",
    one({ omega: 0, key: 2 }, exactly("result"), IFAIL),
  ],
  [
    "d01ahf",
    "The default `nlimit` of 10000.",
    one(
      { f: "cos(1e5 * x)" },
      derived(
        "1 if npts is between 5000 and 10500",
        ["npts"],
        ({ npts }) => npts[0] > 5000 && npts[0] < 10_500,
      ),
    ),
  ],
  [
    "d01arf",
    "The meaning of `iparm` 1 and 2.",
    (routine) =>
      ask(routine, {}, [IFAIL, { ...exactly("ans"), slack: () => 1e-6 }], { iparm: 2, b: 0.5 }),
  ],
  ["d01arf", "The default for `maxrul`.", one({ f: "cos(1e5 * x)", iparm: 0 }, exactly("n"))],
  ["d01arf", "The default for two zero tolerances."],
  ["d01baf d01bbf", "The selectors' own arguments."],
  [
    "d01bbf",
    "The order of the abscissae.",
    each([{}, { key: 3 }, { key: 4 }, { key: -5 }], ABSCISSAE),
  ],
  [
    "d01bbf d01tbf",
    "The zeros in surplus elements.",
    one(
      { n: 7 },
      derived("weight(7) and abscis(7)", ["weight", "abscis"], ({ weight, abscis }) => [
        weight[6],
        abscis[6],
      ]),
    ),
  ],
  [
    "d01bbf d01tbf",
    "The order of the abscissae on (-∞, a].",
    each(
      [3, -5].map((key) => ({ key, b: -1 })),
      ABSCISSAE,
    ),
  ],
  [
    "d01bcf d01tcf",
    "The order of the abscissae, except for Laguerre with `b > 0`.",
    each(
      [
        { itype: 0 },
        {},
        { itype: 2, n: 6 },
        { itype: 3, b: -1 },
        { itype: 4, n: 6 },
        { itype: 5, d: 20 },
      ],
      ABSCISSAE,
    ),
  ],
  ["d01tdf", "`b` and `c` on exit.", one({}, rounded("b"), rounded("c"))],
  ["d01tef", "The last element of `b`.", one({ mu: [1, 1, 2, 6, 24] }, rounded("b"))],
  [
    "d01ubf",
    "The order of the points.",
    one({}, signsOfSteps("direction of the points", "points")),
  ],
  ["d01gaf", "The formula for `er`.", one({}, rounded("er"))],
  ["d01rgf", "The rules for retiring an interval and for divergence."],
  [
    "d01rgf",
    "The result on an empty range.",
    one({ b: 0 }, IFAIL, exactly("dinest"), exactly("nevals")),
  ],
  ["d01raf", "The options and their defaults.", defaultsOf(REVERSE_SOLVER)],
  [
    "d01raf",
    "`needi` at the finish.",
    (routine) => [
      ...ask(routine, {}, [exactly("needi")]),
      ...ask(routine, { options: ["Maximum Subdivisions = 0"] }, [outcomeOf("needi")]),
    ],
  ],
  ["d01raf", "The choice of the next segment, repeats of `sid`, and stopping and abandoning."],
  ["d01esf", "The options and their defaults.", defaultsOf(SPARSE_SOLVER)],
  [
    "d01esf",
    "The first call of `f`.",
    one(
      {},
      BATCH,
      derived("first point", ["points"], ({ points }) => points[0]),
    ),
  ],
  ["d01esf", "The stopping test, `maxdlv`, the order of the points, and `ivalid` other than 0."],
  [
    "d01zkf",
    "The keyword `Defaults`.",
    optionAfter(["Maximum Subdivisions = 7", "Defaults"], "Maximum Subdivisions", "ivalue"),
  ],
  [
    "d01zkf",
    "Fortran's `D` exponent.",
    optionAfter(["Absolute Tolerance = 1D-3"], "Absolute Tolerance", "rvalue"),
  ],
  [
    "d01zkf",
    "The least length of 100.",
    each(
      [{}, { liopts: 99 }, { lopts: 99 }].map((lengths) => ({
        optstr: "Initialize = d01raf",
        ...lengths,
      })),
      IFAIL,
    ),
  ],
  [
    "d01zlf",
    "The numbers of `optype`.",
    each(
      ["Maximum Subdivisions", "Absolute Tolerance", "Quadrature Rule"].map((optstr) => ({
        optstr,
      })),
      exactly("optype"),
    ),
  ],
  ["d01zlf", "The layout that the `Index` queries describe."],
  ["d01eaf", "The stopping test."],
  [
    "d01eaf",
    "The size of the rule for 11 dimensions and more.",
    one(
      { ndim: 11, a: Array(11).fill(0), b: Array(11).fill(1), lenwrk: 20_000, relreq: 1 },
      exactly("evaluations"),
    ),
  ],
  [
    "d01gbf",
    "That `finest` plays a part in a continuation, where this library needs only `wrkstr`.",
  ],
  [
    "d01gcf d01gdf",
    "That each of NAG's presets is d01gyf's optimum. Only 5003 points in 4 dimensions is published.",
    each(
      [2, 3, 5, 8].flatMap((ndim) => [1, 2, 3].map((npts) => ({ ndim, npts, vk: [] }))),
      exactly("vk"),
    ),
  ],
  ["d01fdf", "That `sigma = 0` is a ball.", one({ sigma: 0 }, IFAIL, exactly("result"))],
  ["d01fdf", "The limit of 400 shells.", one({ limit: 1_000_000 }, exactly("ncalls"))],
  [
    "d01paf",
    "The constraints on `minord` and `maxord`.",
    each([{ minord: -1 }, { maxord: 0 }, { maxord: 1 }], IFAIL),
  ],
];

export function unverifiedFacts(): Fact[] {
  return ROWS.flatMap(([routines, text, checksOf]) =>
    (routines.startsWith("d01") ? routines.split(" ") : [routines]).map((routine) => ({
      routine,
      text,
      checks: routine in FORTRAN ? (checksOf?.(routine) ?? []) : [],
    })),
  );
}
