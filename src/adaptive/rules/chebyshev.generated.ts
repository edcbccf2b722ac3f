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
  0.9659258262890683, 0.8660254037844386, 0.7071067811865476, 0.5, 0.25881904510252074,
  0.9914448613738104, 0.9238795325112867, 0.7933533402912352, 0.6087614290087207,
  0.3826834323650898, 0.1305261922200516, -1, -0.5, -0.8660254037844386, -0.25881904510252074,
  -0.7071067811865476, -0.9659258262890683, -0.3826834323650898, -0.9238795325112867,
  -0.9914448613738104, -0.1305261922200516, -0.7933533402912352,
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
  const offset1 = half * COSINES[1];
  points[23] = centre - offset1;
  points[1] = centre + offset1;
  const offset2 = half * COSINES[2];
  points[22] = centre - offset2;
  points[2] = centre + offset2;
  const offset3 = half * COSINES[3];
  points[21] = centre - offset3;
  points[3] = centre + offset3;
  const offset4 = half * COSINES[4];
  points[20] = centre - offset4;
  points[4] = centre + offset4;
  const offset5 = half * COSINES[5];
  points[19] = centre - offset5;
  points[5] = centre + offset5;
  const offset6 = half * COSINES[6];
  points[18] = centre - offset6;
  points[6] = centre + offset6;
  const offset7 = half * COSINES[7];
  points[17] = centre - offset7;
  points[7] = centre + offset7;
  const offset8 = half * COSINES[8];
  points[16] = centre - offset8;
  points[8] = centre + offset8;
  const offset9 = half * COSINES[9];
  points[15] = centre - offset9;
  points[9] = centre + offset9;
  const offset10 = half * COSINES[10];
  points[14] = centre - offset10;
  points[10] = centre + offset10;
  const offset11 = half * COSINES[11];
  points[13] = centre - offset11;
  points[11] = centre + offset11;
}

/** Sets the coefficients of the interpolant of degree 24 through values at the points. */
export function chebyshevTransform(values: Float64Array, series: Float64Array): void {
  const v24 = 0.041666666666666664 * values[24];
  const v23 = 0.08333333333333333 * values[23];
  const v22 = 0.08333333333333333 * values[22];
  const v21 = 0.08333333333333333 * values[21];
  const v20 = 0.08333333333333333 * values[20];
  const v19 = 0.08333333333333333 * values[19];
  const v18 = 0.08333333333333333 * values[18];
  const v17 = 0.08333333333333333 * values[17];
  const v16 = 0.08333333333333333 * values[16];
  const v15 = 0.08333333333333333 * values[15];
  const v14 = 0.08333333333333333 * values[14];
  const v13 = 0.08333333333333333 * values[13];
  const s12 = values[12] / 12;
  const v11 = 0.08333333333333333 * values[11];
  const v10 = 0.08333333333333333 * values[10];
  const v9 = 0.08333333333333333 * values[9];
  const v8 = 0.08333333333333333 * values[8];
  const v7 = 0.08333333333333333 * values[7];
  const v6 = 0.08333333333333333 * values[6];
  const v5 = 0.08333333333333333 * values[5];
  const v4 = 0.08333333333333333 * values[4];
  const v3 = 0.08333333333333333 * values[3];
  const v2 = 0.08333333333333333 * values[2];
  const v1 = 0.08333333333333333 * values[1];
  const v0 = 0.041666666666666664 * values[0];
  const d0 = v0 - v24;
  const s0 = v0 + v24;
  const d1 = v1 - v23;
  const s1 = v1 + v23;
  const d2 = v2 - v22;
  const s2 = v2 + v22;
  const d3 = v3 - v21;
  const s3 = v3 + v21;
  const d4 = v4 - v20;
  const s4 = v4 + v20;
  const d5 = v5 - v19;
  const s5 = v5 + v19;
  const d6 = v6 - v18;
  const s6 = v6 + v18;
  const d7 = v7 - v17;
  const s7 = v7 + v17;
  const d8 = v8 - v16;
  const s8 = v8 + v16;
  const d9 = v9 - v15;
  const s9 = v9 + v15;
  const d10 = v10 - v14;
  const s10 = v10 + v14;
  const d11 = v11 - v13;
  const s11 = v11 + v13;
  const even0 = s12 + s0 + s2 + s4 + s6 + s8 + s10;
  const odd0 = s1 + s3 + s5 + s7 + s9 + s11;
  const c24 = (even0 - odd0) / 2;
  const c0 = (even0 + odd0) / 2;
  const even1 =
    d0 + FACTORS[0] * d2 + FACTORS[1] * d4 + FACTORS[2] * d6 + FACTORS[3] * d8 + FACTORS[4] * d10;
  const odd1 =
    FACTORS[5] * d1 +
    FACTORS[6] * d3 +
    FACTORS[7] * d5 +
    FACTORS[8] * d7 +
    FACTORS[9] * d9 +
    FACTORS[10] * d11;
  const c23 = even1 - odd1;
  const c1 = even1 + odd1;
  const even2 =
    FACTORS[11] * s12 +
    s0 +
    FACTORS[1] * s2 +
    FACTORS[3] * s4 +
    FACTORS[12] * s8 +
    FACTORS[13] * s10;
  const odd2 =
    FACTORS[0] * s1 +
    FACTORS[2] * s3 +
    FACTORS[4] * s5 +
    FACTORS[14] * s7 +
    FACTORS[15] * s9 +
    FACTORS[16] * s11;
  const c22 = even2 - odd2;
  const c2 = even2 + odd2;
  const even3 = d0 + FACTORS[2] * d2 + FACTORS[15] * d6 + FACTORS[11] * d8 + FACTORS[15] * d10;
  const odd3 =
    FACTORS[6] * d1 +
    FACTORS[9] * d3 +
    FACTORS[17] * d5 +
    FACTORS[18] * d7 +
    FACTORS[18] * d9 +
    FACTORS[17] * d11;
  const c21 = even3 - odd3;
  const c3 = even3 + odd3;
  const even4 =
    s12 +
    s0 +
    FACTORS[3] * s2 +
    FACTORS[12] * s4 +
    FACTORS[11] * s6 +
    FACTORS[12] * s8 +
    FACTORS[3] * s10;
  const odd4 = FACTORS[1] * s1 + FACTORS[13] * s5 + FACTORS[13] * s7 + FACTORS[1] * s11;
  const c20 = even4 - odd4;
  const c4 = even4 + odd4;
  const even5 =
    d0 + FACTORS[4] * d2 + FACTORS[13] * d4 + FACTORS[15] * d6 + FACTORS[3] * d8 + FACTORS[0] * d10;
  const odd5 =
    FACTORS[7] * d1 +
    FACTORS[17] * d3 +
    FACTORS[19] * d5 +
    FACTORS[20] * d7 +
    FACTORS[6] * d9 +
    FACTORS[8] * d11;
  const c19 = even5 - odd5;
  const c5 = even5 + odd5;
  const even6 = FACTORS[11] * s12 + s0 + FACTORS[11] * s4 + s8;
  const odd6 =
    FACTORS[2] * s1 +
    FACTORS[15] * s3 +
    FACTORS[15] * s5 +
    FACTORS[2] * s7 +
    FACTORS[2] * s9 +
    FACTORS[15] * s11;
  const c18 = even6 - odd6;
  const c6 = even6 + odd6;
  const even7 =
    d0 +
    FACTORS[14] * d2 +
    FACTORS[13] * d4 +
    FACTORS[2] * d6 +
    FACTORS[3] * d8 +
    FACTORS[16] * d10;
  const odd7 =
    FACTORS[8] * d1 +
    FACTORS[18] * d3 +
    FACTORS[20] * d5 +
    FACTORS[5] * d7 +
    FACTORS[17] * d9 +
    FACTORS[21] * d11;
  const c17 = even7 - odd7;
  const c7 = even7 + odd7;
  const even8 =
    s12 + s0 + FACTORS[12] * s2 + FACTORS[12] * s4 + s6 + FACTORS[12] * s8 + FACTORS[12] * s10;
  const odd8 =
    FACTORS[3] * s1 +
    FACTORS[11] * s3 +
    FACTORS[3] * s5 +
    FACTORS[3] * s7 +
    FACTORS[11] * s9 +
    FACTORS[3] * s11;
  const c16 = even8 - odd8;
  const c8 = even8 + odd8;
  const even9 = d0 + FACTORS[15] * d2 + FACTORS[2] * d6 + FACTORS[11] * d8 + FACTORS[2] * d10;
  const odd9 =
    FACTORS[9] * d1 +
    FACTORS[18] * d3 +
    FACTORS[6] * d5 +
    FACTORS[17] * d7 +
    FACTORS[17] * d9 +
    FACTORS[6] * d11;
  const c15 = even9 - odd9;
  const c9 = even9 + odd9;
  const even10 =
    FACTORS[11] * s12 +
    s0 +
    FACTORS[13] * s2 +
    FACTORS[3] * s4 +
    FACTORS[12] * s8 +
    FACTORS[1] * s10;
  const odd10 =
    FACTORS[4] * s1 +
    FACTORS[15] * s3 +
    FACTORS[0] * s5 +
    FACTORS[16] * s7 +
    FACTORS[2] * s9 +
    FACTORS[14] * s11;
  const c14 = even10 - odd10;
  const c10 = even10 + odd10;
  const even11 =
    d0 +
    FACTORS[16] * d2 +
    FACTORS[1] * d4 +
    FACTORS[15] * d6 +
    FACTORS[3] * d8 +
    FACTORS[14] * d10;
  const odd11 =
    FACTORS[10] * d1 +
    FACTORS[17] * d3 +
    FACTORS[8] * d5 +
    FACTORS[21] * d7 +
    FACTORS[6] * d9 +
    FACTORS[19] * d11;
  const c13 = even11 - odd11;
  const c11 = even11 + odd11;
  const c12 = s12 + s0 + FACTORS[11] * s2 + s4 + FACTORS[11] * s6 + s8 + FACTORS[11] * s10;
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
 * error to the distance from that of degree 12. Its magnitude becomes a bound on the interpolant.
 */
export function integrateInterpolant(
  values: Float64Array,
  moments: Float64Array,
  segment: Segment,
  parities?: Parities,
): void {
  const v24 = 0.041666666666666664 * values[24];
  const v23 = 0.08333333333333333 * values[23];
  const v22 = 0.08333333333333333 * values[22];
  const v21 = 0.08333333333333333 * values[21];
  const v20 = 0.08333333333333333 * values[20];
  const v19 = 0.08333333333333333 * values[19];
  const v18 = 0.08333333333333333 * values[18];
  const v17 = 0.08333333333333333 * values[17];
  const v16 = 0.08333333333333333 * values[16];
  const v15 = 0.08333333333333333 * values[15];
  const v14 = 0.08333333333333333 * values[14];
  const v13 = 0.08333333333333333 * values[13];
  const s12 = values[12] / 12;
  const v11 = 0.08333333333333333 * values[11];
  const v10 = 0.08333333333333333 * values[10];
  const v9 = 0.08333333333333333 * values[9];
  const v8 = 0.08333333333333333 * values[8];
  const v7 = 0.08333333333333333 * values[7];
  const v6 = 0.08333333333333333 * values[6];
  const v5 = 0.08333333333333333 * values[5];
  const v4 = 0.08333333333333333 * values[4];
  const v3 = 0.08333333333333333 * values[3];
  const v2 = 0.08333333333333333 * values[2];
  const v1 = 0.08333333333333333 * values[1];
  const v0 = 0.041666666666666664 * values[0];
  const d0 = v0 - v24;
  const s0 = v0 + v24;
  const d1 = v1 - v23;
  const s1 = v1 + v23;
  const d2 = v2 - v22;
  const s2 = v2 + v22;
  const d3 = v3 - v21;
  const s3 = v3 + v21;
  const d4 = v4 - v20;
  const s4 = v4 + v20;
  const d5 = v5 - v19;
  const s5 = v5 + v19;
  const d6 = v6 - v18;
  const s6 = v6 + v18;
  const d7 = v7 - v17;
  const s7 = v7 + v17;
  const d8 = v8 - v16;
  const s8 = v8 + v16;
  const d9 = v9 - v15;
  const s9 = v9 + v15;
  const d10 = v10 - v14;
  const s10 = v10 + v14;
  const d11 = v11 - v13;
  const s11 = v11 + v13;
  segment.magnitude = 0;
  segment.value = segment.error = 0;
  const m24 = moments[24];
  const m0 = moments[0];
  const even0 = s12 + s0 + s2 + s4 + s6 + s8 + s10;
  const odd0 = s1 + s3 + s5 + s7 + s9 + s11;
  const c24 = (even0 - odd0) / 2;
  const c0 = (even0 + odd0) / 2;
  segment.value += c24 * m24 + c0 * m0;
  segment.error += c24 * (m24 - m0);
  segment.magnitude += Math.abs(c24) + Math.abs(c0);
  const m22 = moments[22];
  const m2 = moments[2];
  const even2 =
    FACTORS[11] * s12 +
    s0 +
    FACTORS[1] * s2 +
    FACTORS[3] * s4 +
    FACTORS[12] * s8 +
    FACTORS[13] * s10;
  const odd2 =
    FACTORS[0] * s1 +
    FACTORS[2] * s3 +
    FACTORS[4] * s5 +
    FACTORS[14] * s7 +
    FACTORS[15] * s9 +
    FACTORS[16] * s11;
  const c22 = even2 - odd2;
  const c2 = even2 + odd2;
  segment.value += c22 * m22 + c2 * m2;
  segment.error += c22 * (m22 - m2);
  segment.magnitude += Math.abs(c22) + Math.abs(c2);
  const m20 = moments[20];
  const m4 = moments[4];
  const even4 =
    s12 +
    s0 +
    FACTORS[3] * s2 +
    FACTORS[12] * s4 +
    FACTORS[11] * s6 +
    FACTORS[12] * s8 +
    FACTORS[3] * s10;
  const odd4 = FACTORS[1] * s1 + FACTORS[13] * s5 + FACTORS[13] * s7 + FACTORS[1] * s11;
  const c20 = even4 - odd4;
  const c4 = even4 + odd4;
  segment.value += c20 * m20 + c4 * m4;
  segment.error += c20 * (m20 - m4);
  segment.magnitude += Math.abs(c20) + Math.abs(c4);
  const m18 = moments[18];
  const m6 = moments[6];
  const even6 = FACTORS[11] * s12 + s0 + FACTORS[11] * s4 + s8;
  const odd6 =
    FACTORS[2] * s1 +
    FACTORS[15] * s3 +
    FACTORS[15] * s5 +
    FACTORS[2] * s7 +
    FACTORS[2] * s9 +
    FACTORS[15] * s11;
  const c18 = even6 - odd6;
  const c6 = even6 + odd6;
  segment.value += c18 * m18 + c6 * m6;
  segment.error += c18 * (m18 - m6);
  segment.magnitude += Math.abs(c18) + Math.abs(c6);
  const m16 = moments[16];
  const m8 = moments[8];
  const even8 =
    s12 + s0 + FACTORS[12] * s2 + FACTORS[12] * s4 + s6 + FACTORS[12] * s8 + FACTORS[12] * s10;
  const odd8 =
    FACTORS[3] * s1 +
    FACTORS[11] * s3 +
    FACTORS[3] * s5 +
    FACTORS[3] * s7 +
    FACTORS[11] * s9 +
    FACTORS[3] * s11;
  const c16 = even8 - odd8;
  const c8 = even8 + odd8;
  segment.value += c16 * m16 + c8 * m8;
  segment.error += c16 * (m16 - m8);
  segment.magnitude += Math.abs(c16) + Math.abs(c8);
  const m14 = moments[14];
  const m10 = moments[10];
  const even10 =
    FACTORS[11] * s12 +
    s0 +
    FACTORS[13] * s2 +
    FACTORS[3] * s4 +
    FACTORS[12] * s8 +
    FACTORS[1] * s10;
  const odd10 =
    FACTORS[4] * s1 +
    FACTORS[15] * s3 +
    FACTORS[0] * s5 +
    FACTORS[16] * s7 +
    FACTORS[2] * s9 +
    FACTORS[14] * s11;
  const c14 = even10 - odd10;
  const c10 = even10 + odd10;
  segment.value += c14 * m14 + c10 * m10;
  segment.error += c14 * (m14 - m10);
  segment.magnitude += Math.abs(c14) + Math.abs(c10);
  const m12 = moments[12];
  const c12 = s12 + s0 + FACTORS[11] * s2 + s4 + FACTORS[11] * s6 + s8 + FACTORS[11] * s10;
  segment.magnitude += Math.abs(c12);
  const even = segment.value + c12 * m12;
  const evenChange = segment.error;
  segment.value = segment.error = 0;
  const m23 = moments[23];
  const m1 = moments[1];
  const even1 =
    d0 + FACTORS[0] * d2 + FACTORS[1] * d4 + FACTORS[2] * d6 + FACTORS[3] * d8 + FACTORS[4] * d10;
  const odd1 =
    FACTORS[5] * d1 +
    FACTORS[6] * d3 +
    FACTORS[7] * d5 +
    FACTORS[8] * d7 +
    FACTORS[9] * d9 +
    FACTORS[10] * d11;
  const c23 = even1 - odd1;
  const c1 = even1 + odd1;
  segment.value += c23 * m23 + c1 * m1;
  segment.error += c23 * (m23 - m1);
  segment.magnitude += Math.abs(c23) + Math.abs(c1);
  const m21 = moments[21];
  const m3 = moments[3];
  const even3 = d0 + FACTORS[2] * d2 + FACTORS[15] * d6 + FACTORS[11] * d8 + FACTORS[15] * d10;
  const odd3 =
    FACTORS[6] * d1 +
    FACTORS[9] * d3 +
    FACTORS[17] * d5 +
    FACTORS[18] * d7 +
    FACTORS[18] * d9 +
    FACTORS[17] * d11;
  const c21 = even3 - odd3;
  const c3 = even3 + odd3;
  segment.value += c21 * m21 + c3 * m3;
  segment.error += c21 * (m21 - m3);
  segment.magnitude += Math.abs(c21) + Math.abs(c3);
  const m19 = moments[19];
  const m5 = moments[5];
  const even5 =
    d0 + FACTORS[4] * d2 + FACTORS[13] * d4 + FACTORS[15] * d6 + FACTORS[3] * d8 + FACTORS[0] * d10;
  const odd5 =
    FACTORS[7] * d1 +
    FACTORS[17] * d3 +
    FACTORS[19] * d5 +
    FACTORS[20] * d7 +
    FACTORS[6] * d9 +
    FACTORS[8] * d11;
  const c19 = even5 - odd5;
  const c5 = even5 + odd5;
  segment.value += c19 * m19 + c5 * m5;
  segment.error += c19 * (m19 - m5);
  segment.magnitude += Math.abs(c19) + Math.abs(c5);
  const m17 = moments[17];
  const m7 = moments[7];
  const even7 =
    d0 +
    FACTORS[14] * d2 +
    FACTORS[13] * d4 +
    FACTORS[2] * d6 +
    FACTORS[3] * d8 +
    FACTORS[16] * d10;
  const odd7 =
    FACTORS[8] * d1 +
    FACTORS[18] * d3 +
    FACTORS[20] * d5 +
    FACTORS[5] * d7 +
    FACTORS[17] * d9 +
    FACTORS[21] * d11;
  const c17 = even7 - odd7;
  const c7 = even7 + odd7;
  segment.value += c17 * m17 + c7 * m7;
  segment.error += c17 * (m17 - m7);
  segment.magnitude += Math.abs(c17) + Math.abs(c7);
  const m15 = moments[15];
  const m9 = moments[9];
  const even9 = d0 + FACTORS[15] * d2 + FACTORS[2] * d6 + FACTORS[11] * d8 + FACTORS[2] * d10;
  const odd9 =
    FACTORS[9] * d1 +
    FACTORS[18] * d3 +
    FACTORS[6] * d5 +
    FACTORS[17] * d7 +
    FACTORS[17] * d9 +
    FACTORS[6] * d11;
  const c15 = even9 - odd9;
  const c9 = even9 + odd9;
  segment.value += c15 * m15 + c9 * m9;
  segment.error += c15 * (m15 - m9);
  segment.magnitude += Math.abs(c15) + Math.abs(c9);
  const m13 = moments[13];
  const m11 = moments[11];
  const even11 =
    d0 +
    FACTORS[16] * d2 +
    FACTORS[1] * d4 +
    FACTORS[15] * d6 +
    FACTORS[3] * d8 +
    FACTORS[14] * d10;
  const odd11 =
    FACTORS[10] * d1 +
    FACTORS[17] * d3 +
    FACTORS[8] * d5 +
    FACTORS[21] * d7 +
    FACTORS[6] * d9 +
    FACTORS[19] * d11;
  const c13 = even11 - odd11;
  const c11 = even11 + odd11;
  segment.value += c13 * m13 + c11 * m11;
  segment.error += c13 * (m13 - m11);
  segment.magnitude += Math.abs(c13) + Math.abs(c11);
  settleSeries(segment, parities, even, segment.value, evenChange, segment.error);
}
