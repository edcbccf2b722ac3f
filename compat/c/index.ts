/**
 * The C interface: NAG's names, arguments and order, with a {@link Ref} for each scalar pointer.
 *
 * @packageDocumentation
 * @module quadrature-d01/c
 */
export type {
  IntegerArray,
  IntegerInput,
  RealArray,
  RealInput,
} from "../shared/arguments/arrays.js";
export type { ScalarFunction } from "../shared/callbacks/line.js";
export type { PointFunction } from "../shared/callbacks/point.js";
export { NagFailure } from "../shared/exits/failure.js";
export { type Message, withMessages } from "../shared/exits/messages.js";
export { type Changeable, type Ref, ref, refAt } from "../shared/arguments/ref.js";
export {
  type CommGiven,
  type CommReceived,
  type Nag_Comm,
  type Nag_User,
  NAGCOMM_NULL,
  NAGUSER_DEFAULT,
  NULLFN,
  type PointCallback,
  type RegionCallback,
  type ScalarCallback,
  type SparseCallback,
  type StopLastCallback,
  type VecfunCallback,
  type VecregCallback,
  type VectorCallback,
} from "./callbacks.js";
export * from "./codes.js";
export { nag_math_pi, nag_math_pi as nag_pi } from "./constants.js";
export * from "./enums.js";
export type * from "./enum-types.js";
export { INIT_FAIL, NAGERR_DEFAULT, type NagError, nagError, SET_FAIL } from "./nag-error.js";
export {
  type Nag_QuadProgress,
  type Nag_QuadSubProgress,
  nagQuadProgress,
  nagQuadSubProgress,
} from "./progress.js";

export { d01ajc, d01ajc as nag_1d_quad_gen } from "./d01ajc.js";
export { d01akc, d01akc as nag_1d_quad_osc } from "./d01akc.js";
export { d01alc, d01alc as nag_1d_quad_brkpts } from "./d01alc.js";
export { d01amc, d01amc as nag_1d_quad_inf } from "./d01amc.js";
export { d01anc, d01anc as nag_1d_quad_wt_trig } from "./d01anc.js";
export { d01apc, d01apc as nag_1d_quad_wt_alglog } from "./d01apc.js";
export { d01aqc, d01aqc as nag_1d_quad_wt_cauchy } from "./d01aqc.js";
export { d01asc, d01asc as nag_1d_quad_inf_wt_trig } from "./d01asc.js";
export { d01bac, d01bac as nag_1d_quad_gauss, d01bac as nag_1d_quad_guass } from "./d01bac.js";
export {
  d01bdc,
  d01bdc as nag_quad_1d_fin_smooth,
  d01bdc as nag_quad_dim1_fin_smooth,
} from "./d01bdc.js";
export { d01dac, d01dac as nag_quad_dim2_fin, d01dac as nag_quad_2d_fin } from "./d01dac.js";
export { d01esc, d01esc as nag_quad_md_sgq_multi_vec } from "./d01esc.js";
export { d01fbc, d01fbc as nag_quad_md_gauss } from "./d01fbc.js";
export { d01fcc, d01fcc as nag_multid_quad_adapt } from "./d01fcc.js";
export { d01fdc, d01fdc as nag_quad_md_sphere } from "./d01fdc.js";
export { d01gac, d01gac as nag_quad_dim1_data, d01gac as nag_1d_quad_vals } from "./d01gac.js";
export { d01gbc, d01gbc as nag_multid_quad_monte_carlo } from "./d01gbc.js";
export { d01gdc, d01gdc as nag_quad_md_numth_vec } from "./d01gdc.js";
export { d01gyc, d01gyc as nag_quad_md_numth_coeff_prime } from "./d01gyc.js";
export { d01gzc, d01gzc as nag_quad_md_numth_coeff_2prime } from "./d01gzc.js";
export { d01pac, d01pac as nag_quad_md_simplex } from "./d01pac.js";
export {
  d01rac,
  d01rac as nag_quad_dim1_gen_vec_multi_rcomm,
  d01rac as nag_quad_1d_gen_vec_multi_rcomm,
} from "./d01rac.js";
export {
  d01rcc,
  d01rcc as nag_quad_dim1_gen_vec_multi_dimreq,
  d01rcc as nag_quad_1d_gen_vec_multi_dimreq,
} from "./d01rcc.js";
export {
  d01rgc,
  d01rgc as nag_quad_dim1_fin_gonnet_vec,
  d01rgc as nag_quad_1d_fin_gonnet_vec,
} from "./d01rgc.js";
export { d01rjc, d01rjc as nag_quad_dim1_fin_general } from "./d01rjc.js";
export { d01rkc, d01rkc as nag_quad_dim1_fin_osc_fn } from "./d01rkc.js";
export { d01rlc, d01rlc as nag_quad_dim1_fin_brkpts } from "./d01rlc.js";
export { d01rmc, d01rmc as nag_quad_dim1_inf_general } from "./d01rmc.js";
export { d01sjc, d01sjc as nag_1d_quad_gen_1, d01sjc as nag_quad_dim1_fin_gen } from "./d01sjc.js";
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
export {
  d01snc,
  d01snc as nag_1d_quad_wt_trig_1,
  d01snc as nag_quad_dim1_quad_wt_trig_1,
} from "./d01snc.js";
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
  d01tac as nag_1d_quad_gauss_1,
  d01tac as nag_1d_withdraw_quad_gauss_1,
  d01tac as nag_quad_dim1_gauss_1,
} from "./d01tac.js";
export {
  d01tbc,
  d01tbc as nag_quad_dim1_gauss_wres,
  d01tbc as nag_quad_1d_gauss_wset,
} from "./d01tbc.js";
export {
  d01tcc,
  d01tcc as nag_quad_dim1_gauss_wgen,
  d01tcc as nag_quad_1d_gauss_wgen,
} from "./d01tcc.js";
export {
  d01tdc,
  d01tdc as nag_quad_dim1_gauss_wrec,
  d01tdc as nag_quad_1d_gauss_wrec,
} from "./d01tdc.js";
export {
  d01tec,
  d01tec as nag_quad_dim1_gauss_recm,
  d01tec as nag_quad_1d_gauss_recm,
} from "./d01tec.js";
export {
  d01uac,
  d01uac as nag_quad_dim1_gauss_vec,
  d01uac as nag_quad_1d_gauss_vec,
} from "./d01uac.js";
export {
  d01ubc,
  d01ubc as nag_quad_dim1_inf_exp_wt,
  d01ubc as nag_quad_1d_inf_exp_wt,
} from "./d01ubc.js";
export {
  d01wcc,
  d01wcc as nag_quad_multid_quad_adapt_1,
  d01wcc as nag_multid_quad_adapt_1,
} from "./d01wcc.js";
export {
  d01xbc,
  d01xbc as nag_quad_multid_quad_monte_carlo_1,
  d01xbc as nag_multid_quad_monte_carlo_1,
} from "./d01xbc.js";
export { d01zkc, d01zkc as nag_quad_opt_set } from "./d01zkc.js";
export { d01zlc, d01zlc as nag_quad_opt_get } from "./d01zlc.js";
