// How much of a workspace is in use. Where arrays must be copied, a call then costs what it uses, however
// much room the program offers.

import type { Sizes } from "../../shared/signatures/lengths.js";
import type { Parameter } from "../../shared/signatures/parameters.js";
import { CUBATURE_START, cubatureLength } from "../../shared/stored/cubature-state.js";
import { REVERSE_START, reverseLengths } from "../../shared/stored/reverse-state.js";
import { samplingLength, samplingStart } from "../../shared/stored/monte-carlo-state.js";

/** Gives the first elements of an array argument, as they are on entry or on exit. */
export type Peek = (name: string, count: number) => ArrayLike<number>;

export interface Usage {
  /** The number of leading elements that mean anything. */
  readonly leading: (peek: Peek, sizes: Sizes) => number;
  /** Whether the last element does too. */
  readonly hasLast?: boolean;
}

/** The bytes of such a workspace that a bridge sends unasked. */
export const SHOWN_OF_WORKSPACE = 4096;

const ofReverse = (length: "licom" | "lcom"): Usage => ({
  leading: (peek, { ni }) => reverseLengths(peek("icom", REVERSE_START), ni)[length],
});
const REVERSE = { icom: ofReverse("licom"), com: ofReverse("lcom") };

const USAGES: Partial<Record<string, Partial<Record<string, Usage>>>> = {
  d01fcf: { wrkstr: { leading: () => 0 } },
  d01eaf: {
    wrkstr: { leading: (peek, { nfun }) => cubatureLength(peek("wrkstr", CUBATURE_START), nfun) },
  },
  d01gbf: {
    wrkstr: {
      leading: (peek, { ndim }) => samplingLength(peek("wrkstr", samplingStart(ndim)), ndim),
      hasLast: true,
    },
  },
  d01raf: REVERSE,
  d01rac: REVERSE,
};

export const usageOf = (routine: string, { name }: Parameter): Usage | undefined =>
  USAGES[routine]?.[name];
