// A sample of the callbacks that procedures.slow.test.js runs by the thousand.
import { expect, test } from "vitest";
import { toolchain } from "../../../support/programs.js";
import { seedsFrom } from "./judged/judge.js";
import { judgeProcedures } from "./judged/procedures/judge.js";

const COUNT = 30;

for (const [form, first] of [
  ["free", 10_000],
  ["fixed", 11_000],
]) {
  test.skipIf(!toolchain("gfortran"))(`callbacks from ${form} form give gfortran's values`, () => {
    const { right, untranslated, faults } = judgeProcedures(form, seedsFrom(first, COUNT));
    expect(faults.slice(0, 2).join("\n\n"), `${faults.length} faults`).toBe("");
    expect(right / COUNT, JSON.stringify(untranslated)).toBeGreaterThanOrEqual(0.98);
  });
}
