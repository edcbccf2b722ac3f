// What a program prints, and whether two have printed the same numbers.

import { createHash } from "node:crypto";
import { stripVTControlCharacters } from "node:util";
import { counted } from "../common/words.js";
import type { Both } from "./finding.js";
import type { Run } from "./format.js";

/** So much of the output is kept as text. The rest is known by its hash. */
const KEPT_BYTES = 2 ** 23;
/** A longer line is cut where it is shown. */
const LONGEST_SHOWN = 200;

export class Output {
  private readonly hash = createHash("sha256");
  private readonly start: Buffer[] = [];
  private bytes = 0;

  add(chunk: Buffer): void {
    this.hash.update(chunk);
    if (this.bytes < KEPT_BYTES) this.start.push(chunk.subarray(0, KEPT_BYTES - this.bytes));
    this.bytes += chunk.length;
  }

  get summary(): Run["output"] {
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
  /** That of its last digit. */
  readonly unit: number;
  /** Counted from 1. */
  readonly line: number;
  readonly context: string;
}

/**
 * A number that is no part of a name. Fortran drops the letter before an exponent of three digits.
 */
const NUMBER =
  /(?:[-+]|(?<![\w.]))(?:(?=\.?\d)\d*(?:\.(?<decimals>\d*))?(?:[edq](?<exponent>[-+]?\d+)|(?<=\d\.\d+)(?<bare>[-+]\d{3})(?![\d.]))?|(?<word>nan|inf(?:inity)?)\b)/gi;

function* numbersIn({ start, bytes }: Run["output"]): Generator<Printed, undefined> {
  const lines = start.split("\n").slice(0, bytes > Buffer.byteLength(start) ? -1 : undefined);
  for (const [i, line] of lines.entries()) {
    // A terminal's colours hold digits too.
    const context = stripVTControlCharacters(line);
    for (const { 0: text, groups } of context.matchAll(NUMBER)) {
      const {
        decimals = "",
        bare,
        exponent = bare ?? "0",
        word,
      } = groups as Partial<Record<string, string>>;
      const digits =
        word?.replace(/^inf.*/i, "Infinity") ?? `${/[\d.]+/.exec(text)?.[0] ?? ""}e${exponent}`;
      const value = (text.startsWith("-") ? -1 : 1) * Number(digits);
      yield {
        text,
        value,
        unit: 10 ** (Number(exponent) - decimals.length),
        line: i + 1,
        context: context.trim().slice(0, LONGEST_SHOWN),
      };
    }
  }
}

/** Figures agree if each could be the same number, rounded to the fewer digits of the two. */
function agree(one: Printed, other: Printed, tolerance: number): boolean {
  if (!Number.isFinite(one.value + other.value)) return Object.is(one.value, other.value);
  const unit = Math.max(one.unit, other.unit);
  return (
    Math.abs(one.value - other.value) <=
    (unit / 2) * (1 + Number.EPSILON) + tolerance * Math.abs(one.value)
  );
}

export interface OutputVerdict {
  /** Whether all their numbers are known to agree. */
  readonly agree: boolean;
  readonly sentence: string;
  /** The first pair that differs. One of them may be lacking. */
  readonly difference?: Both<Printed | undefined>;
}

/** @param tolerance - The share by which two figures with all their digits may differ. */
export function compareOutputs(outputs: Both<Run["output"]>, tolerance: number): OutputVerdict {
  const [one, other] = outputs;
  if (one.sha256 === other.sha256) {
    return {
      agree: true,
      sentence:
        one.bytes > 0 ? "Their outputs agree, byte for byte." : "Neither has printed anything.",
    };
  }
  const streams = outputs.map(numbersIn);
  for (let count = 0; ; count++) {
    const pair = [streams[0].next().value, streams[1].next().value] as const;
    if (pair[0] && pair[1] && agree(pair[0], pair[1], tolerance)) continue;
    if (outputs.some(({ start, bytes }, side) => !pair[side] && bytes > Buffer.byteLength(start))) {
      return {
        agree: false,
        sentence: `The first ${count} numbers that they print agree. The rest was not kept, and is not compared.`,
      };
    }
    if (pair[0] ?? pair[1]) {
      return {
        agree: false,
        sentence: `Their printed numbers differ, from line ${(pair[0] ?? pair[1])?.line ?? 0} of the ${pair[0] ? "original" : "port"}'s output.`,
        difference: pair,
      };
    }
    return {
      agree: true,
      sentence: `They print the same ${counted(count, "number")}. The text around the numbers is not compared.`,
    };
  }
}
