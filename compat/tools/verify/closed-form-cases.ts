// Records that hold a Gauss rule, or an integral over a ball or a cube, with its exact values.
import { callOpenly } from "./call.js";
import type { Plain } from "./callbacks.js";
import { type Comparison, equal, near, withMessageOf } from "./comparisons.js";
import type { Values } from "./defaults.js";
import {
  canonicalFields,
  inputNamesOf,
  inputsOf,
  knownName,
  REMARKS,
  requireFields,
} from "./fields.js";
import type { Case } from "./routine-cases.js";
import type { Scope } from "./scope.js";
import { EQUIVALENTS } from "./signatures.js";

/** The parameters that leave each standard rule unmapped. */
const STANDARD_RULES: Record<string, Record<"key" | "a" | "b", number>> = {
  legendre: { key: 0, a: -1, b: 1 },
  laguerre: { key: 3, a: 0, b: 1 },
  hermite: { key: 4, a: 0, b: 1 },
};

function readRecord(
  record: Values,
  what: string,
  required: readonly string[],
  optional: readonly string[] = [],
): Values {
  const fields = canonicalFields(
    record,
    [...required, ...optional, ...REMARKS],
    `field of ${what}`,
  );
  requireFields(fields, ...required);
  return fields;
}

/** d01uaf hands out no weights, but its result for a function that is 1 at one node is one. */
function ruleOf(routine: string, inputs: Values): Values {
  if (routine !== "d01uaf") return callOpenly(routine, inputs);
  const abscis: number[] = [];
  callOpenly(routine, { ...inputs, f: (x: number) => abscis.push(x) });
  return {
    abscis,
    weight: abscis.map(
      (node) => callOpenly(routine, { ...inputs, f: (x: number) => Number(x === node) }).result,
    ),
  };
}

export function gaussCases(record: Values): Case[] {
  const fields = readRecord(record, "a rule", ["rule", "n", "x", "w", "adjusted"]);
  const rule = knownName(String(fields.rule), Object.keys(STANDARD_RULES));
  if (!rule) throw new Error(`there is no rule ${JSON.stringify(fields.rule)}`);
  const { x, w, adjusted } = fields as Record<string, number[]>;
  const n = fields.n as number;
  if (!(x.length > 0)) throw new Error("x is empty, so nothing would be checked");
  const twoUlps = (name: string, found: number, value: number): Comparison =>
    near(name, found, value, 2 * 2 ** (Math.floor(Math.log2(Math.abs(value))) - 52));
  const compare = (routine: string, key: number, weights: readonly number[]): Comparison[] => {
    const { abscis, weight } = ruleOf(routine, { ...STANDARD_RULES[rule], key, n }) as Record<
      string,
      number[]
    >;
    const place = (i: number): number => (rule === "laguerre" ? i : n - 1 - i);
    return x.flatMap((node, i) => [
      twoUlps(`x[${i}]`, abscis[place(i)], node),
      twoUlps(`w[${i}]`, weight[place(i)], weights[i]),
    ]);
  };
  const { key } = STANDARD_RULES[rule];
  return ["d01uaf", ...EQUIVALENTS.storedRule].map((routine) => ({
    routine,
    origin: "mpmath",
    run: () => [...compare(routine, key, w), ...compare(routine, -key, adjusted)],
  }));
}

const success = (outputs: Values): Comparison[] =>
  withMessageOf(outputs, [equal("ifail", outputs.ifail, 0)]);

export function sphereCases(record: Values, scope: Scope): Case[] {
  const inputs = inputsOf(
    readRecord(record, "a ball", ["f", "exact", "epsa", "epsr"], inputNamesOf("d01jaf")),
    "",
    scope,
  );
  const { exact, epsa, epsr } = inputs as Record<string, number>;
  const run = (): Comparison[] => {
    const outputs = callOpenly("d01jaf", inputs);
    return [
      ...success(outputs),
      near("result", outputs.result, exact, Math.max(epsa, epsr * Math.abs(exact))),
    ];
  };
  return [{ routine: "d01jaf", origin: "closed form", run }];
}

const STANDARD_ERRORS = 4;
const MAX_CUBATURE_DIMENSIONS = 6;
const CUBATURE_ACCURACY = 1e-5;

/** The integrand over the unit cube, for the routines that know only boxes. */
function onUnitCube({ f, lower, upper }: Record<string, Plain>): (y: Float64Array) => number {
  return (y) => {
    const x: number[] = [];
    let jacobian = 1;
    for (let j = 1; j <= y.length; j++) {
      const length = upper(j, x) - lower(j, x);
      x.push(lower(j, x) + length * y[j - 1]);
      jacobian *= length;
    }
    return jacobian * f(x);
  };
}

/** The unit cube, cut at each kink `abs(x[j]-c)`: the cubature's estimate is unsound across one. */
function smoothBoxes(f: string, ndim: number): Record<"a" | "b", number[]>[] {
  return [...f.matchAll(/abs\(x\[(\d+)\]-([\d.]+)\)/g)].reduce(
    (boxes, [, axis, kink]) =>
      boxes.flatMap(({ a, b }) => [
        { a, b: b.with(Number(axis), Number(kink)) },
        { a: a.with(Number(axis), Number(kink)), b },
      ]),
    [{ a: new Array<number>(ndim).fill(0), b: new Array<number>(ndim).fill(1) }],
  );
}

export function cubeCases(record: Values, scope: Scope): Case[] {
  const fields = readRecord(record, "a cube", ["f", "exact", "ndim", "lower", "upper"], ["itrans"]);
  const inputs = inputsOf(fields, "", scope);
  const { ndim, exact } = inputs as Record<string, number>;
  const onLattice = (): Comparison[] => {
    const outputs = callOpenly("d01gdf", { ...inputs, npts: 3, nrand: 8 });
    const { res, err } = outputs;
    return [...success(outputs), near("res", res, exact, STANDARD_ERRORS * Number(err))];
  };
  const adaptively = (routine: string): Comparison[] => {
    const budget = { minpts: 0, mincls: 0, maxpts: 1e7, maxcls: 1e7, lenwrk: 1e5 };
    const accuracy = { eps: CUBATURE_ACCURACY, relreq: CUBATURE_ACCURACY, absreq: 0 };
    const problem = {
      f: onUnitCube(inputs as Record<string, Plain>),
      ndim,
      nfun: 1,
      ...budget,
      ...accuracy,
    };
    const parts = smoothBoxes(String(fields.f), ndim).map((box) =>
      callOpenly(routine, { ...problem, ...box }),
    );
    const result = parts.reduce((sum, part) => sum + Number(part.result), 0);
    return [
      ...parts.flatMap(success),
      near("result", result, exact, CUBATURE_ACCURACY * Math.abs(exact)),
    ];
  };
  const cubatures =
    ndim > MAX_CUBATURE_DIMENSIONS ? [] : ndim > 1 ? ["d01fcf", "d01eaf"] : ["d01eaf"];
  return ["d01gdf", ...cubatures].map((routine) => ({
    routine,
    origin: "closed form",
    run: routine === "d01gdf" ? onLattice : () => adaptively(routine),
  }));
}
