// Made by `npm run generate -- names`. Do not edit.

import type { Signature } from "../arguments/signature.js";

export const D01ATF: Signature = {
  name: "d01atf",
  parameters: "f, a, b, epsabs, epsrel, result, abserr, w, lw, iw, liw, ifail",
};
export const D01AJF: Signature = {
  name: "d01ajf",
  parameters: "f, a, b, epsabs, epsrel, result, abserr, w, lw, iw, liw, ifail",
};
export const D01RJF: Signature = {
  name: "d01rjf",
  parameters:
    "f, a, b, epsabs, epsrel, maxsub, result, abserr, rinfo, iinfo, iuser, ruser, cpuser, ifail",
};
export const D01AKF: Signature = {
  name: "d01akf",
  parameters: "f, a, b, epsabs, epsrel, result, abserr, w, lw, iw, liw, ifail",
};
export const D01AUF: Signature = {
  name: "d01auf",
  parameters: "f, a, b, key, epsabs, epsrel, result, abserr, w, lw, iw, liw, ifail",
};
export const D01RKF: Signature = {
  name: "d01rkf",
  parameters:
    "f, a, b, key, epsabs, epsrel, maxsub, result, abserr, rinfo, iinfo, iuser, ruser, cpuser, ifail",
};
export const D01ALF: Signature = {
  name: "d01alf",
  parameters: "f, a, b, npts, points, epsabs, epsrel, result, abserr, w, lw, iw, liw, ifail",
};
export const D01RLF: Signature = {
  name: "d01rlf",
  parameters:
    "f, a, b, npts, points, epsabs, epsrel, maxsub, result, abserr, rinfo, iinfo, iuser, ruser, cpuser, ifail",
};
export const D01AMF: Signature = {
  name: "d01amf",
  parameters: "f, bound, inf, epsabs, epsrel, result, abserr, w, lw, iw, liw, ifail",
};
export const D01RMF: Signature = {
  name: "d01rmf",
  parameters:
    "f, bound, inf, epsabs, epsrel, maxsub, result, abserr, rinfo, iinfo, iuser, ruser, cpuser, ifail",
};
export const D01ANF: Signature = {
  name: "d01anf",
  parameters: "g, a, b, omega, key, epsabs, epsrel, result, abserr, w, lw, iw, liw, ifail",
};
export const D01APF: Signature = {
  name: "d01apf",
  parameters: "g, a, b, alfa, beta, key, epsabs, epsrel, result, abserr, w, lw, iw, liw, ifail",
};
export const D01AQF: Signature = {
  name: "d01aqf",
  parameters: "g, a, b, c, epsabs, epsrel, result, abserr, w, lw, iw, liw, ifail",
};
export const D01ASF: Signature = {
  name: "d01asf",
  parameters:
    "g, a, omega, key, epsabs, result, abserr, limlst, lst, erlst, rslst, ierlst, w, lw, iw, liw, ifail",
};
export const D01AHF: Signature = {
  name: "d01ahf",
  parameters: "a, b, epsr, npts, relerr, f, nlimit, ifail",
};
export const D01ARF: Signature = {
  name: "d01arf",
  parameters: "a, b, f, relacc, absacc, maxrul, iparm, acc, ans, n, alpha, ifail",
};
export const D01RGF: Signature = {
  name: "d01rgf",
  parameters: "a, b, f, epsabs, epsrel, dinest, errest, nevals, iuser, ruser, ifail",
};
export const D01RAF: Signature = {
  name: "d01raf",
  parameters:
    "irevcm, ni, a, b, sid, needi, x, lenx, nx, fm, ldfm, dinest, errest, iopts, opts, icom, licom, com, lcom, ifail",
};
export const D01RCF: Signature = {
  name: "d01rcf",
  parameters: "ni, lenxrq, ldfmrq, sdfmrq, licmin, licmax, lcmin, lcmax, iopts, opts, ifail",
};
export const D01ZKF: Signature = {
  name: "d01zkf",
  parameters: "optstr, iopts, liopts, opts, lopts, ifail",
};
export const D01ZLF: Signature = {
  name: "d01zlf",
  parameters: "optstr, ivalue, rvalue, cvalue, optype, iopts, opts, ifail",
};
export const D01GAF: Signature = { name: "d01gaf", parameters: "x, y, n, ans, er, ifail" };
export const D01UAF: Signature = {
  name: "d01uaf",
  parameters: "key, a, b, n, f, dinest, iuser, ruser, ifail",
};
export const D01BAF: Signature = { name: "d01baf", parameters: "d01xxx, a, b, n, fun, ifail" };
export const D01UBF: Signature = { name: "d01ubf", parameters: "f, n, ans, iuser, ruser, ifail" };
export const D01TBF: Signature = {
  name: "d01tbf",
  parameters: "key, a, b, n, weight, abscis, ifail",
};
export const D01BBF: Signature = {
  name: "d01bbf",
  parameters: "d01xxx, a, b, itype, n, weight, abscis, ifail",
};
export const D01BCF: Signature = {
  name: "d01bcf",
  parameters: "itype, a, b, c, d, n, weight, abscis, ifail",
};
export const D01TCF: Signature = {
  name: "d01tcf",
  parameters: "itype, a, b, c, d, n, weight, abscis, ifail",
};
export const D01TDF: Signature = {
  name: "d01tdf",
  parameters: "n, a, b, c, muzero, weight, abscis, ifail",
};
export const D01TEF: Signature = { name: "d01tef", parameters: "n, mu, a, b, c, ifail" };
export const D01FBF: Signature = {
  name: "d01fbf",
  parameters: "ndim, nptvec, lwa, weight, abscis, f, ifail",
};
export const D01DAF: Signature = {
  name: "d01daf",
  parameters: "ya, yb, phi1, phi2, f, absacc, ans, npts, ifail",
};
export const D01FCF: Signature = {
  name: "d01fcf",
  parameters: "ndim, a, b, minpts, maxpts, functn, eps, acc, lenwrk, wrkstr, finval, ifail",
};
export const D01EAF: Signature = {
  name: "d01eaf",
  parameters:
    "ndim, a, b, mincls, maxcls, nfun, funsub, absreq, relreq, lenwrk, wrkstr, finest, absest, ifail",
};
export const D01GBF: Signature = {
  name: "d01gbf",
  parameters: "ndim, a, b, mincls, maxcls, functn, eps, acc, lenwrk, wrkstr, finest, ifail",
};
export const D01ESF: Signature = {
  name: "d01esf",
  parameters: "ni, ndim, f, maxdlv, dinest, errest, ivalid, iopts, opts, iuser, ruser, ifail",
};
export const D01JAF: Signature = {
  name: "d01jaf",
  parameters: "f, ndim, radius, epsa, epsr, method, icoord, result, esterr, nevals, ifail",
};
export const D01FDF: Signature = {
  name: "d01fdf",
  parameters: "ndim, f, sigma, region, limit, r0, u, result, ncalls, ifail",
};
export const D01PAF: Signature = {
  name: "d01paf",
  parameters: "ndim, vert, ldvert, sdvert, f, minord, maxord, finvls, esterr, ifail",
};
export const D01GCF: Signature = {
  name: "d01gcf",
  parameters: "ndim, f, region, npts, vk, nrand, itrans, res, err, ifail",
};
export const D01GDF: Signature = {
  name: "d01gdf",
  parameters: "ndim, vecfun, vecreg, npts, vk, nrand, itrans, res, err, ifail",
};
export const D01GYF: Signature = { name: "d01gyf", parameters: "ndim, npts, vk, ifail" };
export const D01GZF: Signature = { name: "d01gzf", parameters: "ndim, np1, np2, vk, ifail" };
export const D01SJC: Signature = {
  name: "d01sjc",
  parameters: "f, a, b, epsabs, epsrel, max_num_subint, result, abserr, qp, comm, fail",
};
export const D01SKC: Signature = {
  name: "d01skc",
  parameters: "f, a, b, epsabs, epsrel, max_num_subint, result, abserr, qp, comm, fail",
};
export const D01SLC: Signature = {
  name: "d01slc",
  parameters:
    "f, a, b, nbrkpts, brkpts, epsabs, epsrel, max_num_subint, result, abserr, qp, comm, fail",
};
export const D01SMC: Signature = {
  name: "d01smc",
  parameters: "f, boundinf, bound, epsabs, epsrel, max_num_subint, result, abserr, qp, comm, fail",
};
export const D01SNC: Signature = {
  name: "d01snc",
  parameters:
    "g, a, b, omega, wt_func, epsabs, epsrel, max_num_subint, result, abserr, qp, comm, fail",
};
export const D01SPC: Signature = {
  name: "d01spc",
  parameters:
    "g, a, b, alfa, beta, wt_func, epsabs, epsrel, max_num_subint, result, abserr, qp, comm, fail",
};
export const D01SQC: Signature = {
  name: "d01sqc",
  parameters: "g, a, b, c, epsabs, epsrel, max_num_subint, result, abserr, qp, comm, fail",
};
export const D01SSC: Signature = {
  name: "d01ssc",
  parameters:
    "g, a, omega, wt_func, maxintervals, maxsubint_per_int, epsabs, result, abserr, qpsub, comm, fail",
};
export const D01RJC: Signature = {
  name: "d01rjc",
  parameters: "f, a, b, epsabs, epsrel, maxsub, result, abserr, rinfo, iinfo, comm, fail",
};
export const D01RKC: Signature = {
  name: "d01rkc",
  parameters: "f, a, b, key, epsabs, epsrel, maxsub, result, abserr, rinfo, iinfo, comm, fail",
};
export const D01RLC: Signature = {
  name: "d01rlc",
  parameters:
    "f, a, b, npts, points, epsabs, epsrel, maxsub, result, abserr, rinfo, iinfo, comm, fail",
};
export const D01RMC: Signature = {
  name: "d01rmc",
  parameters: "f, bound, inf, epsabs, epsrel, maxsub, result, abserr, rinfo, iinfo, comm, fail",
};
export const D01RGC: Signature = {
  name: "d01rgc",
  parameters: "a, b, f, epsabs, epsrel, dinest, errest, nevals, comm, fail",
};
export const D01RAC: Signature = {
  name: "d01rac",
  parameters:
    "irevcm, ni, a, b, sid, needi, x, lenx, nx, fm, ldfm, dinest, errest, iopts, opts, icom, licom, com, lcom, fail",
};
export const D01RCC: Signature = {
  name: "d01rcc",
  parameters: "ni, lenxrq, ldfmrq, sdfmrq, licmin, licmax, lcmin, lcmax, iopts, opts, fail",
};
export const D01ZKC: Signature = {
  name: "d01zkc",
  parameters: "optstr, iopts, liopts, opts, lopts, fail",
};
export const D01ZLC: Signature = {
  name: "d01zlc",
  parameters: "optstr, ivalue, rvalue, cvalue, lcvalue, optype, iopts, opts, fail",
};
export const D01GAC: Signature = { name: "d01gac", parameters: "n, x, y, ans, er, fail" };
export const D01UAC: Signature = {
  name: "d01uac",
  parameters: "quad_type, a, b, n, f, dinest, comm, fail",
};
export const D01TAC: Signature = {
  name: "d01tac",
  parameters: "quadrule, f, a, b, npts, comm, fail",
};
export const D01UBC: Signature = { name: "d01ubc", parameters: "f, n, ans, comm, fail" };
export const D01TBC: Signature = {
  name: "d01tbc",
  parameters: "quad_type, a, b, n, weight, abscis, fail",
};
export const D01TCC: Signature = {
  name: "d01tcc",
  parameters: "quad_type, a, b, c, d, n, weight, abscis, fail",
};
export const D01TDC: Signature = {
  name: "d01tdc",
  parameters: "n, a, b, c, muzero, weight, abscis, fail",
};
export const D01TEC: Signature = { name: "d01tec", parameters: "n, mu, a, b, c, fail" };
export const D01FBC: Signature = {
  name: "d01fbc",
  parameters: "ndim, nptvec, lwa, weight, abscis, f, comm, fail",
};
export const D01DAC: Signature = {
  name: "d01dac",
  parameters: "ya, yb, phi1, phi2, f, absacc, ans, npts, comm, fail",
};
export const D01WCC: Signature = {
  name: "d01wcc",
  parameters: "ndim, f, a, b, minpts, maxpts, eps, finval, acc, comm, fail",
};
export const D01XBC: Signature = {
  name: "d01xbc",
  parameters: "ndim, f, method, cont, a, b, mincls, maxcls, eps, finest, acc, comm_arr, comm, fail",
};
export const D01ESC: Signature = {
  name: "d01esc",
  parameters: "ni, ndim, f, maxdlv, dinest, errest, ivalid, iopts, opts, comm, fail",
};
export const D01FDC: Signature = {
  name: "d01fdc",
  parameters: "ndim, f, sigma, region, limit, r0, u, result, ncalls, comm, fail",
};
export const D01PAC: Signature = {
  name: "d01pac",
  parameters: "ndim, vert, f, minord, maxord, finvls, esterr, comm, fail",
};
export const D01GDC: Signature = {
  name: "d01gdc",
  parameters: "ndim, vecfun, vecreg, npts, vk, nrand, transform, res, err, comm, fail",
};
export const D01GYC: Signature = { name: "d01gyc", parameters: "ndim, npts, vk, fail" };
export const D01GZC: Signature = { name: "d01gzc", parameters: "ndim, np1, np2, vk, fail" };
export const D01AJC: Signature = {
  name: "d01ajc",
  parameters: "f, a, b, epsabs, epsrel, max_num_subint, result, abserr, qp, fail",
};
export const D01AKC: Signature = {
  name: "d01akc",
  parameters: "f, a, b, epsabs, epsrel, max_num_subint, result, abserr, qp, fail",
};
export const D01ALC: Signature = {
  name: "d01alc",
  parameters: "f, a, b, nbrkpts, brkpts, epsabs, epsrel, max_num_subint, result, abserr, qp, fail",
};
export const D01AMC: Signature = {
  name: "d01amc",
  parameters: "f, boundinf, bound, epsabs, epsrel, max_num_subint, result, abserr, qp, fail",
};
export const D01ANC: Signature = {
  name: "d01anc",
  parameters: "g, a, b, omega, wt_func, epsabs, epsrel, max_num_subint, result, abserr, qp, fail",
};
export const D01APC: Signature = {
  name: "d01apc",
  parameters:
    "g, a, b, alfa, beta, wt_func, epsabs, epsrel, max_num_subint, result, abserr, qp, fail",
};
export const D01AQC: Signature = {
  name: "d01aqc",
  parameters: "g, a, b, c, epsabs, epsrel, max_num_subint, result, abserr, qp, fail",
};
export const D01ASC: Signature = {
  name: "d01asc",
  parameters:
    "g, a, omega, wt_func, maxintervals, maxsubint_per_int, epsabs, result, abserr, qpsub, fail",
};
export const D01BAC: Signature = { name: "d01bac", parameters: "quadrule, f, a, b, npts, fail" };
export const D01FCC: Signature = {
  name: "d01fcc",
  parameters: "ndim, f, a, b, minpts, maxpts, eps, finval, acc, fail",
};
export const D01GBC: Signature = {
  name: "d01gbc",
  parameters: "ndim, f, method, cont, a, b, mincls, maxcls, eps, finest, acc, comm_arr, fail",
};
