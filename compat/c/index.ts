/**
 * The C interface: NAG's names, arguments and order, with a {@link Ref} for each scalar pointer.
 *
 * @packageDocumentation
 * @module quadrature-d01/c
 */
export type { IntegerArray, RealArray, RealInput } from "../arguments/arrays.js";
export { NagFailure } from "../exits/failure.js";
export { type Ref, ref, refAt } from "../arguments/ref.js";
export {
  type Nag_Comm,
  type Nag_User,
  NAGCOMM_NULL,
  NAGUSER_DEFAULT,
  type ScalarCallback,
  type VecfunCallback,
  type VecregCallback,
  type VectorCallback,
} from "./callbacks.js";
export * from "./codes.js";
export * from "./enums.js";
export { INIT_FAIL, NAGERR_DEFAULT, type NagError, nagError, SET_FAIL } from "./nag-error.js";
export {
  type Nag_QuadProgress,
  type Nag_QuadSubProgress,
  nagQuadProgress,
  nagQuadSubProgress,
} from "./progress.js";

export {
  d01bdc,
  d01bdc as nag_quad_1d_fin_smooth,
  d01bdc as nag_quad_dim1_fin_smooth,
} from "./d01bdc.js";
export { d01gdc, d01gdc as nag_quad_md_numth_vec } from "./d01gdc.js";
export { d01gyc, d01gyc as nag_quad_md_numth_coeff_prime } from "./d01gyc.js";
export { d01gzc, d01gzc as nag_quad_md_numth_coeff_2prime } from "./d01gzc.js";
export { d01rjc, d01rjc as nag_quad_dim1_fin_general } from "./d01rjc.js";
export { d01rkc, d01rkc as nag_quad_dim1_fin_osc_fn } from "./d01rkc.js";
export { d01rlc, d01rlc as nag_quad_dim1_fin_brkpts } from "./d01rlc.js";
export { d01rmc, d01rmc as nag_quad_dim1_inf_general } from "./d01rmc.js";
export { d01sjc, d01sjc as nag_1d_quad_gen_1 } from "./d01sjc.js";
export { d01skc, d01skc as nag_1d_quad_osc_1, d01skc as nag_quad_dim1_osc } from "./d01skc.js";
export {
  d01slc,
  d01slc as nag_1d_quad_brkpts_1,
  d01slc as nag_quad_dim1_fin_brkpts_threadsafe,
} from "./d01slc.js";
export {
  d01smc,
  d01smc as nag_1d_quad_inf_1,
  d01smc as nag_quad_dim1_quad_inf_1,
} from "./d01smc.js";
export { d01snc, d01snc as nag_1d_quad_wt_trig_1 } from "./d01snc.js";
export {
  d01spc,
  d01spc as nag_1d_quad_wt_alglog_1,
  d01spc as nag_quad_dim1_quad_wt_alglog_1,
} from "./d01spc.js";
export {
  d01sqc,
  d01sqc as nag_1d_quad_wt_cauchy_1,
  d01sqc as nag_quad_dim1_quad_wt_cauchy_1,
} from "./d01sqc.js";
export {
  d01ssc,
  d01ssc as nag_1d_quad_inf_wt_trig_1,
  d01ssc as nag_quad_dim1_quad_inf_wt_trig_1,
} from "./d01ssc.js";
export {
  d01tac,
  d01tac as nag_1d_withdraw_quad_gauss_1,
  d01tac as nag_quad_dim1_gauss_1,
} from "./d01tac.js";
export {
  d01uac,
  d01uac as nag_quad_dim1_gauss_vec,
  d01uac as nag_quad_1d_gauss_vec,
} from "./d01uac.js";
