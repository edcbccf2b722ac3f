// What a program prints, and whether two have printed the same.

import { createHash } from "node:crypto";
import { numberOf, PRINTED } from "../common/printed.js";
import type { Both } from "./finding.js";
import type { Run } from "./format.js";

/** So much of the output is kept as text. The rest is known by its hash. */
const KEPT_BYTES = 2 ** 16;

/** Two figures with all their digits may differ by this share, from rounding alone. */
const LAST_DIGITS = 1e-11;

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

function wordsOf({ start, bytes }: Run["output"]): { word: string; line: number }[] {
  const lines = start.split("\n").slice(0, bytes > KEPT_BYTES ? -1 : undefined);
  return lines.flatMap((text, i) =>
    Array.from(text.matchAll(/[-+]?(?:\d+\.?\d*|\.\d+)(?:[ed][-+]?\d+)?|\S/gi), ([word]) => ({
      word,
      line: i + 1,
    })),
  );
}

/** Figures agree if each could be the same number, rounded. A whole number is exact. */
function isSameWord(one: string, other: string): boolean {
  const unitOf = (word: string): number => {
    const [, decimals, exponent = 0] = (PRINTED.exec(word) ?? []) as (string | undefined)[];
    return decimals === undefined ? 0 : 10 ** (Number(exponent) - decimals.length);
  };
  const gap = Math.abs(numberOf(one) - numberOf(other));
  return (
    one === other ||
    gap <= Math.max(unitOf(one), unitOf(other)) / 2 + LAST_DIGITS * Math.abs(numberOf(one))
  );
}

export function compareOutputs([one, other]: Both<Run["output"]>): {
  agree: boolean;
  sentence: string;
} {
  if (one.sha256 === other.sha256) {
    return {
      agree: true,
      sentence:
        one.bytes > 0 ? "Their outputs agree, byte for byte." : "Neither has printed anything.",
    };
  }
  const [first, second] = [wordsOf(one), wordsOf(other)];
  const isWhole = Math.max(one.bytes, other.bytes) <= KEPT_BYTES;
  const at = first.findIndex(({ word }, i) =>
    i < second.length ? !isSameWord(word, second[i].word) : isWhole,
  );
  if (at >= 0) {
    return {
      agree: false,
      sentence: `Their outputs differ, from line ${first[at].line} of the original's.`,
    };
  }
  if (!isWhole) {
    return {
      agree: false,
      sentence:
        "Their outputs differ in their bytes. They begin with the same words and figures, and the rest was not kept.",
    };
  }
  if (second.length > first.length) {
    return { agree: false, sentence: "Their outputs differ: the port's goes on." };
  }
  return {
    agree: true,
    sentence: "Their outputs agree, but for spacing and the format of numbers.",
  };
}
