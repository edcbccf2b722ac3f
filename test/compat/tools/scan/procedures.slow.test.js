// A callback that is called translated gives the values that gfortran gives.
import { expect, test } from "vitest";
import { project, toolchain } from "../../../support/programs.js";
import { seedsFrom } from "./judged/judge.js";
import { judgeProcedures } from "./judged/procedures/judge.js";
import { CHECKING_FLAGS, runOriginals } from "./judged/procedures/original.js";
import { programOf } from "./judged/procedures/program.js";

const BATCH = 250;
const withGfortran = test.skipIf(!toolchain("gfortran"));

for (const [form, first, count] of [
  ["free", 0, 2000],
  ["fixed", 2000, 1000],
]) {
  withGfortran(`${count} callbacks from ${form} form give gfortran's values`, () => {
    let right = 0;
    const untranslated = [];
    for (let from = first; from < first + count; from += BATCH) {
      const tally = judgeProcedures(form, seedsFrom(from, BATCH));
      expect(tally.faults.slice(0, 2).join("\n\n"), `${tally.faults.length} faults`).toBe("");
      right += tally.right;
      untranslated.push(...tally.untranslated);
    }
    console.log(`${form} form: ${right} of ${count} callbacks are translated, and right.`);
    expect(right / count, JSON.stringify(untranslated.slice(0, 10))).toBeGreaterThanOrEqual(0.98);
  });
}

withGfortran("the random callbacks pass gfortran's run-time checks", () => {
  const programs = seedsFrom(0, BATCH).map(programOf);
  expect(runOriginals(project(), "free", programs, CHECKING_FLAGS).values).toHaveLength(BATCH);
});
