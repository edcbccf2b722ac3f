// How the sums at the levels of a bisection are judged, on sequences whose limits are known.
import { describe, expect, test } from "vitest";
import { CAUTIOUS } from "../../../build/src/adaptive/cautious.js";
import { EpsilonTable } from "../../../build/src/adaptive/epsilon-table.js";
import { sumIsBetter } from "../../../build/src/adaptive/extrapolator.js";
import { keepsGrowing } from "../../../build/src/adaptive/growth.js";
import {
  credibleLimitOf,
  isBehind,
  isDrifting,
  isGrowing,
  limitOf,
} from "../../../build/src/adaptive/limit.js";

const list = (count, term) => Array.from({ length: count }, (_, k) => term(k));

/** The sums of a series that starts with 1, in which each term is the last times the next ratio. */
function sumsWith(ratios, start = 0) {
  let [sum, step] = [start, 1];
  return [start, ...[1, ...ratios].map((ratio) => (sum += step *= ratio))];
}

const geometric = (count, ratio) => sumsWith(Array(count - 2).fill(ratio));

/** Six sums, whose ratio drifts by `first`, and then by that times each factor in turn. */
function drifting(first, [early, late], start) {
  const drifts = [0, first, first * (1 + early), first * (1 + early + early * late)];
  return sumsWith(
    drifts.map((drift) => 0.5 + drift),
    start,
  );
}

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

test.each([3, -3])("sums that have settled on %d give it at once, to five roundings", (value) => {
  const { limit, error } = tableOf(3, (k) => (k === 0 ? value : 0));
  expect([limit, error]).toEqual([value, 15 * 2 ** -53]);
});

test.each([
  ["the first two", [1, 0, 1]],
  ["the last two", [1, 1, 0]],
])("three sums of which only %s agree have not settled, and the table starts again", (_, terms) => {
  expect(tableOf(3, (k) => terms[k])).toMatchObject({ limit: 2, error: Infinity, terms: 1 });
});

test("a cleared table has forgotten its terms and its limits", () => {
  const table = tableOf(9, (k) => (-1) ** k / (k + 1));
  table.clear();
  expect(geometric(5, -0.3).map((sum, k) => [table.add(sum + 1 / (k + 1)), table.error])).toEqual(
    [false, false, true, true, true].map((hasLimit) => [hasLimit, Infinity]),
  );
});

test("the table draws on at most 49 terms", () => {
  const table = new EpsilonTable();
  const lengths = list(120, (k) => (table.add(Math.sin(k * k)), table.terms));
  expect(Math.max(...lengths)).toBe(49);
});

test.each([
  [10, 2, 1, 1, false],
  [-1, 1, -10, 2, true],
  [0, 1, 10, 2, false],
  [10, 2, 0, 1, true],
])("against a limit of %d ± %d, that a sum of %d ± %d is better is %s", (...row) => {
  expect(sumIsBetter(...row.slice(0, 4))).toBe(row[4]);
});

describe("the trend of the sums", () => {
  test.each([
    [1e-3, [2, 2], true],
    [-1e-3, [2, 2], true],
    [1e-3, [1.9, 2.2], true],
    [1e-3, [1.8, 2], false],
    [1e-3, [2, 1.8], false],
    [1e-3, [2.3, 2], false],
    [1e-3, [2, 2.3], false],
  ])(
    "a drift of %d in the ratio that grows by %j leaves the pattern: %s",
    (first, factors, expected) => {
      expect(isDrifting(drifting(first, factors), 5)).toBe(expected);
    },
  );

  test.each([1, -1])("a drift within the rounding of the sums is none, for the sign %d", (sign) => {
    const driftsFrom = (start) =>
      isDrifting(
        drifting(1e-6, [2, 2], start).map((sum) => sign * sum),
        5,
      );
    expect([1e5, 1e8].map(driftsFrom)).toEqual([true, false]);
  });

  test.each([
    [[1.1, 1.1], true],
    [[1.1, 1.14], true],
    [[1.1, 1.16], false],
    [[1.16, 1.1], false],
    [[1, 1], false],
    [[0.9, 0.9], false],
  ])("steps with the ratios %j grow steadily: %s", (ratios, expected) => {
    expect(isGrowing(sumsWith(ratios), 3)).toBe(expected);
  });

  test("growing sums have left their antilimit behind, unless one of their last steps turned", () => {
    // 1 + 3 + 9 + … has the antilimit -1/2.
    expect(isBehind(-0.5, geometric(6, 3))).toBe(true);
    expect(isBehind(2, geometric(6, 0.5))).toBe(false);
    const isBehindWithTurn = (at) => {
      const sums = sumsWith([3, 3, 3, 3].with(at, -3));
      return isBehind(sums[5] - 1.5 * (sums[5] - sums[4]), sums);
    };
    expect([0, 1, 2, 3].map(isBehindWithTurn)).toEqual([true, false, false, false]);
    // The limit lies within the last step, which is 81.
    expect(isBehind(120, geometric(6, 3))).toBe(false);
  });
});

describe("the limit of the sums", () => {
  const table = new EpsilonTable();

  test("takes six terms from the first that counts", () => {
    expect(limitOf(geometric(6, 0.5), table).value).toBeCloseTo(2, 14);
    expect(limitOf(geometric(5, 0.5), table)).toBeUndefined();
    expect(limitOf([7, ...geometric(6, -0.5)], table, 1).value).toBeCloseTo(2 / 3, 14);
    expect(limitOf(geometric(6, 0.5), table, 1)).toBeUndefined();
  });

  test.each([1, -1, 1.5, -2])(
    "is not sought if one of the last three steps has the ratio %d",
    (ratio) => {
      const hasLimit = (at) =>
        limitOf(sumsWith([0.5, 0.5, 0.5, 0.5].with(at, ratio)), table) !== undefined;
      expect([0, 1, 2, 3].map(hasLimit)).toEqual([true, false, false, false]);
    },
  );

  test("is credible only from the terms that follow the last drift", () => {
    expect(credibleLimitOf(geometric(6, 0.5), table).value).toBeCloseTo(2, 14);
    const after = (count) =>
      credibleLimitOf(sumsWith([0.5, 0.51, 0.53, 0.57, ...Array(count).fill(0.57)]), table);
    expect([0, 4].map(after)).toEqual([undefined, undefined]);
    expect(after(5).value).toBeCloseTo(1 + 0.5 * (1 + 0.51 * (1 + 0.53 / (1 - 0.57))), 13);
  });
});

describe("a run that has used up its segments", () => {
  /** One segment at each depth, as a run leaves them that digs at an end, and more at depth 1. */
  const digging = (deepest, valueAt, more = 0) => ({
    list: () => [
      ...list(deepest, (k) => ({ depth: k + 1, value: valueAt(k + 1) })),
      ...list(more, () => ({ depth: 1, value: 0 })),
    ],
  });
  const uneven = (depth) => 1 + 0.03 * (depth % 2);

  test.each([
    ["9 equal levels", digging(9, () => 1), true],
    ["8 equal levels", digging(8, () => 1), false],
    [
      "levels that keep 99% over a third of the depth",
      digging(12, (depth) => 0.99 ** (depth / 4)),
      true,
    ],
    [
      "levels that keep 97% over a third of the depth",
      digging(12, (depth) => 0.97 ** (depth / 4)),
      false,
    ],
    ["29 uneven levels", digging(29, uneven), false],
    ["30 uneven levels", digging(30, uneven), true],
    ["4 segments for each level", digging(10, () => 1, 30), true],
    ["more than 4 segments for each level", digging(10, () => 1, 31), false],
    ["a bump of 3% five levels up", digging(20, (depth) => (depth === 15 ? 1.03 : 1)), false],
    ["a bump of 3% six levels up", digging(20, (depth) => (depth === 14 ? 1.03 : 1)), true],
  ])("is judged for growth with %s", (_, partition, expected) => {
    expect(keepsGrowing(partition)).toBe(expected);
  });
});

describe("the cautious method", () => {
  const { review, holdsBack, isBorneOut } = CAUTIOUS.doubt;

  test.each([
    ["growing sums diverge from depth 36", geometric(6, 3), 36, -0.5, 0, "divergent"],
    ["growing sums mislead above that depth", geometric(6, 3), 35, -0.5, 0, "misled"],
    [
      "an antilimit with no error estimate is no objection",
      geometric(6, 3),
      35,
      -0.5,
      Infinity,
      undefined,
    ],
    ["drifting sums mislead", drifting(1e-3, [2, 2]), 6, 2, 0, "misled"],
    ["settling sums raise no objection", geometric(6, 0.5), 40, 2, 0, undefined],
  ])("finds that %s", (_, sums, narrowDepth, limit, error, verdict) => {
    expect(review({}, { sums, narrowDepth, table: { limit, error } })).toBe(verdict);
  });

  test.each([
    ["a narrow segment inside the range", { lower: 0.3, upper: 0.4, depth: 5, error: 2 }, true],
    ["one that meets the target", { lower: 0.3, upper: 0.4, depth: 5, error: 1 }, false],
    ["a wide one", { lower: 0.3, upper: 0.4, depth: 4, error: 2 }, false],
    ["one at the lower end", { lower: 0, upper: 0.1, depth: 5, error: 2 }, false],
    ["one at the upper end", { lower: 0.9, upper: 1, depth: 5, error: 2 }, false],
  ])("decides whether to hold a limit back for %s", (_, segment, expected) => {
    const run = { lower: 0, upper: 1, partition: { count: 1, bySlot: [segment] } };
    expect(holdsBack(run, { narrowDepth: 5, target: 1 })).toBe(expected);
  });

  test("accepts a limit that it held back only far down, and if the sum and the table still fit it", () => {
    const accepts = ({ sum = 10, limit = 10, tableError = 0, ...changes }) =>
      isBorneOut(
        { value: sum, error: 4 },
        {
          narrowDepth: 36,
          value: 10,
          error: 1,
          target: 1,
          table: { limit, error: tableError },
          ...changes,
        },
      );
    const fitting = [{}, { sum: 14 }, { limit: 11 }, { limit: 13, tableError: 3 }];
    const unfit = [
      { narrowDepth: 35 },
      { error: 2 },
      { sum: 5 },
      { sum: 15 },
      { limit: 8 },
      { limit: 12 },
    ];
    expect(fitting.filter((changes) => !accepts(changes))).toEqual([]);
    expect(unfit.filter(accepts)).toEqual([]);
  });
});
