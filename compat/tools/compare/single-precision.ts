// Advice on a difference of the size of a rounding to single precision. The sources tell which program rounds.

import { existsSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { explainsFunction, explainsValue } from "../../../src/compare/sensitivity.js";
import type { Slip } from "../../../src/compare/slips.js";
import { attempt } from "../common/attempt.js";
import { openText } from "../common/text-file.js";
import { lineAt, type Statement } from "../fortran/joiner.js";
import { numbersIn } from "../fortran/mentions.js";
import { FORTRAN_FILE } from "../fortran/source-form.js";
import { layoutOf, statementsOf } from "../fortran/statements.js";
import { literalOf } from "../fortran/types.js";
import type { Both, Cause } from "./finding.js";
import type { Call } from "./reader.js";

/** A float constant of C, and one that a script rounds. */
const C_SINGLE = /(?<![\w.])((?:\d+\.\d*|\.\d+)(?:e[-+]?\d+)?|\d+e[-+]?\d+)f\b/gi;
const ROUNDED = /\bfround\(\s*-?([\d.]+(?:e[-+]?\d+)?)\s*\)/gi;
const SCRIPT_FILE = /\.[cm]?[jt]sx?$/;
const C_FILE = /\.(?:[ch](?:pp|xx|\+\+)?|cc|hh)$/i;
/** What is not code. In C that includes strings, where `%.10f` is a format. */
const C_TEXT = /"(?:\\[^]|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\/\/.*|\/\*[^]*?\*\//g;
const SCRIPT_COMMENT = /\/\/.*/g;
/** Of several constants that may be to blame, so many are quoted. */
const MOST_QUOTED = 3;

interface Constant {
  readonly text: string;
  readonly value: number;
  readonly place: string;
}

const fileAt = (place: string): string => place.replace(/:\d+$/, "");

/** A source that is gone, or is no text, has none. */
const linesOf = (file: string): string[] => attempt(() => [...openText(file)()]) ?? [];

function statementsIn(file: string): Statement[] {
  const lines = linesOf(file);
  const source = { file, lines: () => lines };
  return [...statementsOf(source, layoutOf(source))];
}

/** A source, and those beside it that it uses or imports by name. An integrand often stands there. */
function withModules(file: string): string[] {
  const names = FORTRAN_FILE.test(file)
    ? statementsIn(file).flatMap(
        ({ code }) => /^use(?:::)?(\w+)(?:,|$)/.exec(code)?.[1].concat(extname(file)) ?? [],
      )
    : Array.from(
        linesOf(file)
          .join("\n")
          .matchAll(/\bfrom ["'](\.[^"']+)["']/g),
        // TypeScript imports a module by the name that it will have when it is compiled.
        ([, name]) => {
          const source = name.replace(/js$/, "ts");
          return /ts$/.test(file) && existsSync(join(dirname(file), source)) ? source : name;
        },
      );
  return [file, ...names.map((name) => join(dirname(file), name))];
}

/** The real constants without a D exponent or a kind. */
const inFortran = (file: string): Constant[] =>
  statementsIn(file).flatMap((statement) =>
    numbersIn(statement).flatMap(({ text, at }) => {
      const { value, base, kind } = literalOf(text);
      return base === "REAL" && !kind
        ? { text, value, place: `${file}:${lineAt(statement, at)}` }
        : [];
    }),
  );

function inOther(file: string): Constant[] {
  const [pattern, ignored] = SCRIPT_FILE.test(file)
    ? [ROUNDED, SCRIPT_COMMENT]
    : [C_SINGLE, C_TEXT];
  const code = linesOf(file)
    .join("\n")
    .replace(ignored, (text) => text.replace(/.+/g, " "));
  return code.split("\n").flatMap((line, i) =>
    Array.from(line.matchAll(pattern), ([text, digits]) => ({
      text: pattern === ROUNDED ? `Math.${text}` : text,
      value: Number(digits),
      place: `${file}:${i + 1}`,
    })),
  );
}

/** The constants that a call's files round to single precision, and that this changes. */
function singleConstants(call: Call | undefined): Constant[] {
  const places = call ? [call.site, ...call.callers] : [];
  const own = new Set(places.map(fileAt));
  return [...new Set([...own].flatMap(withModules))]
    .flatMap((file) => (FORTRAN_FILE.test(file) ? inFortran(file) : inOther(file)))
    .filter(({ value }) => Math.fround(value) !== value);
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

/** What has single precision in the language of a call. A program without source lines is most often Fortran. */
function singlesIn(call: Call | undefined): string {
  const file = fileAt(call?.site ?? "");
  if (C_FILE.test(file)) {
    return "In C, a literal that ends in f is single precision, and so are a float and functions such as expf.";
  }
  return SCRIPT_FILE.test(file)
    ? "In JavaScript, Math.fround and a Float32Array round to single precision."
    : "In Fortran, a literal without D0 is single precision, and so are FLOAT, SNGL, and REAL without a kind.";
}

export function adviseOnSingle(
  { rounded }: Extract<Slip, { kind: "single" }>,
  calls: Both<Call | undefined>,
  cause: Cause,
): string {
  const [original, port] = culpritsOf(calls, cause);
  const ofOriginal = `${singlesIn(calls[0])} ${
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
