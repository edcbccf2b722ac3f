// Whether one call of each program agrees: its problem, its arguments, its integrands and its outcome.

import { differenceOf } from "../../../src/compare/difference.js";
import { areIdentical, match } from "../../../src/compare/samples.js";
import { slipOfFunction } from "../../../src/compare/slips.js";
import { familyIn, RULE_PREFIX } from "../watching/stored-problems.js";
import { argumentCause, isRoom } from "./arguments.js";
import type { Both, Cause } from "./finding.js";
import { type Outcome, type Stored, unpack } from "./format.js";
import type { PosedEnd } from "./reader.js";

/** Where the integrands are not wholly known, results from the same number of points may differ by this many tolerances. */
const RESULT_TOLERANCES = 100;

/** Whether two results of one integral are as near as their errors and rounding allow. */
export const areNear = (gap: number, errors: number, size: number, tolerance: number): boolean =>
  gap <= errors + RESULT_TOLERANCES * tolerance * size;

/** All of a call that decides whether it agrees with another. */
export type Judged = PosedEnd;

export interface Agreement {
  readonly kind: "agreement";
  /** Whether all their points and array elements were recorded. */
  readonly isWhole: boolean;
  /** Whether both took the same points in the same order. */
  readonly isInStep: boolean;
  /** Whether rounding led to other points, or to another ending. */
  readonly isDiverted: boolean;
  /** Whether their results or error estimates differ in any bit. */
  readonly isRounded: boolean;
}

/** Version 1 of the record has no outcome for a range that d01rgf takes for empty. */
const isEmptyRange = ({ call, outcome, samples }: Judged): boolean =>
  familyIn(call) === "doublyAdaptive" && !outcome?.trouble && samples.get("f")?.values.length === 0;

/** A callback that throws or stops its call leaves no mark of where in its batch it did so. */
const isBrokenOff = ({ outcome }: Judged): boolean => !outcome || outcome.trouble === "stopped";

export class Judge {
  constructor(private readonly tolerance: number) {}

  /** @param earlier - The original's calls before this one, from the same line and from any, to name a slip. Without them none is named. */
  compare(ended: Both<Judged>, earlier?: readonly Judged[]): Agreement | Cause {
    const [one, other] = ended;
    const calls = [one.call, other.call] as const;
    const { problem, inputs, dialogue: reverseRun } = one.call;
    if (problem !== other.call.problem) return { kind: "problem" };
    const argument = argumentCause(calls, earlier, this.tolerance, (name) => !isRoom(name));
    if (argument) return argument;

    // A scalar callback is not called again after a bad value, where a vector one finishes its batch.
    const endsEarly = ended.map((each) => isBrokenOff(each) || each.outcome?.values[0] === "NaN");
    const comparison = {
      tolerance: this.tolerance,
      endsEarly,
      hasGaps: (endsEarly.every(Boolean) && ended.some(isBrokenOff)) || reverseRun !== undefined,
    };
    const needsNoSamples = familyIn(one.call) === "table" || problem.startsWith(RULE_PREFIX);
    let isInStep = true;
    let isWhole =
      one.samples.size === other.samples.size && (one.samples.size > 0 || needsNoSamples);
    for (const [callback, first] of one.samples) {
      const second = other.samples.get(callback);
      if (!second) continue;
      isWhole &&= !first.isCut && !second.isCut;
      isInStep &&= !first.isCut;
      if (areIdentical(first, second)) continue;
      const matching = match(first, second, this.tolerance);
      const difference = differenceOf(first, second, matching, comparison);
      if (difference) {
        const before = earlier?.flatMap(({ samples }) => samples.get(callback) ?? []);
        const slip = before && slipOfFunction(first, second, difference, before, comparison);
        const brokenOff = ended.findIndex(isBrokenOff);
        const { components } = first;
        return { kind: "integrand", callback, components, difference, slip, brokenOff };
      }
      isInStep &&= matching.isInStep;
    }
    for (const name in inputs) {
      isWhole &&= !calls.some(
        ({ inputs: { [name]: input } }) => typeof input === "object" && input.cut,
      );
    }

    const [first, second] = [one.outcome, other.outcome];
    const endsAlike =
      first?.evaluations === second?.evaluations && first?.trouble === second?.trouble;
    const room =
      !endsAlike &&
      (first?.trouble ?? second?.trouble) &&
      argumentCause(calls, earlier && [], 0, isRoom);
    if (room) return room;
    // One table has one integral, so two results for it come from two releases, and may differ in earnest.
    const isOneTable =
      familyIn(one.call) === "table" && !argumentCause(calls, undefined, 0, () => true);
    const isAccepted =
      first && second
        ? this.acceptResults(first, second, isWhole && !isOneTable, one)
        : first === second || ended.every(isEmptyRange);
    if (!isAccepted) return { kind: "result", ended };
    return {
      kind: "agreement",
      isWhole,
      isInStep,
      isDiverted: !endsAlike || (isWhole && !isInStep),
      isRounded:
        first !== null &&
        second !== null &&
        !(haveSameBits(first.values, second.values) && haveSameBits(first.errors, second.errors)),
    };
  }

  /** With the whole integrands in agreement, the results can differ only by the routine's own error. */
  private acceptResults(one: Outcome, other: Outcome, isWhole: boolean, end: Judged): boolean {
    if (
      one.values.length !== other.values.length ||
      (one.trouble === "stopped") !== (other.trouble === "stopped")
    ) {
      return false;
    }
    return one.values.every((value, k) => {
      const gap = Math.abs(Number(value) - Number(other.values[k]));
      if (isWhole || value === other.values[k]) return true;
      const errors =
        one.evaluations === other.evaluations ? 0 : Number(one.errors[k]) + Number(other.errors[k]);
      return areNear(gap, errors, Math.max(Math.abs(Number(value)), sizeOf(end)), this.tolerance);
    });
  }
}

const haveSameBits = (one: readonly Stored[], other: readonly Stored[]): boolean =>
  one.every((value, k) => value === other[k]);

/** A rough integral of |f|, against which a result that cancels is measured. */
export function sizeOf({ call: { inputs }, samples }: Judged): number {
  const { x, y } = inputs;
  const f =
    typeof x === "object" && typeof y === "object"
      ? { width: 1, points: unpack(x.doubles), values: unpack(y.doubles) }
      : samples.get("f");
  if (!f || f.values.length === 0) return 0;
  const median = (numbers: Float64Array): number =>
    numbers.map(Math.abs).sort()[numbers.length >> 1] || 0;
  const sorted = f.points.toSorted();
  return (
    median(f.values) *
    (f.width === 1 ? Math.min(sorted[sorted.length - 1] - sorted[0], 2 * median(f.points)) : 1)
  );
}
