// Where an expression that was copied from Fortran means something else there.
import { builtInFor } from "./built-ins.js";
import type { Values } from "./defaults.js";
import { knownName, REMARKS } from "./fields.js";
import { numberOf, PRINTED } from "../common/printed.js";

export interface FortranReading {
  /** The record, with each expression rewritten to mean what it does in Fortran. */
  readonly record: Values;
  readonly differences: readonly string[];
  readonly looksLikeFortran: boolean;
}

/** An integer, or a real with no D exponent and no kind. */
const LITERAL = String.raw`(?<![\w.])(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?(?![\w.])`;

/** Nothing before the one or after the other binds tighter than the division. */
const QUOTIENT = String.raw`(?<![*/]\s*|[de][-+])(${LITERAL})\s*/\s*(${LITERAL})(?!\s*\*\*)`;

const CONSTANT = new RegExp(`${QUOTIENT}|${LITERAL}`, "gi");

/** A whole number to a negative whole power. */
const RECIPROCAL = /(?<![\w.]|[\d.][de][-+]|\*\*\s*)(\d+)\s*\*\*\s*\(\s*(-\d+)\s*\)(?!\s*\*\*)/gi;

const CALL_ON_CONSTANT = new RegExp(String.raw`(?<![\w.])([a-z]\w*)\(\s*(-?${LITERAL})\s*\)`, "gi");

/** Capitals, a D exponent or a kind, or a whole fraction as a power. */
const FORTRAN_STYLE =
  /\b[XY]\b|\b[A-Z][A-Z\d]+\(|\d\.?[dD][-+]?\d|\d_[a-z]|\*\*\s*\([-\s]*\d+\s*\/\s*\d+\s*\)/;

const isWhole = (literal: string): boolean => /^-?\d+$/.test(literal);
const valueOf = (literal: string): number =>
  isWhole(literal) ? numberOf(literal) : Math.fround(numberOf(literal));

const inSinglePrecision = (text: string, value: number, unrounded = text): string =>
  `In Fortran ${text} has single precision, and is ${value}. For that, write fround(${unrounded}).`;

function rewriteReciprocals(expression: string, differences: Set<string>): string {
  return expression.replace(RECIPROCAL, (text, base: string, power: string) => {
    const here = Number(base) ** Number(power);
    if (!(here < 1)) return text;
    differences.add(
      `In Fortran ${text} is a power of integers, and gives 0. Here it is a fraction.`,
    );
    return "0";
  });
}

/** An intrinsic has the precision of its argument, as in 4*ATAN(1.). */
function rewriteCalls(expression: string, differences: Set<string>): string {
  return expression.replace(CALL_ON_CONSTANT, (text, name: string, literal: string) => {
    const intrinsic = builtInFor(name)?.value;
    if (typeof intrinsic !== "function" || isWhole(literal)) return text;
    const unrounded = (intrinsic as (x: number) => number)(valueOf(literal));
    const there = Math.fround(unrounded);
    if (there === unrounded || !Number.isFinite(there)) return text;
    const call = valueOf(literal) === numberOf(literal) ? text : `${name}(fround(${literal}))`;
    differences.add(inSinglePrecision(text, there, call));
    return `(${there})`;
  });
}

function rewriteConstants(expression: string, differences: Set<string>): string {
  return expression.replace(CONSTANT, (text, above?: string, below = "1") => {
    const [top, bottom] = [above ?? text, below as string];
    const isIntegral = isWhole(top) && isWhole(bottom);
    const there = (isIntegral ? Math.trunc : Math.fround)(valueOf(top) / valueOf(bottom));
    if (there === numberOf(top) / numberOf(bottom)) return text;
    differences.add(
      isIntegral
        ? `In Fortran ${text} is a division of integers, and gives ${there}. Here it is a fraction.`
        : inSinglePrecision(text, there),
    );
    return `(${there})`;
  });
}

export function fortranReadingOf(given: Values): FortranReading {
  const differences = new Set<string>();
  const record = { ...given };
  let looksLikeFortran = false;
  for (const [name, value] of Object.entries(given)) {
    const isText = knownName(name, [...REMARKS, "routine", "optstr", "options"]) !== undefined;
    // A plain number may have been printed, and is then no constant of the program.
    if (
      isText ||
      typeof value !== "string" ||
      PRINTED.test(value) ||
      /fround|^[-+\d\s.,;|ed]+$/i.test(value)
    ) {
      continue;
    }
    record[name] = [rewriteReciprocals, rewriteCalls, rewriteConstants].reduce(
      (text, rewrite) => rewrite(text, differences),
      value,
    );
    looksLikeFortran ||= record[name] !== value && FORTRAN_STYLE.test(value);
  }
  return { record, differences: [...differences], looksLikeFortran };
}
