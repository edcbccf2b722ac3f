import type { Difference } from "../../../src/compare/difference.js";
import type { Slip } from "../../../src/compare/slips.js";
import type { Call, PosedEnd } from "./reader.js";

export type Both<Value> = readonly [original: Value, port: Value];

export type ArgumentSlip = Slip | { readonly kind: "exchange"; readonly other: string };

export interface ArgumentDifference {
  readonly name: string;
  readonly values: Both<number | string>;
  readonly slip?: ArgumentSlip | undefined;
  readonly table?: Difference | undefined;
}

/** What differs. */
export type Cause =
  | { readonly kind: "problem" }
  | ({
      readonly kind: "argument";
      readonly others: readonly ArgumentDifference[];
    } & ArgumentDifference)
  /** @param callback - "f", or one that gives limits. */
  | {
      readonly kind: "integrand";
      readonly callback: string;
      readonly components: number;
      readonly difference: Difference;
      readonly slip: Slip | undefined;
      /** The program whose callback threw or stopped the call, or -1. */
      readonly brokenOff: number;
    }
  /** Where the integrands are not wholly known, or one call did not finish. */
  | { readonly kind: "result"; readonly ended: Both<PosedEnd> }
  | { readonly kind: "calls" };

/** Where a port first differs from its original. One of the calls may be missing. */
export interface Mismatch {
  readonly calls: Both<Call | undefined>;
  /** The call in whose integrand they are. */
  readonly inside: Call | undefined;
  readonly cause: Cause;
  /** The calls that agreed before it. */
  readonly agreeing: Readonly<Record<"whole" | "inPart", number>>;
  /** Those of the original that agreed at the same line, through the same callers. */
  readonly agreedHere: number;
  /** Whether the programs had got results before it that differ by rounding. */
  readonly followsRounding: boolean;
}
