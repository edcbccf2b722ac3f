import type { Segment } from "../segment.js";

/** The factors of the even and the odd terms of a series, where their errors must not cancel. */
export interface Parities {
  even: number;
  odd: number;
}

/** Takes the integrals of a series' even and odd terms, and how those of the shorter series differ from them. */
export function settleSeries(
  segment: Segment,
  parities: Parities | undefined,
  even: number,
  odd: number,
  evenChange: number,
  oddChange: number,
): void {
  if (parities === undefined) {
    segment.value = even + odd;
    segment.error = Math.abs(evenChange + oddChange);
  } else {
    segment.value = parities.even * even + parities.odd * odd;
    segment.error = Math.abs(parities.even * evenChange) + Math.abs(parities.odd * oddChange);
  }
}
