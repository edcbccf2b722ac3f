// Whether two figures can be one number, rounded for printing.

import { type Figure, isOverflow } from "./figures.js";

/** A figure with fewer significant digits confirms nothing about another that only rounds to it. */
export const LEAST_DIGITS = 3;

/** Only the first two are agreement. The next four show neither that nor a difference. */
export type Likeness =
  "same" | "halfway" | "too short" | "perhaps halfway" | "unreadable" | "overflow" | "different";

const magnitudeOf = ({ digits }: Figure): bigint => BigInt(digits.replace(/^[-+]/, ""));
const isShort = ({ digits }: Figure): boolean =>
  digits.replace(/^[-+]?0*/, "").length < LEAST_DIGITS;
const isWord = ({ digits }: Figure): boolean => /\D$/.test(digits);

/** With fewer decimals, too many slips in the last digit look like a value that lies halfway. */
const LEAST_DECIMALS = 3;

/**
 * For neighbours that end at one place. Fortran and C round a value that lies exactly halfway to the even
 * digit, and JavaScript away from zero, so they differ only if the lower one is even. With d decimals,
 * the value between m and m + 1 units is a binary fraction only if 5^d divides 2m + 1.
 */
function judgeNeighbours(one: Figure, other: Figure): Likeness {
  const lower = magnitudeOf(one) < magnitudeOf(other) ? one : other;
  const [units, decimals] = [magnitudeOf(lower), Math.max(-lower.place, 0)];
  const isBinary =
    decimals <= 2 * lower.digits.length && (2n * units + 1n) % 5n ** BigInt(decimals) === 0n;
  if (!isBinary || units % 2n !== 0n) return "different";
  const isLikely = decimals >= LEAST_DECIMALS && !isShort(lower);
  return isLikely ? "halfway" : "perhaps halfway";
}

/** @param tolerance - The share by which two figures with all their digits may differ. */
export function likenessOf(one: Figure, other: Figure, tolerance: number): Likeness {
  if (one.text === other.text) return "same";
  if (isOverflow(one) || isOverflow(other)) return "overflow";
  if ((one.isGuessed || other.isGuessed) && one.place !== other.place) return "unreadable";
  if (isWord(one) || isWord(other)) {
    const areOne = isWord(one) && isWord(other) && Object.is(+one.digits, +other.digits);
    return areOne ? "same" : "different";
  }
  if (one.isWhole && other.isWhole) {
    return BigInt(one.digits) === BigInt(other.digits) ? "same" : "different";
  }

  // The values are in units of the last digit of the coarser figure, so that no exponent overflows.
  const coarser = other.isWhole || (!one.isWhole && one.place > other.place) ? one : other;
  const [x, y] = [one, other].map(({ digits, place }) =>
    Number(`${digits}e${place - coarser.place}`),
  );
  const gap = Math.abs(x - y);
  const excess = gap - tolerance * Math.abs(x);
  if (excess <= 0) return "same";
  if (excess <= 0.5) return isShort(coarser) ? "too short" : "same";
  return gap === 1 && one.place === other.place ? judgeNeighbours(one, other) : "different";
}
