import fc from "fast-check";
import { expect, test } from "vitest";
import { alone, merged, withoutWorst } from "../../../build/src/common/ranking.js";
import { Segment } from "../../../build/src/adaptive/segment.js";

test("segments leave by falling error, the later of two equals first, however they were merged", () => {
  const batches = fc.array(fc.tuple(fc.array(fc.nat(9), { minLength: 1 }), fc.nat(3)), {
    size: "medium",
  });
  fc.assert(
    fc.property(batches, (steps) => {
      let ranking;
      let arrivals = 0;
      const sorted = [];
      const leave = () => {
        sorted.sort((one, other) => one.error - other.error || one.arrival - other.arrival);
        expect(ranking === sorted.pop()).toBe(true);
        ranking &&= withoutWorst(ranking);
      };
      for (const [errors, leaving] of steps) {
        const segments = errors.map((error) =>
          alone(Object.assign(new Segment(), { error }), arrivals++),
        );
        sorted.push(...segments);
        ranking = merged(ranking, segments.reduce(merged));
        for (let i = 0; i < leaving; i++) leave();
      }
      while (sorted.length > 0) leave();
      expect(ranking).toBeUndefined();
    }),
    { seed: 1 },
  );
});
