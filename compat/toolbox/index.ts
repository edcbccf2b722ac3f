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
export type { ArrayFunction, RegionFunction } from "./callbacks.js";
export { nag_issue_warnings } from "./exit.js";
export type { NameValuePairs } from "./options.js";
export type { AdaptiveOutputs } from "./adaptive.js";

export { d01aj, d01aj as nag_quad_1d_fin_bad } from "./d01aj.js";
export { d01at, d01at as nag_quad_1d_fin_bad_vec } from "./d01at.js";
export { d01gc, d01gc as nag_quad_md_numth } from "./d01gc.js";
