import { refuseBadCell } from "./bad-cells.js";
import { SUCCESS, UNTOUCHED } from "./call.js";
import type { Values } from "./defaults.js";
import { tidy } from "./expression.js";
import { canonicalFields, inputsOf } from "./fields.js";
import { EMPTY_SCOPE, type Scope } from "./scope.js";
import { numberOf, PRINTED } from "../common/printed.js";

export interface Comparison {
  readonly name: string;
  readonly found: unknown;
  readonly wanted: string;
  /** The error over its bound: at most 1 passes. What must be equal has 0 or Infinity. */
  readonly ratio: number;
  /** What a pass shows, where that is less than the same digits. */
  readonly only?: "tolerance" | "size" | "bound" | undefined;
  /** Set for a code that the case does not mention. */
  readonly isUnasked?: boolean;
  /** What the call said, if it ended with a code that is not 0. */
  readonly message?: string | undefined;
}

export const passes = ({ ratio }: Comparison): boolean => ratio <= 1;

/** The comparisons of a call's outputs, each with its message. */
export const withMessageOf = ({ message }: Values, comparisons: Comparison[]): Comparison[] =>
  comparisons.map((comparison) => ({ ...comparison, message: message as string | undefined }));

export const ALTERNATIVE = /\sor\s/i;
export const BOUND = /^(?:<=|≤)/;
export const NOT_A_NUMBER = /^nan$/i;

/** @param magnitude - For an integral, works out that of |f|, which is the scale of its rounding error. */
export type Comparer = (found: unknown, magnitude?: () => unknown) => Comparison[];

/** Whole numbers, which a report shows as such. */
const COUNTS = ["ifail", "evaluations", "subintervals", "cycles"];

/** How far apart two numbers may be and still be of one size. */
const SAME_SIZE = 10;

/** A figure with all 17 digits may still differ by this many roundings between two machines. */
const LAST_BITS = 4 * Number.EPSILON;

/** As in QUADPACK, the rounding error of a sum is at most this share of the integral of |f|. */
const ROUNDING = 50 * Number.EPSILON;

/** Zero in a format with an exponent, which some compilers print as -1. Any other number has a digit there. */
const EXACT_ZERO = /^[-+]?(0+(\.0*)?|\.0+)[ed](\+?\d+|-0*[01])$/i;

export function equal(name: string, found: unknown, wanted: unknown): Comparison {
  return { name, found, wanted: String(wanted), ratio: found === wanted ? 0 : Infinity };
}

export function near(
  name: string,
  found: unknown,
  value: number,
  bound: number,
  wanted = `${value} ± ${bound}`,
): Comparison {
  const ratio =
    found === value ? 0 : Math.abs((typeof found === "number" ? found : NaN) - value) / bound;
  return { name, found, wanted, ratio: ratio >= 0 ? ratio : Infinity };
}

function roundsTo(name: string, found: unknown, printed: string): Comparison {
  const [, decimals = "", exponent = 0] = PRINTED.exec(printed) as (string | undefined)[];
  const value = numberOf(printed);
  return near(
    name,
    found,
    value,
    Math.max(0.5 * 10 ** (Number(exponent) - decimals.length), LAST_BITS * Math.abs(value)),
    printed,
  );
}

function zeroComparer(name: string, printed: string): Comparer {
  const wanted = `${printed} (zero, unless a tolerance is given)`;
  return (found, magnitude) => {
    const scale = found === 0 ? 0 : Math.abs(Number(magnitude?.()));
    return [near(name, found, 0, Number.isFinite(scale) ? ROUNDING * scale : 0, wanted)];
  };
}

function alternativesComparer(name: string, alternatives: unknown, scope: Scope): Comparer {
  if (!Array.isArray(alternatives) || alternatives.length === 0) {
    throw new Error(`oneOf for ${name} must be a list of one or more values`);
  }
  const comparers = alternatives.map((expected) => comparerFor(name, expected, scope));
  return (found, magnitude) => {
    const trials = comparers.map((compare) => compare(found, magnitude));
    const wanted = trials
      .map((trial) => trial.map((check) => check.wanted).join(", "))
      .join(" or ");
    const ratio = Math.min(
      ...trials.map((trial) => Math.max(...trial.map((check) => check.ratio))),
    );
    return [{ name, found, wanted, ratio }];
  };
}

function toleranceComparer(
  name: string,
  { value, tol, rtol }: Partial<Record<string, number>>,
  printed: unknown,
): Comparer {
  if (value === undefined) throw new Error(`${name} has a tolerance, but no value`);
  if (tol === undefined && rtol === undefined) {
    throw new Error(`the value for ${name} needs tol or rtol beside it`);
  }
  const bound = Math.max(tol ?? 0, (rtol ?? 0) * Math.abs(value) || 0);
  const shown = typeof printed === "string" && PRINTED.test(printed) ? printed : undefined;
  return (found) => {
    const only = shown && passes(roundsTo(name, found, shown)) ? undefined : "tolerance";
    return [{ ...near(name, found, value, bound, shown && `${shown} (exactly ${value})`), only }];
  };
}

function sizeComparer(name: string, size: unknown): Comparer {
  if (!(numberOf(size) > 0)) throw new Error(`the size for ${name} must be a positive number`);
  const wanted = `${String(size)} (in size)`;
  return (found) => {
    const distance = Math.log(Number(found) / numberOf(size));
    return [{ ...near(name, distance, 0, Math.log(SAME_SIZE), wanted), found, only: "size" }];
  };
}

function boundComparer(name: string, atMost: number): Comparer {
  const wanted = `${atMost} (at most)`;
  return (found) => {
    const holds = typeof found === "number" && found !== UNTOUCHED && found <= atMost;
    return [{ ...equal(name, holds, true), found, wanted, only: "bound" }];
  };
}

/** The fields that are numbers or expressions, with their values. */
function numbersOf(name: string, fields: Values, scope: Scope): Partial<Record<string, number>> {
  const numbers: Record<string, number> = {};
  for (const [field, given] of Object.entries(fields)) {
    if (given === undefined) continue;
    const label = `the ${field} for ${name}`;
    refuseBadCell(label, given);
    const cell = typeof given === "string" ? tidy(given) : given;
    const number = inputsOf({ [label]: cell }, "", scope)[label];
    if (typeof number !== "number") throw new Error(`${label} must be a number`);
    if (field.endsWith("tol") && !(number >= 0 && number < Infinity)) {
      throw new Error(`${label} must be finite, and not negative`);
    }
    numbers[field] = number;
  }
  return numbers;
}

/** Each field is a condition, and all must hold. */
function objectComparer(name: string, expected: Values, scope: Scope): Comparer | undefined {
  const { printed, size, oneOf, ...fields } = canonicalFields(
    expected,
    ["value", "tol", "rtol", "printed", "size", "atMost", "oneOf"],
    `field of the expectation for ${name}`,
  );
  if (oneOf !== undefined) {
    if (Object.keys(expected).length > 1) {
      throw new Error(`oneOf for ${name} cannot be combined with other fields`);
    }
    return alternativesComparer(name, oneOf, scope);
  }
  const { atMost, ...nearness } = numbersOf(name, fields, scope);
  const comparers = [
    ...(Object.keys(nearness).length > 0 ? [toleranceComparer(name, nearness, printed)] : []),
    ...(size === undefined ? [] : [sizeComparer(name, size)]),
    ...(atMost === undefined ? [] : [boundComparer(name, atMost)]),
  ];
  if (comparers.length === 0) return undefined;
  return (found) => comparers.flatMap((compare) => compare(found));
}

const elementOf = (array: unknown, i: number): unknown => (array as unknown[] | undefined)?.[i];

/** Turns an expectation into a function from an output to comparisons. Throws if it would check nothing. */
export function comparerFor(name: string, expected: unknown, scope = EMPTY_SCOPE): Comparer {
  if (Array.isArray(expected)) {
    const comparers = expected.flatMap((element, i) =>
      element === null ? [] : [[i, comparerFor(`${name}[${i}]`, element, scope)] as const],
    );
    if (comparers.length === 0) {
      throw new Error(`the expectation for ${name} is empty, and would check nothing`);
    }
    return (found, magnitude) =>
      comparers.flatMap(([i, compare]) =>
        compare(elementOf(found, i), () => elementOf(magnitude?.(), i)),
      );
  }
  if (typeof expected === "number") return (found) => [equal(name, found, expected)];
  if (typeof expected === "string") {
    const text = tidy(expected);
    if (ALTERNATIVE.test(text) && name !== "cvalue") {
      return alternativesComparer(name, text.split(ALTERNATIVE), scope);
    }
    if (BOUND.test(text)) {
      return comparerFor(name, { atMost: text.replace(BOUND, "").trim() }, scope);
    }
    if (NOT_A_NUMBER.test(text)) {
      return (found) => [{ ...equal(name, Number.isNaN(found), true), found, wanted: "NaN" }];
    }
    if (name === "code" || name === "cvalue") {
      return (found) => [equal(name, found, text.toUpperCase())];
    }
    if (/^-?\d+\.0*$/.test(text) && COUNTS.includes(name)) {
      return (found) => [equal(name, found, Number(text))];
    }
    if (EXACT_ZERO.test(text)) return zeroComparer(name, text);
    if (PRINTED.test(text)) return (found) => [roundsTo(name, found, text)];
    refuseBadCell(name, text);
  }
  const comparer =
    typeof expected === "object" && expected
      ? objectComparer(name, expected as Values, scope)
      : undefined;
  if (!comparer) {
    throw new Error(`the expectation for ${name} has no known form: ${JSON.stringify(expected)}`);
  }
  return comparer;
}

export const mentionsCode = (expect: Values): boolean =>
  Object.keys(SUCCESS).some((name) => name in expect);

/** Whether a call that succeeds would miss the code that is expected. */
export const expectsFailure = (expect: Values, scope: Scope): boolean =>
  Object.entries(SUCCESS).some(
    ([name, code]) => name in expect && !comparerFor(name, expect[name], scope)(code).every(passes),
  );
