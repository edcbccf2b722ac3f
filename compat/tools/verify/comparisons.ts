import { refuseBlemish } from "./blemishes.js";
import type { Values } from "./defaults.js";
import { tidy } from "./expression.js";
import { canonicalFields } from "./fields.js";
import { numberOf, PRINTED } from "../common/printed.js";

export interface Comparison {
  readonly name: string;
  readonly found: unknown;
  readonly wanted: string;
  /** The error over its bound: at most 1 passes. What must be equal has 0 or Infinity. */
  readonly ratio: number;
  /** What a pass shows, where that is less than the same digits. */
  readonly only?: "tolerance" | "size" | "bound" | undefined;
}

export type Comparer = (found: unknown) => Comparison[];

/** How far apart two numbers may be and still be of one size. */
const SAME_SIZE = 10;

/** A figure with all 17 digits may still differ by this many roundings between two machines. */
const LAST_BITS = 4 * Number.EPSILON;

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
  return { name, found, wanted, ratio: Number.isNaN(ratio) ? Infinity : ratio };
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

function objectComparer(name: string, expected: Values): Comparer | undefined {
  const { printed, size, ...numbers } = canonicalFields(
    expected,
    ["value", "tol", "printed", "size", "atMost"],
    `field of the expectation for ${name}`,
  );
  const [value, tol, atMost] = ["value", "tol", "atMost"].map((field) => {
    const given = numbers[field];
    refuseBlemish(`the ${field} for ${name}`, given);
    return typeof given === "string" && PRINTED.test(tidy(given)) ? numberOf(tidy(given)) : given;
  });
  if (typeof value === "number" && typeof tol === "number" && tol >= 0 && tol < Infinity) {
    const shown = typeof printed === "string" && PRINTED.test(printed) ? printed : undefined;
    return (found) => {
      const only = shown && roundsTo(name, found, shown).ratio <= 1 ? undefined : "tolerance";
      return [{ ...near(name, found, value, tol, shown && `${shown} (exactly ${value})`), only }];
    };
  }
  if (numberOf(size) > 0) {
    return (found) => [
      {
        ...near(
          name,
          Math.log(Number(found) / numberOf(size)),
          0,
          Math.log(SAME_SIZE),
          `${String(size)} (in size)`,
        ),
        found,
        only: "size",
      },
    ];
  }
  if (typeof atMost !== "number") return undefined;
  return (found) => [
    {
      ...equal(name, typeof found === "number" && found <= atMost, true),
      found,
      wanted: `${atMost} (at most)`,
      only: "bound",
    },
  ];
}

/** Turns an expectation into a function from an output to comparisons. Throws if it would check nothing. */
export function comparerFor(name: string, expected: unknown): Comparer {
  if (Array.isArray(expected)) {
    const comparers = expected.flatMap((element, i) =>
      element === null ? [] : [[i, comparerFor(`${name}[${i}]`, element)] as const],
    );
    if (comparers.length === 0) {
      throw new Error(`the expectation for ${name} is empty, and would check nothing`);
    }
    return (found) =>
      comparers.flatMap(([i, compare]) => compare((found as unknown[] | undefined)?.[i]));
  }
  if (typeof expected === "number") return (found) => [equal(name, found, expected)];
  if (typeof expected === "string") {
    const text = tidy(expected);
    if (name === "code" || name === "cvalue") {
      return (found) => [equal(name, found, text.toUpperCase())];
    }
    if (PRINTED.test(text)) return (found) => [roundsTo(name, found, text)];
    refuseBlemish(name, text);
  }
  const comparer =
    typeof expected === "object" && expected ? objectComparer(name, expected as Values) : undefined;
  if (!comparer) {
    throw new Error(`the expectation for ${name} has no known form: ${JSON.stringify(expected)}`);
  }
  return comparer;
}
