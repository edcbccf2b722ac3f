// What the tools share in their sentences and in the labels of their plots.
import { expect, test } from "vitest";
import { axisOver, evenPointsOf, ticksOf } from "../../../../build/compat/tools/common/axis.js";
import { listed } from "../../../../build/compat/tools/common/words.js";

test("a list has no comma before its last item", () => {
  const lists = [0, 1, 2, 3, 4].map((count) => listed([..."abcd"].slice(0, count)));
  expect(lists).toEqual(["", "a", "a and b", "a, b and c", "a, b, c and d"]);
});

/** From left to right, on an axis from 60 to 420 in a plot that is 440 wide. */
function labelsOver(span) {
  const axis = axisOver(span);
  return ticksOf(evenPointsOf(axis), (point) => 60 + 360 * axis.shareOf(point), 440)
    .sort((one, other) => one.x - other.x)
    .map(({ label }) => label);
}

test.each([
  ["its quarters", { lower: 0, upper: 8 }, ["0", "2", "4", "6", "8"]],
  ["an infinite end", { lower: 0, upper: Infinity, origin: 0 }, ["0", "0.333", "1", "3", "∞"]],
  ["a single point once", { lower: 2, upper: 2 }, ["2"]],
  [
    "wide labels apart and within the plot",
    { lower: 1, upper: 1 + 1e-11 },
    ["1", "1.000000000005", "1.000000000009"],
  ],
])("an axis shows %s", (_, span, labels) => {
  expect(labelsOver(span)).toEqual(labels);
});
