/** `x y mod modulus`, exactly, for non-negative integers below 2^32. */
export function multiplyMod(x: number, y: number, modulus: number): number {
  // Taking y in two 16-bit halves keeps every intermediate below 2^53.
  const high = (x * (y >>> 16)) % modulus;
  return (high * 65536 + x * (y & 0xffff)) % modulus;
}

/** 1, base, base², … reduced by the modulus. */
export function powersMod(base: number, count: number, modulus: number): Float64Array {
  const powers = new Float64Array(count).fill(1, 0, 1);
  for (let i = 1; i < count; i++) powers[i] = multiplyMod(powers[i - 1], base, modulus);
  return powers;
}

export function isPrime(n: number): boolean {
  for (let divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor === 0) return false;
  return n >= 2;
}

/**
 * The powers of a generator of the residues modulo an odd prime, with x and -x identified:
 * each of 1 … (prime - 1) / 2 exactly once.
 */
export function cyclicResidues(prime: number): Int32Array {
  const residues = new Int32Array((prime - 1) / 2);
  for (let generator = 2; ; generator++) {
    let count = 0;
    let residue = 1;
    do {
      residues[count++] = residue;
      residue = multiplyMod(residue, generator, prime);
      residue = Math.min(residue, prime - residue);
    } while (residue !== 1);
    if (count === residues.length) return residues;
  }
}
