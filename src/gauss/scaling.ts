/** exp of an argument up to this size is a normal double. */
const SAFE_EXPONENT = 700;

/** `weight × scale × exp(exponent)`, finite and accurate wherever the product is in range. */
export function scaledWeight(weight: number, scale: number, exponent: number): number {
  if (Math.abs(exponent) <= SAFE_EXPONENT) {
    const product = weight * Math.exp(exponent);
    if (product > Math.exp(-SAFE_EXPONENT) && product < Infinity) return product * scale;
  }
  return Math.sign(scale) * Math.exp(exponent + Math.log(weight) + Math.log(Math.abs(scale)));
}
