// Each translation gives gfortran's values, and the compiler accepts it.
import { beforeAll, describe, expect, test } from "vitest";
import { project, toolchain } from "../../../../support/programs.js";
import { translated } from "../in-process.js";
import { HABITS } from "./habits.js";
import { compiled } from "./modules.js";

const POINTS = [0.3, -1.7, 2.9, 0, 7.25, 1];
/** Only the last bits of library functions may differ. */
const TOLERANCE = 1e-14;

describe.skipIf(!toolchain("gfortran"))("a callback with", () => {
  const sources = Object.values(HABITS).map((text, k) => text.replaceAll("@", k));
  const forEach = (line) => sources.map((_, k) => line(`f${k}`)).join("\n");
  let expected, translation, module;

  beforeAll(async () => {
    const declarations = `real(8) r, e\n${forEach((f) => `real(8), external :: ${f}`)}`;
    const points = `real(8) :: x(${POINTS.length}) = [${POINTS.map((x) => `${x}d0`)}]`;
    const printing = forEach((f) => `print '(*(es26.17e3))', (${f}(x(i)), i = 1, size(x))`);
    const folder = project({
      "all.f90": [...sources, declarations, points, printing, "end"].join("\n"),
    });
    const { stdout, stderr } = folder.shell(
      "gfortran -O0 -std=legacy -w -ffp-contract=off -ffree-line-length-none all.f90 && ./a.out",
    );
    expect(stderr).not.toMatch(/Error/);
    expected = stdout.split("\n").map((line) => line.trim().split(/ +/).map(Number));
    const calls = forEach((f) => `call d01bdf(${f}, 0d0, 1d0, 0d0, 1d-3, r, e)`);
    translation = translated({ "all.f90": [...sources, declarations, calls, "end"].join("\n") });
    module = await compiled(translation.text, folder);
  });

  test.for(Object.keys(HABITS).map((habit, k) => [habit, k]))("%s", ([, k]) => {
    expect(translation.callbacks.get(`f${k}`)).toMatchObject({ isTranslated: true, reasons: [] });
    POINTS.forEach((x, i) => {
      const error = Math.abs(module[`f${k}`](x) - expected[k][i]);
      expect(error, `at ${x}`).toBeLessThanOrEqual(TOLERANCE * Math.abs(expected[k][i]));
    });
  });
});
