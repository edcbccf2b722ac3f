// What a program prints, and whether two have printed the same numbers.

import { createHash } from "node:crypto";
import { stripVTControlCharacters } from "node:util";
import { counted } from "../common/words.js";
import { SIDES } from "./explain.js";
import type { Both } from "./finding.js";
import type { Text } from "./format.js";

/** So much is kept as text. The rest is known by its hash. */
export const KEPT_BYTES = { output: 2 ** 23, file: 2 ** 25 };
/** A longer line is cut where it is shown. */
const LONGEST_SHOWN = 200;
/** A figure with fewer significant digits confirms nothing about a longer one that only rounds to it. */
const LEAST_DIGITS = 3;

export class Output {
  private readonly hash = createHash("sha256");
  private readonly start: Buffer[] = [];
  private bytes = 0;

  constructor(private readonly kept = KEPT_BYTES.output) {}

  add(chunk: Buffer): void {
    this.hash.update(chunk);
    if (this.bytes < this.kept) this.start.push(chunk.subarray(0, this.kept - this.bytes));
    this.bytes += chunk.length;
  }

  get summary(): Text {
    return {
      sha256: this.hash.copy().digest("hex"),
      bytes: this.bytes,
      start: Buffer.concat(this.start).toString(),
    };
  }
}

export interface Printed {
  readonly text: string;
  readonly value: number;
  /** That of its last digit, or 0 for a whole number, which is exact. */
  readonly unit: number;
  readonly significantDigits: number;
  /** Counted from 1. */
  readonly line: number;
  readonly context: string;
}

/** A number that is no part of a name. Fortran drops the letter before an exponent of three digits. */
const NUMBER =
  /(?:[-+]|(?<![\w.]))(?:(?<mantissa>\d+(?:\.\d*)?|\.\d+)(?:[edq](?<exponent>[-+]?\d+)|(?<bare>[-+]\d{3})(?![\d.]))?|(?<word>nan|inf(?:inity)?)\b)/gi;

function* numbersIn({ start, bytes }: Text): Generator<Printed, undefined> {
  const lines = start.split(/\r\n?|\n/).slice(0, bytes > Buffer.byteLength(start) ? -1 : undefined);
  const number = new RegExp(NUMBER);
  for (const [i, line] of lines.entries()) {
    // A terminal's colours hold digits too.
    const plain = stripVTControlCharacters(line);
    const context = plain.trim().slice(0, LONGEST_SHOWN);
    for (let match; (match = number.exec(plain));) {
      const {
        mantissa = "",
        exponent,
        bare,
        word,
      } = match.groups as Partial<Record<string, string>>;
      const [, decimals] = mantissa.split(".") as (string | undefined)[];
      // After a whole number, three signed digits are the next number.
      const unread = bare && !decimals ? bare.length : 0;
      number.lastIndex -= unread;
      const text = match[0].slice(0, match[0].length - unread);
      const power = exponent ?? (unread ? undefined : bare);
      const digits = word?.replace(/^inf.*/i, "Infinity") ?? `${mantissa}e${power ?? 0}`;
      const isExact = decimals === undefined && power === undefined;
      yield {
        text,
        value: (text.startsWith("-") ? -1 : 1) * Number(digits),
        unit: isExact ? 0 : 10 ** (Number(power ?? 0) - (decimals?.length ?? 0)),
        significantDigits: mantissa.replace(".", "").replace(/^0+/, "").length,
        line: i + 1,
        context,
      };
    }
  }
}

/** Figures agree if each could be the same number, rounded to the fewer digits of the two. */
function judge(
  one: Printed,
  other: Printed,
  tolerance: number,
): "same" | "unconfirmed" | "different" {
  if (!Number.isFinite(one.value + other.value)) {
    return Object.is(one.value, other.value) ? "same" : "different";
  }
  const { unit, significantDigits } = one.unit > other.unit ? one : other;
  const excess = Math.abs(one.value - other.value) - tolerance * Math.abs(one.value);
  if (excess <= 0) return "same";
  if (excess > (unit / 2) * (1 + Number.EPSILON)) return "different";
  return significantDigits < LEAST_DIGITS ? "unconfirmed" : "same";
}

export interface OutputVerdict {
  /** Absent for standard output. */
  readonly file: string | undefined;
  /** Whether all their numbers are known to agree. */
  readonly agree: boolean;
  readonly sentence: string;
  /** The first pair that differs. One of them may be lacking. */
  readonly difference?: Both<Printed | undefined>;
  /** The first pair of which one is too short to confirm the other. */
  readonly unconfirmed?: Both<Printed>;
}

function compareNumbers(
  texts: Both<Text>,
  tolerance: number,
  file: string | undefined,
): Omit<OutputVerdict, "file"> {
  const [verb, place] = file ? [`write to ${file}`, file] : ["print", "output"];
  const streams = texts.map(numbersIn);
  let unconfirmed: Both<Printed> | undefined;
  for (let count = 0; ; count++) {
    const [one, other] = [streams[0].next().value, streams[1].next().value];
    const verdict = one && other && judge(one, other, tolerance);
    if (one && other && verdict === "unconfirmed") unconfirmed ??= [one, other];
    if (verdict && verdict !== "different") continue;
    const difference = [one, other] as const;
    if (
      texts.some(({ start, bytes }, side) => !difference[side] && bytes > Buffer.byteLength(start))
    ) {
      const sentence = `The first ${count} numbers that they ${verb} show no difference. The rest was not kept, and is not compared.`;
      return { agree: false, sentence };
    }
    if (one ?? other) {
      const sentence = `Their ${file ? "written" : "printed"} numbers differ, from line ${(one ?? other)?.line ?? 0} of the ${SIDES[one ? 0 : 1]}'s ${place}.`;
      return { agree: false, sentence, difference };
    }
    if (unconfirmed) {
      const [{ text, line }, partner] = unconfirmed;
      const sentence = `In line ${line} of its ${place} the original has ${text}, where the port has ${partner.text}. A figure of fewer than ${LEAST_DIGITS} significant digits confirms nothing about a longer one, so write more digits.`;
      return { agree: false, sentence, unconfirmed };
    }
    const sentence = `They ${file ? "write" : "print"} the same ${counted(count, "number")}${file ? ` to ${file}` : ""}. The text around the numbers is not compared.`;
    return { agree: true, sentence };
  }
}

/** @param tolerance - The share by which two figures with all their digits may differ. */
export function compareOutputs(
  texts: Both<Text | undefined>,
  tolerance: number,
  file?: string,
): OutputVerdict {
  const [one, other] = texts;
  if (!one || !other) {
    const who =
      (one ?? other) ? `The ${SIDES[one ? 1 : 0]} did not write` : "Neither program wrote";
    const sentence = `${who} ${file ?? ""} in this run, or it was recorded without --file, so that file is not compared.`;
    return { file, agree: false, sentence };
  }
  if (one.sha256 === other.sha256) {
    const sentence =
      one.bytes > 0 || file
        ? `Their ${file ? `files ${file}` : "outputs"} agree, byte for byte.`
        : "Neither has printed anything.";
    return { file, agree: true, sentence };
  }
  if (file && [one, other].some(({ start }) => start.includes("\0"))) {
    return {
      file,
      agree: false,
      sentence: `${file} is not text, so its numbers are not compared.`,
    };
  }
  return { file, ...compareNumbers([one, other], tolerance, file) };
}
