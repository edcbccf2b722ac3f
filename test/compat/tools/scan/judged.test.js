// A sample of the programs that compilers.slow.test.js runs by the thousand.
import { expect, test } from "vitest";
import { toolchain } from "../../../support/programs.js";
import { c } from "./judged/c-programs.js";
import { fortran } from "./judged/fortran-programs.js";
import { judge, seedsFrom } from "./judged/judge.js";

for (const [compiler, language] of [
  ["gfortran", fortran("free")],
  ["cc", c("cc")],
]) {
  test.skipIf(!toolchain(compiler))(`a port without a Check agrees with ${compiler}`, () => {
    const { faults, right } = judge(language, seedsFrom(10_000, 50));
    expect(faults).toEqual([]);
    expect(right).toBeGreaterThan(40);
  });
}
