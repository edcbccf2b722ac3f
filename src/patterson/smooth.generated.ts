// Made by `npm run generate -- smooth`. Do not edit.

import type { Means } from "./smooth.js";

/** In the order of their evaluation. */
export const NODES = /* @__PURE__ */ new Float64Array([
  -0.9739065285171717, -0.8650633666889845, -0.6794095682990244, -0.4333953941292472,
  -0.14887433898163122, 0, 0.14887433898163122, 0.4333953941292472, 0.6794095682990244,
  0.8650633666889845, 0.9739065285171717, -0.9956571630258081, -0.9301574913557082,
  -0.7808177265864169, -0.5627571346686047, -0.2943928627014602, 0.2943928627014602,
  0.5627571346686047, 0.7808177265864169, 0.9301574913557082, 0.9956571630258081,
  -0.999333360901932, -0.9874334029080889, -0.9548079348142663, -0.9001486957483283,
  -0.8251983149831141, -0.732148388989305, -0.6228479705377252, -0.4994795740710565,
  -0.36490166134658075, -0.2222549197766013, -0.07465061746138332, 0.07465061746138332,
  0.2222549197766013, 0.36490166134658075, 0.4994795740710565, 0.6228479705377252,
  0.732148388989305, 0.8251983149831141, 0.9001486957483283, 0.9548079348142663, 0.9874334029080889,
  0.999333360901932, -0.9999029772627293, -0.9979898959866788, -0.9921754978606873,
  -0.9813581635727128, -0.9650576238583847, -0.9431676131336706, -0.9158064146855072,
  -0.8832216577713164, -0.8457107484624157, -0.8035576580352309, -0.7570057306854956,
  -0.7062732097873218, -0.6515894665011779, -0.5932233740579611, -0.531493605970832,
  -0.46676362304202285, -0.3994248478592188, -0.3298748771061883, -0.25850355920216156,
  -0.18569539656834666, -0.11184221317990747, -0.03735212339461987, 0.03735212339461987,
  0.11184221317990747, 0.18569539656834666, 0.25850355920216156, 0.3298748771061883,
  0.3994248478592188, 0.46676362304202285, 0.531493605970832, 0.5932233740579611,
  0.6515894665011779, 0.7062732097873218, 0.7570057306854956, 0.8035576580352309,
  0.8457107484624157, 0.8832216577713164, 0.9158064146855072, 0.9431676131336706,
  0.9650576238583847, 0.9813581635727128, 0.9921754978606873, 0.9979898959866788,
  0.9999029772627293,
]);

const HALVED_WEIGHTS = /* @__PURE__ */ new Float64Array([
  0.14776211235737644, 0.13463335965499817, 0.10954318125799102, 0.0747256745752903,
  0.03333567215434407, 0.07386955245066924, 0.06735460865573667, 0.05469357940114882,
  0.03751983740545998, 0.016279081153982362, 0.07138796928853004, 0.06174598813103292,
  0.0465627272918488, 0.027377948287175997, 0.005847319433685937, 0.07472277700145845,
  0.03693509981619698, 0.03367770730473904, 0.02734745102912772, 0.01876143806043475,
  0.008148367144833283, 0.035693633634346696, 0.030872497600721284, 0.023280413455214415,
  0.013685945296624421, 0.002884278029884898, 0.03725387550708756, 0.03641222073591661,
  0.03478309895617824, 0.032373202475722944, 0.029189697771309624, 0.025370969800092288,
  0.021081568967595905, 0.016298731987672843, 0.010947681933897713, 0.005399344792945826,
  0.000922238820106207, 0.037361073758701506, 0.018467549910213953, 0.016838853655818966,
  0.013673725525026144, 0.009380719100781412, 0.004074188692074586, 0.017846816819709385,
  0.01543624880585668, 0.011640206751444155, 0.006842973011356351, 0.0014424362151057653,
  0.018626937751523853, 0.018206110365675893, 0.017391549475182573, 0.016186601233601394,
  0.014594848878237877, 0.012685484884626914, 0.010540784444601917, 0.008149365848393668,
  0.005473839800559465, 0.0026996401096502356, 0.0004576416726011207, 0.01866711437596752,
  0.018560274634916288, 0.018349302249228046, 0.01803849481144435, 0.01763120633007834,
  0.017127549852113032, 0.016525206709989252, 0.015823375685719964, 0.015026290564046347,
  0.0141434553943856, 0.013187252707419604, 0.012169573563000403, 0.011097467980506143,
  0.009969018893220443, 0.008774483993121595, 0.007505223673194476, 0.006164723826122427,
  0.004774978836100823, 0.0033791450259236895, 0.0020484346413795823, 0.0009035620775289714,
  0.00013707278188103617, 0.018680536881339513,
]);

export function meansBy21(means: Means, first: Float64Array): void {
  const v0 = first[0];
  const v1 = first[1];
  const v2 = first[2];
  const v3 = first[3];
  const v4 = first[4];
  const v5 = first[5];
  const v6 = first[6];
  const v7 = first[7];
  const v8 = first[8];
  const v9 = first[9];
  const v10 = first[10];
  const v11 = first[11];
  const v12 = first[12];
  const v13 = first[13];
  const v14 = first[14];
  const v15 = first[15];
  const v16 = first[16];
  const v17 = first[17];
  const v18 = first[18];
  const v19 = first[19];
  const v20 = first[20];
  means.previous =
    HALVED_WEIGHTS[0] * v4 +
    HALVED_WEIGHTS[0] * v6 +
    (HALVED_WEIGHTS[1] * v3 + HALVED_WEIGHTS[1] * v7) +
    (HALVED_WEIGHTS[2] * v2 + HALVED_WEIGHTS[2] * v8) +
    (HALVED_WEIGHTS[3] * v1 + HALVED_WEIGHTS[3] * v9) +
    (HALVED_WEIGHTS[4] * v0 + HALVED_WEIGHTS[4] * v10);
  const latest = (means.latest =
    HALVED_WEIGHTS[15] * v5 +
    (HALVED_WEIGHTS[5] * v4 + HALVED_WEIGHTS[5] * v6) +
    (HALVED_WEIGHTS[6] * v3 + HALVED_WEIGHTS[6] * v7) +
    (HALVED_WEIGHTS[7] * v2 + HALVED_WEIGHTS[7] * v8) +
    (HALVED_WEIGHTS[8] * v1 + HALVED_WEIGHTS[8] * v9) +
    (HALVED_WEIGHTS[9] * v0 + HALVED_WEIGHTS[9] * v10) +
    (HALVED_WEIGHTS[10] * v15 + HALVED_WEIGHTS[10] * v16) +
    (HALVED_WEIGHTS[11] * v14 + HALVED_WEIGHTS[11] * v17) +
    (HALVED_WEIGHTS[12] * v13 + HALVED_WEIGHTS[12] * v18) +
    (HALVED_WEIGHTS[13] * v12 + HALVED_WEIGHTS[13] * v19) +
    (HALVED_WEIGHTS[14] * v11 + HALVED_WEIGHTS[14] * v20));
  means.magnitude =
    Math.abs(HALVED_WEIGHTS[15] * v5) +
    (Math.abs(HALVED_WEIGHTS[5] * v4) + Math.abs(HALVED_WEIGHTS[5] * v6)) +
    (Math.abs(HALVED_WEIGHTS[6] * v3) + Math.abs(HALVED_WEIGHTS[6] * v7)) +
    (Math.abs(HALVED_WEIGHTS[7] * v2) + Math.abs(HALVED_WEIGHTS[7] * v8)) +
    (Math.abs(HALVED_WEIGHTS[8] * v1) + Math.abs(HALVED_WEIGHTS[8] * v9)) +
    (Math.abs(HALVED_WEIGHTS[9] * v0) + Math.abs(HALVED_WEIGHTS[9] * v10)) +
    (Math.abs(HALVED_WEIGHTS[10] * v15) + Math.abs(HALVED_WEIGHTS[10] * v16)) +
    (Math.abs(HALVED_WEIGHTS[11] * v14) + Math.abs(HALVED_WEIGHTS[11] * v17)) +
    (Math.abs(HALVED_WEIGHTS[12] * v13) + Math.abs(HALVED_WEIGHTS[12] * v18)) +
    (Math.abs(HALVED_WEIGHTS[13] * v12) + Math.abs(HALVED_WEIGHTS[13] * v19)) +
    (Math.abs(HALVED_WEIGHTS[14] * v11) + Math.abs(HALVED_WEIGHTS[14] * v20));
  means.variation =
    HALVED_WEIGHTS[15] * Math.abs(v5 - latest) +
    HALVED_WEIGHTS[5] * (Math.abs(v4 - latest) + Math.abs(v6 - latest)) +
    HALVED_WEIGHTS[6] * (Math.abs(v3 - latest) + Math.abs(v7 - latest)) +
    HALVED_WEIGHTS[7] * (Math.abs(v2 - latest) + Math.abs(v8 - latest)) +
    HALVED_WEIGHTS[8] * (Math.abs(v1 - latest) + Math.abs(v9 - latest)) +
    HALVED_WEIGHTS[9] * (Math.abs(v0 - latest) + Math.abs(v10 - latest)) +
    HALVED_WEIGHTS[10] * (Math.abs(v15 - latest) + Math.abs(v16 - latest)) +
    HALVED_WEIGHTS[11] * (Math.abs(v14 - latest) + Math.abs(v17 - latest)) +
    HALVED_WEIGHTS[12] * (Math.abs(v13 - latest) + Math.abs(v18 - latest)) +
    HALVED_WEIGHTS[13] * (Math.abs(v12 - latest) + Math.abs(v19 - latest)) +
    HALVED_WEIGHTS[14] * (Math.abs(v11 - latest) + Math.abs(v20 - latest));
}

export function meanBy43(means: Means, first: Float64Array, second: Float64Array): void {
  const v0 = first[0];
  const v1 = first[1];
  const v2 = first[2];
  const v3 = first[3];
  const v4 = first[4];
  const v5 = first[5];
  const v6 = first[6];
  const v7 = first[7];
  const v8 = first[8];
  const v9 = first[9];
  const v10 = first[10];
  const v11 = first[11];
  const v12 = first[12];
  const v13 = first[13];
  const v14 = first[14];
  const v15 = first[15];
  const v16 = first[16];
  const v17 = first[17];
  const v18 = first[18];
  const v19 = first[19];
  const v20 = first[20];
  const v21 = second[0];
  const v22 = second[1];
  const v23 = second[2];
  const v24 = second[3];
  const v25 = second[4];
  const v26 = second[5];
  const v27 = second[6];
  const v28 = second[7];
  const v29 = second[8];
  const v30 = second[9];
  const v31 = second[10];
  const v32 = second[11];
  const v33 = second[12];
  const v34 = second[13];
  const v35 = second[14];
  const v36 = second[15];
  const v37 = second[16];
  const v38 = second[17];
  const v39 = second[18];
  const v40 = second[19];
  const v41 = second[20];
  const v42 = second[21];
  means.latest =
    HALVED_WEIGHTS[37] * v5 +
    (HALVED_WEIGHTS[16] * v4 + HALVED_WEIGHTS[16] * v6) +
    (HALVED_WEIGHTS[17] * v3 + HALVED_WEIGHTS[17] * v7) +
    (HALVED_WEIGHTS[18] * v2 + HALVED_WEIGHTS[18] * v8) +
    (HALVED_WEIGHTS[19] * v1 + HALVED_WEIGHTS[19] * v9) +
    (HALVED_WEIGHTS[20] * v0 + HALVED_WEIGHTS[20] * v10) +
    (HALVED_WEIGHTS[21] * v15 + HALVED_WEIGHTS[21] * v16) +
    (HALVED_WEIGHTS[22] * v14 + HALVED_WEIGHTS[22] * v17) +
    (HALVED_WEIGHTS[23] * v13 + HALVED_WEIGHTS[23] * v18) +
    (HALVED_WEIGHTS[24] * v12 + HALVED_WEIGHTS[24] * v19) +
    (HALVED_WEIGHTS[25] * v11 + HALVED_WEIGHTS[25] * v20) +
    (HALVED_WEIGHTS[26] * v31 + HALVED_WEIGHTS[26] * v32) +
    (HALVED_WEIGHTS[27] * v30 + HALVED_WEIGHTS[27] * v33) +
    (HALVED_WEIGHTS[28] * v29 + HALVED_WEIGHTS[28] * v34) +
    (HALVED_WEIGHTS[29] * v28 + HALVED_WEIGHTS[29] * v35) +
    (HALVED_WEIGHTS[30] * v27 + HALVED_WEIGHTS[30] * v36) +
    (HALVED_WEIGHTS[31] * v26 + HALVED_WEIGHTS[31] * v37) +
    (HALVED_WEIGHTS[32] * v25 + HALVED_WEIGHTS[32] * v38) +
    (HALVED_WEIGHTS[33] * v24 + HALVED_WEIGHTS[33] * v39) +
    (HALVED_WEIGHTS[34] * v23 + HALVED_WEIGHTS[34] * v40) +
    (HALVED_WEIGHTS[35] * v22 + HALVED_WEIGHTS[35] * v41) +
    (HALVED_WEIGHTS[36] * v21 + HALVED_WEIGHTS[36] * v42);
}

export function meanBy87(
  means: Means,
  first: Float64Array,
  second: Float64Array,
  third: Float64Array,
): void {
  const v0 = first[0];
  const v1 = first[1];
  const v2 = first[2];
  const v3 = first[3];
  const v4 = first[4];
  const v5 = first[5];
  const v6 = first[6];
  const v7 = first[7];
  const v8 = first[8];
  const v9 = first[9];
  const v10 = first[10];
  const v11 = first[11];
  const v12 = first[12];
  const v13 = first[13];
  const v14 = first[14];
  const v15 = first[15];
  const v16 = first[16];
  const v17 = first[17];
  const v18 = first[18];
  const v19 = first[19];
  const v20 = first[20];
  const v21 = second[0];
  const v22 = second[1];
  const v23 = second[2];
  const v24 = second[3];
  const v25 = second[4];
  const v26 = second[5];
  const v27 = second[6];
  const v28 = second[7];
  const v29 = second[8];
  const v30 = second[9];
  const v31 = second[10];
  const v32 = second[11];
  const v33 = second[12];
  const v34 = second[13];
  const v35 = second[14];
  const v36 = second[15];
  const v37 = second[16];
  const v38 = second[17];
  const v39 = second[18];
  const v40 = second[19];
  const v41 = second[20];
  const v42 = second[21];
  const v43 = third[0];
  const v44 = third[1];
  const v45 = third[2];
  const v46 = third[3];
  const v47 = third[4];
  const v48 = third[5];
  const v49 = third[6];
  const v50 = third[7];
  const v51 = third[8];
  const v52 = third[9];
  const v53 = third[10];
  const v54 = third[11];
  const v55 = third[12];
  const v56 = third[13];
  const v57 = third[14];
  const v58 = third[15];
  const v59 = third[16];
  const v60 = third[17];
  const v61 = third[18];
  const v62 = third[19];
  const v63 = third[20];
  const v64 = third[21];
  const v65 = third[22];
  const v66 = third[23];
  const v67 = third[24];
  const v68 = third[25];
  const v69 = third[26];
  const v70 = third[27];
  const v71 = third[28];
  const v72 = third[29];
  const v73 = third[30];
  const v74 = third[31];
  const v75 = third[32];
  const v76 = third[33];
  const v77 = third[34];
  const v78 = third[35];
  const v79 = third[36];
  const v80 = third[37];
  const v81 = third[38];
  const v82 = third[39];
  const v83 = third[40];
  const v84 = third[41];
  const v85 = third[42];
  const v86 = third[43];
  means.latest =
    HALVED_WEIGHTS[81] * v5 +
    (HALVED_WEIGHTS[38] * v4 + HALVED_WEIGHTS[38] * v6) +
    (HALVED_WEIGHTS[39] * v3 + HALVED_WEIGHTS[39] * v7) +
    (HALVED_WEIGHTS[40] * v2 + HALVED_WEIGHTS[40] * v8) +
    (HALVED_WEIGHTS[41] * v1 + HALVED_WEIGHTS[41] * v9) +
    (HALVED_WEIGHTS[42] * v0 + HALVED_WEIGHTS[42] * v10) +
    (HALVED_WEIGHTS[43] * v15 + HALVED_WEIGHTS[43] * v16) +
    (HALVED_WEIGHTS[44] * v14 + HALVED_WEIGHTS[44] * v17) +
    (HALVED_WEIGHTS[45] * v13 + HALVED_WEIGHTS[45] * v18) +
    (HALVED_WEIGHTS[46] * v12 + HALVED_WEIGHTS[46] * v19) +
    (HALVED_WEIGHTS[47] * v11 + HALVED_WEIGHTS[47] * v20) +
    (HALVED_WEIGHTS[48] * v31 + HALVED_WEIGHTS[48] * v32) +
    (HALVED_WEIGHTS[49] * v30 + HALVED_WEIGHTS[49] * v33) +
    (HALVED_WEIGHTS[50] * v29 + HALVED_WEIGHTS[50] * v34) +
    (HALVED_WEIGHTS[51] * v28 + HALVED_WEIGHTS[51] * v35) +
    (HALVED_WEIGHTS[52] * v27 + HALVED_WEIGHTS[52] * v36) +
    (HALVED_WEIGHTS[53] * v26 + HALVED_WEIGHTS[53] * v37) +
    (HALVED_WEIGHTS[54] * v25 + HALVED_WEIGHTS[54] * v38) +
    (HALVED_WEIGHTS[55] * v24 + HALVED_WEIGHTS[55] * v39) +
    (HALVED_WEIGHTS[56] * v23 + HALVED_WEIGHTS[56] * v40) +
    (HALVED_WEIGHTS[57] * v22 + HALVED_WEIGHTS[57] * v41) +
    (HALVED_WEIGHTS[58] * v21 + HALVED_WEIGHTS[58] * v42) +
    (HALVED_WEIGHTS[59] * v64 + HALVED_WEIGHTS[59] * v65) +
    (HALVED_WEIGHTS[60] * v63 + HALVED_WEIGHTS[60] * v66) +
    (HALVED_WEIGHTS[61] * v62 + HALVED_WEIGHTS[61] * v67) +
    (HALVED_WEIGHTS[62] * v61 + HALVED_WEIGHTS[62] * v68) +
    (HALVED_WEIGHTS[63] * v60 + HALVED_WEIGHTS[63] * v69) +
    (HALVED_WEIGHTS[64] * v59 + HALVED_WEIGHTS[64] * v70) +
    (HALVED_WEIGHTS[65] * v58 + HALVED_WEIGHTS[65] * v71) +
    (HALVED_WEIGHTS[66] * v57 + HALVED_WEIGHTS[66] * v72) +
    (HALVED_WEIGHTS[67] * v56 + HALVED_WEIGHTS[67] * v73) +
    (HALVED_WEIGHTS[68] * v55 + HALVED_WEIGHTS[68] * v74) +
    (HALVED_WEIGHTS[69] * v54 + HALVED_WEIGHTS[69] * v75) +
    (HALVED_WEIGHTS[70] * v53 + HALVED_WEIGHTS[70] * v76) +
    (HALVED_WEIGHTS[71] * v52 + HALVED_WEIGHTS[71] * v77) +
    (HALVED_WEIGHTS[72] * v51 + HALVED_WEIGHTS[72] * v78) +
    (HALVED_WEIGHTS[73] * v50 + HALVED_WEIGHTS[73] * v79) +
    (HALVED_WEIGHTS[74] * v49 + HALVED_WEIGHTS[74] * v80) +
    (HALVED_WEIGHTS[75] * v48 + HALVED_WEIGHTS[75] * v81) +
    (HALVED_WEIGHTS[76] * v47 + HALVED_WEIGHTS[76] * v82) +
    (HALVED_WEIGHTS[77] * v46 + HALVED_WEIGHTS[77] * v83) +
    (HALVED_WEIGHTS[78] * v45 + HALVED_WEIGHTS[78] * v84) +
    (HALVED_WEIGHTS[79] * v44 + HALVED_WEIGHTS[79] * v85) +
    (HALVED_WEIGHTS[80] * v43 + HALVED_WEIGHTS[80] * v86);
}
