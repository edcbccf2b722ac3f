// What a comparison of two runs has shown.

import { counted } from "../common/words.js";
import { endAlike } from "../watching/termination.js";
import { Comparer } from "./comparer.js";
import { SIDES } from "./explain.js";
import type { Both, Mismatch } from "./finding.js";
import type { Run } from "./format.js";
import type { ThreadLogs } from "./thread-logs.js";
import { compareOutputs, type OutputVerdict, type TextCriteria } from "./outputs.js";

export interface Side {
  readonly run: Run;
  readonly threadLogs: ThreadLogs;
  /** Whether the command got a signal during the run. */
  readonly isInterrupted: boolean;
}

export interface Criteria extends TextCriteria {
  /** Whether the printed numbers must be shown to agree. */
  readonly isStrict: boolean;
  /** The files that both programs write. */
  readonly files: readonly string[];
}

export const STATUS = { agree: 0, differ: 1, undecided: 2 } as const;

export class Verdict {
  readonly comparer: Comparer;
  readonly mismatch: Mismatch | undefined;
  readonly printed: OutputVerdict;
  readonly files: readonly OutputVerdict[];
  /** The program that has failed, where the other has not, or -1. */
  readonly loneFailure: number;
  /** Whether there was no integration to compare. */
  readonly isVoid: boolean;

  constructor(
    readonly sides: Both<Side>,
    readonly criteria: Criteria,
    tell: (calls: number) => void,
  ) {
    const { tolerance, files } = criteria;
    const [one, other] = sides;
    this.comparer = new Comparer([one.threadLogs, other.threadLogs], tolerance, tell);
    this.mismatch = this.comparer.run();
    this.printed = compareOutputs([one.run.output, other.run.output], criteria);
    this.files = files.map((file) =>
      compareOutputs([one.run.files?.[file], other.run.files?.[file]], criteria, file),
    );
    this.loneFailure = sides.findIndex(
      ({ run }, side) => run.status !== 0 && sides[1 - side].run.status === 0,
    );
    // A program that has failed before its first call has hardly been started.
    this.isVoid =
      sides.some(({ run, threadLogs }) => threadLogs.calls === 0 && run.status !== 0) ||
      (!this.mismatch && this.comparer.whole + this.comparer.inPart === 0);
  }

  /** The texts on which the status depends. */
  get decisive(): OutputVerdict[] {
    return [...this.files, ...(this.criteria.isStrict ? [this.printed] : [])];
  }

  /** Whether anything is amiss that came after a result in which the programs differ by rounding. */
  get mayBeInherited(): boolean {
    if (this.isVoid) return false;
    if (this.mismatch) return this.mismatch.followsRounding;
    const isAmiss = [this.printed, ...this.files].some(
      ({ difference, unconfirmed }) => difference ?? unconfirmed,
    );
    return this.comparer.hasRounded && (isAmiss || this.loneFailure >= 0);
  }

  /** Why a difference that was found may not be the port's. */
  get excuse(): "rounding" | "counts" | undefined {
    if (this.mayBeInherited) return "rounding";
    const pair = this.decisive.find(({ difference }) => difference)?.difference;
    // Counts and codes are not handed from one program to the other.
    const areCounts =
      pair?.every((printed) => printed?.figure.isWhole) && this.comparer.diverted > 0;
    return areCounts && !this.mismatch && this.loneFailure < 0 ? "counts" : undefined;
  }

  get hasDifference(): boolean {
    const textDiffers = this.decisive.some(({ difference }) => difference);
    return this.mismatch !== undefined || this.loneFailure >= 0 || textDiffers;
  }

  /** A sentence for each file that a record holds, but that is not compared. */
  get unnamedFiles(): string[] {
    const recorded = new Set(this.sides.flatMap(({ run }) => Object.keys(run.files ?? {})));
    return [...recorded]
      .filter((file) => !this.criteria.files.includes(file))
      .map(
        (file) =>
          `A record holds ${file}, which lies outside the working folder and so is not compared. Give --file ${file}.`,
      );
  }

  /** What keeps an absence of differences from being an agreement. */
  get shortfalls(): string[] {
    const [one, other] = this.sides;
    return [
      ...this.sides.flatMap(({ threadLogs: { skipped }, isInterrupted }, side) => [
        skipped > 0 &&
          `The ${SIDES[side]}'s record reached its limit, and its last ${counted(skipped, "call")} were only counted. Raise --max-mb.`,
        isInterrupted && `The ${SIDES[side]}'s run was interrupted.`,
      ]),
      ...(this.criteria.isStrict ? this.unnamedFiles : []),
      this.loneFailure < 0 &&
        !endAlike(one.run, other.run) &&
        "The programs fail differently. Where the original stops on purpose, let the port exit with the same status.",
    ].filter((sentence) => typeof sentence === "string");
  }

  get status(): number {
    if (this.isVoid) return STATUS.undecided;
    if (this.hasDifference) return this.excuse ? STATUS.undecided : STATUS.differ;
    const isShown = this.shortfalls.length === 0 && this.decisive.every(({ agree }) => agree);
    return isShown ? STATUS.agree : STATUS.undecided;
  }
}
