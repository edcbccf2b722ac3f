import fc from "fast-check";
import { expect, test } from "vitest";
import { KERNEL_BINARY } from "../../../build/src/lattice/kernel-binary.generated.js";
import { multiplyMod } from "../../../build/src/lattice/modular.js";
import { bestMultiplier } from "../../../build/src/lattice/search.js";
import { randomShift } from "../../../build/src/lattice/shifts.js";

test("the embedded kernel is valid WebAssembly, small enough to compile on a browser's main thread", () => {
  expect([
    WebAssembly.validate(new Uint8Array(KERNEL_BINARY)),
    KERNEL_BINARY.length < 4096,
  ]).toEqual([true, true]);
});

test("products modulo a size below 2^31 are exact", () => {
  const large = fc.integer({ min: 1, max: 2 ** 31 - 1 });
  fc.assert(
    fc.property(large, large, large, (x, y, modulus) => {
      expect(multiplyMod(x, y, modulus)).toBe(Number((BigInt(x) * BigInt(y)) % BigInt(modulus)));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test.each([5, 7, 89, 101, 257])(
  "the fast search agrees with Korobov's definition for %i points",
  (p) => {
    for (let n = 2; n <= 9; n++) {
      const scores = Array.from({ length: p - 1 }, (_, i) => {
        let sum = 0;
        for (let k = 1; k < p; k++) {
          let product = 1;
          for (let axis = 0, residue = k; axis < n; axis++, residue = (residue * (i + 1)) % p) {
            product *= (1 - (2 * residue) / p) ** 2;
          }
          sum += product;
        }
        return sum;
      });
      expect(bestMultiplier(p, n)).toBe(
        1 + scores.findIndex((score) => score <= Math.min(...scores) * (1 + 1e-12)),
      );
    }
  },
);

test("the shifts are uniform, and unrelated to their neighbours", () => {
  const count = 20000;
  const mean = (term) =>
    Array.from({ length: count }, (_, i) => term(i)).reduce((sum, value) => sum + value) / count;
  const centred = (shift, axis) => Math.sqrt(12) * (randomShift(shift, axis) - 0.5);
  const means = [
    (i) => centred(i, 0),
    (i) => centred(i, 3) ** 2 - 1,
    (i) => centred(i, 0) * centred(i, 1),
    (i) => centred(i, 2) * centred(i + 1, 2),
  ].map(mean);
  for (const found of means) expect(Math.abs(found)).toBeLessThan(4 / Math.sqrt(count));
});
