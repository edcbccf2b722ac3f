/**
 * The Fortran interface: NAG's names, arguments and order, with a {@link Ref} for each scalar output.
 *
 * @packageDocumentation
 * @module quadrature-d01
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
export type { Vecfun, Vecreg } from "../shared/callbacks/lattice.js";
export type { Region } from "../shared/callbacks/region.js";
export { type Changeable, type Ref, ref, refAt } from "../shared/arguments/ref.js";
export type {
  Funsub,
  GaussFunction,
  SparseFunction,
  StopLastFunction,
  UserFunction,
  VectorFunction,
} from "./callbacks.js";
export {
  connectUnit,
  x01aaf,
  x01aaf as nagf_math_pi,
  x02ajf,
  x02ajf as nagf_machine_precision,
  x02amf,
  x02amf as nagf_machine_real_safe,
  x04aaf,
  x04aaf as nagf_file_set_unit_error,
} from "./support.js";
export { d01baw, d01bax, d01bay, d01baz, type GaussSelector } from "./selectors.js";

export {
  d01ahf,
  d01ahf as nagf_quad_dim1_fin_well,
  d01ahf as nagf_quad_1d_fin_well,
} from "./d01ahf.js";
export {
  d01ajf,
  d01ajf as nagf_quad_dim1_fin_bad,
  d01ajf as nagf_quad_1d_fin_bad,
} from "./d01ajf.js";
export {
  d01akf,
  d01akf as nagf_quad_dim1_fin_osc,
  d01akf as nagf_quad_1d_fin_osc,
} from "./d01akf.js";
export {
  d01alf,
  d01alf as nagf_quad_dim1_fin_sing,
  d01alf as nagf_quad_1d_fin_sing,
} from "./d01alf.js";
export { d01amf, d01amf as nagf_quad_dim1_inf, d01amf as nagf_quad_1d_inf } from "./d01amf.js";
export {
  d01anf,
  d01anf as nagf_quad_dim1_fin_wtrig,
  d01anf as nagf_quad_1d_fin_wtrig,
} from "./d01anf.js";
export {
  d01apf,
  d01apf as nagf_quad_dim1_fin_wsing,
  d01apf as nagf_quad_1d_fin_wsing,
} from "./d01apf.js";
export {
  d01aqf,
  d01aqf as nagf_quad_dim1_fin_wcauchy,
  d01aqf as nagf_quad_1d_fin_wcauchy,
} from "./d01aqf.js";
export { d01arf, d01arf as nagf_quad_dim1_indef, d01arf as nagf_quad_1d_indef } from "./d01arf.js";
export {
  d01asf,
  d01asf as nagf_quad_dim1_inf_wtrig,
  d01asf as nagf_quad_1d_inf_wtrig,
} from "./d01asf.js";
export {
  d01atf,
  d01atf as nagf_quad_dim1_fin_bad_vec,
  d01atf as nagf_quad_1d_fin_bad_vec,
} from "./d01atf.js";
export {
  d01auf,
  d01auf as nagf_quad_dim1_fin_osc_vec,
  d01auf as nagf_quad_1d_fin_osc_vec,
} from "./d01auf.js";
export { d01baf, d01baf as nagf_quad_1d_gauss } from "./d01baf.js";
export { d01bbf } from "./d01bbf.js";
export {
  d01bcf,
  d01bcf as nagf_quad_1d_gauss_wgen,
  d01bcf as nagf_quad_withdraw_dim1_gauss_wgen,
} from "./d01bcf.js";
export {
  d01bdf,
  d01bdf as nagf_quad_dim1_fin_smooth,
  d01bdf as nagf_quad_1d_fin_smooth,
} from "./d01bdf.js";
export { d01daf, d01daf as nagf_quad_dim2_fin, d01daf as nagf_quad_2d_fin } from "./d01daf.js";
export { d01eaf, d01eaf as nagf_quad_md_adapt_multi } from "./d01eaf.js";
export { d01esf, d01esf as nagf_quad_md_sgq_multi_vec } from "./d01esf.js";
export { d01fbf, d01fbf as nagf_quad_md_gauss } from "./d01fbf.js";
export { d01fcf, d01fcf as nagf_quad_md_adapt } from "./d01fcf.js";
export { d01fdf, d01fdf as nagf_quad_md_sphere } from "./d01fdf.js";
export { d01fdv } from "./d01fdv.js";
export { d01gaf, d01gaf as nagf_quad_dim1_data, d01gaf as nagf_quad_1d_data } from "./d01gaf.js";
export { d01gbf, d01gbf as nagf_quad_md_mcarlo } from "./d01gbf.js";
export { d01gcf, d01gcf as nagf_quad_md_numth } from "./d01gcf.js";
export { d01gdf, d01gdf as nagf_quad_md_numth_vec } from "./d01gdf.js";
export { d01gyf, d01gyf as nagf_quad_md_numth_coeff_prime } from "./d01gyf.js";
export { d01gzf, d01gzf as nagf_quad_md_numth_coeff_2prime } from "./d01gzf.js";
export { d01jaf, d01jaf as nagf_quad_md_sphere_bad } from "./d01jaf.js";
export { d01paf, d01paf as nagf_quad_md_simplex } from "./d01paf.js";
export {
  d01raf,
  d01raf as nagf_quad_dim1_gen_vec_multi_rcomm,
  d01raf as nagf_quad_1d_gen_vec_multi_rcomm,
} from "./d01raf.js";
export {
  d01rcf,
  d01rcf as nagf_quad_dim1_gen_vec_multi_dimreq,
  d01rcf as nagf_quad_1d_gen_vec_multi_dimreq,
} from "./d01rcf.js";
export {
  d01rgf,
  d01rgf as nagf_quad_dim1_fin_gonnet_vec,
  d01rgf as nagf_quad_1d_fin_gonnet_vec,
} from "./d01rgf.js";
export {
  d01rjf,
  d01rjf as nagf_quad_dim1_fin_general,
  d01rjf as nagf_quad_1d_fin_general,
} from "./d01rjf.js";
export {
  d01rkf,
  d01rkf as nagf_quad_dim1_fin_osc_fn,
  d01rkf as nagf_quad_1d_fin_osc_fn,
} from "./d01rkf.js";
export {
  d01rlf,
  d01rlf as nagf_quad_dim1_fin_brkpts,
  d01rlf as nagf_quad_1d_fin_brkpts,
} from "./d01rlf.js";
export {
  d01rmf,
  d01rmf as nagf_quad_dim1_inf_general,
  d01rmf as nagf_quad_1d_inf_general,
} from "./d01rmf.js";
export {
  d01tbf,
  d01tbf as nagf_quad_dim1_gauss_wres,
  d01tbf as nagf_quad_1d_gauss_wres,
} from "./d01tbf.js";
export { d01tcf, d01tcf as nagf_quad_dim1_gauss_wgen } from "./d01tcf.js";
export {
  d01tdf,
  d01tdf as nagf_quad_dim1_gauss_wrec,
  d01tdf as nagf_quad_1d_gauss_wrec,
} from "./d01tdf.js";
export {
  d01tef,
  d01tef as nagf_quad_dim1_gauss_recm,
  d01tef as nagf_quad_1d_gauss_recm,
} from "./d01tef.js";
export {
  d01uaf,
  d01uaf as nagf_quad_dim1_gauss_vec,
  d01uaf as nagf_quad_1d_gauss_vec,
} from "./d01uaf.js";
export {
  d01ubf,
  d01ubf as nagf_quad_dim1_inf_exp_wt,
  d01ubf as nagf_quad_1d_inf_exp_wt,
} from "./d01ubf.js";
export { d01zkf, d01zkf as nagf_quad_opt_set } from "./d01zkf.js";
export { d01zlf, d01zlf as nagf_quad_opt_get } from "./d01zlf.js";
