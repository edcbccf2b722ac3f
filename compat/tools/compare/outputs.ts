// What a program prints, and whether two have printed the same numbers.

import { createHash } from "node:crypto";
import { stripVTControlCharacters } from "node:util";
import { counted } from "../common/words.js";
import { SIDES } from "./explain.js";
import { type Figure, figuresIn, isOverflow } from "./figures.js";
import type { Both } from "./finding.js";
import type { Text } from "./format.js";
import { LEAST_DIGITS, type Likeness, likenessOf } from "./rounding.js";

/** So much is kept as text. The rest is known by its hash. */
export const KEPT_BYTES = { output: 2 ** 23, file: 2 ** 25 };
/** A longer line is cut where it is shown. */
const LONGEST_SHOWN = 200;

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

export interface TextCriteria {
  /** The share by which two figures with all their digits may differ. */
  readonly tolerance: number;
  readonly skipLines: readonly RegExp[];
}

export interface Printed {
  readonly figure: Figure;
  /** Counted from 1. */
  readonly line: number;
  readonly context: string;
}

type Pair = Both<Printed | undefined>;

/** A text as it is compared. A skipped line is empty. */
class Lines {
  readonly isCut: boolean;
  skipped = 0;
  private readonly lines: string[];

  constructor({ start, bytes }: Text, keptBytes: number, skipLines: readonly RegExp[]) {
    this.isCut = bytes > Math.min(keptBytes, Buffer.byteLength(start));
    const lines = start.split(/\r\n?|\n/);
    if (this.isCut || lines.at(-1) === "") lines.pop();
    this.lines = lines.map((line) => {
      // A terminal's colours hold digits too.
      const plain = stripVTControlCharacters(line);
      if (!skipLines.some((pattern) => pattern.test(plain))) return plain;
      this.skipped++;
      return "";
    });
  }

  *figures(withAttached: boolean): Generator<Printed, undefined> {
    for (const [i, line] of this.lines.entries()) {
      const context = line.trim().slice(0, LONGEST_SHOWN);
      for (const figure of figuresIn(line)) {
        if (withAttached || !figure.isAttached) yield { figure, line: i + 1, context };
      }
    }
  }
}

/** The figures of two texts, paired in order as far as that goes. */
interface Pairing {
  readonly count: number;
  /** The first pair of each likeness. */
  readonly first: Partial<Record<Likeness, Pair>>;
  readonly halfway: number;
  /** Where it ended, with nothing on a side that had no more. */
  readonly end: Pair;
}

function pairUp(texts: readonly Lines[], tolerance: number, withAttached: boolean): Pairing {
  const streams = texts.map((text) => text.figures(withAttached));
  const first: Pairing["first"] = {};
  for (let count = 0, halfway = 0; ; count++) {
    const end = [streams[0].next().value, streams[1].next().value] as const;
    const [one, other] = end;
    const isOver = !(one ?? other) || texts.some(({ isCut }, side) => isCut && !end[side]);
    const lone = end.some((each) => each && isOverflow(each.figure)) ? "overflow" : "different";
    const likeness = one && other ? likenessOf(one.figure, other.figure, tolerance) : lone;
    if (!isOver) first[likeness] ??= end;
    if (likeness === "halfway") halfway++;
    if (["different", "unreadable", "overflow"].includes(likeness)) {
      return { count, first, halfway, end };
    }
  }
}

export interface OutputVerdict {
  /** Absent for standard output. */
  readonly file: string | undefined;
  /** Whether all their numbers are known to agree. */
  readonly agree: boolean;
  readonly sentence: string;
  /** The first pair that differs. One of them may be lacking. */
  readonly difference?: Pair;
  /** The first pair that is shown neither to agree nor to differ. */
  readonly unconfirmed?: Pair;
  /** The lines of each program that `--skip-lines` has left out. */
  readonly skipped: readonly number[];
}

type Finding = Omit<OutputVerdict, "file" | "skipped">;

/** Why a pair may show nothing, gravest first. */
const DOUBTS = {
  unreadable:
    "It is not clear where those numbers begin and end, so the rest is not compared. Print a space before each number, or leave the line out with --skip-lines.",
  overflow:
    "Fortran prints asterisks for a number that is too wide for its field, so the rest is not compared. Widen the field, or leave the line out with --skip-lines.",
  "too short": `A figure of fewer than ${LEAST_DIGITS} significant digits confirms nothing about a longer one, so write more digits.`,
  "perhaps halfway":
    "That may be one value which lies exactly halfway, or two different ones, so write more digits.",
} as const;

function findingOf({ count, first, halfway }: Pairing, isCut: boolean, file?: string): Finding {
  const place = file ?? "output";
  const difference = first.different;
  if (difference) {
    const side = difference[0] ? 0 : 1;
    const sentence = `Their ${file ? "written" : "printed"} numbers differ, from line ${difference[side]?.line} of the ${SIDES[side]}'s ${place}.`;
    return { agree: false, sentence, difference };
  }
  for (const [likeness, advice] of Object.entries(DOUBTS)) {
    const unconfirmed = first[likeness as Likeness];
    if (!unconfirmed) continue;
    const [one, other] = unconfirmed;
    const sentence = `In line ${(one ?? other)?.line} of its ${place} the original has ${one?.figure.text ?? "no number"}, where the port has ${other?.figure.text ?? "no number"}. ${advice}`;
    return { agree: false, sentence, unconfirmed };
  }
  if (isCut) {
    const sentence = `The first ${count} numbers that they ${file ? `write to ${file}` : "print"} show no difference. The rest was not kept, and is not compared.`;
    return { agree: false, sentence };
  }
  const ties = first.halfway
    ? ` In ${halfway} of them, first in line ${first.halfway[0]?.line}, the last digits differ as they do for a value that lies exactly halfway.`
    : "";
  const sentence = `They ${file ? "write" : "print"} the same ${counted(count, "number")}${file ? ` to ${file}` : ""}.${ties} The text around the numbers is not compared.`;
  return { agree: true, sentence };
}

/** Digits that follow a letter may be a number, or part of a name that the port spells otherwise. */
function compareNumbers(texts: readonly Lines[], tolerance: number, file?: string): Finding {
  const isCut = texts.some((text) => text.isCut);
  const all = pairUp(texts, tolerance, true);
  const { different } = all.first;
  const areValues = different?.every((each) => each?.figure.isAttached && !each.figure.isWhole);
  if (!different || areValues) return findingOf(all, isCut, file);

  const detached = pairUp(texts, tolerance, false);
  if (detached.first.different) {
    const reachOf = ({ end }: Pairing): number => end[0]?.line ?? Infinity;
    return findingOf(reachOf(all) > reachOf(detached) ? all : detached, isCut, file);
  }
  const attached = different.findIndex((each) => each?.figure.isAttached);
  const side = attached >= 0 ? attached : different.findIndex(Boolean);
  const sentence = `From line ${different[side]?.line} of the ${SIDES[side]}'s ${file ?? "output"}, "${different[side]?.context}", some digits that follow a letter have no match in the ${SIDES[1 - side]}'s. They may be a name or a number. Print the same in both, or leave such lines out with --skip-lines.`;
  return { agree: false, sentence, unconfirmed: different };
}

function compareWritten(
  [one, other]: Both<Text>,
  lines: () => readonly Lines[],
  tolerance: number,
  file?: string,
): Finding {
  if (one.sha256 === other.sha256) {
    const sentence =
      one.bytes > 0 || file
        ? `Their ${file ? `files ${file}` : "outputs"} agree, byte for byte.`
        : "Neither has printed anything.";
    return { agree: true, sentence };
  }
  if (file && [one, other].some(({ start }) => start.includes("\0"))) {
    return { agree: false, sentence: `${file} is not text, so its numbers are not compared.` };
  }
  return compareNumbers(lines(), tolerance, file);
}

export function compareOutputs(
  [one, other]: Both<Text | undefined>,
  { tolerance, skipLines }: TextCriteria,
  file?: string,
): OutputVerdict {
  if (!one || !other) {
    const who =
      (one ?? other) ? `The ${SIDES[one ? 1 : 0]} did not write` : "Neither program wrote";
    const sentence = `${who} ${file ?? ""} in this run, or it was recorded without --file, so that file is not compared.`;
    return { file, agree: false, sentence, skipped: [0, 0] };
  }
  let texts: Lines[] | undefined;
  const lines = (): Lines[] =>
    (texts ??= [one, other].map(
      (text) => new Lines(text, KEPT_BYTES[file ? "file" : "output"], skipLines),
    ));
  const finding = compareWritten([one, other], lines, tolerance, file);
  if (skipLines.length === 0) return { ...finding, file, skipped: [0, 0] };
  const skipped = lines().map((text) => text.skipped);
  const isEmptied =
    skipped.some(Boolean) &&
    one.sha256 !== other.sha256 &&
    lines().every((text) => text.figures(true).next().done);
  const rest = isEmptied ? { agree: false, sentence: "No number is left to compare." } : finding;
  const sentence = `${rest.sentence} --skip-lines leaves out ${counted(skipped[0], "line")} of the original's ${file ?? "output"} and ${skipped[1]} of the port's.`;
  return { ...rest, file, sentence, skipped };
}
