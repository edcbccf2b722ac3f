// A port without a Check gives the routine what the compiled original gives it.
import { expect, test } from "vitest";
import { toolchain } from "../../../support/programs.js";
import { c } from "./judged/c-programs.js";
import { fortran } from "./judged/fortran-programs.js";
import { judge, seedsFrom } from "./judged/judge.js";
import { matlab } from "./judged/matlab-programs.js";

const BATCH = 250;

for (const [name, tool, language, first, count] of [
  ["free-form Fortran", "gfortran", fortran("free"), 0, 4000],
  ["fixed-form Fortran", "gfortran", fortran("fixed"), 4000, 1000],
  ["C", "cc", c("cc"), 0, 5000],
  ["C++", "c++", c("c++"), 5000, 1000],
  ["MATLAB", "octave-cli", matlab, 0, 5000],
]) {
  test.skipIf(!toolchain(tool))(
    `${count} programs in ${name} are ported rightly, or have a Check`,
    () => {
      let right = 0;
      for (let from = first; from < first + count; from += BATCH) {
        const tally = judge(language, seedsFrom(from, BATCH));
        expect(tally.faults.slice(0, 2).join("\n\n"), `${tally.faults.length} faults`).toBe("");
        right += tally.right;
      }
      console.log(`${name}: ${right} of ${count} are right with no Check.`);
      expect(right / count).toBeGreaterThanOrEqual(0.9);
    },
  );
}
