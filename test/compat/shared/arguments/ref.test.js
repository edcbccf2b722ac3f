import { deepStrictEqual } from "node:assert";
import { ref } from "quadrature-d01";
import { expect, test } from "vitest";

test.each([0, 2.5, "text", null])(
  "a ref of %j is a plain object that can hold anything",
  (initial) => {
    const made = ref(initial);
    deepStrictEqual(made, { value: initial });
    made.value = "other";
    expect([made.constructor, structuredClone(made)]).toEqual([Object, { value: "other" }]);
  },
);
