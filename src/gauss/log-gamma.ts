const HALF_LOG_TWO_PI = 0.9189385332046728;

/** From here on, the terms of {@link STIRLING} leave less than 1e-17. */
const ASYMPTOTIC_FROM = 12;

/** B[2k] / (2k (2k - 1)), with B the Bernoulli numbers. */
const STIRLING = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360, 1 / 156];

/** ln Γ(x) less Stirling's approximation to it. */
function stirlingRemainder(x: number): number {
  if (x < ASYMPTOTIC_FROM) return stirlingRemainder(x + 1) + ((x + 0.5) * Math.log1p(1 / x) - 1);
  return STIRLING.reduceRight((sum, term) => term + sum / (x * x), 0) / x;
}

/** ln Γ(x) for x > 0. */
export function logGamma(x: number): number {
  return (x - 0.5) * Math.log(x) - x + HALF_LOG_TWO_PI + stirlingRemainder(x);
}

/** ln of `part`, where `part + rest = 1`, accurate even when `part` is close to 1. */
export function logOfPart(part: number, rest: number): number {
  return part > 0.5 ? Math.log1p(-rest) : Math.log(part);
}

/**
 * ln of `B(p, q) length^(p + q - 2)`, the mean of `x^(p-1) (length - x)^(q-1)` over its range.
 * The large terms of the three gamma functions and of the power are cancelled by hand, as they
 * would swamp the result for large p and q.
 */
export function logBetaMean(p: number, q: number, logLength: number): number {
  const sum = p + q;
  const logP = logOfPart(p / sum, q / sum);
  const logQ = logOfPart(q / sum, p / sum);
  const powers = (p - 1) * (logLength + logP) + (q - 1) * (logLength + logQ);
  const remainders = stirlingRemainder(p) + stirlingRemainder(q) - stirlingRemainder(sum);
  return powers + 0.5 * (logP + logQ - Math.log(sum)) + HALF_LOG_TWO_PI + remainders;
}
