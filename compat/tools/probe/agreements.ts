// For each routine, the checks of the agreement that its page claims.
import { type FamilyName, familyNameOf, type FortranName } from "../../shared/families/names.js";
import { derived, exactly, type Reading, rounded } from "../../shared/families/readings.js";
import { ordinaryInputs, triggersOf } from "../verify/ordinary.js";
import { FORTRAN } from "../verify/signatures.js";
import { ask, type Check } from "./questions.js";

const has = (routine: string, name: string): boolean =>
  FORTRAN[routine].parameters.some((parameter) => parameter.name === name);

/** An error estimate is a difference of nearly equal sums, so fewer of its digits are fixed. */
const ESTIMATE: Reading = {
  ...exactly("abserr"),
  slack: ({ abserr, result }) => 1e-3 * abserr[0] + 1e-13 * Math.abs(result[0]),
};

function sameSteps(routine: string): Reading[] {
  const counts = ["iw", "iinfo"].filter((name) => has(routine, name));
  return [
    rounded("result"),
    ESTIMATE,
    exactly("evaluations"),
    ...counts.map((name) => derived("sub-intervals", [name], (answer) => answer[name][0])),
    ...(has(routine, "lst") ? [exactly("lst")] : []),
  ];
}

/** Each library may miss the integral by the tolerance, on opposite sides. */
const within = (name: string, tolerance: number): Reading => ({
  ...exactly(name),
  slack: () => 2 * tolerance,
});

/** Random results may differ by this many standard errors. A few samples give only a rough one. */
const STANDARD_ERRORS = 10;

/** The pairs of a rule by rising abscissa, since their order is a fact of its own. */
const RULE = ["abscis", "weight"].map((name) =>
  rounded(
    derived(`${name}, by rising abscissa`, ["abscis", name], (answer) =>
      [...answer.abscis.keys()]
        .sort((i, j) => answer.abscis[i] - answer.abscis[j])
        .map((i) => answer[name][i]),
    ),
  ),
);

/** Every ordinary integral is below 1, so a relative tolerance may stand for an absolute one. */
function readingsOf(routine: string): Reading[] {
  const inputs = ordinaryInputs(routine) as Record<string, number>;
  const value = FORTRAN[routine].isFunction ? "returned" : "dinest";
  const byFamily: Partial<Record<FamilyName, Reading[]>> = {
    gauss: [rounded(value), exactly("evaluations")],
    product: [rounded(value), exactly("evaluations")],
    storedRule: RULE,
    computedRule: RULE,
    recurrence: RULE,
    moments: [rounded("a")],
    halfHermite: [rounded("ans")],
    simplex: [rounded("finvls")],
    table: [rounded(derived("ans - er", ["ans", "er"], ({ ans, er }) => ans[0] - er[0]))],
    subdividing: [within("returned", inputs.epsr)],
    indefinite: [within("ans", inputs.relacc)],
    doublyAdaptive: [within("dinest", inputs.epsrel)],
    reverse: [within("dinest", Math.sqrt(Number.EPSILON))],
    iterated: [within("ans", inputs.absacc)],
    box: [within("finval", inputs.eps)],
    vectorBox: [within("finest", inputs.relreq)],
    sparse: [
      {
        ...exactly("dinest"),
        outputs: ["dinest", "errest"],
        slack: (ours, theirs) => 2 * Math.max(...ours.errest, ...theirs.errest, 1e-3),
      },
    ],
    // The integral over the unit disc is below 2.
    ball: [within("result", 2 * inputs.epsr)],
    monteCarlo: [within("finest", (STANDARD_ERRORS / 2) * inputs.eps)],
    lattice: [
      exactly("evaluations"),
      {
        ...exactly("res"),
        outputs: ["res", "err"],
        slack: (ours, theirs) => STANDARD_ERRORS * (ours.err[0] + theirs.err[0]) + 1e-4,
      },
    ],
  };
  return has(routine, "abserr") ? sameSteps(routine) : (byFamily[familyNameOf(routine)] ?? []);
}

/** NAG may search for days before it gives these, and with wide integers it has no cause to. */
const ENDLESS: readonly string[] = [
  "d01gyf 4",
  "d01gzf 3",
  "d01gzf 6",
] satisfies `${FortranName} ${number}`[];

/** The limit on sub-intervals, divergence and the limit on cycles do not hang on a last bit. */
const FIRM_WARNINGS = [1, 5, 8];

/** Nor does any warning about a stored rule. */
const FIRM_FAMILIES: readonly FamilyName[] = ["gauss", "storedRule"];

/** NAG's manual does not say what becomes of a NaN. */
const hasNaN = (changes: object): boolean =>
  Object.values(changes)
    .flat()
    .some((value) => String(value) === "NaN");

/**
 * One check for each way to trigger an exit. Where NAG's strategy is its own, or a decision hangs on
 * rounding, a call may end in another of the routine's exits. Only a code that it does not have counts.
 */
export function exitChecks(routine: string): Check[] {
  const triggered = triggersOf(routine).filter(
    ({ changes, code }) => !hasNaN(changes) && !ENDLESS.includes(`${routine} ${code}`),
  );
  const warnings = triggered.filter(({ kind }) => kind !== "input error");
  const known = [0, ...warnings.map(({ code }) => code)];
  const isOwnExit: Reading["isBesideThePoint"] = ({ ifail }) =>
    known.includes(ifail[0]) || familyNameOf(routine) === "iterated";
  const isFirm = (code: unknown): boolean =>
    has(routine, "abserr")
      ? FIRM_WARNINGS.includes(Number(code))
      : FIRM_FAMILIES.includes(familyNameOf(routine));
  return [
    ...warnings.flatMap(({ changes, code }) =>
      ask(routine, changes, [
        { ...exactly("ifail"), isBesideThePoint: isFirm(code) ? undefined : isOwnExit },
      ]),
    ),
    ...triggered
      .filter(({ kind }) => kind === "input error")
      .flatMap(({ changes }) => ask(routine, changes, [exactly("ifail")])),
  ];
}

export function ordinaryChecks(routine: string): Check[] {
  return ask(routine, {}, [
    ...(has(routine, "ifail") ? [exactly("ifail")] : []),
    ...readingsOf(routine),
  ]);
}
