// Made by `npm run generate -- chebyshev`. Do not edit.

import { halfLength, midpoint } from "../../common/machine.js";
import type { Segment } from "../segment.js";
import { type Parities, settleSeries } from "./chebyshev-sums.js";

/** cos(jπ/24) for j = 0 to 24. */
export const COSINES: Float64Array = /* @__PURE__ */ new Float64Array([
  1, 0.9914448613738104, 0.9659258262890683, 0.9238795325112867, 0.8660254037844386,
  0.7933533402912352, 0.7071067811865476, 0.6087614290087207, 0.5, 0.3826834323650898,
  0.25881904510252074, 0.1305261922200516, 0, -0.1305261922200516, -0.25881904510252074,
  -0.3826834323650898, -0.5, -0.6087614290087207, -0.7071067811865476, -0.7933533402912352,
  -0.8660254037844386, -0.9238795325112867, -0.9659258262890683, -0.9914448613738104, -1,
]);

const FACTORS = /* @__PURE__ */ new Float64Array([
  0.041666666666666664, 0.08333333333333333, 0, 0.9659258262890683, 0.8660254037844386,
  0.7071067811865476, 0.5, 0.25881904510252074, 0.9914448613738104, 0.9238795325112867,
  0.7933533402912352, 0.6087614290087207, 0.3826834323650898, 0.1305261922200516,
]);

/** From the upper end (t = 1) to the lower. The ends are set directly, so that rounding cannot put a point outside. */
export function placeChebyshev(
  { lower, upper }: Pick<Segment, "lower" | "upper">,
  points: Float64Array,
): void {
  const centre = midpoint(lower, upper);
  const half = halfLength(lower, upper);
  points[24] = lower;
  points[12] = centre;
  points[0] = upper;
  points[23] = centre - half * COSINES[1];
  points[1] = centre + half * COSINES[1];
  points[22] = centre - half * COSINES[2];
  points[2] = centre + half * COSINES[2];
  points[21] = centre - half * COSINES[3];
  points[3] = centre + half * COSINES[3];
  points[20] = centre - half * COSINES[4];
  points[4] = centre + half * COSINES[4];
  points[19] = centre - half * COSINES[5];
  points[5] = centre + half * COSINES[5];
  points[18] = centre - half * COSINES[6];
  points[6] = centre + half * COSINES[6];
  points[17] = centre - half * COSINES[7];
  points[7] = centre + half * COSINES[7];
  points[16] = centre - half * COSINES[8];
  points[8] = centre + half * COSINES[8];
  points[15] = centre - half * COSINES[9];
  points[9] = centre + half * COSINES[9];
  points[14] = centre - half * COSINES[10];
  points[10] = centre + half * COSINES[10];
  points[13] = centre - half * COSINES[11];
  points[11] = centre + half * COSINES[11];
}

/** Sets the coefficients of the interpolant of degree 24 through values at the points. */
export function chebyshevTransform(values: Float64Array, series: Float64Array): void {
  const d0 = FACTORS[0] * values[0] - FACTORS[0] * values[24];
  const s0 = FACTORS[0] * values[0] + FACTORS[0] * values[24];
  const d1 = FACTORS[1] * values[1] - FACTORS[1] * values[23];
  const s1 = FACTORS[1] * values[1] + FACTORS[1] * values[23];
  const d2 = FACTORS[1] * values[2] - FACTORS[1] * values[22];
  const s2 = FACTORS[1] * values[2] + FACTORS[1] * values[22];
  const d3 = FACTORS[1] * values[3] - FACTORS[1] * values[21];
  const s3 = FACTORS[1] * values[3] + FACTORS[1] * values[21];
  const d4 = FACTORS[1] * values[4] - FACTORS[1] * values[20];
  const s4 = FACTORS[1] * values[4] + FACTORS[1] * values[20];
  const d5 = FACTORS[1] * values[5] - FACTORS[1] * values[19];
  const s5 = FACTORS[1] * values[5] + FACTORS[1] * values[19];
  const d6 = FACTORS[1] * values[6] - FACTORS[1] * values[18];
  const s6 = FACTORS[1] * values[6] + FACTORS[1] * values[18];
  const d7 = FACTORS[1] * values[7] - FACTORS[1] * values[17];
  const s7 = FACTORS[1] * values[7] + FACTORS[1] * values[17];
  const d8 = FACTORS[1] * values[8] - FACTORS[1] * values[16];
  const s8 = FACTORS[1] * values[8] + FACTORS[1] * values[16];
  const d9 = FACTORS[1] * values[9] - FACTORS[1] * values[15];
  const s9 = FACTORS[1] * values[9] + FACTORS[1] * values[15];
  const d10 = FACTORS[1] * values[10] - FACTORS[1] * values[14];
  const s10 = FACTORS[1] * values[10] + FACTORS[1] * values[14];
  const d11 = FACTORS[1] * values[11] - FACTORS[1] * values[13];
  const s11 = FACTORS[1] * values[11] + FACTORS[1] * values[13];
  const s12 = values[12] / 12;
  const even0 = s12 + s0 + s2 + s4 + s6 + s8 + s10;
  const odd0 = s1 + s3 + s5 + s7 + s9 + s11;
  const c24 = (even0 - odd0) / 2;
  const c0 = (even0 + odd0) / 2;
  const even1 =
    d0 + FACTORS[3] * d2 + FACTORS[4] * d4 + FACTORS[5] * d6 + FACTORS[6] * d8 + FACTORS[7] * d10;
  const odd1 =
    FACTORS[8] * d1 +
    FACTORS[9] * d3 +
    FACTORS[10] * d5 +
    FACTORS[11] * d7 +
    FACTORS[12] * d9 +
    FACTORS[13] * d11;
  const c23 = even1 - odd1;
  const c1 = even1 + odd1;
  const even2 = -s12 + s0 + FACTORS[4] * s2 + FACTORS[6] * s4 - FACTORS[6] * s8 - FACTORS[4] * s10;
  const odd2 =
    FACTORS[3] * s1 +
    FACTORS[5] * s3 +
    FACTORS[7] * s5 -
    FACTORS[7] * s7 -
    FACTORS[5] * s9 -
    FACTORS[3] * s11;
  const c22 = even2 - odd2;
  const c2 = even2 + odd2;
  const even3 = d0 + FACTORS[5] * d2 - FACTORS[5] * d6 - d8 - FACTORS[5] * d10;
  const odd3 =
    FACTORS[9] * d1 +
    FACTORS[12] * d3 -
    FACTORS[12] * d5 -
    FACTORS[9] * d7 -
    FACTORS[9] * d9 -
    FACTORS[12] * d11;
  const c21 = even3 - odd3;
  const c3 = even3 + odd3;
  const even4 =
    s12 + s0 + FACTORS[6] * s2 - FACTORS[6] * s4 - s6 - FACTORS[6] * s8 + FACTORS[6] * s10;
  const odd4 = FACTORS[4] * s1 - FACTORS[4] * s5 - FACTORS[4] * s7 + FACTORS[4] * s11;
  const c20 = even4 - odd4;
  const c4 = even4 + odd4;
  const even5 =
    d0 + FACTORS[7] * d2 - FACTORS[4] * d4 - FACTORS[5] * d6 + FACTORS[6] * d8 + FACTORS[3] * d10;
  const odd5 =
    FACTORS[10] * d1 -
    FACTORS[12] * d3 -
    FACTORS[8] * d5 -
    FACTORS[13] * d7 +
    FACTORS[9] * d9 +
    FACTORS[11] * d11;
  const c19 = even5 - odd5;
  const c5 = even5 + odd5;
  const even6 = -s12 + s0 - s4 + s8;
  const odd6 =
    FACTORS[5] * s1 -
    FACTORS[5] * s3 -
    FACTORS[5] * s5 +
    FACTORS[5] * s7 +
    FACTORS[5] * s9 -
    FACTORS[5] * s11;
  const c18 = even6 - odd6;
  const c6 = even6 + odd6;
  const even7 =
    d0 - FACTORS[7] * d2 - FACTORS[4] * d4 + FACTORS[5] * d6 + FACTORS[6] * d8 - FACTORS[3] * d10;
  const odd7 =
    FACTORS[11] * d1 -
    FACTORS[9] * d3 -
    FACTORS[13] * d5 +
    FACTORS[8] * d7 -
    FACTORS[12] * d9 -
    FACTORS[10] * d11;
  const c17 = even7 - odd7;
  const c7 = even7 + odd7;
  const even8 =
    s12 + s0 - FACTORS[6] * s2 - FACTORS[6] * s4 + s6 - FACTORS[6] * s8 - FACTORS[6] * s10;
  const odd8 = FACTORS[6] * s1 - s3 + FACTORS[6] * s5 + FACTORS[6] * s7 - s9 + FACTORS[6] * s11;
  const c16 = even8 - odd8;
  const c8 = even8 + odd8;
  const even9 = d0 - FACTORS[5] * d2 + FACTORS[5] * d6 - d8 + FACTORS[5] * d10;
  const odd9 =
    FACTORS[12] * d1 -
    FACTORS[9] * d3 +
    FACTORS[9] * d5 -
    FACTORS[12] * d7 -
    FACTORS[12] * d9 +
    FACTORS[9] * d11;
  const c15 = even9 - odd9;
  const c9 = even9 + odd9;
  const even10 = -s12 + s0 - FACTORS[4] * s2 + FACTORS[6] * s4 - FACTORS[6] * s8 + FACTORS[4] * s10;
  const odd10 =
    FACTORS[7] * s1 -
    FACTORS[5] * s3 +
    FACTORS[3] * s5 -
    FACTORS[3] * s7 +
    FACTORS[5] * s9 -
    FACTORS[7] * s11;
  const c14 = even10 - odd10;
  const c10 = even10 + odd10;
  const even11 =
    d0 - FACTORS[3] * d2 + FACTORS[4] * d4 - FACTORS[5] * d6 + FACTORS[6] * d8 - FACTORS[7] * d10;
  const odd11 =
    FACTORS[13] * d1 -
    FACTORS[12] * d3 +
    FACTORS[11] * d5 -
    FACTORS[10] * d7 +
    FACTORS[9] * d9 -
    FACTORS[8] * d11;
  const c13 = even11 - odd11;
  const c11 = even11 + odd11;
  const c12 = s12 + s0 - s2 + s4 - s6 + s8 - s10;
  series[0] = c0;
  series[1] = c1;
  series[2] = c2;
  series[3] = c3;
  series[4] = c4;
  series[5] = c5;
  series[6] = c6;
  series[7] = c7;
  series[8] = c8;
  series[9] = c9;
  series[10] = c10;
  series[11] = c11;
  series[12] = c12;
  series[13] = c13;
  series[14] = c14;
  series[15] = c15;
  series[16] = c16;
  series[17] = c17;
  series[18] = c18;
  series[19] = c19;
  series[20] = c20;
  series[21] = c21;
  series[22] = c22;
  series[23] = c23;
  series[24] = c24;
}

/**
 * Sets a segment's value to the integral of that interpolant against a weight, of which the moments are given, and its
 * error to the distance from that of degree 12. With parities, a starting segment's magnitude becomes a bound on the interpolant.
 */
export function integrateInterpolant(
  values: Float64Array,
  moments: Float64Array,
  segment: Segment,
  parities?: Parities,
): void {
  const d0 = FACTORS[0] * values[0] - FACTORS[0] * values[24];
  const s0 = FACTORS[0] * values[0] + FACTORS[0] * values[24];
  const d1 = FACTORS[1] * values[1] - FACTORS[1] * values[23];
  const s1 = FACTORS[1] * values[1] + FACTORS[1] * values[23];
  const d2 = FACTORS[1] * values[2] - FACTORS[1] * values[22];
  const s2 = FACTORS[1] * values[2] + FACTORS[1] * values[22];
  const d3 = FACTORS[1] * values[3] - FACTORS[1] * values[21];
  const s3 = FACTORS[1] * values[3] + FACTORS[1] * values[21];
  const d4 = FACTORS[1] * values[4] - FACTORS[1] * values[20];
  const s4 = FACTORS[1] * values[4] + FACTORS[1] * values[20];
  const d5 = FACTORS[1] * values[5] - FACTORS[1] * values[19];
  const s5 = FACTORS[1] * values[5] + FACTORS[1] * values[19];
  const d6 = FACTORS[1] * values[6] - FACTORS[1] * values[18];
  const s6 = FACTORS[1] * values[6] + FACTORS[1] * values[18];
  const d7 = FACTORS[1] * values[7] - FACTORS[1] * values[17];
  const s7 = FACTORS[1] * values[7] + FACTORS[1] * values[17];
  const d8 = FACTORS[1] * values[8] - FACTORS[1] * values[16];
  const s8 = FACTORS[1] * values[8] + FACTORS[1] * values[16];
  const d9 = FACTORS[1] * values[9] - FACTORS[1] * values[15];
  const s9 = FACTORS[1] * values[9] + FACTORS[1] * values[15];
  const d10 = FACTORS[1] * values[10] - FACTORS[1] * values[14];
  const s10 = FACTORS[1] * values[10] + FACTORS[1] * values[14];
  const d11 = FACTORS[1] * values[11] - FACTORS[1] * values[13];
  const s11 = FACTORS[1] * values[11] + FACTORS[1] * values[13];
  const s12 = values[12] / 12;
  const even0 = s12 + s0 + s2 + s4 + s6 + s8 + s10;
  const odd0 = s1 + s3 + s5 + s7 + s9 + s11;
  const c24 = (even0 - odd0) / 2;
  const c0 = (even0 + odd0) / 2;
  const even1 =
    d0 + FACTORS[3] * d2 + FACTORS[4] * d4 + FACTORS[5] * d6 + FACTORS[6] * d8 + FACTORS[7] * d10;
  const odd1 =
    FACTORS[8] * d1 +
    FACTORS[9] * d3 +
    FACTORS[10] * d5 +
    FACTORS[11] * d7 +
    FACTORS[12] * d9 +
    FACTORS[13] * d11;
  const c23 = even1 - odd1;
  const c1 = even1 + odd1;
  const even2 = -s12 + s0 + FACTORS[4] * s2 + FACTORS[6] * s4 - FACTORS[6] * s8 - FACTORS[4] * s10;
  const odd2 =
    FACTORS[3] * s1 +
    FACTORS[5] * s3 +
    FACTORS[7] * s5 -
    FACTORS[7] * s7 -
    FACTORS[5] * s9 -
    FACTORS[3] * s11;
  const c22 = even2 - odd2;
  const c2 = even2 + odd2;
  const even3 = d0 + FACTORS[5] * d2 - FACTORS[5] * d6 - d8 - FACTORS[5] * d10;
  const odd3 =
    FACTORS[9] * d1 +
    FACTORS[12] * d3 -
    FACTORS[12] * d5 -
    FACTORS[9] * d7 -
    FACTORS[9] * d9 -
    FACTORS[12] * d11;
  const c21 = even3 - odd3;
  const c3 = even3 + odd3;
  const even4 =
    s12 + s0 + FACTORS[6] * s2 - FACTORS[6] * s4 - s6 - FACTORS[6] * s8 + FACTORS[6] * s10;
  const odd4 = FACTORS[4] * s1 - FACTORS[4] * s5 - FACTORS[4] * s7 + FACTORS[4] * s11;
  const c20 = even4 - odd4;
  const c4 = even4 + odd4;
  const even5 =
    d0 + FACTORS[7] * d2 - FACTORS[4] * d4 - FACTORS[5] * d6 + FACTORS[6] * d8 + FACTORS[3] * d10;
  const odd5 =
    FACTORS[10] * d1 -
    FACTORS[12] * d3 -
    FACTORS[8] * d5 -
    FACTORS[13] * d7 +
    FACTORS[9] * d9 +
    FACTORS[11] * d11;
  const c19 = even5 - odd5;
  const c5 = even5 + odd5;
  const even6 = -s12 + s0 - s4 + s8;
  const odd6 =
    FACTORS[5] * s1 -
    FACTORS[5] * s3 -
    FACTORS[5] * s5 +
    FACTORS[5] * s7 +
    FACTORS[5] * s9 -
    FACTORS[5] * s11;
  const c18 = even6 - odd6;
  const c6 = even6 + odd6;
  const even7 =
    d0 - FACTORS[7] * d2 - FACTORS[4] * d4 + FACTORS[5] * d6 + FACTORS[6] * d8 - FACTORS[3] * d10;
  const odd7 =
    FACTORS[11] * d1 -
    FACTORS[9] * d3 -
    FACTORS[13] * d5 +
    FACTORS[8] * d7 -
    FACTORS[12] * d9 -
    FACTORS[10] * d11;
  const c17 = even7 - odd7;
  const c7 = even7 + odd7;
  const even8 =
    s12 + s0 - FACTORS[6] * s2 - FACTORS[6] * s4 + s6 - FACTORS[6] * s8 - FACTORS[6] * s10;
  const odd8 = FACTORS[6] * s1 - s3 + FACTORS[6] * s5 + FACTORS[6] * s7 - s9 + FACTORS[6] * s11;
  const c16 = even8 - odd8;
  const c8 = even8 + odd8;
  const even9 = d0 - FACTORS[5] * d2 + FACTORS[5] * d6 - d8 + FACTORS[5] * d10;
  const odd9 =
    FACTORS[12] * d1 -
    FACTORS[9] * d3 +
    FACTORS[9] * d5 -
    FACTORS[12] * d7 -
    FACTORS[12] * d9 +
    FACTORS[9] * d11;
  const c15 = even9 - odd9;
  const c9 = even9 + odd9;
  const even10 = -s12 + s0 - FACTORS[4] * s2 + FACTORS[6] * s4 - FACTORS[6] * s8 + FACTORS[4] * s10;
  const odd10 =
    FACTORS[7] * s1 -
    FACTORS[5] * s3 +
    FACTORS[3] * s5 -
    FACTORS[3] * s7 +
    FACTORS[5] * s9 -
    FACTORS[7] * s11;
  const c14 = even10 - odd10;
  const c10 = even10 + odd10;
  const even11 =
    d0 - FACTORS[3] * d2 + FACTORS[4] * d4 - FACTORS[5] * d6 + FACTORS[6] * d8 - FACTORS[7] * d10;
  const odd11 =
    FACTORS[13] * d1 -
    FACTORS[12] * d3 +
    FACTORS[11] * d5 -
    FACTORS[10] * d7 +
    FACTORS[9] * d9 -
    FACTORS[8] * d11;
  const c13 = even11 - odd11;
  const c11 = even11 + odd11;
  const c12 = s12 + s0 - s2 + s4 - s6 + s8 - s10;
  const even =
    0 +
    (c24 * moments[24] + c0 * moments[0]) +
    (c22 * moments[22] + c2 * moments[2]) +
    (c20 * moments[20] + c4 * moments[4]) +
    (c18 * moments[18] + c6 * moments[6]) +
    (c16 * moments[16] + c8 * moments[8]) +
    (c14 * moments[14] + c10 * moments[10]) +
    c12 * moments[12];
  const evenChange =
    c24 * (moments[24] - moments[0]) +
    c22 * (moments[22] - moments[2]) +
    c20 * (moments[20] - moments[4]) +
    c18 * (moments[18] - moments[6]) +
    c16 * (moments[16] - moments[8]) +
    c14 * (moments[14] - moments[10]);
  const odd =
    0 +
    (c23 * moments[23] + c1 * moments[1]) +
    (c21 * moments[21] + c3 * moments[3]) +
    (c19 * moments[19] + c5 * moments[5]) +
    (c17 * moments[17] + c7 * moments[7]) +
    (c15 * moments[15] + c9 * moments[9]) +
    (c13 * moments[13] + c11 * moments[11]);
  const oddChange =
    c23 * (moments[23] - moments[1]) +
    c21 * (moments[21] - moments[3]) +
    c19 * (moments[19] - moments[5]) +
    c17 * (moments[17] - moments[7]) +
    c15 * (moments[15] - moments[9]) +
    c13 * (moments[13] - moments[11]);
  settleSeries(segment, parities, even, odd, evenChange, oddChange);
  if (parities !== undefined && segment.depth === 0)
    segment.magnitude =
      Math.abs(c0) +
      (Math.abs(c1) + Math.abs(c2)) +
      (Math.abs(c3) + Math.abs(c4)) +
      (Math.abs(c5) + Math.abs(c6)) +
      (Math.abs(c7) + Math.abs(c8)) +
      (Math.abs(c9) + Math.abs(c10)) +
      (Math.abs(c11) + Math.abs(c12)) +
      (Math.abs(c13) + Math.abs(c14)) +
      (Math.abs(c15) + Math.abs(c16)) +
      (Math.abs(c17) + Math.abs(c18)) +
      (Math.abs(c19) + Math.abs(c20)) +
      (Math.abs(c21) + Math.abs(c22)) +
      (Math.abs(c23) + Math.abs(c24));
}
