// Made by `npm run generate -- legendre`. Do not edit.

import { halfLength, midpoint } from "../common/machine.js";
import type { GaussKernel } from "./stored-integrator.js";

export const LEGENDRE_KERNELS: Partial<Record<number, GaussKernel>> = {
  16({ a, b }, sampler, result): void {
    const { points, values } = sampler.batch(16);
    const origin = midpoint(a, b);
    const stretch = halfLength(a, b);
    points[15] = origin - stretch * 0.9894009349916499;
    points[0] = origin + stretch * 0.9894009349916499;
    points[14] = origin - stretch * 0.9445750230732326;
    points[1] = origin + stretch * 0.9445750230732326;
    points[13] = origin - stretch * 0.8656312023878318;
    points[2] = origin + stretch * 0.8656312023878318;
    points[12] = origin - stretch * 0.755404408355003;
    points[3] = origin + stretch * 0.755404408355003;
    points[11] = origin - stretch * 0.6178762444026438;
    points[4] = origin + stretch * 0.6178762444026438;
    points[10] = origin - stretch * 0.45801677765722737;
    points[5] = origin + stretch * 0.45801677765722737;
    points[9] = origin - stretch * 0.2816035507792589;
    points[6] = origin + stretch * 0.2816035507792589;
    points[8] = origin - stretch * 0.09501250983763744;
    points[7] = origin + stretch * 0.09501250983763744;
    values[0] = NaN;
    values[1] = NaN;
    values[2] = NaN;
    values[3] = NaN;
    values[4] = NaN;
    values[5] = NaN;
    values[6] = NaN;
    values[7] = NaN;
    values[8] = NaN;
    values[9] = NaN;
    values[10] = NaN;
    values[11] = NaN;
    values[12] = NaN;
    values[13] = NaN;
    values[14] = NaN;
    values[15] = NaN;
    sampler.toFillBlank(values).evaluate(points, values);
    result.value =
      stretch *
      (0.027152459411754096 * (values[0] + values[15]) +
        0.062253523938647894 * (values[1] + values[14]) +
        0.09515851168249279 * (values[2] + values[13]) +
        0.12462897125553388 * (values[3] + values[12]) +
        0.14959598881657674 * (values[4] + values[11]) +
        0.16915651939500254 * (values[5] + values[10]) +
        0.18260341504492358 * (values[6] + values[9]) +
        0.1894506104550685 * (values[7] + values[8]));
  },
  20({ a, b }, sampler, result): void {
    const { points, values } = sampler.batch(20);
    const origin = midpoint(a, b);
    const stretch = halfLength(a, b);
    points[19] = origin - stretch * 0.9931285991850949;
    points[0] = origin + stretch * 0.9931285991850949;
    points[18] = origin - stretch * 0.9639719272779138;
    points[1] = origin + stretch * 0.9639719272779138;
    points[17] = origin - stretch * 0.912234428251326;
    points[2] = origin + stretch * 0.912234428251326;
    points[16] = origin - stretch * 0.8391169718222188;
    points[3] = origin + stretch * 0.8391169718222188;
    points[15] = origin - stretch * 0.7463319064601508;
    points[4] = origin + stretch * 0.7463319064601508;
    points[14] = origin - stretch * 0.636053680726515;
    points[5] = origin + stretch * 0.636053680726515;
    points[13] = origin - stretch * 0.5108670019508271;
    points[6] = origin + stretch * 0.5108670019508271;
    points[12] = origin - stretch * 0.37370608871541955;
    points[7] = origin + stretch * 0.37370608871541955;
    points[11] = origin - stretch * 0.22778585114164507;
    points[8] = origin + stretch * 0.22778585114164507;
    points[10] = origin - stretch * 0.07652652113349734;
    points[9] = origin + stretch * 0.07652652113349734;
    values[0] = NaN;
    values[1] = NaN;
    values[2] = NaN;
    values[3] = NaN;
    values[4] = NaN;
    values[5] = NaN;
    values[6] = NaN;
    values[7] = NaN;
    values[8] = NaN;
    values[9] = NaN;
    values[10] = NaN;
    values[11] = NaN;
    values[12] = NaN;
    values[13] = NaN;
    values[14] = NaN;
    values[15] = NaN;
    values[16] = NaN;
    values[17] = NaN;
    values[18] = NaN;
    values[19] = NaN;
    sampler.toFillBlank(values).evaluate(points, values);
    result.value =
      stretch *
      (0.017614007139152118 * (values[0] + values[19]) +
        0.04060142980038694 * (values[1] + values[18]) +
        0.06267204833410907 * (values[2] + values[17]) +
        0.08327674157670475 * (values[3] + values[16]) +
        0.10193011981724044 * (values[4] + values[15]) +
        0.11819453196151841 * (values[5] + values[14]) +
        0.13168863844917664 * (values[6] + values[13]) +
        0.14209610931838204 * (values[7] + values[12]) +
        0.14917298647260374 * (values[8] + values[11]) +
        0.15275338713072584 * (values[9] + values[10]));
  },
  24({ a, b }, sampler, result): void {
    const { points, values } = sampler.batch(24);
    const origin = midpoint(a, b);
    const stretch = halfLength(a, b);
    points[23] = origin - stretch * 0.9951872199970213;
    points[0] = origin + stretch * 0.9951872199970213;
    points[22] = origin - stretch * 0.9747285559713095;
    points[1] = origin + stretch * 0.9747285559713095;
    points[21] = origin - stretch * 0.9382745520027328;
    points[2] = origin + stretch * 0.9382745520027328;
    points[20] = origin - stretch * 0.8864155270044011;
    points[3] = origin + stretch * 0.8864155270044011;
    points[19] = origin - stretch * 0.820001985973903;
    points[4] = origin + stretch * 0.820001985973903;
    points[18] = origin - stretch * 0.7401241915785544;
    points[5] = origin + stretch * 0.7401241915785544;
    points[17] = origin - stretch * 0.6480936519369755;
    points[6] = origin + stretch * 0.6480936519369755;
    points[16] = origin - stretch * 0.5454214713888396;
    points[7] = origin + stretch * 0.5454214713888396;
    points[15] = origin - stretch * 0.4337935076260451;
    points[8] = origin + stretch * 0.4337935076260451;
    points[14] = origin - stretch * 0.3150426796961634;
    points[9] = origin + stretch * 0.3150426796961634;
    points[13] = origin - stretch * 0.1911188674736163;
    points[10] = origin + stretch * 0.1911188674736163;
    points[12] = origin - stretch * 0.06405689286260563;
    points[11] = origin + stretch * 0.06405689286260563;
    values[0] = NaN;
    values[1] = NaN;
    values[2] = NaN;
    values[3] = NaN;
    values[4] = NaN;
    values[5] = NaN;
    values[6] = NaN;
    values[7] = NaN;
    values[8] = NaN;
    values[9] = NaN;
    values[10] = NaN;
    values[11] = NaN;
    values[12] = NaN;
    values[13] = NaN;
    values[14] = NaN;
    values[15] = NaN;
    values[16] = NaN;
    values[17] = NaN;
    values[18] = NaN;
    values[19] = NaN;
    values[20] = NaN;
    values[21] = NaN;
    values[22] = NaN;
    values[23] = NaN;
    sampler.toFillBlank(values).evaluate(points, values);
    result.value =
      stretch *
      (0.0123412297999872 * (values[0] + values[23]) +
        0.028531388628933663 * (values[1] + values[22]) +
        0.04427743881741981 * (values[2] + values[21]) +
        0.05929858491543678 * (values[3] + values[20]) +
        0.0733464814110803 * (values[4] + values[19]) +
        0.08619016153195327 * (values[5] + values[18]) +
        0.09761865210411388 * (values[6] + values[17]) +
        0.10744427011596563 * (values[7] + values[16]) +
        0.1155056680537256 * (values[8] + values[15]) +
        0.12167047292780339 * (values[9] + values[14]) +
        0.1258374563468283 * (values[10] + values[13]) +
        0.12793819534675216 * (values[11] + values[12]));
  },
  32({ a, b }, sampler, result): void {
    const { points, values } = sampler.batch(32);
    const origin = midpoint(a, b);
    const stretch = halfLength(a, b);
    points[31] = origin - stretch * 0.9972638618494816;
    points[0] = origin + stretch * 0.9972638618494816;
    points[30] = origin - stretch * 0.9856115115452684;
    points[1] = origin + stretch * 0.9856115115452684;
    points[29] = origin - stretch * 0.9647622555875064;
    points[2] = origin + stretch * 0.9647622555875064;
    points[28] = origin - stretch * 0.9349060759377397;
    points[3] = origin + stretch * 0.9349060759377397;
    points[27] = origin - stretch * 0.8963211557660521;
    points[4] = origin + stretch * 0.8963211557660521;
    points[26] = origin - stretch * 0.84936761373257;
    points[5] = origin + stretch * 0.84936761373257;
    points[25] = origin - stretch * 0.7944837959679424;
    points[6] = origin + stretch * 0.7944837959679424;
    points[24] = origin - stretch * 0.7321821187402897;
    points[7] = origin + stretch * 0.7321821187402897;
    points[23] = origin - stretch * 0.6630442669302152;
    points[8] = origin + stretch * 0.6630442669302152;
    points[22] = origin - stretch * 0.5877157572407623;
    points[9] = origin + stretch * 0.5877157572407623;
    points[21] = origin - stretch * 0.5068999089322294;
    points[10] = origin + stretch * 0.5068999089322294;
    points[20] = origin - stretch * 0.42135127613063533;
    points[11] = origin + stretch * 0.42135127613063533;
    points[19] = origin - stretch * 0.33186860228212767;
    points[12] = origin + stretch * 0.33186860228212767;
    points[18] = origin - stretch * 0.23928736225213706;
    points[13] = origin + stretch * 0.23928736225213706;
    points[17] = origin - stretch * 0.1444719615827965;
    points[14] = origin + stretch * 0.1444719615827965;
    points[16] = origin - stretch * 0.04830766568773832;
    points[15] = origin + stretch * 0.04830766568773832;
    values[0] = NaN;
    values[1] = NaN;
    values[2] = NaN;
    values[3] = NaN;
    values[4] = NaN;
    values[5] = NaN;
    values[6] = NaN;
    values[7] = NaN;
    values[8] = NaN;
    values[9] = NaN;
    values[10] = NaN;
    values[11] = NaN;
    values[12] = NaN;
    values[13] = NaN;
    values[14] = NaN;
    values[15] = NaN;
    values[16] = NaN;
    values[17] = NaN;
    values[18] = NaN;
    values[19] = NaN;
    values[20] = NaN;
    values[21] = NaN;
    values[22] = NaN;
    values[23] = NaN;
    values[24] = NaN;
    values[25] = NaN;
    values[26] = NaN;
    values[27] = NaN;
    values[28] = NaN;
    values[29] = NaN;
    values[30] = NaN;
    values[31] = NaN;
    sampler.toFillBlank(values).evaluate(points, values);
    result.value =
      stretch *
      (0.007018610009470096 * (values[0] + values[31]) +
        0.01627439473090567 * (values[1] + values[30]) +
        0.02539206530926206 * (values[2] + values[29]) +
        0.03427386291302143 * (values[3] + values[28]) +
        0.04283589802222668 * (values[4] + values[27]) +
        0.050998059262376175 * (values[5] + values[26]) +
        0.058684093478535544 * (values[6] + values[25]) +
        0.06582222277636185 * (values[7] + values[24]) +
        0.0723457941088485 * (values[8] + values[23]) +
        0.07819389578707031 * (values[9] + values[22]) +
        0.08331192422694675 * (values[10] + values[21]) +
        0.08765209300440381 * (values[11] + values[20]) +
        0.09117387869576389 * (values[12] + values[19]) +
        0.09384439908080457 * (values[13] + values[18]) +
        0.09563872007927486 * (values[14] + values[17]) +
        0.0965400885147278 * (values[15] + values[16]));
  },
  48({ a, b }, sampler, result): void {
    const { points, values } = sampler.batch(48);
    const origin = midpoint(a, b);
    const stretch = halfLength(a, b);
    points[47] = origin - stretch * 0.9987710072524261;
    points[0] = origin + stretch * 0.9987710072524261;
    points[46] = origin - stretch * 0.9935301722663508;
    points[1] = origin + stretch * 0.9935301722663508;
    points[45] = origin - stretch * 0.9841245837228269;
    points[2] = origin + stretch * 0.9841245837228269;
    points[44] = origin - stretch * 0.9705915925462473;
    points[3] = origin + stretch * 0.9705915925462473;
    points[43] = origin - stretch * 0.9529877031604309;
    points[4] = origin + stretch * 0.9529877031604309;
    points[42] = origin - stretch * 0.9313866907065543;
    points[5] = origin + stretch * 0.9313866907065543;
    points[41] = origin - stretch * 0.9058791367155696;
    points[6] = origin + stretch * 0.9058791367155696;
    points[40] = origin - stretch * 0.8765720202742479;
    points[7] = origin + stretch * 0.8765720202742479;
    points[39] = origin - stretch * 0.8435882616243935;
    points[8] = origin + stretch * 0.8435882616243935;
    points[38] = origin - stretch * 0.8070662040294426;
    points[9] = origin + stretch * 0.8070662040294426;
    points[37] = origin - stretch * 0.7671590325157404;
    points[10] = origin + stretch * 0.7671590325157404;
    points[36] = origin - stretch * 0.7240341309238146;
    points[11] = origin + stretch * 0.7240341309238146;
    points[35] = origin - stretch * 0.6778723796326639;
    points[12] = origin + stretch * 0.6778723796326639;
    points[34] = origin - stretch * 0.6288673967765136;
    points[13] = origin + stretch * 0.6288673967765136;
    points[33] = origin - stretch * 0.5772247260839727;
    points[14] = origin + stretch * 0.5772247260839727;
    points[32] = origin - stretch * 0.523160974722233;
    points[15] = origin + stretch * 0.523160974722233;
    points[31] = origin - stretch * 0.4669029047509584;
    points[16] = origin + stretch * 0.4669029047509584;
    points[30] = origin - stretch * 0.4086864819907167;
    points[17] = origin + stretch * 0.4086864819907167;
    points[29] = origin - stretch * 0.34875588629216075;
    points[18] = origin + stretch * 0.34875588629216075;
    points[28] = origin - stretch * 0.28736248735545555;
    points[19] = origin + stretch * 0.28736248735545555;
    points[27] = origin - stretch * 0.22476379039468905;
    points[20] = origin + stretch * 0.22476379039468905;
    points[26] = origin - stretch * 0.1612223560688917;
    points[21] = origin + stretch * 0.1612223560688917;
    points[25] = origin - stretch * 0.0970046992094627;
    points[22] = origin + stretch * 0.0970046992094627;
    points[24] = origin - stretch * 0.03238017096286936;
    points[23] = origin + stretch * 0.03238017096286936;
    values[0] = NaN;
    values[1] = NaN;
    values[2] = NaN;
    values[3] = NaN;
    values[4] = NaN;
    values[5] = NaN;
    values[6] = NaN;
    values[7] = NaN;
    values[8] = NaN;
    values[9] = NaN;
    values[10] = NaN;
    values[11] = NaN;
    values[12] = NaN;
    values[13] = NaN;
    values[14] = NaN;
    values[15] = NaN;
    values[16] = NaN;
    values[17] = NaN;
    values[18] = NaN;
    values[19] = NaN;
    values[20] = NaN;
    values[21] = NaN;
    values[22] = NaN;
    values[23] = NaN;
    values[24] = NaN;
    values[25] = NaN;
    values[26] = NaN;
    values[27] = NaN;
    values[28] = NaN;
    values[29] = NaN;
    values[30] = NaN;
    values[31] = NaN;
    values[32] = NaN;
    values[33] = NaN;
    values[34] = NaN;
    values[35] = NaN;
    values[36] = NaN;
    values[37] = NaN;
    values[38] = NaN;
    values[39] = NaN;
    values[40] = NaN;
    values[41] = NaN;
    values[42] = NaN;
    values[43] = NaN;
    values[44] = NaN;
    values[45] = NaN;
    values[46] = NaN;
    values[47] = NaN;
    sampler.toFillBlank(values).evaluate(points, values);
    result.value =
      stretch *
      (0.0031533460523058385 * (values[0] + values[47]) +
        0.0073275539012762625 * (values[1] + values[46]) +
        0.01147723457923454 * (values[2] + values[45]) +
        0.015579315722943849 * (values[3] + values[44]) +
        0.01961616045735553 * (values[4] + values[43]) +
        0.02357076083932438 * (values[5] + values[42]) +
        0.027426509708356948 * (values[6] + values[41]) +
        0.03116722783279809 * (values[7] + values[40]) +
        0.03477722256477044 * (values[8] + values[39]) +
        0.03824135106583071 * (values[9] + values[38]) +
        0.04154508294346475 * (values[10] + values[37]) +
        0.04467456085669428 * (values[11] + values[36]) +
        0.04761665849249048 * (values[12] + values[35]) +
        0.05035903555385447 * (values[13] + values[34]) +
        0.05289018948519367 * (values[14] + values[33]) +
        0.055199503699984165 * (values[15] + values[32]) +
        0.057277292100403214 * (values[16] + values[31]) +
        0.059114839698395635 * (values[17] + values[30]) +
        0.06070443916589388 * (values[18] + values[29]) +
        0.062039423159892665 * (values[19] + values[28]) +
        0.06311419228625402 * (values[20] + values[27]) +
        0.06392423858464819 * (values[21] + values[26]) +
        0.06446616443595009 * (values[22] + values[25]) +
        0.06473769681268392 * (values[23] + values[24]));
  },
  64({ a, b }, sampler, result): void {
    const { points, values } = sampler.batch(64);
    const origin = midpoint(a, b);
    const stretch = halfLength(a, b);
    points[63] = origin - stretch * 0.9993050417357722;
    points[0] = origin + stretch * 0.9993050417357722;
    points[62] = origin - stretch * 0.9963401167719553;
    points[1] = origin + stretch * 0.9963401167719553;
    points[61] = origin - stretch * 0.9910133714767443;
    points[2] = origin + stretch * 0.9910133714767443;
    points[60] = origin - stretch * 0.983336253884626;
    points[3] = origin + stretch * 0.983336253884626;
    points[59] = origin - stretch * 0.973326827789911;
    points[4] = origin + stretch * 0.973326827789911;
    points[58] = origin - stretch * 0.9610087996520538;
    points[5] = origin + stretch * 0.9610087996520538;
    points[57] = origin - stretch * 0.9464113748584028;
    points[6] = origin + stretch * 0.9464113748584028;
    points[56] = origin - stretch * 0.9295691721319396;
    points[7] = origin + stretch * 0.9295691721319396;
    points[55] = origin - stretch * 0.9105221370785028;
    points[8] = origin + stretch * 0.9105221370785028;
    points[54] = origin - stretch * 0.8893154459951141;
    points[9] = origin + stretch * 0.8893154459951141;
    points[53] = origin - stretch * 0.8659993981540928;
    points[10] = origin + stretch * 0.8659993981540928;
    points[52] = origin - stretch * 0.8406292962525803;
    points[11] = origin + stretch * 0.8406292962525803;
    points[51] = origin - stretch * 0.8132653151227975;
    points[12] = origin + stretch * 0.8132653151227975;
    points[50] = origin - stretch * 0.7839723589433414;
    points[13] = origin + stretch * 0.7839723589433414;
    points[49] = origin - stretch * 0.7528199072605319;
    points[14] = origin + stretch * 0.7528199072605319;
    points[48] = origin - stretch * 0.7198818501716109;
    points[15] = origin + stretch * 0.7198818501716109;
    points[47] = origin - stretch * 0.6852363130542333;
    points[16] = origin + stretch * 0.6852363130542333;
    points[46] = origin - stretch * 0.6489654712546573;
    points[17] = origin + stretch * 0.6489654712546573;
    points[45] = origin - stretch * 0.6111553551723933;
    points[18] = origin + stretch * 0.6111553551723933;
    points[44] = origin - stretch * 0.571895646202634;
    points[19] = origin + stretch * 0.571895646202634;
    points[43] = origin - stretch * 0.5312794640198946;
    points[20] = origin + stretch * 0.5312794640198946;
    points[42] = origin - stretch * 0.48940314570705296;
    points[21] = origin + stretch * 0.48940314570705296;
    points[41] = origin - stretch * 0.4463660172534641;
    points[22] = origin + stretch * 0.4463660172534641;
    points[40] = origin - stretch * 0.4022701579639916;
    points[23] = origin + stretch * 0.4022701579639916;
    points[39] = origin - stretch * 0.3572201583376681;
    points[24] = origin + stretch * 0.3572201583376681;
    points[38] = origin - stretch * 0.31132287199021097;
    points[25] = origin + stretch * 0.31132287199021097;
    points[37] = origin - stretch * 0.2646871622087674;
    points[26] = origin + stretch * 0.2646871622087674;
    points[36] = origin - stretch * 0.21742364374000708;
    points[27] = origin + stretch * 0.21742364374000708;
    points[35] = origin - stretch * 0.16964442042399283;
    points[28] = origin + stretch * 0.16964442042399283;
    points[34] = origin - stretch * 0.12146281929612056;
    points[29] = origin + stretch * 0.12146281929612056;
    points[33] = origin - stretch * 0.07299312178779904;
    points[30] = origin + stretch * 0.07299312178779904;
    points[32] = origin - stretch * 0.024350292663424433;
    points[31] = origin + stretch * 0.024350292663424433;
    values[0] = NaN;
    values[1] = NaN;
    values[2] = NaN;
    values[3] = NaN;
    values[4] = NaN;
    values[5] = NaN;
    values[6] = NaN;
    values[7] = NaN;
    values[8] = NaN;
    values[9] = NaN;
    values[10] = NaN;
    values[11] = NaN;
    values[12] = NaN;
    values[13] = NaN;
    values[14] = NaN;
    values[15] = NaN;
    values[16] = NaN;
    values[17] = NaN;
    values[18] = NaN;
    values[19] = NaN;
    values[20] = NaN;
    values[21] = NaN;
    values[22] = NaN;
    values[23] = NaN;
    values[24] = NaN;
    values[25] = NaN;
    values[26] = NaN;
    values[27] = NaN;
    values[28] = NaN;
    values[29] = NaN;
    values[30] = NaN;
    values[31] = NaN;
    values[32] = NaN;
    values[33] = NaN;
    values[34] = NaN;
    values[35] = NaN;
    values[36] = NaN;
    values[37] = NaN;
    values[38] = NaN;
    values[39] = NaN;
    values[40] = NaN;
    values[41] = NaN;
    values[42] = NaN;
    values[43] = NaN;
    values[44] = NaN;
    values[45] = NaN;
    values[46] = NaN;
    values[47] = NaN;
    values[48] = NaN;
    values[49] = NaN;
    values[50] = NaN;
    values[51] = NaN;
    values[52] = NaN;
    values[53] = NaN;
    values[54] = NaN;
    values[55] = NaN;
    values[56] = NaN;
    values[57] = NaN;
    values[58] = NaN;
    values[59] = NaN;
    values[60] = NaN;
    values[61] = NaN;
    values[62] = NaN;
    values[63] = NaN;
    sampler.toFillBlank(values).evaluate(points, values);
    result.value =
      stretch *
      (0.001783280721696433 * (values[0] + values[63]) +
        0.004147033260562468 * (values[1] + values[62]) +
        0.006504457968978363 * (values[2] + values[61]) +
        0.008846759826363947 * (values[3] + values[60]) +
        0.011168139460131128 * (values[4] + values[59]) +
        0.013463047896718643 * (values[5] + values[58]) +
        0.015726030476024718 * (values[6] + values[57]) +
        0.017951715775697343 * (values[7] + values[56]) +
        0.02013482315353021 * (values[8] + values[55]) +
        0.022270173808383253 * (values[9] + values[54]) +
        0.024352702568710874 * (values[10] + values[53]) +
        0.02637746971505466 * (values[11] + values[52]) +
        0.028339672614259483 * (values[12] + values[51]) +
        0.030234657072402478 * (values[13] + values[50]) +
        0.03205792835485155 * (values[14] + values[49]) +
        0.033805161837141606 * (values[15] + values[48]) +
        0.035472213256882386 * (values[16] + values[47]) +
        0.03705512854024005 * (values[17] + values[46]) +
        0.038550153178615626 * (values[18] + values[45]) +
        0.03995374113272034 * (values[19] + values[44]) +
        0.04126256324262353 * (values[20] + values[43]) +
        0.04247351512365359 * (values[21] + values[42]) +
        0.04358372452932345 * (values[22] + values[41]) +
        0.044590558163756566 * (values[23] + values[40]) +
        0.04549162792741814 * (values[24] + values[39]) +
        0.046284796581314416 * (values[25] + values[38]) +
        0.04696818281621002 * (values[26] + values[37]) +
        0.04754016571483031 * (values[27] + values[36]) +
        0.04799938859645831 * (values[28] + values[35]) +
        0.048344762234802954 * (values[29] + values[34]) +
        0.04857546744150343 * (values[30] + values[33]) +
        0.048690957009139724 * (values[31] + values[32]));
  },
};
