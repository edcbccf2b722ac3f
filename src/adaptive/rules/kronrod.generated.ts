// Made by `npm run generate -- kronrod`. Do not edit.

import { isAtFloor } from "../../common/gauss-kronrod-error.js";
import { halfLength, midpoint } from "../../common/machine.js";
import type { Sampler } from "../../common/sampler.js";
import { enterNodes } from "../../common/unit-nodes.js";
import type { LocalRule, Segment } from "../segment.js";
import type { CauchyRule } from "./cauchy.js";
import type { InfiniteRule } from "./infinite.js";
import { onHalfLine, overDistance, overSquare, sumsWithMirrorImages } from "./maps.js";
import { estimateScaled, type KronrodKernel, settle } from "./kronrod.js";

const NODES_15 = /* @__PURE__ */ new Float64Array([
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

const NODES_21 = /* @__PURE__ */ new Float64Array([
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

const NODES_31 = /* @__PURE__ */ new Float64Array([
  -0.9980022986933971, -0.9879925180204854, -0.9677390756791391, -0.937273392400706,
  -0.8972645323440819, -0.8482065834104272, -0.790418501442466, -0.7244177313601701,
  -0.650996741297417, -0.5709721726085388, -0.4850818636402397, -0.3941513470775634,
  -0.29918000715316884, -0.20119409399743451, -0.1011420669187175, 0, 0.1011420669187175,
  0.20119409399743451, 0.29918000715316884, 0.3941513470775634, 0.4850818636402397,
  0.5709721726085388, 0.650996741297417, 0.7244177313601701, 0.790418501442466, 0.8482065834104272,
  0.8972645323440819, 0.937273392400706, 0.9677390756791391, 0.9879925180204854, 0.9980022986933971,
]);

const WEIGHTS_31 = /* @__PURE__ */ new Float64Array([
  0.005377479872923349, 0.015007947329316122, 0.02546084732671532, 0.03534636079137585,
  0.04458975132476488, 0.05348152469092809, 0.06200956780067064, 0.06985412131872826,
  0.07684968075772038, 0.08308050282313302, 0.08856444305621176, 0.09312659817082532,
  0.09664272698362368, 0.09917359872179196, 0.10076984552387559, 0.10133000701479154,
  0.03075324199611727, 0.07036604748810812, 0.10715922046717194, 0.13957067792615432,
  0.16626920581699392, 0.1861610000155622, 0.19843148532711158, 0.2025782419255613,
]);

const NODES_41 = /* @__PURE__ */ new Float64Array([
  -0.9988590315882777, -0.9931285991850949, -0.9815078774502503, -0.9639719272779138,
  -0.9408226338317548, -0.912234428251326, -0.878276811252282, -0.8391169718222188,
  -0.7950414288375512, -0.7463319064601508, -0.6932376563347514, -0.636053680726515,
  -0.5751404468197103, -0.5108670019508271, -0.4435931752387251, -0.37370608871541955,
  -0.301627868114913, -0.22778585114164507, -0.15260546524092267, -0.07652652113349734, 0,
  0.07652652113349734, 0.15260546524092267, 0.22778585114164507, 0.301627868114913,
  0.37370608871541955, 0.4435931752387251, 0.5108670019508271, 0.5751404468197103,
  0.636053680726515, 0.6932376563347514, 0.7463319064601508, 0.7950414288375512, 0.8391169718222188,
  0.878276811252282, 0.912234428251326, 0.9408226338317548, 0.9639719272779138, 0.9815078774502503,
  0.9931285991850949, 0.9988590315882777,
]);

const WEIGHTS_41 = /* @__PURE__ */ new Float64Array([
  0.0030735837185205317, 0.008600269855642943, 0.014626169256971253, 0.020388373461266523,
  0.02588213360495116, 0.0312873067770328, 0.036600169758200796, 0.041668873327973685,
  0.04643482186749767, 0.05094457392372869, 0.05519510534828599, 0.05911140088063957,
  0.06265323755478117, 0.06583459713361842, 0.06864867292852161, 0.07105442355344407,
  0.07303069033278667, 0.07458287540049918, 0.07570449768455667, 0.07637786767208074,
  0.07660071191799965, 0.017614007139152118, 0.04060142980038694, 0.06267204833410907,
  0.08327674157670475, 0.10193011981724044, 0.11819453196151841, 0.13168863844917664,
  0.14209610931838204, 0.14917298647260374, 0.15275338713072584,
]);

const NODES_51 = /* @__PURE__ */ new Float64Array([
  -0.9992621049926098, -0.9955569697904981, -0.9880357945340772, -0.9766639214595175,
  -0.9616149864258425, -0.9429745712289743, -0.9207471152817016, -0.8949919978782753,
  -0.8658470652932756, -0.833442628760834, -0.7978737979985001, -0.7592592630373576,
  -0.7177664068130843, -0.6735663684734684, -0.6268100990103174, -0.577662930241223,
  -0.5263252843347191, -0.473002731445715, -0.4178853821930377, -0.36117230580938786,
  -0.30308953893110785, -0.24386688372098844, -0.1837189394210489, -0.1228646926107104,
  -0.06154448300568508, 0, 0.06154448300568508, 0.1228646926107104, 0.1837189394210489,
  0.24386688372098844, 0.30308953893110785, 0.36117230580938786, 0.4178853821930377,
  0.473002731445715, 0.5263252843347191, 0.577662930241223, 0.6268100990103174, 0.6735663684734684,
  0.7177664068130843, 0.7592592630373576, 0.7978737979985001, 0.833442628760834, 0.8658470652932756,
  0.8949919978782753, 0.9207471152817016, 0.9429745712289743, 0.9616149864258425,
  0.9766639214595175, 0.9880357945340772, 0.9955569697904981, 0.9992621049926098,
]);

const WEIGHTS_51 = /* @__PURE__ */ new Float64Array([
  0.001987383892330316, 0.005561932135356714, 0.009473973386174152, 0.013236229195571676,
  0.0168478177091283, 0.020435371145882834, 0.024009945606953215, 0.02747531758785174,
  0.030792300167387487, 0.034002130274329335, 0.03711627148341554, 0.04008382550403238,
  0.04287284502017005, 0.04550291304992179, 0.04798253713883671, 0.05027767908071567,
  0.05236288580640747, 0.05425112988854549, 0.055950811220412316, 0.057437116361567835,
  0.058689680022394206, 0.05972034032417406, 0.06053945537604586, 0.061128509717053046,
  0.061471189871425316, 0.061580818067832936, 0.011393798501026288, 0.026354986615032137,
  0.040939156701306316, 0.054904695975835194, 0.06803833381235691, 0.08014070033500102,
  0.09102826198296365, 0.10053594906705064, 0.10851962447426365, 0.11485825914571164,
  0.11945576353578477, 0.12224244299031004, 0.12317605372671545,
]);

const NODES_61 = /* @__PURE__ */ new Float64Array([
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
  0.6978504947933158, 0.7337900624532268, 0.7677774321048262, 0.799727835821839, 0.8295657623827684,
  0.8572052335460612, 0.8825605357920527, 0.9055733076999078, 0.9262000474292743, 0.94437444474856,
  0.9600218649683075, 0.9731163225011262, 0.9836681232797472, 0.9916309968704046,
  0.9968934840746495, 0.9994844100504906,
]);

const WEIGHTS_61 = /* @__PURE__ */ new Float64Array([
  0.0013890136986770077, 0.003890461127099884, 0.0066307039159312926, 0.009273279659517764,
  0.011823015253496341, 0.014369729507045804, 0.01692088918905327, 0.019414141193942382,
  0.021828035821609193, 0.0241911620780806, 0.0265099548823331, 0.02875404876504129,
  0.030907257562387762, 0.03298144705748372, 0.034979338028060025, 0.03688236465182123,
  0.038678945624727595, 0.040374538951535956, 0.041969810215164244, 0.04345253970135607,
  0.04481480013316266, 0.04605923827100699, 0.04718554656929915, 0.04818586175708713,
  0.04905543455502978, 0.04979568342707421, 0.05040592140278235, 0.05088179589874961,
  0.051221547849258774, 0.05142612853745902, 0.05149472942945157, 0.007968192496166605,
  0.01846646831109096, 0.02878470788332337, 0.03879919256962705, 0.04840267283059405,
  0.057493156217619065, 0.06597422988218049, 0.0737559747377052, 0.08075589522942021,
  0.08689978720108298, 0.09212252223778612, 0.09636873717464425, 0.09959342058679527,
  0.1017623897484055, 0.10285265289355884,
]);

export function place15(
  segment: Segment,
  points: Float64Array,
  values: Float64Array,
  needsBlanks = true,
): void {
  const half = halfLength(segment.lower, segment.upper);
  const centre = midpoint(segment.lower, segment.upper);
  const offset0 = half * NODES_15[14];
  const t14 = centre + offset0;
  points[14] = t14;
  const t0 = centre - offset0;
  points[0] = t0;
  const offset1 = half * NODES_15[13];
  const t13 = centre + offset1;
  points[13] = t13;
  const t1 = centre - offset1;
  points[1] = t1;
  const offset2 = half * NODES_15[12];
  const t12 = centre + offset2;
  points[12] = t12;
  const t2 = centre - offset2;
  points[2] = t2;
  const offset3 = half * NODES_15[11];
  const t11 = centre + offset3;
  points[11] = t11;
  const t3 = centre - offset3;
  points[3] = t3;
  const offset4 = half * NODES_15[10];
  const t10 = centre + offset4;
  points[10] = t10;
  const t4 = centre - offset4;
  points[4] = t4;
  const offset5 = half * NODES_15[9];
  const t9 = centre + offset5;
  points[9] = t9;
  const t5 = centre - offset5;
  points[5] = t5;
  const offset6 = half * NODES_15[8];
  const t8 = centre + offset6;
  points[8] = t8;
  const t6 = centre - offset6;
  points[6] = t6;
  const t7 = centre;
  points[7] = t7;
  if (needsBlanks === true) {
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
  const v14 = values[14];
  const v13 = values[13];
  const v12 = values[12];
  const v11 = values[11];
  const v10 = values[10];
  const v9 = values[9];
  const v8 = values[8];
  const v7 = values[7];
  const v6 = values[6];
  const v5 = values[5];
  const v4 = values[4];
  const v3 = values[3];
  const v2 = values[2];
  const v1 = values[1];
  const v0 = values[0];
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
  return settle(segment, kronrod * half, difference, variation, magnitude);
}

export const KRONROD_15: KronrodKernel = {
  size: 15,
  firstNode: /* @__PURE__ */ enterNodes(NODES_15),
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
  const offset0 = half * NODES_21[20];
  const t20 = centre + offset0;
  points[20] = t20;
  const t0 = centre - offset0;
  points[0] = t0;
  const offset1 = half * NODES_21[19];
  const t19 = centre + offset1;
  points[19] = t19;
  const t1 = centre - offset1;
  points[1] = t1;
  const offset2 = half * NODES_21[18];
  const t18 = centre + offset2;
  points[18] = t18;
  const t2 = centre - offset2;
  points[2] = t2;
  const offset3 = half * NODES_21[17];
  const t17 = centre + offset3;
  points[17] = t17;
  const t3 = centre - offset3;
  points[3] = t3;
  const offset4 = half * NODES_21[16];
  const t16 = centre + offset4;
  points[16] = t16;
  const t4 = centre - offset4;
  points[4] = t4;
  const offset5 = half * NODES_21[15];
  const t15 = centre + offset5;
  points[15] = t15;
  const t5 = centre - offset5;
  points[5] = t5;
  const offset6 = half * NODES_21[14];
  const t14 = centre + offset6;
  points[14] = t14;
  const t6 = centre - offset6;
  points[6] = t6;
  const offset7 = half * NODES_21[13];
  const t13 = centre + offset7;
  points[13] = t13;
  const t7 = centre - offset7;
  points[7] = t7;
  const offset8 = half * NODES_21[12];
  const t12 = centre + offset8;
  points[12] = t12;
  const t8 = centre - offset8;
  points[8] = t8;
  const offset9 = half * NODES_21[11];
  const t11 = centre + offset9;
  points[11] = t11;
  const t9 = centre - offset9;
  points[9] = t9;
  const t10 = centre;
  points[10] = t10;
  if (needsBlanks === true) {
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
  const v20 = values[20];
  const v19 = values[19];
  const v18 = values[18];
  const v17 = values[17];
  const v16 = values[16];
  const v15 = values[15];
  const v14 = values[14];
  const v13 = values[13];
  const v12 = values[12];
  const v11 = values[11];
  const v10 = values[10];
  const v9 = values[9];
  const v8 = values[8];
  const v7 = values[7];
  const v6 = values[6];
  const v5 = values[5];
  const v4 = values[4];
  const v3 = values[3];
  const v2 = values[2];
  const v1 = values[1];
  const v0 = values[0];
  const kronrod =
    WEIGHTS_21[10] * v10 +
    WEIGHTS_21[0] * (v0 + v20) +
    WEIGHTS_21[1] * (v1 + v19) +
    WEIGHTS_21[2] * (v2 + v18) +
    WEIGHTS_21[3] * (v3 + v17) +
    WEIGHTS_21[4] * (v4 + v16) +
    WEIGHTS_21[5] * (v5 + v15) +
    WEIGHTS_21[6] * (v6 + v14) +
    WEIGHTS_21[7] * (v7 + v13) +
    WEIGHTS_21[8] * (v8 + v12) +
    WEIGHTS_21[9] * (v9 + v11);
  const gauss =
    WEIGHTS_21[11] * (v1 + v19) +
    WEIGHTS_21[12] * (v3 + v17) +
    WEIGHTS_21[13] * (v5 + v15) +
    WEIGHTS_21[14] * (v7 + v13) +
    WEIGHTS_21[15] * (v9 + v11);
  const scale = Math.abs(half);
  const difference = scale * Math.abs(kronrod - gauss);
  const magnitude =
    scale *
    (WEIGHTS_21[10] * Math.abs(v10) +
      WEIGHTS_21[0] * (Math.abs(v0) + Math.abs(v20)) +
      WEIGHTS_21[1] * (Math.abs(v1) + Math.abs(v19)) +
      WEIGHTS_21[2] * (Math.abs(v2) + Math.abs(v18)) +
      WEIGHTS_21[3] * (Math.abs(v3) + Math.abs(v17)) +
      WEIGHTS_21[4] * (Math.abs(v4) + Math.abs(v16)) +
      WEIGHTS_21[5] * (Math.abs(v5) + Math.abs(v15)) +
      WEIGHTS_21[6] * (Math.abs(v6) + Math.abs(v14)) +
      WEIGHTS_21[7] * (Math.abs(v7) + Math.abs(v13)) +
      WEIGHTS_21[8] * (Math.abs(v8) + Math.abs(v12)) +
      WEIGHTS_21[9] * (Math.abs(v9) + Math.abs(v11)));
  const leastVariation = scale * WEIGHTS_21[5] * Math.abs(v5 - v15);
  const mean = 0.5 * kronrod;
  const variation = isAtFloor(difference, leastVariation, magnitude)
    ? magnitude
    : scale *
      (WEIGHTS_21[10] * Math.abs(v10 - mean) +
        WEIGHTS_21[0] * (Math.abs(v0 - mean) + Math.abs(v20 - mean)) +
        WEIGHTS_21[1] * (Math.abs(v1 - mean) + Math.abs(v19 - mean)) +
        WEIGHTS_21[2] * (Math.abs(v2 - mean) + Math.abs(v18 - mean)) +
        WEIGHTS_21[3] * (Math.abs(v3 - mean) + Math.abs(v17 - mean)) +
        WEIGHTS_21[4] * (Math.abs(v4 - mean) + Math.abs(v16 - mean)) +
        WEIGHTS_21[5] * (Math.abs(v5 - mean) + Math.abs(v15 - mean)) +
        WEIGHTS_21[6] * (Math.abs(v6 - mean) + Math.abs(v14 - mean)) +
        WEIGHTS_21[7] * (Math.abs(v7 - mean) + Math.abs(v13 - mean)) +
        WEIGHTS_21[8] * (Math.abs(v8 - mean) + Math.abs(v12 - mean)) +
        WEIGHTS_21[9] * (Math.abs(v9 - mean) + Math.abs(v11 - mean)));
  return settle(segment, kronrod * half, difference, variation, magnitude);
}

export const KRONROD_21: KronrodKernel = {
  size: 21,
  firstNode: /* @__PURE__ */ enterNodes(NODES_21),
  place: place21,
  estimate: estimate21,
};

export function place31(
  segment: Segment,
  points: Float64Array,
  values: Float64Array,
  needsBlanks = true,
): void {
  const half = halfLength(segment.lower, segment.upper);
  const centre = midpoint(segment.lower, segment.upper);
  const offset0 = half * NODES_31[30];
  const t30 = centre + offset0;
  points[30] = t30;
  const t0 = centre - offset0;
  points[0] = t0;
  const offset1 = half * NODES_31[29];
  const t29 = centre + offset1;
  points[29] = t29;
  const t1 = centre - offset1;
  points[1] = t1;
  const offset2 = half * NODES_31[28];
  const t28 = centre + offset2;
  points[28] = t28;
  const t2 = centre - offset2;
  points[2] = t2;
  const offset3 = half * NODES_31[27];
  const t27 = centre + offset3;
  points[27] = t27;
  const t3 = centre - offset3;
  points[3] = t3;
  const offset4 = half * NODES_31[26];
  const t26 = centre + offset4;
  points[26] = t26;
  const t4 = centre - offset4;
  points[4] = t4;
  const offset5 = half * NODES_31[25];
  const t25 = centre + offset5;
  points[25] = t25;
  const t5 = centre - offset5;
  points[5] = t5;
  const offset6 = half * NODES_31[24];
  const t24 = centre + offset6;
  points[24] = t24;
  const t6 = centre - offset6;
  points[6] = t6;
  const offset7 = half * NODES_31[23];
  const t23 = centre + offset7;
  points[23] = t23;
  const t7 = centre - offset7;
  points[7] = t7;
  const offset8 = half * NODES_31[22];
  const t22 = centre + offset8;
  points[22] = t22;
  const t8 = centre - offset8;
  points[8] = t8;
  const offset9 = half * NODES_31[21];
  const t21 = centre + offset9;
  points[21] = t21;
  const t9 = centre - offset9;
  points[9] = t9;
  const offset10 = half * NODES_31[20];
  const t20 = centre + offset10;
  points[20] = t20;
  const t10 = centre - offset10;
  points[10] = t10;
  const offset11 = half * NODES_31[19];
  const t19 = centre + offset11;
  points[19] = t19;
  const t11 = centre - offset11;
  points[11] = t11;
  const offset12 = half * NODES_31[18];
  const t18 = centre + offset12;
  points[18] = t18;
  const t12 = centre - offset12;
  points[12] = t12;
  const offset13 = half * NODES_31[17];
  const t17 = centre + offset13;
  points[17] = t17;
  const t13 = centre - offset13;
  points[13] = t13;
  const offset14 = half * NODES_31[16];
  const t16 = centre + offset14;
  points[16] = t16;
  const t14 = centre - offset14;
  points[14] = t14;
  const t15 = centre;
  points[15] = t15;
  if (needsBlanks === true) {
    values[30] = NaN;
    values[29] = NaN;
    values[28] = NaN;
    values[27] = NaN;
    values[26] = NaN;
    values[25] = NaN;
    values[24] = NaN;
    values[23] = NaN;
    values[22] = NaN;
    values[21] = NaN;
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

export function estimate31(segment: Segment, values: Float64Array): boolean {
  const half = halfLength(segment.lower, segment.upper);
  const v30 = values[30];
  const v29 = values[29];
  const v28 = values[28];
  const v27 = values[27];
  const v26 = values[26];
  const v25 = values[25];
  const v24 = values[24];
  const v23 = values[23];
  const v22 = values[22];
  const v21 = values[21];
  const v20 = values[20];
  const v19 = values[19];
  const v18 = values[18];
  const v17 = values[17];
  const v16 = values[16];
  const v15 = values[15];
  const v14 = values[14];
  const v13 = values[13];
  const v12 = values[12];
  const v11 = values[11];
  const v10 = values[10];
  const v9 = values[9];
  const v8 = values[8];
  const v7 = values[7];
  const v6 = values[6];
  const v5 = values[5];
  const v4 = values[4];
  const v3 = values[3];
  const v2 = values[2];
  const v1 = values[1];
  const v0 = values[0];
  const kronrod =
    WEIGHTS_31[15] * v15 +
    WEIGHTS_31[0] * (v0 + v30) +
    WEIGHTS_31[1] * (v1 + v29) +
    WEIGHTS_31[2] * (v2 + v28) +
    WEIGHTS_31[3] * (v3 + v27) +
    WEIGHTS_31[4] * (v4 + v26) +
    WEIGHTS_31[5] * (v5 + v25) +
    WEIGHTS_31[6] * (v6 + v24) +
    WEIGHTS_31[7] * (v7 + v23) +
    WEIGHTS_31[8] * (v8 + v22) +
    WEIGHTS_31[9] * (v9 + v21) +
    WEIGHTS_31[10] * (v10 + v20) +
    WEIGHTS_31[11] * (v11 + v19) +
    WEIGHTS_31[12] * (v12 + v18) +
    WEIGHTS_31[13] * (v13 + v17) +
    WEIGHTS_31[14] * (v14 + v16);
  const gauss =
    WEIGHTS_31[23] * v15 +
    WEIGHTS_31[16] * (v1 + v29) +
    WEIGHTS_31[17] * (v3 + v27) +
    WEIGHTS_31[18] * (v5 + v25) +
    WEIGHTS_31[19] * (v7 + v23) +
    WEIGHTS_31[20] * (v9 + v21) +
    WEIGHTS_31[21] * (v11 + v19) +
    WEIGHTS_31[22] * (v13 + v17);
  const scale = Math.abs(half);
  const difference = scale * Math.abs(kronrod - gauss);
  const magnitude =
    scale *
    (WEIGHTS_31[15] * Math.abs(v15) +
      WEIGHTS_31[0] * (Math.abs(v0) + Math.abs(v30)) +
      WEIGHTS_31[1] * (Math.abs(v1) + Math.abs(v29)) +
      WEIGHTS_31[2] * (Math.abs(v2) + Math.abs(v28)) +
      WEIGHTS_31[3] * (Math.abs(v3) + Math.abs(v27)) +
      WEIGHTS_31[4] * (Math.abs(v4) + Math.abs(v26)) +
      WEIGHTS_31[5] * (Math.abs(v5) + Math.abs(v25)) +
      WEIGHTS_31[6] * (Math.abs(v6) + Math.abs(v24)) +
      WEIGHTS_31[7] * (Math.abs(v7) + Math.abs(v23)) +
      WEIGHTS_31[8] * (Math.abs(v8) + Math.abs(v22)) +
      WEIGHTS_31[9] * (Math.abs(v9) + Math.abs(v21)) +
      WEIGHTS_31[10] * (Math.abs(v10) + Math.abs(v20)) +
      WEIGHTS_31[11] * (Math.abs(v11) + Math.abs(v19)) +
      WEIGHTS_31[12] * (Math.abs(v12) + Math.abs(v18)) +
      WEIGHTS_31[13] * (Math.abs(v13) + Math.abs(v17)) +
      WEIGHTS_31[14] * (Math.abs(v14) + Math.abs(v16)));
  const leastVariation = scale * WEIGHTS_31[7] * Math.abs(v7 - v23);
  const mean = 0.5 * kronrod;
  const variation = isAtFloor(difference, leastVariation, magnitude)
    ? magnitude
    : scale *
      (WEIGHTS_31[15] * Math.abs(v15 - mean) +
        WEIGHTS_31[0] * (Math.abs(v0 - mean) + Math.abs(v30 - mean)) +
        WEIGHTS_31[1] * (Math.abs(v1 - mean) + Math.abs(v29 - mean)) +
        WEIGHTS_31[2] * (Math.abs(v2 - mean) + Math.abs(v28 - mean)) +
        WEIGHTS_31[3] * (Math.abs(v3 - mean) + Math.abs(v27 - mean)) +
        WEIGHTS_31[4] * (Math.abs(v4 - mean) + Math.abs(v26 - mean)) +
        WEIGHTS_31[5] * (Math.abs(v5 - mean) + Math.abs(v25 - mean)) +
        WEIGHTS_31[6] * (Math.abs(v6 - mean) + Math.abs(v24 - mean)) +
        WEIGHTS_31[7] * (Math.abs(v7 - mean) + Math.abs(v23 - mean)) +
        WEIGHTS_31[8] * (Math.abs(v8 - mean) + Math.abs(v22 - mean)) +
        WEIGHTS_31[9] * (Math.abs(v9 - mean) + Math.abs(v21 - mean)) +
        WEIGHTS_31[10] * (Math.abs(v10 - mean) + Math.abs(v20 - mean)) +
        WEIGHTS_31[11] * (Math.abs(v11 - mean) + Math.abs(v19 - mean)) +
        WEIGHTS_31[12] * (Math.abs(v12 - mean) + Math.abs(v18 - mean)) +
        WEIGHTS_31[13] * (Math.abs(v13 - mean) + Math.abs(v17 - mean)) +
        WEIGHTS_31[14] * (Math.abs(v14 - mean) + Math.abs(v16 - mean)));
  return settle(segment, kronrod * half, difference, variation, magnitude);
}

export const KRONROD_31: KronrodKernel = {
  size: 31,
  firstNode: /* @__PURE__ */ enterNodes(NODES_31),
  place: place31,
  estimate: estimate31,
};

export function place41(
  segment: Segment,
  points: Float64Array,
  values: Float64Array,
  needsBlanks = true,
): void {
  const half = halfLength(segment.lower, segment.upper);
  const centre = midpoint(segment.lower, segment.upper);
  const offset0 = half * NODES_41[40];
  const t40 = centre + offset0;
  points[40] = t40;
  const t0 = centre - offset0;
  points[0] = t0;
  const offset1 = half * NODES_41[39];
  const t39 = centre + offset1;
  points[39] = t39;
  const t1 = centre - offset1;
  points[1] = t1;
  const offset2 = half * NODES_41[38];
  const t38 = centre + offset2;
  points[38] = t38;
  const t2 = centre - offset2;
  points[2] = t2;
  const offset3 = half * NODES_41[37];
  const t37 = centre + offset3;
  points[37] = t37;
  const t3 = centre - offset3;
  points[3] = t3;
  const offset4 = half * NODES_41[36];
  const t36 = centre + offset4;
  points[36] = t36;
  const t4 = centre - offset4;
  points[4] = t4;
  const offset5 = half * NODES_41[35];
  const t35 = centre + offset5;
  points[35] = t35;
  const t5 = centre - offset5;
  points[5] = t5;
  const offset6 = half * NODES_41[34];
  const t34 = centre + offset6;
  points[34] = t34;
  const t6 = centre - offset6;
  points[6] = t6;
  const offset7 = half * NODES_41[33];
  const t33 = centre + offset7;
  points[33] = t33;
  const t7 = centre - offset7;
  points[7] = t7;
  const offset8 = half * NODES_41[32];
  const t32 = centre + offset8;
  points[32] = t32;
  const t8 = centre - offset8;
  points[8] = t8;
  const offset9 = half * NODES_41[31];
  const t31 = centre + offset9;
  points[31] = t31;
  const t9 = centre - offset9;
  points[9] = t9;
  const offset10 = half * NODES_41[30];
  const t30 = centre + offset10;
  points[30] = t30;
  const t10 = centre - offset10;
  points[10] = t10;
  const offset11 = half * NODES_41[29];
  const t29 = centre + offset11;
  points[29] = t29;
  const t11 = centre - offset11;
  points[11] = t11;
  const offset12 = half * NODES_41[28];
  const t28 = centre + offset12;
  points[28] = t28;
  const t12 = centre - offset12;
  points[12] = t12;
  const offset13 = half * NODES_41[27];
  const t27 = centre + offset13;
  points[27] = t27;
  const t13 = centre - offset13;
  points[13] = t13;
  const offset14 = half * NODES_41[26];
  const t26 = centre + offset14;
  points[26] = t26;
  const t14 = centre - offset14;
  points[14] = t14;
  const offset15 = half * NODES_41[25];
  const t25 = centre + offset15;
  points[25] = t25;
  const t15 = centre - offset15;
  points[15] = t15;
  const offset16 = half * NODES_41[24];
  const t24 = centre + offset16;
  points[24] = t24;
  const t16 = centre - offset16;
  points[16] = t16;
  const offset17 = half * NODES_41[23];
  const t23 = centre + offset17;
  points[23] = t23;
  const t17 = centre - offset17;
  points[17] = t17;
  const offset18 = half * NODES_41[22];
  const t22 = centre + offset18;
  points[22] = t22;
  const t18 = centre - offset18;
  points[18] = t18;
  const offset19 = half * NODES_41[21];
  const t21 = centre + offset19;
  points[21] = t21;
  const t19 = centre - offset19;
  points[19] = t19;
  const t20 = centre;
  points[20] = t20;
  if (needsBlanks === true) {
    values[40] = NaN;
    values[39] = NaN;
    values[38] = NaN;
    values[37] = NaN;
    values[36] = NaN;
    values[35] = NaN;
    values[34] = NaN;
    values[33] = NaN;
    values[32] = NaN;
    values[31] = NaN;
    values[30] = NaN;
    values[29] = NaN;
    values[28] = NaN;
    values[27] = NaN;
    values[26] = NaN;
    values[25] = NaN;
    values[24] = NaN;
    values[23] = NaN;
    values[22] = NaN;
    values[21] = NaN;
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

export function estimate41(segment: Segment, values: Float64Array): boolean {
  const half = halfLength(segment.lower, segment.upper);
  const v40 = values[40];
  const v39 = values[39];
  const v38 = values[38];
  const v37 = values[37];
  const v36 = values[36];
  const v35 = values[35];
  const v34 = values[34];
  const v33 = values[33];
  const v32 = values[32];
  const v31 = values[31];
  const v30 = values[30];
  const v29 = values[29];
  const v28 = values[28];
  const v27 = values[27];
  const v26 = values[26];
  const v25 = values[25];
  const v24 = values[24];
  const v23 = values[23];
  const v22 = values[22];
  const v21 = values[21];
  const v20 = values[20];
  const v19 = values[19];
  const v18 = values[18];
  const v17 = values[17];
  const v16 = values[16];
  const v15 = values[15];
  const v14 = values[14];
  const v13 = values[13];
  const v12 = values[12];
  const v11 = values[11];
  const v10 = values[10];
  const v9 = values[9];
  const v8 = values[8];
  const v7 = values[7];
  const v6 = values[6];
  const v5 = values[5];
  const v4 = values[4];
  const v3 = values[3];
  const v2 = values[2];
  const v1 = values[1];
  const v0 = values[0];
  const kronrod =
    WEIGHTS_41[20] * v20 +
    WEIGHTS_41[0] * (v0 + v40) +
    WEIGHTS_41[1] * (v1 + v39) +
    WEIGHTS_41[2] * (v2 + v38) +
    WEIGHTS_41[3] * (v3 + v37) +
    WEIGHTS_41[4] * (v4 + v36) +
    WEIGHTS_41[5] * (v5 + v35) +
    WEIGHTS_41[6] * (v6 + v34) +
    WEIGHTS_41[7] * (v7 + v33) +
    WEIGHTS_41[8] * (v8 + v32) +
    WEIGHTS_41[9] * (v9 + v31) +
    WEIGHTS_41[10] * (v10 + v30) +
    WEIGHTS_41[11] * (v11 + v29) +
    WEIGHTS_41[12] * (v12 + v28) +
    WEIGHTS_41[13] * (v13 + v27) +
    WEIGHTS_41[14] * (v14 + v26) +
    WEIGHTS_41[15] * (v15 + v25) +
    WEIGHTS_41[16] * (v16 + v24) +
    WEIGHTS_41[17] * (v17 + v23) +
    WEIGHTS_41[18] * (v18 + v22) +
    WEIGHTS_41[19] * (v19 + v21);
  const gauss =
    WEIGHTS_41[21] * (v1 + v39) +
    WEIGHTS_41[22] * (v3 + v37) +
    WEIGHTS_41[23] * (v5 + v35) +
    WEIGHTS_41[24] * (v7 + v33) +
    WEIGHTS_41[25] * (v9 + v31) +
    WEIGHTS_41[26] * (v11 + v29) +
    WEIGHTS_41[27] * (v13 + v27) +
    WEIGHTS_41[28] * (v15 + v25) +
    WEIGHTS_41[29] * (v17 + v23) +
    WEIGHTS_41[30] * (v19 + v21);
  const scale = Math.abs(half);
  const difference = scale * Math.abs(kronrod - gauss);
  const magnitude =
    scale *
    (WEIGHTS_41[20] * Math.abs(v20) +
      WEIGHTS_41[0] * (Math.abs(v0) + Math.abs(v40)) +
      WEIGHTS_41[1] * (Math.abs(v1) + Math.abs(v39)) +
      WEIGHTS_41[2] * (Math.abs(v2) + Math.abs(v38)) +
      WEIGHTS_41[3] * (Math.abs(v3) + Math.abs(v37)) +
      WEIGHTS_41[4] * (Math.abs(v4) + Math.abs(v36)) +
      WEIGHTS_41[5] * (Math.abs(v5) + Math.abs(v35)) +
      WEIGHTS_41[6] * (Math.abs(v6) + Math.abs(v34)) +
      WEIGHTS_41[7] * (Math.abs(v7) + Math.abs(v33)) +
      WEIGHTS_41[8] * (Math.abs(v8) + Math.abs(v32)) +
      WEIGHTS_41[9] * (Math.abs(v9) + Math.abs(v31)) +
      WEIGHTS_41[10] * (Math.abs(v10) + Math.abs(v30)) +
      WEIGHTS_41[11] * (Math.abs(v11) + Math.abs(v29)) +
      WEIGHTS_41[12] * (Math.abs(v12) + Math.abs(v28)) +
      WEIGHTS_41[13] * (Math.abs(v13) + Math.abs(v27)) +
      WEIGHTS_41[14] * (Math.abs(v14) + Math.abs(v26)) +
      WEIGHTS_41[15] * (Math.abs(v15) + Math.abs(v25)) +
      WEIGHTS_41[16] * (Math.abs(v16) + Math.abs(v24)) +
      WEIGHTS_41[17] * (Math.abs(v17) + Math.abs(v23)) +
      WEIGHTS_41[18] * (Math.abs(v18) + Math.abs(v22)) +
      WEIGHTS_41[19] * (Math.abs(v19) + Math.abs(v21)));
  const leastVariation = scale * WEIGHTS_41[10] * Math.abs(v10 - v30);
  const mean = 0.5 * kronrod;
  const variation = isAtFloor(difference, leastVariation, magnitude)
    ? magnitude
    : scale *
      (WEIGHTS_41[20] * Math.abs(v20 - mean) +
        WEIGHTS_41[0] * (Math.abs(v0 - mean) + Math.abs(v40 - mean)) +
        WEIGHTS_41[1] * (Math.abs(v1 - mean) + Math.abs(v39 - mean)) +
        WEIGHTS_41[2] * (Math.abs(v2 - mean) + Math.abs(v38 - mean)) +
        WEIGHTS_41[3] * (Math.abs(v3 - mean) + Math.abs(v37 - mean)) +
        WEIGHTS_41[4] * (Math.abs(v4 - mean) + Math.abs(v36 - mean)) +
        WEIGHTS_41[5] * (Math.abs(v5 - mean) + Math.abs(v35 - mean)) +
        WEIGHTS_41[6] * (Math.abs(v6 - mean) + Math.abs(v34 - mean)) +
        WEIGHTS_41[7] * (Math.abs(v7 - mean) + Math.abs(v33 - mean)) +
        WEIGHTS_41[8] * (Math.abs(v8 - mean) + Math.abs(v32 - mean)) +
        WEIGHTS_41[9] * (Math.abs(v9 - mean) + Math.abs(v31 - mean)) +
        WEIGHTS_41[10] * (Math.abs(v10 - mean) + Math.abs(v30 - mean)) +
        WEIGHTS_41[11] * (Math.abs(v11 - mean) + Math.abs(v29 - mean)) +
        WEIGHTS_41[12] * (Math.abs(v12 - mean) + Math.abs(v28 - mean)) +
        WEIGHTS_41[13] * (Math.abs(v13 - mean) + Math.abs(v27 - mean)) +
        WEIGHTS_41[14] * (Math.abs(v14 - mean) + Math.abs(v26 - mean)) +
        WEIGHTS_41[15] * (Math.abs(v15 - mean) + Math.abs(v25 - mean)) +
        WEIGHTS_41[16] * (Math.abs(v16 - mean) + Math.abs(v24 - mean)) +
        WEIGHTS_41[17] * (Math.abs(v17 - mean) + Math.abs(v23 - mean)) +
        WEIGHTS_41[18] * (Math.abs(v18 - mean) + Math.abs(v22 - mean)) +
        WEIGHTS_41[19] * (Math.abs(v19 - mean) + Math.abs(v21 - mean)));
  return settle(segment, kronrod * half, difference, variation, magnitude);
}

export const KRONROD_41: KronrodKernel = {
  size: 41,
  firstNode: /* @__PURE__ */ enterNodes(NODES_41),
  place: place41,
  estimate: estimate41,
};

export function place51(
  segment: Segment,
  points: Float64Array,
  values: Float64Array,
  needsBlanks = true,
): void {
  const half = halfLength(segment.lower, segment.upper);
  const centre = midpoint(segment.lower, segment.upper);
  const offset0 = half * NODES_51[50];
  const t50 = centre + offset0;
  points[50] = t50;
  const t0 = centre - offset0;
  points[0] = t0;
  const offset1 = half * NODES_51[49];
  const t49 = centre + offset1;
  points[49] = t49;
  const t1 = centre - offset1;
  points[1] = t1;
  const offset2 = half * NODES_51[48];
  const t48 = centre + offset2;
  points[48] = t48;
  const t2 = centre - offset2;
  points[2] = t2;
  const offset3 = half * NODES_51[47];
  const t47 = centre + offset3;
  points[47] = t47;
  const t3 = centre - offset3;
  points[3] = t3;
  const offset4 = half * NODES_51[46];
  const t46 = centre + offset4;
  points[46] = t46;
  const t4 = centre - offset4;
  points[4] = t4;
  const offset5 = half * NODES_51[45];
  const t45 = centre + offset5;
  points[45] = t45;
  const t5 = centre - offset5;
  points[5] = t5;
  const offset6 = half * NODES_51[44];
  const t44 = centre + offset6;
  points[44] = t44;
  const t6 = centre - offset6;
  points[6] = t6;
  const offset7 = half * NODES_51[43];
  const t43 = centre + offset7;
  points[43] = t43;
  const t7 = centre - offset7;
  points[7] = t7;
  const offset8 = half * NODES_51[42];
  const t42 = centre + offset8;
  points[42] = t42;
  const t8 = centre - offset8;
  points[8] = t8;
  const offset9 = half * NODES_51[41];
  const t41 = centre + offset9;
  points[41] = t41;
  const t9 = centre - offset9;
  points[9] = t9;
  const offset10 = half * NODES_51[40];
  const t40 = centre + offset10;
  points[40] = t40;
  const t10 = centre - offset10;
  points[10] = t10;
  const offset11 = half * NODES_51[39];
  const t39 = centre + offset11;
  points[39] = t39;
  const t11 = centre - offset11;
  points[11] = t11;
  const offset12 = half * NODES_51[38];
  const t38 = centre + offset12;
  points[38] = t38;
  const t12 = centre - offset12;
  points[12] = t12;
  const offset13 = half * NODES_51[37];
  const t37 = centre + offset13;
  points[37] = t37;
  const t13 = centre - offset13;
  points[13] = t13;
  const offset14 = half * NODES_51[36];
  const t36 = centre + offset14;
  points[36] = t36;
  const t14 = centre - offset14;
  points[14] = t14;
  const offset15 = half * NODES_51[35];
  const t35 = centre + offset15;
  points[35] = t35;
  const t15 = centre - offset15;
  points[15] = t15;
  const offset16 = half * NODES_51[34];
  const t34 = centre + offset16;
  points[34] = t34;
  const t16 = centre - offset16;
  points[16] = t16;
  const offset17 = half * NODES_51[33];
  const t33 = centre + offset17;
  points[33] = t33;
  const t17 = centre - offset17;
  points[17] = t17;
  const offset18 = half * NODES_51[32];
  const t32 = centre + offset18;
  points[32] = t32;
  const t18 = centre - offset18;
  points[18] = t18;
  const offset19 = half * NODES_51[31];
  const t31 = centre + offset19;
  points[31] = t31;
  const t19 = centre - offset19;
  points[19] = t19;
  const offset20 = half * NODES_51[30];
  const t30 = centre + offset20;
  points[30] = t30;
  const t20 = centre - offset20;
  points[20] = t20;
  const offset21 = half * NODES_51[29];
  const t29 = centre + offset21;
  points[29] = t29;
  const t21 = centre - offset21;
  points[21] = t21;
  const offset22 = half * NODES_51[28];
  const t28 = centre + offset22;
  points[28] = t28;
  const t22 = centre - offset22;
  points[22] = t22;
  const offset23 = half * NODES_51[27];
  const t27 = centre + offset23;
  points[27] = t27;
  const t23 = centre - offset23;
  points[23] = t23;
  const offset24 = half * NODES_51[26];
  const t26 = centre + offset24;
  points[26] = t26;
  const t24 = centre - offset24;
  points[24] = t24;
  const t25 = centre;
  points[25] = t25;
  if (needsBlanks === true) {
    values[50] = NaN;
    values[49] = NaN;
    values[48] = NaN;
    values[47] = NaN;
    values[46] = NaN;
    values[45] = NaN;
    values[44] = NaN;
    values[43] = NaN;
    values[42] = NaN;
    values[41] = NaN;
    values[40] = NaN;
    values[39] = NaN;
    values[38] = NaN;
    values[37] = NaN;
    values[36] = NaN;
    values[35] = NaN;
    values[34] = NaN;
    values[33] = NaN;
    values[32] = NaN;
    values[31] = NaN;
    values[30] = NaN;
    values[29] = NaN;
    values[28] = NaN;
    values[27] = NaN;
    values[26] = NaN;
    values[25] = NaN;
    values[24] = NaN;
    values[23] = NaN;
    values[22] = NaN;
    values[21] = NaN;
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

export function estimate51(segment: Segment, values: Float64Array): boolean {
  const half = halfLength(segment.lower, segment.upper);
  const v50 = values[50];
  const v49 = values[49];
  const v48 = values[48];
  const v47 = values[47];
  const v46 = values[46];
  const v45 = values[45];
  const v44 = values[44];
  const v43 = values[43];
  const v42 = values[42];
  const v41 = values[41];
  const v40 = values[40];
  const v39 = values[39];
  const v38 = values[38];
  const v37 = values[37];
  const v36 = values[36];
  const v35 = values[35];
  const v34 = values[34];
  const v33 = values[33];
  const v32 = values[32];
  const v31 = values[31];
  const v30 = values[30];
  const v29 = values[29];
  const v28 = values[28];
  const v27 = values[27];
  const v26 = values[26];
  const v25 = values[25];
  const v24 = values[24];
  const v23 = values[23];
  const v22 = values[22];
  const v21 = values[21];
  const v20 = values[20];
  const v19 = values[19];
  const v18 = values[18];
  const v17 = values[17];
  const v16 = values[16];
  const v15 = values[15];
  const v14 = values[14];
  const v13 = values[13];
  const v12 = values[12];
  const v11 = values[11];
  const v10 = values[10];
  const v9 = values[9];
  const v8 = values[8];
  const v7 = values[7];
  const v6 = values[6];
  const v5 = values[5];
  const v4 = values[4];
  const v3 = values[3];
  const v2 = values[2];
  const v1 = values[1];
  const v0 = values[0];
  const kronrod =
    WEIGHTS_51[25] * v25 +
    WEIGHTS_51[0] * (v0 + v50) +
    WEIGHTS_51[1] * (v1 + v49) +
    WEIGHTS_51[2] * (v2 + v48) +
    WEIGHTS_51[3] * (v3 + v47) +
    WEIGHTS_51[4] * (v4 + v46) +
    WEIGHTS_51[5] * (v5 + v45) +
    WEIGHTS_51[6] * (v6 + v44) +
    WEIGHTS_51[7] * (v7 + v43) +
    WEIGHTS_51[8] * (v8 + v42) +
    WEIGHTS_51[9] * (v9 + v41) +
    WEIGHTS_51[10] * (v10 + v40) +
    WEIGHTS_51[11] * (v11 + v39) +
    WEIGHTS_51[12] * (v12 + v38) +
    WEIGHTS_51[13] * (v13 + v37) +
    WEIGHTS_51[14] * (v14 + v36) +
    WEIGHTS_51[15] * (v15 + v35) +
    WEIGHTS_51[16] * (v16 + v34) +
    WEIGHTS_51[17] * (v17 + v33) +
    WEIGHTS_51[18] * (v18 + v32) +
    WEIGHTS_51[19] * (v19 + v31) +
    WEIGHTS_51[20] * (v20 + v30) +
    WEIGHTS_51[21] * (v21 + v29) +
    WEIGHTS_51[22] * (v22 + v28) +
    WEIGHTS_51[23] * (v23 + v27) +
    WEIGHTS_51[24] * (v24 + v26);
  const gauss =
    WEIGHTS_51[38] * v25 +
    WEIGHTS_51[26] * (v1 + v49) +
    WEIGHTS_51[27] * (v3 + v47) +
    WEIGHTS_51[28] * (v5 + v45) +
    WEIGHTS_51[29] * (v7 + v43) +
    WEIGHTS_51[30] * (v9 + v41) +
    WEIGHTS_51[31] * (v11 + v39) +
    WEIGHTS_51[32] * (v13 + v37) +
    WEIGHTS_51[33] * (v15 + v35) +
    WEIGHTS_51[34] * (v17 + v33) +
    WEIGHTS_51[35] * (v19 + v31) +
    WEIGHTS_51[36] * (v21 + v29) +
    WEIGHTS_51[37] * (v23 + v27);
  const scale = Math.abs(half);
  const difference = scale * Math.abs(kronrod - gauss);
  const magnitude =
    scale *
    (WEIGHTS_51[25] * Math.abs(v25) +
      WEIGHTS_51[0] * (Math.abs(v0) + Math.abs(v50)) +
      WEIGHTS_51[1] * (Math.abs(v1) + Math.abs(v49)) +
      WEIGHTS_51[2] * (Math.abs(v2) + Math.abs(v48)) +
      WEIGHTS_51[3] * (Math.abs(v3) + Math.abs(v47)) +
      WEIGHTS_51[4] * (Math.abs(v4) + Math.abs(v46)) +
      WEIGHTS_51[5] * (Math.abs(v5) + Math.abs(v45)) +
      WEIGHTS_51[6] * (Math.abs(v6) + Math.abs(v44)) +
      WEIGHTS_51[7] * (Math.abs(v7) + Math.abs(v43)) +
      WEIGHTS_51[8] * (Math.abs(v8) + Math.abs(v42)) +
      WEIGHTS_51[9] * (Math.abs(v9) + Math.abs(v41)) +
      WEIGHTS_51[10] * (Math.abs(v10) + Math.abs(v40)) +
      WEIGHTS_51[11] * (Math.abs(v11) + Math.abs(v39)) +
      WEIGHTS_51[12] * (Math.abs(v12) + Math.abs(v38)) +
      WEIGHTS_51[13] * (Math.abs(v13) + Math.abs(v37)) +
      WEIGHTS_51[14] * (Math.abs(v14) + Math.abs(v36)) +
      WEIGHTS_51[15] * (Math.abs(v15) + Math.abs(v35)) +
      WEIGHTS_51[16] * (Math.abs(v16) + Math.abs(v34)) +
      WEIGHTS_51[17] * (Math.abs(v17) + Math.abs(v33)) +
      WEIGHTS_51[18] * (Math.abs(v18) + Math.abs(v32)) +
      WEIGHTS_51[19] * (Math.abs(v19) + Math.abs(v31)) +
      WEIGHTS_51[20] * (Math.abs(v20) + Math.abs(v30)) +
      WEIGHTS_51[21] * (Math.abs(v21) + Math.abs(v29)) +
      WEIGHTS_51[22] * (Math.abs(v22) + Math.abs(v28)) +
      WEIGHTS_51[23] * (Math.abs(v23) + Math.abs(v27)) +
      WEIGHTS_51[24] * (Math.abs(v24) + Math.abs(v26)));
  const leastVariation = scale * WEIGHTS_51[12] * Math.abs(v12 - v38);
  const mean = 0.5 * kronrod;
  const variation = isAtFloor(difference, leastVariation, magnitude)
    ? magnitude
    : scale *
      (WEIGHTS_51[25] * Math.abs(v25 - mean) +
        WEIGHTS_51[0] * (Math.abs(v0 - mean) + Math.abs(v50 - mean)) +
        WEIGHTS_51[1] * (Math.abs(v1 - mean) + Math.abs(v49 - mean)) +
        WEIGHTS_51[2] * (Math.abs(v2 - mean) + Math.abs(v48 - mean)) +
        WEIGHTS_51[3] * (Math.abs(v3 - mean) + Math.abs(v47 - mean)) +
        WEIGHTS_51[4] * (Math.abs(v4 - mean) + Math.abs(v46 - mean)) +
        WEIGHTS_51[5] * (Math.abs(v5 - mean) + Math.abs(v45 - mean)) +
        WEIGHTS_51[6] * (Math.abs(v6 - mean) + Math.abs(v44 - mean)) +
        WEIGHTS_51[7] * (Math.abs(v7 - mean) + Math.abs(v43 - mean)) +
        WEIGHTS_51[8] * (Math.abs(v8 - mean) + Math.abs(v42 - mean)) +
        WEIGHTS_51[9] * (Math.abs(v9 - mean) + Math.abs(v41 - mean)) +
        WEIGHTS_51[10] * (Math.abs(v10 - mean) + Math.abs(v40 - mean)) +
        WEIGHTS_51[11] * (Math.abs(v11 - mean) + Math.abs(v39 - mean)) +
        WEIGHTS_51[12] * (Math.abs(v12 - mean) + Math.abs(v38 - mean)) +
        WEIGHTS_51[13] * (Math.abs(v13 - mean) + Math.abs(v37 - mean)) +
        WEIGHTS_51[14] * (Math.abs(v14 - mean) + Math.abs(v36 - mean)) +
        WEIGHTS_51[15] * (Math.abs(v15 - mean) + Math.abs(v35 - mean)) +
        WEIGHTS_51[16] * (Math.abs(v16 - mean) + Math.abs(v34 - mean)) +
        WEIGHTS_51[17] * (Math.abs(v17 - mean) + Math.abs(v33 - mean)) +
        WEIGHTS_51[18] * (Math.abs(v18 - mean) + Math.abs(v32 - mean)) +
        WEIGHTS_51[19] * (Math.abs(v19 - mean) + Math.abs(v31 - mean)) +
        WEIGHTS_51[20] * (Math.abs(v20 - mean) + Math.abs(v30 - mean)) +
        WEIGHTS_51[21] * (Math.abs(v21 - mean) + Math.abs(v29 - mean)) +
        WEIGHTS_51[22] * (Math.abs(v22 - mean) + Math.abs(v28 - mean)) +
        WEIGHTS_51[23] * (Math.abs(v23 - mean) + Math.abs(v27 - mean)) +
        WEIGHTS_51[24] * (Math.abs(v24 - mean) + Math.abs(v26 - mean)));
  return settle(segment, kronrod * half, difference, variation, magnitude);
}

export const KRONROD_51: KronrodKernel = {
  size: 51,
  firstNode: /* @__PURE__ */ enterNodes(NODES_51),
  place: place51,
  estimate: estimate51,
};

export function place61(
  segment: Segment,
  points: Float64Array,
  values: Float64Array,
  needsBlanks = true,
): void {
  const half = halfLength(segment.lower, segment.upper);
  const centre = midpoint(segment.lower, segment.upper);
  const offset0 = half * NODES_61[60];
  const t60 = centre + offset0;
  points[60] = t60;
  const t0 = centre - offset0;
  points[0] = t0;
  const offset1 = half * NODES_61[59];
  const t59 = centre + offset1;
  points[59] = t59;
  const t1 = centre - offset1;
  points[1] = t1;
  const offset2 = half * NODES_61[58];
  const t58 = centre + offset2;
  points[58] = t58;
  const t2 = centre - offset2;
  points[2] = t2;
  const offset3 = half * NODES_61[57];
  const t57 = centre + offset3;
  points[57] = t57;
  const t3 = centre - offset3;
  points[3] = t3;
  const offset4 = half * NODES_61[56];
  const t56 = centre + offset4;
  points[56] = t56;
  const t4 = centre - offset4;
  points[4] = t4;
  const offset5 = half * NODES_61[55];
  const t55 = centre + offset5;
  points[55] = t55;
  const t5 = centre - offset5;
  points[5] = t5;
  const offset6 = half * NODES_61[54];
  const t54 = centre + offset6;
  points[54] = t54;
  const t6 = centre - offset6;
  points[6] = t6;
  const offset7 = half * NODES_61[53];
  const t53 = centre + offset7;
  points[53] = t53;
  const t7 = centre - offset7;
  points[7] = t7;
  const offset8 = half * NODES_61[52];
  const t52 = centre + offset8;
  points[52] = t52;
  const t8 = centre - offset8;
  points[8] = t8;
  const offset9 = half * NODES_61[51];
  const t51 = centre + offset9;
  points[51] = t51;
  const t9 = centre - offset9;
  points[9] = t9;
  const offset10 = half * NODES_61[50];
  const t50 = centre + offset10;
  points[50] = t50;
  const t10 = centre - offset10;
  points[10] = t10;
  const offset11 = half * NODES_61[49];
  const t49 = centre + offset11;
  points[49] = t49;
  const t11 = centre - offset11;
  points[11] = t11;
  const offset12 = half * NODES_61[48];
  const t48 = centre + offset12;
  points[48] = t48;
  const t12 = centre - offset12;
  points[12] = t12;
  const offset13 = half * NODES_61[47];
  const t47 = centre + offset13;
  points[47] = t47;
  const t13 = centre - offset13;
  points[13] = t13;
  const offset14 = half * NODES_61[46];
  const t46 = centre + offset14;
  points[46] = t46;
  const t14 = centre - offset14;
  points[14] = t14;
  const offset15 = half * NODES_61[45];
  const t45 = centre + offset15;
  points[45] = t45;
  const t15 = centre - offset15;
  points[15] = t15;
  const offset16 = half * NODES_61[44];
  const t44 = centre + offset16;
  points[44] = t44;
  const t16 = centre - offset16;
  points[16] = t16;
  const offset17 = half * NODES_61[43];
  const t43 = centre + offset17;
  points[43] = t43;
  const t17 = centre - offset17;
  points[17] = t17;
  const offset18 = half * NODES_61[42];
  const t42 = centre + offset18;
  points[42] = t42;
  const t18 = centre - offset18;
  points[18] = t18;
  const offset19 = half * NODES_61[41];
  const t41 = centre + offset19;
  points[41] = t41;
  const t19 = centre - offset19;
  points[19] = t19;
  const offset20 = half * NODES_61[40];
  const t40 = centre + offset20;
  points[40] = t40;
  const t20 = centre - offset20;
  points[20] = t20;
  const offset21 = half * NODES_61[39];
  const t39 = centre + offset21;
  points[39] = t39;
  const t21 = centre - offset21;
  points[21] = t21;
  const offset22 = half * NODES_61[38];
  const t38 = centre + offset22;
  points[38] = t38;
  const t22 = centre - offset22;
  points[22] = t22;
  const offset23 = half * NODES_61[37];
  const t37 = centre + offset23;
  points[37] = t37;
  const t23 = centre - offset23;
  points[23] = t23;
  const offset24 = half * NODES_61[36];
  const t36 = centre + offset24;
  points[36] = t36;
  const t24 = centre - offset24;
  points[24] = t24;
  const offset25 = half * NODES_61[35];
  const t35 = centre + offset25;
  points[35] = t35;
  const t25 = centre - offset25;
  points[25] = t25;
  const offset26 = half * NODES_61[34];
  const t34 = centre + offset26;
  points[34] = t34;
  const t26 = centre - offset26;
  points[26] = t26;
  const offset27 = half * NODES_61[33];
  const t33 = centre + offset27;
  points[33] = t33;
  const t27 = centre - offset27;
  points[27] = t27;
  const offset28 = half * NODES_61[32];
  const t32 = centre + offset28;
  points[32] = t32;
  const t28 = centre - offset28;
  points[28] = t28;
  const offset29 = half * NODES_61[31];
  const t31 = centre + offset29;
  points[31] = t31;
  const t29 = centre - offset29;
  points[29] = t29;
  const t30 = centre;
  points[30] = t30;
  if (needsBlanks === true) {
    values[60] = NaN;
    values[59] = NaN;
    values[58] = NaN;
    values[57] = NaN;
    values[56] = NaN;
    values[55] = NaN;
    values[54] = NaN;
    values[53] = NaN;
    values[52] = NaN;
    values[51] = NaN;
    values[50] = NaN;
    values[49] = NaN;
    values[48] = NaN;
    values[47] = NaN;
    values[46] = NaN;
    values[45] = NaN;
    values[44] = NaN;
    values[43] = NaN;
    values[42] = NaN;
    values[41] = NaN;
    values[40] = NaN;
    values[39] = NaN;
    values[38] = NaN;
    values[37] = NaN;
    values[36] = NaN;
    values[35] = NaN;
    values[34] = NaN;
    values[33] = NaN;
    values[32] = NaN;
    values[31] = NaN;
    values[30] = NaN;
    values[29] = NaN;
    values[28] = NaN;
    values[27] = NaN;
    values[26] = NaN;
    values[25] = NaN;
    values[24] = NaN;
    values[23] = NaN;
    values[22] = NaN;
    values[21] = NaN;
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

export function estimate61(segment: Segment, values: Float64Array): boolean {
  const half = halfLength(segment.lower, segment.upper);
  const v60 = values[60];
  const v59 = values[59];
  const v58 = values[58];
  const v57 = values[57];
  const v56 = values[56];
  const v55 = values[55];
  const v54 = values[54];
  const v53 = values[53];
  const v52 = values[52];
  const v51 = values[51];
  const v50 = values[50];
  const v49 = values[49];
  const v48 = values[48];
  const v47 = values[47];
  const v46 = values[46];
  const v45 = values[45];
  const v44 = values[44];
  const v43 = values[43];
  const v42 = values[42];
  const v41 = values[41];
  const v40 = values[40];
  const v39 = values[39];
  const v38 = values[38];
  const v37 = values[37];
  const v36 = values[36];
  const v35 = values[35];
  const v34 = values[34];
  const v33 = values[33];
  const v32 = values[32];
  const v31 = values[31];
  const v30 = values[30];
  const v29 = values[29];
  const v28 = values[28];
  const v27 = values[27];
  const v26 = values[26];
  const v25 = values[25];
  const v24 = values[24];
  const v23 = values[23];
  const v22 = values[22];
  const v21 = values[21];
  const v20 = values[20];
  const v19 = values[19];
  const v18 = values[18];
  const v17 = values[17];
  const v16 = values[16];
  const v15 = values[15];
  const v14 = values[14];
  const v13 = values[13];
  const v12 = values[12];
  const v11 = values[11];
  const v10 = values[10];
  const v9 = values[9];
  const v8 = values[8];
  const v7 = values[7];
  const v6 = values[6];
  const v5 = values[5];
  const v4 = values[4];
  const v3 = values[3];
  const v2 = values[2];
  const v1 = values[1];
  const v0 = values[0];
  const kronrod =
    WEIGHTS_61[30] * v30 +
    WEIGHTS_61[0] * (v0 + v60) +
    WEIGHTS_61[1] * (v1 + v59) +
    WEIGHTS_61[2] * (v2 + v58) +
    WEIGHTS_61[3] * (v3 + v57) +
    WEIGHTS_61[4] * (v4 + v56) +
    WEIGHTS_61[5] * (v5 + v55) +
    WEIGHTS_61[6] * (v6 + v54) +
    WEIGHTS_61[7] * (v7 + v53) +
    WEIGHTS_61[8] * (v8 + v52) +
    WEIGHTS_61[9] * (v9 + v51) +
    WEIGHTS_61[10] * (v10 + v50) +
    WEIGHTS_61[11] * (v11 + v49) +
    WEIGHTS_61[12] * (v12 + v48) +
    WEIGHTS_61[13] * (v13 + v47) +
    WEIGHTS_61[14] * (v14 + v46) +
    WEIGHTS_61[15] * (v15 + v45) +
    WEIGHTS_61[16] * (v16 + v44) +
    WEIGHTS_61[17] * (v17 + v43) +
    WEIGHTS_61[18] * (v18 + v42) +
    WEIGHTS_61[19] * (v19 + v41) +
    WEIGHTS_61[20] * (v20 + v40) +
    WEIGHTS_61[21] * (v21 + v39) +
    WEIGHTS_61[22] * (v22 + v38) +
    WEIGHTS_61[23] * (v23 + v37) +
    WEIGHTS_61[24] * (v24 + v36) +
    WEIGHTS_61[25] * (v25 + v35) +
    WEIGHTS_61[26] * (v26 + v34) +
    WEIGHTS_61[27] * (v27 + v33) +
    WEIGHTS_61[28] * (v28 + v32) +
    WEIGHTS_61[29] * (v29 + v31);
  const gauss =
    WEIGHTS_61[31] * (v1 + v59) +
    WEIGHTS_61[32] * (v3 + v57) +
    WEIGHTS_61[33] * (v5 + v55) +
    WEIGHTS_61[34] * (v7 + v53) +
    WEIGHTS_61[35] * (v9 + v51) +
    WEIGHTS_61[36] * (v11 + v49) +
    WEIGHTS_61[37] * (v13 + v47) +
    WEIGHTS_61[38] * (v15 + v45) +
    WEIGHTS_61[39] * (v17 + v43) +
    WEIGHTS_61[40] * (v19 + v41) +
    WEIGHTS_61[41] * (v21 + v39) +
    WEIGHTS_61[42] * (v23 + v37) +
    WEIGHTS_61[43] * (v25 + v35) +
    WEIGHTS_61[44] * (v27 + v33) +
    WEIGHTS_61[45] * (v29 + v31);
  const scale = Math.abs(half);
  const difference = scale * Math.abs(kronrod - gauss);
  const magnitude =
    scale *
    (WEIGHTS_61[30] * Math.abs(v30) +
      WEIGHTS_61[0] * (Math.abs(v0) + Math.abs(v60)) +
      WEIGHTS_61[1] * (Math.abs(v1) + Math.abs(v59)) +
      WEIGHTS_61[2] * (Math.abs(v2) + Math.abs(v58)) +
      WEIGHTS_61[3] * (Math.abs(v3) + Math.abs(v57)) +
      WEIGHTS_61[4] * (Math.abs(v4) + Math.abs(v56)) +
      WEIGHTS_61[5] * (Math.abs(v5) + Math.abs(v55)) +
      WEIGHTS_61[6] * (Math.abs(v6) + Math.abs(v54)) +
      WEIGHTS_61[7] * (Math.abs(v7) + Math.abs(v53)) +
      WEIGHTS_61[8] * (Math.abs(v8) + Math.abs(v52)) +
      WEIGHTS_61[9] * (Math.abs(v9) + Math.abs(v51)) +
      WEIGHTS_61[10] * (Math.abs(v10) + Math.abs(v50)) +
      WEIGHTS_61[11] * (Math.abs(v11) + Math.abs(v49)) +
      WEIGHTS_61[12] * (Math.abs(v12) + Math.abs(v48)) +
      WEIGHTS_61[13] * (Math.abs(v13) + Math.abs(v47)) +
      WEIGHTS_61[14] * (Math.abs(v14) + Math.abs(v46)) +
      WEIGHTS_61[15] * (Math.abs(v15) + Math.abs(v45)) +
      WEIGHTS_61[16] * (Math.abs(v16) + Math.abs(v44)) +
      WEIGHTS_61[17] * (Math.abs(v17) + Math.abs(v43)) +
      WEIGHTS_61[18] * (Math.abs(v18) + Math.abs(v42)) +
      WEIGHTS_61[19] * (Math.abs(v19) + Math.abs(v41)) +
      WEIGHTS_61[20] * (Math.abs(v20) + Math.abs(v40)) +
      WEIGHTS_61[21] * (Math.abs(v21) + Math.abs(v39)) +
      WEIGHTS_61[22] * (Math.abs(v22) + Math.abs(v38)) +
      WEIGHTS_61[23] * (Math.abs(v23) + Math.abs(v37)) +
      WEIGHTS_61[24] * (Math.abs(v24) + Math.abs(v36)) +
      WEIGHTS_61[25] * (Math.abs(v25) + Math.abs(v35)) +
      WEIGHTS_61[26] * (Math.abs(v26) + Math.abs(v34)) +
      WEIGHTS_61[27] * (Math.abs(v27) + Math.abs(v33)) +
      WEIGHTS_61[28] * (Math.abs(v28) + Math.abs(v32)) +
      WEIGHTS_61[29] * (Math.abs(v29) + Math.abs(v31)));
  const leastVariation = scale * WEIGHTS_61[15] * Math.abs(v15 - v45);
  const mean = 0.5 * kronrod;
  const variation = isAtFloor(difference, leastVariation, magnitude)
    ? magnitude
    : scale *
      (WEIGHTS_61[30] * Math.abs(v30 - mean) +
        WEIGHTS_61[0] * (Math.abs(v0 - mean) + Math.abs(v60 - mean)) +
        WEIGHTS_61[1] * (Math.abs(v1 - mean) + Math.abs(v59 - mean)) +
        WEIGHTS_61[2] * (Math.abs(v2 - mean) + Math.abs(v58 - mean)) +
        WEIGHTS_61[3] * (Math.abs(v3 - mean) + Math.abs(v57 - mean)) +
        WEIGHTS_61[4] * (Math.abs(v4 - mean) + Math.abs(v56 - mean)) +
        WEIGHTS_61[5] * (Math.abs(v5 - mean) + Math.abs(v55 - mean)) +
        WEIGHTS_61[6] * (Math.abs(v6 - mean) + Math.abs(v54 - mean)) +
        WEIGHTS_61[7] * (Math.abs(v7 - mean) + Math.abs(v53 - mean)) +
        WEIGHTS_61[8] * (Math.abs(v8 - mean) + Math.abs(v52 - mean)) +
        WEIGHTS_61[9] * (Math.abs(v9 - mean) + Math.abs(v51 - mean)) +
        WEIGHTS_61[10] * (Math.abs(v10 - mean) + Math.abs(v50 - mean)) +
        WEIGHTS_61[11] * (Math.abs(v11 - mean) + Math.abs(v49 - mean)) +
        WEIGHTS_61[12] * (Math.abs(v12 - mean) + Math.abs(v48 - mean)) +
        WEIGHTS_61[13] * (Math.abs(v13 - mean) + Math.abs(v47 - mean)) +
        WEIGHTS_61[14] * (Math.abs(v14 - mean) + Math.abs(v46 - mean)) +
        WEIGHTS_61[15] * (Math.abs(v15 - mean) + Math.abs(v45 - mean)) +
        WEIGHTS_61[16] * (Math.abs(v16 - mean) + Math.abs(v44 - mean)) +
        WEIGHTS_61[17] * (Math.abs(v17 - mean) + Math.abs(v43 - mean)) +
        WEIGHTS_61[18] * (Math.abs(v18 - mean) + Math.abs(v42 - mean)) +
        WEIGHTS_61[19] * (Math.abs(v19 - mean) + Math.abs(v41 - mean)) +
        WEIGHTS_61[20] * (Math.abs(v20 - mean) + Math.abs(v40 - mean)) +
        WEIGHTS_61[21] * (Math.abs(v21 - mean) + Math.abs(v39 - mean)) +
        WEIGHTS_61[22] * (Math.abs(v22 - mean) + Math.abs(v38 - mean)) +
        WEIGHTS_61[23] * (Math.abs(v23 - mean) + Math.abs(v37 - mean)) +
        WEIGHTS_61[24] * (Math.abs(v24 - mean) + Math.abs(v36 - mean)) +
        WEIGHTS_61[25] * (Math.abs(v25 - mean) + Math.abs(v35 - mean)) +
        WEIGHTS_61[26] * (Math.abs(v26 - mean) + Math.abs(v34 - mean)) +
        WEIGHTS_61[27] * (Math.abs(v27 - mean) + Math.abs(v33 - mean)) +
        WEIGHTS_61[28] * (Math.abs(v28 - mean) + Math.abs(v32 - mean)) +
        WEIGHTS_61[29] * (Math.abs(v29 - mean) + Math.abs(v31 - mean)));
  return settle(segment, kronrod * half, difference, variation, magnitude);
}

export const KRONROD_61: KronrodKernel = {
  size: 61,
  firstNode: /* @__PURE__ */ enterNodes(NODES_61),
  place: place61,
  estimate: estimate61,
};

export const nodeOf21 = (index: number, centre: number, half: number): number =>
  centre + half * NODES_21[index];

export const FUSED_21: LocalRule & { readonly size: number } = {
  size: 21,
  apply(segment, sampler): void {
    const batch = sampler.batch(21);
    const { points, values } = batch;
    const half = halfLength(segment.lower, segment.upper);
    const centre = midpoint(segment.lower, segment.upper);
    const offset0 = half * NODES_21[20];
    const t20 = centre + offset0;
    points[20] = t20;
    const t0 = centre - offset0;
    points[0] = t0;
    const offset1 = half * NODES_21[19];
    const t19 = centre + offset1;
    points[19] = t19;
    const t1 = centre - offset1;
    points[1] = t1;
    const offset2 = half * NODES_21[18];
    const t18 = centre + offset2;
    points[18] = t18;
    const t2 = centre - offset2;
    points[2] = t2;
    const offset3 = half * NODES_21[17];
    const t17 = centre + offset3;
    points[17] = t17;
    const t3 = centre - offset3;
    points[3] = t3;
    const offset4 = half * NODES_21[16];
    const t16 = centre + offset4;
    points[16] = t16;
    const t4 = centre - offset4;
    points[4] = t4;
    const offset5 = half * NODES_21[15];
    const t15 = centre + offset5;
    points[15] = t15;
    const t5 = centre - offset5;
    points[5] = t5;
    const offset6 = half * NODES_21[14];
    const t14 = centre + offset6;
    points[14] = t14;
    const t6 = centre - offset6;
    points[6] = t6;
    const offset7 = half * NODES_21[13];
    const t13 = centre + offset7;
    points[13] = t13;
    const t7 = centre - offset7;
    points[7] = t7;
    const offset8 = half * NODES_21[12];
    const t12 = centre + offset8;
    points[12] = t12;
    const t8 = centre - offset8;
    points[8] = t8;
    const offset9 = half * NODES_21[11];
    const t11 = centre + offset9;
    points[11] = t11;
    const t9 = centre - offset9;
    points[9] = t9;
    const t10 = centre;
    points[10] = t10;
    if (sampler.needsBlanks === true) {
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
    sampler.evaluateBlank(points, values);
    const v20 = values[20];
    const v19 = values[19];
    const v18 = values[18];
    const v17 = values[17];
    const v16 = values[16];
    const v15 = values[15];
    const v14 = values[14];
    const v13 = values[13];
    const v12 = values[12];
    const v11 = values[11];
    const v10 = values[10];
    const v9 = values[9];
    const v8 = values[8];
    const v7 = values[7];
    const v6 = values[6];
    const v5 = values[5];
    const v4 = values[4];
    const v3 = values[3];
    const v2 = values[2];
    const v1 = values[1];
    const v0 = values[0];
    const kronrod =
      WEIGHTS_21[10] * v10 +
      WEIGHTS_21[0] * (v0 + v20) +
      WEIGHTS_21[1] * (v1 + v19) +
      WEIGHTS_21[2] * (v2 + v18) +
      WEIGHTS_21[3] * (v3 + v17) +
      WEIGHTS_21[4] * (v4 + v16) +
      WEIGHTS_21[5] * (v5 + v15) +
      WEIGHTS_21[6] * (v6 + v14) +
      WEIGHTS_21[7] * (v7 + v13) +
      WEIGHTS_21[8] * (v8 + v12) +
      WEIGHTS_21[9] * (v9 + v11);
    const gauss =
      WEIGHTS_21[11] * (v1 + v19) +
      WEIGHTS_21[12] * (v3 + v17) +
      WEIGHTS_21[13] * (v5 + v15) +
      WEIGHTS_21[14] * (v7 + v13) +
      WEIGHTS_21[15] * (v9 + v11);
    const scale = Math.abs(half);
    const difference = scale * Math.abs(kronrod - gauss);
    const magnitude =
      scale *
      (WEIGHTS_21[10] * Math.abs(v10) +
        WEIGHTS_21[0] * (Math.abs(v0) + Math.abs(v20)) +
        WEIGHTS_21[1] * (Math.abs(v1) + Math.abs(v19)) +
        WEIGHTS_21[2] * (Math.abs(v2) + Math.abs(v18)) +
        WEIGHTS_21[3] * (Math.abs(v3) + Math.abs(v17)) +
        WEIGHTS_21[4] * (Math.abs(v4) + Math.abs(v16)) +
        WEIGHTS_21[5] * (Math.abs(v5) + Math.abs(v15)) +
        WEIGHTS_21[6] * (Math.abs(v6) + Math.abs(v14)) +
        WEIGHTS_21[7] * (Math.abs(v7) + Math.abs(v13)) +
        WEIGHTS_21[8] * (Math.abs(v8) + Math.abs(v12)) +
        WEIGHTS_21[9] * (Math.abs(v9) + Math.abs(v11)));
    const leastVariation = scale * WEIGHTS_21[5] * Math.abs(v5 - v15);
    const mean = 0.5 * kronrod;
    const variation = isAtFloor(difference, leastVariation, magnitude)
      ? magnitude
      : scale *
        (WEIGHTS_21[10] * Math.abs(v10 - mean) +
          WEIGHTS_21[0] * (Math.abs(v0 - mean) + Math.abs(v20 - mean)) +
          WEIGHTS_21[1] * (Math.abs(v1 - mean) + Math.abs(v19 - mean)) +
          WEIGHTS_21[2] * (Math.abs(v2 - mean) + Math.abs(v18 - mean)) +
          WEIGHTS_21[3] * (Math.abs(v3 - mean) + Math.abs(v17 - mean)) +
          WEIGHTS_21[4] * (Math.abs(v4 - mean) + Math.abs(v16 - mean)) +
          WEIGHTS_21[5] * (Math.abs(v5 - mean) + Math.abs(v15 - mean)) +
          WEIGHTS_21[6] * (Math.abs(v6 - mean) + Math.abs(v14 - mean)) +
          WEIGHTS_21[7] * (Math.abs(v7 - mean) + Math.abs(v13 - mean)) +
          WEIGHTS_21[8] * (Math.abs(v8 - mean) + Math.abs(v12 - mean)) +
          WEIGHTS_21[9] * (Math.abs(v9 - mean) + Math.abs(v11 - mean)));
    if (!settle(segment, kronrod * half, difference, variation, magnitude)) {
      batch.requireFinite();
      estimateScaled(estimate21, segment, values);
    }
  },
};

export function applyOnHalfLine(
  { bound, direction, isFolded }: InfiniteRule,
  segment: Segment,
  sampler: Sampler,
): void {
  const batch = sampler.batch(15);
  const { points, values } = batch;
  const half = halfLength(segment.lower, segment.upper);
  const centre = midpoint(segment.lower, segment.upper);
  const offset0 = half * NODES_15[14];
  const t14 = centre + offset0;
  points[14] = onHalfLine(bound, direction, t14);
  const t0 = centre - offset0;
  points[0] = onHalfLine(bound, direction, t0);
  const offset1 = half * NODES_15[13];
  const t13 = centre + offset1;
  points[13] = onHalfLine(bound, direction, t13);
  const t1 = centre - offset1;
  points[1] = onHalfLine(bound, direction, t1);
  const offset2 = half * NODES_15[12];
  const t12 = centre + offset2;
  points[12] = onHalfLine(bound, direction, t12);
  const t2 = centre - offset2;
  points[2] = onHalfLine(bound, direction, t2);
  const offset3 = half * NODES_15[11];
  const t11 = centre + offset3;
  points[11] = onHalfLine(bound, direction, t11);
  const t3 = centre - offset3;
  points[3] = onHalfLine(bound, direction, t3);
  const offset4 = half * NODES_15[10];
  const t10 = centre + offset4;
  points[10] = onHalfLine(bound, direction, t10);
  const t4 = centre - offset4;
  points[4] = onHalfLine(bound, direction, t4);
  const offset5 = half * NODES_15[9];
  const t9 = centre + offset5;
  points[9] = onHalfLine(bound, direction, t9);
  const t5 = centre - offset5;
  points[5] = onHalfLine(bound, direction, t5);
  const offset6 = half * NODES_15[8];
  const t8 = centre + offset6;
  points[8] = onHalfLine(bound, direction, t8);
  const t6 = centre - offset6;
  points[6] = onHalfLine(bound, direction, t6);
  const t7 = centre;
  points[7] = onHalfLine(bound, direction, t7);
  if (sampler.needsBlanks === true) {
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
  if (isFolded === true) found = sumsWithMirrorImages(batch, sampler);
  else sampler.evaluateBlank(points, values);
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

export function applyBesidePole(
  { halfPole }: CauchyRule,
  segment: Segment,
  sampler: Sampler,
): void {
  const batch = sampler.batch(15);
  const { points, values } = batch;
  const half = halfLength(segment.lower, segment.upper);
  const centre = midpoint(segment.lower, segment.upper);
  const offset0 = half * NODES_15[14];
  const t14 = centre + offset0;
  points[14] = t14;
  const t0 = centre - offset0;
  points[0] = t0;
  const offset1 = half * NODES_15[13];
  const t13 = centre + offset1;
  points[13] = t13;
  const t1 = centre - offset1;
  points[1] = t1;
  const offset2 = half * NODES_15[12];
  const t12 = centre + offset2;
  points[12] = t12;
  const t2 = centre - offset2;
  points[2] = t2;
  const offset3 = half * NODES_15[11];
  const t11 = centre + offset3;
  points[11] = t11;
  const t3 = centre - offset3;
  points[3] = t3;
  const offset4 = half * NODES_15[10];
  const t10 = centre + offset4;
  points[10] = t10;
  const t4 = centre - offset4;
  points[4] = t4;
  const offset5 = half * NODES_15[9];
  const t9 = centre + offset5;
  points[9] = t9;
  const t5 = centre - offset5;
  points[5] = t5;
  const offset6 = half * NODES_15[8];
  const t8 = centre + offset6;
  points[8] = t8;
  const t6 = centre - offset6;
  points[6] = t6;
  const t7 = centre;
  points[7] = t7;
  if (sampler.needsBlanks === true) {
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
  sampler.evaluateBlank(points, values);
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
