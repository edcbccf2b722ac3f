// Whether one call of each program agrees: its problem, its arguments, its integrands and its outcome.

import { differenceOf } from "../../../src/compare/difference.js";
import { countOf, match } from "../../../src/compare/samples.js";
import { slipOfFunction } from "../../../src/compare/slips.js";
import { RULE_PROBLEM } from "../../shared/exits/watched-call.js";
import { argumentDifference, isRoom } from "./arguments.js";
import type { Both, Cause } from "./finding.js";
import type { Outcome } from "./format.js";
import type { End, EndedCall } from "./reader.js";

/**
 * Two right runs can take different points, and so give results that differ by more than rounding.
 * Whatever is computed from those may differ by this many times as much.
 */
const INHERITANCE = 10;
/** No more than this is put down to earlier results. */
const MOST_INHERITED = 1e-6;
/** Where the integrands are not wholly known, results from the same number of points may differ by this many tolerances. */
const RESULT_TOLERANCES = 100;

export interface Agreement {
  readonly kind: "agreement";
  /** Whether all their points and array elements were recorded. */
  readonly isWhole: boolean;
  /** Whether both took the same points in the same order. */
  readonly isInStep: boolean;
  /** Whether rounding led to other points, or to another ending. */
  readonly isDiverted: boolean;
}

/** Version 1 of the record has no outcome for a range that d01rgf takes for empty. */
const isEmptyRange = ({ call, outcome, samples }: EndedCall): boolean =>
  call.problem === "doubly-adaptive" && !outcome?.trouble && samples.get("f")?.values.length === 0;

export class Judge {
  /** The tolerance, as far as earlier results have widened it. */
  tolerance: number;

  constructor(private readonly asked: number) {
    this.tolerance = asked;
  }

  /** @param earlier - The original's calls before this one, from the same line and from any, to name a slip. Without them none is named. */
  compare(ended: Both<EndedCall>, earlier?: readonly EndedCall[]): Agreement | Cause {
    const [one, other] = ended;
    const calls = [one.call, other.call] as const;
    const { problem, inputs, dialogue } = one.call;
    if (problem !== other.call.problem) return { kind: "problem" };
    const argument = argumentDifference(
      calls,
      earlier?.at(0)?.call,
      this.tolerance,
      (name) => !isRoom(name),
    );
    if (argument) return argument;

    // A scalar callback is not called again after a bad value, where a vector one finishes its batch.
    const haveAborted = ended.every(
      ({ outcome }) => !outcome || outcome.values[0] === "NaN" || outcome.trouble === "stopped",
    );
    const comparison = {
      tolerance: this.tolerance,
      hasGaps: haveAborted || dialogue !== undefined,
    };
    const needsNoSamples = problem === "table" || problem.startsWith(RULE_PROBLEM);
    let isInStep = true;
    let isWhole =
      one.samples.size === other.samples.size && (one.samples.size > 0 || needsNoSamples);
    for (const [callback, first] of one.samples) {
      const second = other.samples.get(callback);
      if (!second) continue;
      const matching = match(first, second, this.tolerance);
      const difference = differenceOf(first, second, matching, comparison);
      if (difference) {
        const before = earlier?.flatMap(({ samples }) => samples.get(callback) ?? []);
        const slip = before && slipOfFunction(first, second, difference, before, comparison);
        return { kind: "integrand", callback, components: first.components, difference, slip };
      }
      isWhole &&= !first.isCut && !second.isCut;
      isInStep &&= matching.isInStep && !first.isCut;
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
      argumentDifference(calls, undefined, 0, isRoom);
    if (room) return room;
    const isAccepted =
      first && second
        ? this.acceptResults(first, second, isWhole, sizeOf(one))
        : first === second || ended.every(isEmptyRange);
    if (!isAccepted) return { kind: "result", outcomes: [first, second] };
    return {
      kind: "agreement",
      isWhole,
      isInStep,
      isDiverted: !endsAlike || (isWhole && !isInStep),
    };
  }

  /** With the whole integrands in agreement, the results can differ only by the routine's own error, and that is inherited. */
  private acceptResults(
    one: Outcome,
    other: Outcome,
    isWhole: boolean,
    size: () => number,
  ): boolean {
    if (
      one.values.length !== other.values.length ||
      (one.trouble === "stopped") !== (other.trouble === "stopped")
    ) {
      return false;
    }
    return one.values.every((value, k) => {
      const gap = Math.abs(Number(value) - Number(other.values[k]));
      if (value === other.values[k] || INHERITANCE * gap <= this.asked * Math.abs(Number(value))) {
        return true;
      }
      const scale = Math.max(Math.abs(Number(value)), size());
      const errors =
        one.evaluations === other.evaluations ? 0 : Number(one.errors[k]) + Number(other.errors[k]);
      if (!isWhole && !(gap <= errors + RESULT_TOLERANCES * this.tolerance * scale)) return false;
      // The result of a call that has warned could be anything, and would excuse anything.
      if (!one.trouble && !other.trouble) {
        this.tolerance = Math.max(
          this.tolerance,
          Math.min((INHERITANCE * gap) / scale, MOST_INHERITED) || 0,
        );
      }
      return true;
    });
  }
}

/** A rough integral of |f|, against which a result that cancels is measured. */
function sizeOf({ samples }: End): () => number {
  return () => {
    const f = samples.get("f");
    if (!f || countOf(f) === 0) return 0;
    const median = (numbers: Float64Array): number =>
      numbers.map(Math.abs).sort()[numbers.length >> 1] || 0;
    const sorted = f.points.toSorted();
    return (
      median(f.values) *
      (f.width === 1 ? Math.min(sorted[sorted.length - 1] - sorted[0], 2 * median(f.points)) : 1)
    );
  };
}
