import fc from "fast-check";
import { expect, test } from "vitest";
import { WorstFirstQueue } from "../../../build/src/common/worst-first-queue.js";

test("regions come out by falling error, the later of two equals first", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(9), { maxLength: 200, size: "max" }), (errors) => {
      const queue = new WorstFirstQueue();
      queue.reserve(errors.length);
      queue.errors.set(errors);
      errors.forEach((_, region) => queue.add(region));
      const order = [...errors.keys()].sort((i, j) => errors[j] - errors[i] || j - i);
      expect(errors.map(() => queue.takeWorst())).toEqual(order);
    }),
    { seed: 1 },
  );
});
