import {
  d01amc,
  Nag_UpperSemiInfinite,
  NAGERR_DEFAULT,
  nagQuadProgress,
  ref,
} from "quadrature-d01/c";

// The integral of 1 / ((x + 1) √x) from 0 to ∞, which is π.
const f = (x: number) => 1 / ((x + 1) * Math.sqrt(x));
const [result, abserr] = [ref(), ref()];
const qp = nagQuadProgress();

d01amc(f, Nag_UpperSemiInfinite, 0, 0, 1e-4, 200, result, abserr, qp, NAGERR_DEFAULT);
console.log(result.value.toFixed(5), qp.num_subint, qp.fun_count); // → 3.14159 10 285
