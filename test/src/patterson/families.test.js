import { expect, test } from "vitest";
import { FROM_MIDPOINT } from "../../../build/src/patterson/families.generated.js";
import {
  NODES,
  meanBy43,
  meanBy87,
  meansBy21,
} from "../../../build/src/patterson/smooth.generated.js";
import { exactDegree } from "../legendre.js";

/** The rules of d01bdf as a table, from what their code makes of a single 1 among zeros. */
function smoothFamily() {
  const all = Array.from({ length: 87 }, (_, i) => {
    const values = new Float64Array(87).fill(1, i, i + 1);
    const batches = [values.subarray(0, 21), values.subarray(21, 43), values.subarray(43)];
    const means = {};
    const later = [meansBy21, meanBy43, meanBy87].map(
      (rule) => (rule(means, ...batches), means.latest),
    );
    return {
      node: NODES[i],
      weights: [means.previous, ...later].map((half) => 2 * half),
    };
  });
  const kept = all.filter(({ node }) => node >= 0);
  for (const { node, weights } of kept) {
    expect(all.find((other) => other.node === -node).weights).toEqual(weights);
  }
  return {
    nodes: kept.map(({ node }) => node),
    weights: [0, 1, 2, 3].map((level) => kept.map(({ weights }) => weights[level])),
  };
}

// The large rules miss the next degrees by less than rounding, so only a lower bound can be seen.
test.each([
  ["Patterson's rules", () => FROM_MIDPOINT, [1, 5, 11, 23, 47, 95, 191, 383, 767]],
  ["the extensions of the 10-point Gauss rule", smoothFamily, [19, 31, 65, 131]],
])("%s have their degrees of exactness", (_, family, degrees) => {
  const { nodes, weights } = family();
  expect(weights).toHaveLength(degrees.length);
  degrees.forEach((degree, level) => {
    expect(exactDegree(nodes, weights[level])).toBeGreaterThanOrEqual(degree);
    expect(weights[level].every((weight) => weight >= 0)).toBe(true);
  });
});
