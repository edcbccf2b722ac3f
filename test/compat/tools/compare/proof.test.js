import fc from "fast-check";
import { expect, test } from "vitest";
import { compareOutputs, Output } from "../../../../build/compat/tools/compare/outputs.js";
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

test.each([
  ["0.333", "0", "differs"],
  ["1", "1.333", "differs"],
  ["100", "100.4", "differs"],
  ["3", "3.000", "agrees"],
  ["0.5", "0.50000000000000011", "agrees"],
  ["0.333", "0.33333", "agrees"],
  ["12-345", "12 -345", "agrees"],
  ["0.33", "0.33333", "is unconfirmed"],
  ["0.000", "1e-17", "is unconfirmed"],
  ["1.2E4", "12345", "is unconfirmed"],
])("%s against %s %s", (one, other, verdict) => {
  const texts = [one, other].map((text) => {
    const output = new Output();
    output.add(Buffer.from(text));
    return output.summary;
  });
  const { agree, difference } = compareOutputs(texts, 1e-11);
  expect(agree ? "agrees" : difference ? "differs" : "is unconfirmed").toBe(verdict);
});

test("the ticks of an axis have the digits that tell them apart", () => {
  expect(labelsOf([0, 0.5, 1])).toEqual(["0", "0.5", "1"]);
  expect(labelsOf([1.0000001, 1.00000015, 1.0000002])).toEqual([
    "1.0000001",
    "1.00000015",
    "1.0000002",
  ]);
});
