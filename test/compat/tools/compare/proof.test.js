import fc from "fast-check";
import { expect, test } from "vitest";
import { labelsOf } from "../../../../build/compat/tools/common/axis.js";
import { project } from "../../../support/programs.js";
import { matters, mutantsOf, PROGRAMS, sourceOf } from "./mutants.js";

test.each(Object.entries(PROGRAMS))("%s: the right port gets 0, and a slip 1", async (_, body) => {
  const { command, write } = project({
    "original.js": sourceOf(body, "original"),
    "port.js": sourceOf(body),
  });
  expect(command("compare", "--strict", "original.js", "port.js")).toMatchObject({ status: 0 });
  // A slip that changes nothing beyond rounding rightly gets 0, so the draw goes on until two matter.
  const all = mutantsOf(body);
  const [shuffled] = fc.sample(fc.shuffledSubarray(all, { minLength: all.length }), { seed: 35 });
  const statuses = {};
  for (const mutant of shuffled) {
    if (Object.keys(statuses).length === 2) break;
    if (!(await matters(body, mutant.body))) continue;
    write({ "port.js": sourceOf(mutant.body) });
    statuses[mutant.name] = command("compare", "--strict", "original.js", "port.js").status;
  }
  expect(Object.values(statuses), Object.keys(statuses).join(" and ")).toEqual([1, 1]);
});

test("the ticks of an axis have the digits that tell them apart", () => {
  expect(labelsOf([0, 0.5, 1])).toEqual(["0", "0.5", "1"]);
  expect(labelsOf([1.0000001, 1.00000015, 1.0000002])).toEqual([
    "1.0000001",
    "1.00000015",
    "1.0000002",
  ]);
});
