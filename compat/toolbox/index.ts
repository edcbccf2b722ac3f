/**
 * The MATLAB Toolbox interface: outputs come back as a tuple, and inputs are never changed.
 *
 * @packageDocumentation
 * @module quadrature-d01/toolbox
 */
export type { IntegerInput, RealInput } from "../shared/arguments/arrays.js";
export type { ScalarFunction } from "../shared/callbacks/line.js";
export type { PointFunction } from "../shared/callbacks/point.js";
export { NagFailure } from "../shared/exits/failure.js";
export { type Message, withMessages } from "../shared/exits/messages.js";
export type {
  ArrayFunction,
  ComponentsFunction,
  MatrixFunction,
  MatrixRegion,
  RegionFunction,
  UserArrayFunction,
} from "./callbacks.js";
export { nag_issue_warnings } from "./ifail.js";
export type { NameValuePairs } from "./options.js";
export type { SelectorName } from "./selectors.js";
export type { SparseArrayFunction } from "./sparse.js";
export type { AdaptiveOutputs } from "./adaptive.js";

export { d01ah, d01ah as nag_quad_1d_fin_well } from "./d01ah.js";
export { d01aj, d01aj as nag_quad_1d_fin_bad } from "./d01aj.js";
export { d01ak, d01ak as nag_quad_1d_fin_osc } from "./d01ak.js";
export { d01al, d01al as nag_quad_1d_fin_sing } from "./d01al.js";
export { d01am, d01am as nag_quad_1d_inf } from "./d01am.js";
export { d01an, d01an as nag_quad_1d_fin_wtrig } from "./d01an.js";
export { d01ap, d01ap as nag_quad_1d_fin_wsing } from "./d01ap.js";
export { d01aq, d01aq as nag_quad_1d_fin_wcauchy } from "./d01aq.js";
export { d01ar, d01ar as nag_quad_1d_indef } from "./d01ar.js";
export { d01as, d01as as nag_quad_1d_inf_wtrig } from "./d01as.js";
export { d01at, d01at as nag_quad_1d_fin_bad_vec } from "./d01at.js";
export { d01au, d01au as nag_quad_1d_fin_osc_vec } from "./d01au.js";
export { d01ba, d01ba as nag_quad_withdraw_1d_gauss, d01ba as nag_quad_1d_gauss } from "./d01ba.js";
export {
  d01bb,
  d01bb as nag_quad_withdraw_1d_gauss_wset,
  d01bb as nag_quad_1d_gauss_wset,
} from "./d01bb.js";
export { d01bc, d01bc as nag_quad_1d_gauss_wgen } from "./d01bc.js";
export { d01bd, d01bd as nag_quad_1d_fin_smooth } from "./d01bd.js";
export { d01da, d01da as nag_quad_2d_fin } from "./d01da.js";
export { d01ea, d01ea as nag_quad_md_adapt_multi } from "./d01ea.js";
export { d01es, d01es as nag_quad_md_sgq_multi_vec } from "./d01es.js";
export { d01fb, d01fb as nag_quad_md_gauss, d01fb as nag_quad_withdraw_md_gauss } from "./d01fb.js";
export { d01fc, d01fc as nag_quad_md_adapt } from "./d01fc.js";
export { d01fd, d01fd as nag_quad_md_sphere } from "./d01fd.js";
export { d01ga, d01ga as nag_quad_1d_data } from "./d01ga.js";
export { d01gb, d01gb as nag_quad_md_mcarlo } from "./d01gb.js";
export { d01gc, d01gc as nag_quad_md_numth } from "./d01gc.js";
export { d01gd, d01gd as nag_quad_md_numth_vec } from "./d01gd.js";
export { d01gy, d01gy as nag_quad_md_numth_coeff_prime } from "./d01gy.js";
export { d01gz, d01gz as nag_quad_md_numth_coeff_2prime } from "./d01gz.js";
export { d01ja, d01ja as nag_quad_md_sphere_bad } from "./d01ja.js";
export { d01pa, d01pa as nag_quad_md_simplex } from "./d01pa.js";
export { d01ra, d01ra as nag_quad_1d_gen_vec_multi_rcomm } from "./d01ra.js";
export { d01rc, d01rc as nag_quad_1d_gen_vec_multi_dimreq } from "./d01rc.js";
export { d01rg, d01rg as nag_quad_1d_fin_gonnet_vec } from "./d01rg.js";
export { d01tb, d01tb as nag_quad_1d_gauss_wres } from "./d01tb.js";
export { d01ua, d01ua as nag_quad_1d_gauss_vec } from "./d01ua.js";
export { d01zk, d01zk as nag_quad_opt_set } from "./d01zk.js";
export { d01zl, d01zl as nag_quad_opt_get } from "./d01zl.js";
