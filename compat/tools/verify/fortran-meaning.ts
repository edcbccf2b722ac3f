// Where an expression that was copied from Fortran means something else there.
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

/** Capitals, a D exponent or a kind, or a whole fraction as a power. */
const FORTRAN_STYLE =
  /\b[XY]\b|\b[A-Z][A-Z\d]+\(|\d\.?[dD][-+]?\d|\d_[a-z]|\*\*\s*\([-\s]*\d+\s*\/\s*\d+\s*\)/;

const isWhole = (literal: string): boolean => /^\d+$/.test(literal);
const valueOf = (literal: string): number =>
  isWhole(literal) ? numberOf(literal) : Math.fround(numberOf(literal));

function rewrite(expression: string, differences: Set<string>): string {
  return expression.replace(CONSTANT, (text, above?: string, below = "1") => {
    const [top, bottom] = [above ?? text, below as string];
    const isIntegral = isWhole(top) && isWhole(bottom);
    const there = (isIntegral ? Math.trunc : Math.fround)(valueOf(top) / valueOf(bottom));
    if (there === numberOf(top) / numberOf(bottom)) return text;
    differences.add(
      isIntegral
        ? `In Fortran ${text} is a division of integers, and gives ${there}. Here it is a fraction.`
        : `In Fortran ${text} has single precision, and is ${there}. For that, write fround(${text}).`,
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
    record[name] = rewrite(value, differences);
    looksLikeFortran ||= record[name] !== value && FORTRAN_STYLE.test(value);
  }
  return { record, differences: [...differences], looksLikeFortran };
}
