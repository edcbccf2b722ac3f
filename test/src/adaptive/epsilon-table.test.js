import { expect, test } from "vitest";
import { EpsilonTable } from "../../../build/src/adaptive/epsilon-table.js";

function tableOf(count, term) {
  const table = new EpsilonTable();
  for (let k = 0, sum = 0; k < count; k++) table.add((sum += term(k)));
  return table;
}

test("three terms give the limit of a geometric series, though with no error bound yet", () => {
  const { limit, error } = tableOf(3, (k) => 0.9 ** k);
  expect([Math.abs(limit - 10) < 1e-12, error]).toEqual([true, Infinity]);
});

test.each([12, 20, 120])(
  "%i terms of the series of ln 2 give it within the error claimed",
  (count) => {
    const { limit, error } = tableOf(count, (k) => (-1) ** k / (k + 1));
    expect(Math.abs(limit - Math.LN2)).toBeLessThanOrEqual(error + 1e-15);
    expect(error).toBeLessThan(1e-5);
  },
);
