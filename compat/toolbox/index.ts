/**
 * The MATLAB Toolbox interface: outputs come back as a tuple, and inputs are never changed.
 *
 * @packageDocumentation
 * @module quadrature-d01/toolbox
 */
export type { RealInput } from "../arguments/arrays.js";
export type { ScalarFunction } from "../callbacks/line.js";
export type { PointFunction } from "../callbacks/point.js";
export { NagFailure } from "../exits/failure.js";
export type {
  ArrayFunction,
  MatrixFunction,
  MatrixRegion,
  RegionFunction,
  UserArrayFunction,
} from "./callbacks.js";
export { nag_issue_warnings } from "./exit.js";
export type { NameValuePairs } from "./options.js";
export type { AdaptiveOutputs } from "./adaptive.js";

export { d01aj, d01aj as nag_quad_1d_fin_bad } from "./d01aj.js";
export { d01am, d01am as nag_quad_1d_inf } from "./d01am.js";
export { d01ap, d01ap as nag_quad_1d_fin_wsing } from "./d01ap.js";
export { d01at, d01at as nag_quad_1d_fin_bad_vec } from "./d01at.js";
export { d01gc, d01gc as nag_quad_md_numth } from "./d01gc.js";
export { d01gd, d01gd as nag_quad_md_numth_vec } from "./d01gd.js";
export { d01gy, d01gy as nag_quad_md_numth_coeff_prime } from "./d01gy.js";
export { d01gz, d01gz as nag_quad_md_numth_coeff_2prime } from "./d01gz.js";
export { d01ja, d01ja as nag_quad_md_sphere_bad } from "./d01ja.js";
export { d01ua, d01ua as nag_quad_1d_gauss_vec } from "./d01ua.js";
