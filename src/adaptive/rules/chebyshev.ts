// The modified Clenshaw–Curtis method. The smooth factor of an integrand is interpolated at
// cos(jπ/24), and the Chebyshev series is integrated exactly against the weight, through the
// weight's moments. The series of degree 12, on every other point, gives the error estimate.
import type { Sampler } from "../../common/sampler.js";
import type { Segment } from "../segment.js";
import { placeChebyshev } from "./chebyshev.generated.js";

export const DEGREE = 24;

/** The number of points, of coefficients and of moments. */
export const TERMS = DEGREE + 1;

/** The integrand's values at the Chebyshev points, from the upper end to the lower. */
export function sampleChebyshev(
  ends: Pick<Segment, "lower" | "upper">,
  sampler: Sampler,
): Float64Array {
  const batch = sampler.batch(TERMS);
  placeChebyshev(ends, batch.points);
  sampler.toFill(batch.values).evaluate(batch.points, batch.values);
  if (sampler.needsBlanks) batch.requireFinite();
  return batch.values;
}
