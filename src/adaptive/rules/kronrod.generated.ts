// Made by `npm run generate -- kronrod`. Do not edit.

import { isAtFloor } from "../../common/gauss-kronrod-error.js";
import { halfLength, midpoint } from "../../common/machine.js";
import type { Sampler } from "../../common/sampler.js";
import type { LocalRule, Segment } from "../segment.js";
import type { CauchyRule } from "./cauchy.js";
import type { InfiniteRule } from "./infinite.js";
import { LongKernel } from "./long-kronrod.js";
import { onHalfLine, overDistance, overSquare, sumsWithMirrorImages } from "./maps.js";
import { estimateScaled, type KronrodKernel, settle } from "./kronrod.js";

export const NODES_15 = /* @__PURE__ */ new Float64Array([
  -0.9914553711208126, -0.9491079123427585, -0.8648644233597691, -0.7415311855993945,
  -0.5860872354676911, -0.4058451513773972, -0.20778495500789848, 0, 0.20778495500789848,
  0.4058451513773972, 0.5860872354676911, 0.7415311855993945, 0.8648644233597691,
  0.9491079123427585, 0.9914553711208126,
]);

const WEIGHTS_15 = /* @__PURE__ */ new Float64Array([
  0.022935322010529224, 0.06309209262997856, 0.10479001032225019, 0.14065325971552592,
  0.1690047266392679, 0.19035057806478542, 0.20443294007529889, 0.20948214108472782,
  0.1294849661688697, 0.27970539148927664, 0.3818300505051189, 0.4179591836734694,
]);

export const NODES_21 = /* @__PURE__ */ new Float64Array([
  -0.9956571630258081, -0.9739065285171717, -0.9301574913557082, -0.8650633666889845,
  -0.7808177265864169, -0.6794095682990244, -0.5627571346686047, -0.4333953941292472,
  -0.2943928627014602, -0.14887433898163122, 0, 0.14887433898163122, 0.2943928627014602,
  0.4333953941292472, 0.5627571346686047, 0.6794095682990244, 0.7808177265864169,
  0.8650633666889845, 0.9301574913557082, 0.9739065285171717, 0.9956571630258081,
]);

const WEIGHTS_21 = /* @__PURE__ */ new Float64Array([
  0.011694638867371874, 0.032558162307964725, 0.054755896574351995, 0.07503967481091996,
  0.0931254545836976, 0.10938715880229764, 0.12349197626206584, 0.13470921731147334,
  0.14277593857706009, 0.14773910490133849, 0.1494455540029169, 0.06667134430868814,
  0.1494513491505806, 0.21908636251598204, 0.26926671930999635, 0.29552422471475287,
]);

export function place15(
  segment: Segment,
  points: Float64Array,
  values: Float64Array,
  needsBlanks = true,
): void {
  const half = halfLength(segment.lower, segment.upper);
  const centre = midpoint(segment.lower, segment.upper);
  let offset = half * NODES_15[14];
  points[14] = centre + offset;
  points[0] = centre - offset;
  offset = half * NODES_15[13];
  points[13] = centre + offset;
  points[1] = centre - offset;
  offset = half * NODES_15[12];
  points[12] = centre + offset;
  points[2] = centre - offset;
  offset = half * NODES_15[11];
  points[11] = centre + offset;
  points[3] = centre - offset;
  offset = half * NODES_15[10];
  points[10] = centre + offset;
  points[4] = centre - offset;
  offset = half * NODES_15[9];
  points[9] = centre + offset;
  points[5] = centre - offset;
  offset = half * NODES_15[8];
  points[8] = centre + offset;
  points[6] = centre - offset;
  points[7] = centre;
  if (needsBlanks) {
    values[14] = NaN;
    values[13] = NaN;
    values[12] = NaN;
    values[11] = NaN;
    values[10] = NaN;
    values[9] = NaN;
    values[8] = NaN;
    values[7] = NaN;
    values[6] = NaN;
    values[5] = NaN;
    values[4] = NaN;
    values[3] = NaN;
    values[2] = NaN;
    values[1] = NaN;
    values[0] = NaN;
  }
}

export function estimate15(segment: Segment, values: Float64Array): boolean {
  const half = halfLength(segment.lower, segment.upper);
  const kronrod =
    WEIGHTS_15[7] * values[7] +
    WEIGHTS_15[0] * (values[0] + values[14]) +
    WEIGHTS_15[1] * (values[1] + values[13]) +
    WEIGHTS_15[2] * (values[2] + values[12]) +
    WEIGHTS_15[3] * (values[3] + values[11]) +
    WEIGHTS_15[4] * (values[4] + values[10]) +
    WEIGHTS_15[5] * (values[5] + values[9]) +
    WEIGHTS_15[6] * (values[6] + values[8]);
  const gauss =
    WEIGHTS_15[11] * values[7] +
    WEIGHTS_15[8] * (values[1] + values[13]) +
    WEIGHTS_15[9] * (values[3] + values[11]) +
    WEIGHTS_15[10] * (values[5] + values[9]);
  const scale = Math.abs(half);
  const difference = scale * Math.abs(kronrod - gauss);
  const magnitude =
    scale *
    (WEIGHTS_15[7] * Math.abs(values[7]) +
      WEIGHTS_15[0] * (Math.abs(values[0]) + Math.abs(values[14])) +
      WEIGHTS_15[1] * (Math.abs(values[1]) + Math.abs(values[13])) +
      WEIGHTS_15[2] * (Math.abs(values[2]) + Math.abs(values[12])) +
      WEIGHTS_15[3] * (Math.abs(values[3]) + Math.abs(values[11])) +
      WEIGHTS_15[4] * (Math.abs(values[4]) + Math.abs(values[10])) +
      WEIGHTS_15[5] * (Math.abs(values[5]) + Math.abs(values[9])) +
      WEIGHTS_15[6] * (Math.abs(values[6]) + Math.abs(values[8])));
  const leastVariation = scale * WEIGHTS_15[3] * Math.abs(values[3] - values[11]);
  const mean = 0.5 * kronrod;
  const variation = isAtFloor(difference, leastVariation, magnitude)
    ? magnitude
    : scale *
      (WEIGHTS_15[7] * Math.abs(values[7] - mean) +
        WEIGHTS_15[0] * (Math.abs(values[0] - mean) + Math.abs(values[14] - mean)) +
        WEIGHTS_15[1] * (Math.abs(values[1] - mean) + Math.abs(values[13] - mean)) +
        WEIGHTS_15[2] * (Math.abs(values[2] - mean) + Math.abs(values[12] - mean)) +
        WEIGHTS_15[3] * (Math.abs(values[3] - mean) + Math.abs(values[11] - mean)) +
        WEIGHTS_15[4] * (Math.abs(values[4] - mean) + Math.abs(values[10] - mean)) +
        WEIGHTS_15[5] * (Math.abs(values[5] - mean) + Math.abs(values[9] - mean)) +
        WEIGHTS_15[6] * (Math.abs(values[6] - mean) + Math.abs(values[8] - mean)));
  return settle(segment, kronrod * half, difference, variation, magnitude);
}

export const KRONROD_15: KronrodKernel = {
  size: 15,
  nodes: NODES_15,
  place: place15,
  estimate: estimate15,
};

export function place21(
  segment: Segment,
  points: Float64Array,
  values: Float64Array,
  needsBlanks = true,
): void {
  const half = halfLength(segment.lower, segment.upper);
  const centre = midpoint(segment.lower, segment.upper);
  let offset = half * NODES_21[20];
  points[20] = centre + offset;
  points[0] = centre - offset;
  offset = half * NODES_21[19];
  points[19] = centre + offset;
  points[1] = centre - offset;
  offset = half * NODES_21[18];
  points[18] = centre + offset;
  points[2] = centre - offset;
  offset = half * NODES_21[17];
  points[17] = centre + offset;
  points[3] = centre - offset;
  offset = half * NODES_21[16];
  points[16] = centre + offset;
  points[4] = centre - offset;
  offset = half * NODES_21[15];
  points[15] = centre + offset;
  points[5] = centre - offset;
  offset = half * NODES_21[14];
  points[14] = centre + offset;
  points[6] = centre - offset;
  offset = half * NODES_21[13];
  points[13] = centre + offset;
  points[7] = centre - offset;
  offset = half * NODES_21[12];
  points[12] = centre + offset;
  points[8] = centre - offset;
  offset = half * NODES_21[11];
  points[11] = centre + offset;
  points[9] = centre - offset;
  points[10] = centre;
  if (needsBlanks) {
    values[20] = NaN;
    values[19] = NaN;
    values[18] = NaN;
    values[17] = NaN;
    values[16] = NaN;
    values[15] = NaN;
    values[14] = NaN;
    values[13] = NaN;
    values[12] = NaN;
    values[11] = NaN;
    values[10] = NaN;
    values[9] = NaN;
    values[8] = NaN;
    values[7] = NaN;
    values[6] = NaN;
    values[5] = NaN;
    values[4] = NaN;
    values[3] = NaN;
    values[2] = NaN;
    values[1] = NaN;
    values[0] = NaN;
  }
}

export function estimate21(segment: Segment, values: Float64Array): boolean {
  const half = halfLength(segment.lower, segment.upper);
  const kronrod =
    WEIGHTS_21[10] * values[10] +
    WEIGHTS_21[0] * (values[0] + values[20]) +
    WEIGHTS_21[1] * (values[1] + values[19]) +
    WEIGHTS_21[2] * (values[2] + values[18]) +
    WEIGHTS_21[3] * (values[3] + values[17]) +
    WEIGHTS_21[4] * (values[4] + values[16]) +
    WEIGHTS_21[5] * (values[5] + values[15]) +
    WEIGHTS_21[6] * (values[6] + values[14]) +
    WEIGHTS_21[7] * (values[7] + values[13]) +
    WEIGHTS_21[8] * (values[8] + values[12]) +
    WEIGHTS_21[9] * (values[9] + values[11]);
  const gauss =
    WEIGHTS_21[11] * (values[1] + values[19]) +
    WEIGHTS_21[12] * (values[3] + values[17]) +
    WEIGHTS_21[13] * (values[5] + values[15]) +
    WEIGHTS_21[14] * (values[7] + values[13]) +
    WEIGHTS_21[15] * (values[9] + values[11]);
  const scale = Math.abs(half);
  const difference = scale * Math.abs(kronrod - gauss);
  const magnitude =
    scale *
    (WEIGHTS_21[10] * Math.abs(values[10]) +
      WEIGHTS_21[0] * (Math.abs(values[0]) + Math.abs(values[20])) +
      WEIGHTS_21[1] * (Math.abs(values[1]) + Math.abs(values[19])) +
      WEIGHTS_21[2] * (Math.abs(values[2]) + Math.abs(values[18])) +
      WEIGHTS_21[3] * (Math.abs(values[3]) + Math.abs(values[17])) +
      WEIGHTS_21[4] * (Math.abs(values[4]) + Math.abs(values[16])) +
      WEIGHTS_21[5] * (Math.abs(values[5]) + Math.abs(values[15])) +
      WEIGHTS_21[6] * (Math.abs(values[6]) + Math.abs(values[14])) +
      WEIGHTS_21[7] * (Math.abs(values[7]) + Math.abs(values[13])) +
      WEIGHTS_21[8] * (Math.abs(values[8]) + Math.abs(values[12])) +
      WEIGHTS_21[9] * (Math.abs(values[9]) + Math.abs(values[11])));
  const leastVariation = scale * WEIGHTS_21[5] * Math.abs(values[5] - values[15]);
  const mean = 0.5 * kronrod;
  const variation = isAtFloor(difference, leastVariation, magnitude)
    ? magnitude
    : scale *
      (WEIGHTS_21[10] * Math.abs(values[10] - mean) +
        WEIGHTS_21[0] * (Math.abs(values[0] - mean) + Math.abs(values[20] - mean)) +
        WEIGHTS_21[1] * (Math.abs(values[1] - mean) + Math.abs(values[19] - mean)) +
        WEIGHTS_21[2] * (Math.abs(values[2] - mean) + Math.abs(values[18] - mean)) +
        WEIGHTS_21[3] * (Math.abs(values[3] - mean) + Math.abs(values[17] - mean)) +
        WEIGHTS_21[4] * (Math.abs(values[4] - mean) + Math.abs(values[16] - mean)) +
        WEIGHTS_21[5] * (Math.abs(values[5] - mean) + Math.abs(values[15] - mean)) +
        WEIGHTS_21[6] * (Math.abs(values[6] - mean) + Math.abs(values[14] - mean)) +
        WEIGHTS_21[7] * (Math.abs(values[7] - mean) + Math.abs(values[13] - mean)) +
        WEIGHTS_21[8] * (Math.abs(values[8] - mean) + Math.abs(values[12] - mean)) +
        WEIGHTS_21[9] * (Math.abs(values[9] - mean) + Math.abs(values[11] - mean)));
  return settle(segment, kronrod * half, difference, variation, magnitude);
}

export const KRONROD_21: KronrodKernel = {
  size: 21,
  nodes: NODES_21,
  place: place21,
  estimate: estimate21,
};

export const RULE_21: LocalRule = {
  apply(segment, sampler): void {
    const batch = sampler.batch(21);
    const { points, values } = batch;
    const half = halfLength(segment.lower, segment.upper);
    if (sampler.takesNodes) {
      sampler.toFillBlank(values).atNodes?.(sampler.place(NODES_21, segment), values);
    } else {
      const centre = midpoint(segment.lower, segment.upper);
      let offset = half * NODES_21[20];
      points[20] = centre + offset;
      points[0] = centre - offset;
      offset = half * NODES_21[19];
      points[19] = centre + offset;
      points[1] = centre - offset;
      offset = half * NODES_21[18];
      points[18] = centre + offset;
      points[2] = centre - offset;
      offset = half * NODES_21[17];
      points[17] = centre + offset;
      points[3] = centre - offset;
      offset = half * NODES_21[16];
      points[16] = centre + offset;
      points[4] = centre - offset;
      offset = half * NODES_21[15];
      points[15] = centre + offset;
      points[5] = centre - offset;
      offset = half * NODES_21[14];
      points[14] = centre + offset;
      points[6] = centre - offset;
      offset = half * NODES_21[13];
      points[13] = centre + offset;
      points[7] = centre - offset;
      offset = half * NODES_21[12];
      points[12] = centre + offset;
      points[8] = centre - offset;
      offset = half * NODES_21[11];
      points[11] = centre + offset;
      points[9] = centre - offset;
      points[10] = centre;
      if (sampler.needsBlanks) {
        values[20] = NaN;
        values[19] = NaN;
        values[18] = NaN;
        values[17] = NaN;
        values[16] = NaN;
        values[15] = NaN;
        values[14] = NaN;
        values[13] = NaN;
        values[12] = NaN;
        values[11] = NaN;
        values[10] = NaN;
        values[9] = NaN;
        values[8] = NaN;
        values[7] = NaN;
        values[6] = NaN;
        values[5] = NaN;
        values[4] = NaN;
        values[3] = NaN;
        values[2] = NaN;
        values[1] = NaN;
        values[0] = NaN;
      }
      sampler.toFillBlank(values).evaluate(points, values);
    }

    const kronrod =
      WEIGHTS_21[10] * values[10] +
      WEIGHTS_21[0] * (values[0] + values[20]) +
      WEIGHTS_21[1] * (values[1] + values[19]) +
      WEIGHTS_21[2] * (values[2] + values[18]) +
      WEIGHTS_21[3] * (values[3] + values[17]) +
      WEIGHTS_21[4] * (values[4] + values[16]) +
      WEIGHTS_21[5] * (values[5] + values[15]) +
      WEIGHTS_21[6] * (values[6] + values[14]) +
      WEIGHTS_21[7] * (values[7] + values[13]) +
      WEIGHTS_21[8] * (values[8] + values[12]) +
      WEIGHTS_21[9] * (values[9] + values[11]);
    const gauss =
      WEIGHTS_21[11] * (values[1] + values[19]) +
      WEIGHTS_21[12] * (values[3] + values[17]) +
      WEIGHTS_21[13] * (values[5] + values[15]) +
      WEIGHTS_21[14] * (values[7] + values[13]) +
      WEIGHTS_21[15] * (values[9] + values[11]);
    const scale = Math.abs(half);
    const difference = scale * Math.abs(kronrod - gauss);
    const magnitude =
      scale *
      (WEIGHTS_21[10] * Math.abs(values[10]) +
        WEIGHTS_21[0] * (Math.abs(values[0]) + Math.abs(values[20])) +
        WEIGHTS_21[1] * (Math.abs(values[1]) + Math.abs(values[19])) +
        WEIGHTS_21[2] * (Math.abs(values[2]) + Math.abs(values[18])) +
        WEIGHTS_21[3] * (Math.abs(values[3]) + Math.abs(values[17])) +
        WEIGHTS_21[4] * (Math.abs(values[4]) + Math.abs(values[16])) +
        WEIGHTS_21[5] * (Math.abs(values[5]) + Math.abs(values[15])) +
        WEIGHTS_21[6] * (Math.abs(values[6]) + Math.abs(values[14])) +
        WEIGHTS_21[7] * (Math.abs(values[7]) + Math.abs(values[13])) +
        WEIGHTS_21[8] * (Math.abs(values[8]) + Math.abs(values[12])) +
        WEIGHTS_21[9] * (Math.abs(values[9]) + Math.abs(values[11])));
    const leastVariation = scale * WEIGHTS_21[5] * Math.abs(values[5] - values[15]);
    const mean = 0.5 * kronrod;
    const variation = isAtFloor(difference, leastVariation, magnitude)
      ? magnitude
      : scale *
        (WEIGHTS_21[10] * Math.abs(values[10] - mean) +
          WEIGHTS_21[0] * (Math.abs(values[0] - mean) + Math.abs(values[20] - mean)) +
          WEIGHTS_21[1] * (Math.abs(values[1] - mean) + Math.abs(values[19] - mean)) +
          WEIGHTS_21[2] * (Math.abs(values[2] - mean) + Math.abs(values[18] - mean)) +
          WEIGHTS_21[3] * (Math.abs(values[3] - mean) + Math.abs(values[17] - mean)) +
          WEIGHTS_21[4] * (Math.abs(values[4] - mean) + Math.abs(values[16] - mean)) +
          WEIGHTS_21[5] * (Math.abs(values[5] - mean) + Math.abs(values[15] - mean)) +
          WEIGHTS_21[6] * (Math.abs(values[6] - mean) + Math.abs(values[14] - mean)) +
          WEIGHTS_21[7] * (Math.abs(values[7] - mean) + Math.abs(values[13] - mean)) +
          WEIGHTS_21[8] * (Math.abs(values[8] - mean) + Math.abs(values[12] - mean)) +
          WEIGHTS_21[9] * (Math.abs(values[9] - mean) + Math.abs(values[11] - mean)));
    if (!settle(segment, kronrod * half, difference, variation, magnitude)) {
      batch.requireFinite();
      estimateScaled(estimate21, segment, values);
    }
  },
};

export function applyOnHalfLine(this: InfiniteRule, segment: Segment, sampler: Sampler): void {
  const { bound, direction, isFolded } = this;
  const batch = sampler.batch(15);
  const { points, values } = batch;
  const half = halfLength(segment.lower, segment.upper);
  const centre = midpoint(segment.lower, segment.upper);
  let offset = half * NODES_15[14];
  const t14 = centre + offset;
  points[14] = onHalfLine(bound, direction, t14);
  const t0 = centre - offset;
  points[0] = onHalfLine(bound, direction, t0);
  offset = half * NODES_15[13];
  const t13 = centre + offset;
  points[13] = onHalfLine(bound, direction, t13);
  const t1 = centre - offset;
  points[1] = onHalfLine(bound, direction, t1);
  offset = half * NODES_15[12];
  const t12 = centre + offset;
  points[12] = onHalfLine(bound, direction, t12);
  const t2 = centre - offset;
  points[2] = onHalfLine(bound, direction, t2);
  offset = half * NODES_15[11];
  const t11 = centre + offset;
  points[11] = onHalfLine(bound, direction, t11);
  const t3 = centre - offset;
  points[3] = onHalfLine(bound, direction, t3);
  offset = half * NODES_15[10];
  const t10 = centre + offset;
  points[10] = onHalfLine(bound, direction, t10);
  const t4 = centre - offset;
  points[4] = onHalfLine(bound, direction, t4);
  offset = half * NODES_15[9];
  const t9 = centre + offset;
  points[9] = onHalfLine(bound, direction, t9);
  const t5 = centre - offset;
  points[5] = onHalfLine(bound, direction, t5);
  offset = half * NODES_15[8];
  const t8 = centre + offset;
  points[8] = onHalfLine(bound, direction, t8);
  const t6 = centre - offset;
  points[6] = onHalfLine(bound, direction, t6);
  const t7 = centre;
  points[7] = onHalfLine(bound, direction, t7);
  if (sampler.needsBlanks) {
    values[14] = NaN;
    values[13] = NaN;
    values[12] = NaN;
    values[11] = NaN;
    values[10] = NaN;
    values[9] = NaN;
    values[8] = NaN;
    values[7] = NaN;
    values[6] = NaN;
    values[5] = NaN;
    values[4] = NaN;
    values[3] = NaN;
    values[2] = NaN;
    values[1] = NaN;
    values[0] = NaN;
  }
  let found = values;
  if (isFolded) found = sumsWithMirrorImages(batch, sampler);
  else sampler.toFillBlank(values).evaluate(points, values);
  const v14 = overSquare(found[14], t14);
  const v13 = overSquare(found[13], t13);
  const v12 = overSquare(found[12], t12);
  const v11 = overSquare(found[11], t11);
  const v10 = overSquare(found[10], t10);
  const v9 = overSquare(found[9], t9);
  const v8 = overSquare(found[8], t8);
  const v7 = overSquare(found[7], t7);
  const v6 = overSquare(found[6], t6);
  const v5 = overSquare(found[5], t5);
  const v4 = overSquare(found[4], t4);
  const v3 = overSquare(found[3], t3);
  const v2 = overSquare(found[2], t2);
  const v1 = overSquare(found[1], t1);
  const v0 = overSquare(found[0], t0);
  const kronrod =
    WEIGHTS_15[7] * v7 +
    WEIGHTS_15[0] * (v0 + v14) +
    WEIGHTS_15[1] * (v1 + v13) +
    WEIGHTS_15[2] * (v2 + v12) +
    WEIGHTS_15[3] * (v3 + v11) +
    WEIGHTS_15[4] * (v4 + v10) +
    WEIGHTS_15[5] * (v5 + v9) +
    WEIGHTS_15[6] * (v6 + v8);
  const gauss =
    WEIGHTS_15[11] * v7 +
    WEIGHTS_15[8] * (v1 + v13) +
    WEIGHTS_15[9] * (v3 + v11) +
    WEIGHTS_15[10] * (v5 + v9);
  const scale = Math.abs(half);
  const difference = scale * Math.abs(kronrod - gauss);
  const magnitude =
    scale *
    (WEIGHTS_15[7] * Math.abs(v7) +
      WEIGHTS_15[0] * (Math.abs(v0) + Math.abs(v14)) +
      WEIGHTS_15[1] * (Math.abs(v1) + Math.abs(v13)) +
      WEIGHTS_15[2] * (Math.abs(v2) + Math.abs(v12)) +
      WEIGHTS_15[3] * (Math.abs(v3) + Math.abs(v11)) +
      WEIGHTS_15[4] * (Math.abs(v4) + Math.abs(v10)) +
      WEIGHTS_15[5] * (Math.abs(v5) + Math.abs(v9)) +
      WEIGHTS_15[6] * (Math.abs(v6) + Math.abs(v8)));
  const leastVariation = scale * WEIGHTS_15[3] * Math.abs(v3 - v11);
  const mean = 0.5 * kronrod;
  const variation = isAtFloor(difference, leastVariation, magnitude)
    ? magnitude
    : scale *
      (WEIGHTS_15[7] * Math.abs(v7 - mean) +
        WEIGHTS_15[0] * (Math.abs(v0 - mean) + Math.abs(v14 - mean)) +
        WEIGHTS_15[1] * (Math.abs(v1 - mean) + Math.abs(v13 - mean)) +
        WEIGHTS_15[2] * (Math.abs(v2 - mean) + Math.abs(v12 - mean)) +
        WEIGHTS_15[3] * (Math.abs(v3 - mean) + Math.abs(v11 - mean)) +
        WEIGHTS_15[4] * (Math.abs(v4 - mean) + Math.abs(v10 - mean)) +
        WEIGHTS_15[5] * (Math.abs(v5 - mean) + Math.abs(v9 - mean)) +
        WEIGHTS_15[6] * (Math.abs(v6 - mean) + Math.abs(v8 - mean)));
  if (settle(segment, kronrod * half, difference, variation, magnitude)) return;
  batch.requireFinite();
  estimateScaled(
    estimate15,
    segment,
    Float64Array.of(v0, v1, v2, v3, v4, v5, v6, v7, v8, v9, v10, v11, v12, v13, v14),
  );
}

export function applyBesidePole(this: CauchyRule, segment: Segment, sampler: Sampler): void {
  const { halfPole } = this;
  const batch = sampler.batch(15);
  const { points, values } = batch;
  const half = halfLength(segment.lower, segment.upper);
  const centre = midpoint(segment.lower, segment.upper);
  let offset = half * NODES_15[14];
  const t14 = centre + offset;
  points[14] = t14;
  const t0 = centre - offset;
  points[0] = t0;
  offset = half * NODES_15[13];
  const t13 = centre + offset;
  points[13] = t13;
  const t1 = centre - offset;
  points[1] = t1;
  offset = half * NODES_15[12];
  const t12 = centre + offset;
  points[12] = t12;
  const t2 = centre - offset;
  points[2] = t2;
  offset = half * NODES_15[11];
  const t11 = centre + offset;
  points[11] = t11;
  const t3 = centre - offset;
  points[3] = t3;
  offset = half * NODES_15[10];
  const t10 = centre + offset;
  points[10] = t10;
  const t4 = centre - offset;
  points[4] = t4;
  offset = half * NODES_15[9];
  const t9 = centre + offset;
  points[9] = t9;
  const t5 = centre - offset;
  points[5] = t5;
  offset = half * NODES_15[8];
  const t8 = centre + offset;
  points[8] = t8;
  const t6 = centre - offset;
  points[6] = t6;
  const t7 = centre;
  points[7] = t7;
  if (sampler.needsBlanks) {
    values[14] = NaN;
    values[13] = NaN;
    values[12] = NaN;
    values[11] = NaN;
    values[10] = NaN;
    values[9] = NaN;
    values[8] = NaN;
    values[7] = NaN;
    values[6] = NaN;
    values[5] = NaN;
    values[4] = NaN;
    values[3] = NaN;
    values[2] = NaN;
    values[1] = NaN;
    values[0] = NaN;
  }
  const found = values;
  sampler.toFillBlank(values).evaluate(points, values);
  const v14 = overDistance(found[14], t14, halfPole);
  const v13 = overDistance(found[13], t13, halfPole);
  const v12 = overDistance(found[12], t12, halfPole);
  const v11 = overDistance(found[11], t11, halfPole);
  const v10 = overDistance(found[10], t10, halfPole);
  const v9 = overDistance(found[9], t9, halfPole);
  const v8 = overDistance(found[8], t8, halfPole);
  const v7 = overDistance(found[7], t7, halfPole);
  const v6 = overDistance(found[6], t6, halfPole);
  const v5 = overDistance(found[5], t5, halfPole);
  const v4 = overDistance(found[4], t4, halfPole);
  const v3 = overDistance(found[3], t3, halfPole);
  const v2 = overDistance(found[2], t2, halfPole);
  const v1 = overDistance(found[1], t1, halfPole);
  const v0 = overDistance(found[0], t0, halfPole);
  const kronrod =
    WEIGHTS_15[7] * v7 +
    WEIGHTS_15[0] * (v0 + v14) +
    WEIGHTS_15[1] * (v1 + v13) +
    WEIGHTS_15[2] * (v2 + v12) +
    WEIGHTS_15[3] * (v3 + v11) +
    WEIGHTS_15[4] * (v4 + v10) +
    WEIGHTS_15[5] * (v5 + v9) +
    WEIGHTS_15[6] * (v6 + v8);
  const gauss =
    WEIGHTS_15[11] * v7 +
    WEIGHTS_15[8] * (v1 + v13) +
    WEIGHTS_15[9] * (v3 + v11) +
    WEIGHTS_15[10] * (v5 + v9);
  const scale = Math.abs(half);
  const difference = scale * Math.abs(kronrod - gauss);
  const magnitude =
    scale *
    (WEIGHTS_15[7] * Math.abs(v7) +
      WEIGHTS_15[0] * (Math.abs(v0) + Math.abs(v14)) +
      WEIGHTS_15[1] * (Math.abs(v1) + Math.abs(v13)) +
      WEIGHTS_15[2] * (Math.abs(v2) + Math.abs(v12)) +
      WEIGHTS_15[3] * (Math.abs(v3) + Math.abs(v11)) +
      WEIGHTS_15[4] * (Math.abs(v4) + Math.abs(v10)) +
      WEIGHTS_15[5] * (Math.abs(v5) + Math.abs(v9)) +
      WEIGHTS_15[6] * (Math.abs(v6) + Math.abs(v8)));
  const leastVariation = scale * WEIGHTS_15[3] * Math.abs(v3 - v11);
  const mean = 0.5 * kronrod;
  const variation = isAtFloor(difference, leastVariation, magnitude)
    ? magnitude
    : scale *
      (WEIGHTS_15[7] * Math.abs(v7 - mean) +
        WEIGHTS_15[0] * (Math.abs(v0 - mean) + Math.abs(v14 - mean)) +
        WEIGHTS_15[1] * (Math.abs(v1 - mean) + Math.abs(v13 - mean)) +
        WEIGHTS_15[2] * (Math.abs(v2 - mean) + Math.abs(v12 - mean)) +
        WEIGHTS_15[3] * (Math.abs(v3 - mean) + Math.abs(v11 - mean)) +
        WEIGHTS_15[4] * (Math.abs(v4 - mean) + Math.abs(v10 - mean)) +
        WEIGHTS_15[5] * (Math.abs(v5 - mean) + Math.abs(v9 - mean)) +
        WEIGHTS_15[6] * (Math.abs(v6 - mean) + Math.abs(v8 - mean)));
  if (settle(segment, kronrod * half, difference, variation, magnitude)) return;
  batch.requireFinite();
  estimateScaled(
    estimate15,
    segment,
    Float64Array.of(v0, v1, v2, v3, v4, v5, v6, v7, v8, v9, v10, v11, v12, v13, v14),
  );
}

export const KRONROD_31: KronrodKernel = /* @__PURE__ */ new LongKernel(
  /* @__PURE__ */ new Float64Array([
    -0.9980022986933971, -0.9879925180204854, -0.9677390756791391, -0.937273392400706,
    -0.8972645323440819, -0.8482065834104272, -0.790418501442466, -0.7244177313601701,
    -0.650996741297417, -0.5709721726085388, -0.4850818636402397, -0.3941513470775634,
    -0.29918000715316884, -0.20119409399743451, -0.1011420669187175, 0, 0.1011420669187175,
    0.20119409399743451, 0.29918000715316884, 0.3941513470775634, 0.4850818636402397,
    0.5709721726085388, 0.650996741297417, 0.7244177313601701, 0.790418501442466,
    0.8482065834104272, 0.8972645323440819, 0.937273392400706, 0.9677390756791391,
    0.9879925180204854, 0.9980022986933971,
  ]),
  /* @__PURE__ */ new Float64Array([
    0.005377479872923349, 0, 0.015007947329316122, 0.03075324199611727, 0.02546084732671532, 0,
    0.03534636079137585, 0.07036604748810812, 0.04458975132476488, 0, 0.05348152469092809,
    0.10715922046717194, 0.06200956780067064, 0, 0.06985412131872826, 0.13957067792615432,
    0.07684968075772038, 0, 0.08308050282313302, 0.16626920581699392, 0.08856444305621176, 0,
    0.09312659817082532, 0.1861610000155622, 0.09664272698362368, 0, 0.09917359872179196,
    0.19843148532711158, 0.10076984552387559, 0, 0.10133000701479154, 0.2025782419255613,
  ]),
  7,
);

export const KRONROD_41: KronrodKernel = /* @__PURE__ */ new LongKernel(
  /* @__PURE__ */ new Float64Array([
    -0.9988590315882777, -0.9931285991850949, -0.9815078774502503, -0.9639719272779138,
    -0.9408226338317548, -0.912234428251326, -0.878276811252282, -0.8391169718222188,
    -0.7950414288375512, -0.7463319064601508, -0.6932376563347514, -0.636053680726515,
    -0.5751404468197103, -0.5108670019508271, -0.4435931752387251, -0.37370608871541955,
    -0.301627868114913, -0.22778585114164507, -0.15260546524092267, -0.07652652113349734, 0,
    0.07652652113349734, 0.15260546524092267, 0.22778585114164507, 0.301627868114913,
    0.37370608871541955, 0.4435931752387251, 0.5108670019508271, 0.5751404468197103,
    0.636053680726515, 0.6932376563347514, 0.7463319064601508, 0.7950414288375512,
    0.8391169718222188, 0.878276811252282, 0.912234428251326, 0.9408226338317548,
    0.9639719272779138, 0.9815078774502503, 0.9931285991850949, 0.9988590315882777,
  ]),
  /* @__PURE__ */ new Float64Array([
    0.0030735837185205317, 0, 0.008600269855642943, 0.017614007139152118, 0.014626169256971253, 0,
    0.020388373461266523, 0.04060142980038694, 0.02588213360495116, 0, 0.0312873067770328,
    0.06267204833410907, 0.036600169758200796, 0, 0.041668873327973685, 0.08327674157670475,
    0.04643482186749767, 0, 0.05094457392372869, 0.10193011981724044, 0.05519510534828599, 0,
    0.05911140088063957, 0.11819453196151841, 0.06265323755478117, 0, 0.06583459713361842,
    0.13168863844917664, 0.06864867292852161, 0, 0.07105442355344407, 0.14209610931838204,
    0.07303069033278667, 0, 0.07458287540049918, 0.14917298647260374, 0.07570449768455667, 0,
    0.07637786767208074, 0.15275338713072584, 0.07660071191799965, 0,
  ]),
  10,
);

export const KRONROD_51: KronrodKernel = /* @__PURE__ */ new LongKernel(
  /* @__PURE__ */ new Float64Array([
    -0.9992621049926098, -0.9955569697904981, -0.9880357945340772, -0.9766639214595175,
    -0.9616149864258425, -0.9429745712289743, -0.9207471152817016, -0.8949919978782753,
    -0.8658470652932756, -0.833442628760834, -0.7978737979985001, -0.7592592630373576,
    -0.7177664068130843, -0.6735663684734684, -0.6268100990103174, -0.577662930241223,
    -0.5263252843347191, -0.473002731445715, -0.4178853821930377, -0.36117230580938786,
    -0.30308953893110785, -0.24386688372098844, -0.1837189394210489, -0.1228646926107104,
    -0.06154448300568508, 0, 0.06154448300568508, 0.1228646926107104, 0.1837189394210489,
    0.24386688372098844, 0.30308953893110785, 0.36117230580938786, 0.4178853821930377,
    0.473002731445715, 0.5263252843347191, 0.577662930241223, 0.6268100990103174,
    0.6735663684734684, 0.7177664068130843, 0.7592592630373576, 0.7978737979985001,
    0.833442628760834, 0.8658470652932756, 0.8949919978782753, 0.9207471152817016,
    0.9429745712289743, 0.9616149864258425, 0.9766639214595175, 0.9880357945340772,
    0.9955569697904981, 0.9992621049926098,
  ]),
  /* @__PURE__ */ new Float64Array([
    0.001987383892330316, 0, 0.005561932135356714, 0.011393798501026288, 0.009473973386174152, 0,
    0.013236229195571676, 0.026354986615032137, 0.0168478177091283, 0, 0.020435371145882834,
    0.040939156701306316, 0.024009945606953215, 0, 0.02747531758785174, 0.054904695975835194,
    0.030792300167387487, 0, 0.034002130274329335, 0.06803833381235691, 0.03711627148341554, 0,
    0.04008382550403238, 0.08014070033500102, 0.04287284502017005, 0, 0.04550291304992179,
    0.09102826198296365, 0.04798253713883671, 0, 0.05027767908071567, 0.10053594906705064,
    0.05236288580640747, 0, 0.05425112988854549, 0.10851962447426365, 0.055950811220412316, 0,
    0.057437116361567835, 0.11485825914571164, 0.058689680022394206, 0, 0.05972034032417406,
    0.11945576353578477, 0.06053945537604586, 0, 0.061128509717053046, 0.12224244299031004,
    0.061471189871425316, 0, 0.061580818067832936, 0.12317605372671545,
  ]),
  12,
);

export const KRONROD_61: KronrodKernel = /* @__PURE__ */ new LongKernel(
  /* @__PURE__ */ new Float64Array([
    -0.9994844100504906, -0.9968934840746495, -0.9916309968704046, -0.9836681232797472,
    -0.9731163225011262, -0.9600218649683075, -0.94437444474856, -0.9262000474292743,
    -0.9055733076999078, -0.8825605357920527, -0.8572052335460612, -0.8295657623827684,
    -0.799727835821839, -0.7677774321048262, -0.7337900624532268, -0.6978504947933158,
    -0.6600610641266269, -0.6205261829892429, -0.5793452358263617, -0.5366241481420199,
    -0.49248046786177857, -0.44703376953808915, -0.4004012548303944, -0.3527047255308781,
    -0.30407320227362505, -0.25463692616788985, -0.20452511668230988, -0.15386991360858354,
    -0.10280693796673702, -0.0514718425553177, 0, 0.0514718425553177, 0.10280693796673702,
    0.15386991360858354, 0.20452511668230988, 0.25463692616788985, 0.30407320227362505,
    0.3527047255308781, 0.4004012548303944, 0.44703376953808915, 0.49248046786177857,
    0.5366241481420199, 0.5793452358263617, 0.6205261829892429, 0.6600610641266269,
    0.6978504947933158, 0.7337900624532268, 0.7677774321048262, 0.799727835821839,
    0.8295657623827684, 0.8572052335460612, 0.8825605357920527, 0.9055733076999078,
    0.9262000474292743, 0.94437444474856, 0.9600218649683075, 0.9731163225011262,
    0.9836681232797472, 0.9916309968704046, 0.9968934840746495, 0.9994844100504906,
  ]),
  /* @__PURE__ */ new Float64Array([
    0.0013890136986770077, 0, 0.003890461127099884, 0.007968192496166605, 0.0066307039159312926, 0,
    0.009273279659517764, 0.01846646831109096, 0.011823015253496341, 0, 0.014369729507045804,
    0.02878470788332337, 0.01692088918905327, 0, 0.019414141193942382, 0.03879919256962705,
    0.021828035821609193, 0, 0.0241911620780806, 0.04840267283059405, 0.0265099548823331, 0,
    0.02875404876504129, 0.057493156217619065, 0.030907257562387762, 0, 0.03298144705748372,
    0.06597422988218049, 0.034979338028060025, 0, 0.03688236465182123, 0.0737559747377052,
    0.038678945624727595, 0, 0.040374538951535956, 0.08075589522942021, 0.041969810215164244, 0,
    0.04345253970135607, 0.08689978720108298, 0.04481480013316266, 0, 0.04605923827100699,
    0.09212252223778612, 0.04718554656929915, 0, 0.04818586175708713, 0.09636873717464425,
    0.04905543455502978, 0, 0.04979568342707421, 0.09959342058679527, 0.05040592140278235, 0,
    0.05088179589874961, 0.1017623897484055, 0.051221547849258774, 0, 0.05142612853745902,
    0.10285265289355884, 0.05149472942945157, 0,
  ]),
  15,
);
