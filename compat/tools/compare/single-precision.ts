// Advice on a difference of the size of a rounding to single precision. The sources tell which program rounds.

import { readFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { explainsFunction, explainsValue } from "../../../src/compare/sensitivity.js";
import type { Slip } from "../../../src/compare/slips.js";
import { FORTRAN_FILE } from "../watching/statements.js";
import type { Both, Cause } from "./finding.js";
import type { Call } from "./reader.js";

/** A real constant of Fortran without a D exponent or a kind, and a float constant of C. */
const FORTRAN_SINGLE = /(?<![\w.])((?:\d+\.\d*|\.\d+)(?:e[-+]?\d+)?|\d+e[-+]?\d+)(?![\w.])/gi;
const C_SINGLE = /(?<![\w.])((?:\d+\.\d*|\.\d+)(?:e[-+]?\d+)?|\d+e[-+]?\d+)f\b/gi;
const ROUNDED = /\bfround\(\s*-?([\d.]+(?:e[-+]?\d+)?)\s*\)/gi;
const SCRIPT_FILE = /\.[cm]?[jt]sx?$/;
/** Of several constants that may be to blame, so many are quoted. */
const MOST_QUOTED = 3;

interface Constant {
  readonly text: string;
  readonly value: number;
  readonly place: string;
}

function linesOf(file: string): string[] {
  try {
    return readFileSync(file, "latin1").split("\n");
  } catch {
    return [];
  }
}

/** A source, and those beside it that it uses or imports by name. An integrand often stands there. */
function withModules(file: string): string[] {
  const text = linesOf(file).join("\n");
  const names = FORTRAN_FILE.test(file)
    ? Array.from(
        text.matchAll(/^[ \t]*use[ \t]+(\w+)/gim),
        ([, name]) => name.toLowerCase() + extname(file),
      )
    : Array.from(text.matchAll(/\bfrom ["'](\.[^"']+)["']/g), ([, name]) => name);
  return [file, ...names.map((name) => join(dirname(file), name))];
}

/** The constants that a call's files round to single precision, and that this changes. */
function singleConstants(call: Call | undefined): Constant[] {
  const places = call ? [call.site, ...call.callers] : [];
  const own = new Set(places.map((place) => place.replace(/:\d+$/, "")));
  return [...new Set([...own].flatMap(withModules))].flatMap((file) => {
    const isFortran = FORTRAN_FILE.test(file);
    const pattern = isFortran ? FORTRAN_SINGLE : SCRIPT_FILE.test(file) ? ROUNDED : C_SINGLE;
    const noCode = isFortran ? /^[c*]\s.*|!.*|'[^']*'|"[^"]*"/gi : /\/\/.*/g;
    return linesOf(file).flatMap((line, i) =>
      Array.from(line.replace(noCode, "").matchAll(pattern), ([text, digits]) => ({
        text: pattern === ROUNDED ? `Math.${text}` : text,
        value: Number(digits),
        place: `${file}:${i + 1}`,
      })).filter(({ value }) => Math.fround(value) !== value),
    );
  });
}

/** Those that one program rounds more often than the other. */
function surplusOf(own: readonly Constant[], other: readonly Constant[]): Constant[] {
  const count = (list: readonly Constant[], value: number): number =>
    list.filter((constant) => constant.value === value).length;
  const surplus = own.filter(({ value }) => count(own, value) > count(other, value));
  return surplus.sort((one, another) => count(other, one.value) - count(other, another.value));
}

const quoted = (constants: readonly Constant[]): string =>
  constants
    .slice(0, MOST_QUOTED)
    .map(({ text, place }) => `${text} at ${place}`)
    .join(", ") + (constants.length > MOST_QUOTED ? ", and others" : "");

function explains({ value }: Constant, cause: Cause): boolean {
  if (cause.kind === "integrand") return explainsFunction(value, cause.difference);
  if (cause.kind !== "argument") return false;
  return cause.table
    ? explainsFunction(value, cause.table)
    : explainsValue(value, Number(cause.values[0]), Number(cause.values[1]));
}

/** For each program, the constants whose rounding accounts for the difference. */
export function culpritsOf(calls: Both<Call | undefined>, cause: Cause): Constant[][] {
  const [inOriginal, inPort] = calls.map(singleConstants);
  return [surplusOf(inOriginal, inPort), surplusOf(inPort, inOriginal)].map((suspects) =>
    suspects.filter((constant) => explains(constant, cause)),
  );
}

export function adviseOnSingle(
  { rounded }: Extract<Slip, { kind: "single" }>,
  calls: Both<Call | undefined>,
  cause: Cause,
): string {
  const [original, port] = culpritsOf(calls, cause);
  const ofOriginal = `In Fortran, a literal without D0 is single precision, and so are FLOAT, SNGL, and REAL without a kind. ${
    original.length > 0
      ? `The original has ${quoted(original)}. To agree, write Math.fround(${original[0].value}) for ${original[0].value}`
      : "To agree, round the same value in the port with Math.fround"
  }, or correct the original.`;
  const ofPort =
    port.length > 0
      ? `The port has ${quoted(port)}, which the original does not round. Remove the needless rounding.`
      : "Look for a needless Math.fround or a float in the port.";

  if (rounded === "first") {
    return `The original has the port's value rounded to single precision. ${ofOriginal}`;
  }
  if (rounded === "second") {
    return `The port has the original's value rounded to single precision. ${ofPort}`;
  }
  const likely = [
    (original.length > 0 || port.length === 0) && ofOriginal,
    (port.length > 0 || original.length === 0) && ofPort,
  ].filter(Boolean);
  return `The difference is of the size of a rounding to single precision, though a mistyped digit could cause it too. ${likely.join(" Or it is the port that rounds. ")}`;
}
