// What the report says of an integrand that ends its call, its thread or the program.
import { d01rjf, ref } from "quadrature-d01";
import { audit } from "quadrature-d01/audit";
import { expect, test } from "vitest";
import { project } from "../../../support/programs.js";

/** The routine itself has no point below 1e-4. */
const INTEGRAND = `export function f(x, fv, n) {
  for (let i = 0; i < n; i++) fv[i] = x[i] < 1e-4 ? process.exit(3) : x[i];
}`;
const CALL = `import { d01atf, ref } from "quadrature-d01";
d01atf(f, 0, 1, 0, 1e-8, ref(), ref(), new Float64Array(800), 800, new Int32Array(200), 200, ref(-1));`;

test("a call whose check ends the program is counted, and its site is listed", () => {
  const { command } = project({
    "f.mjs": INTEGRAND,
    "main.mjs": `import { f } from "./f.mjs";\n${CALL}`,
  });
  const { status, stderr } = command("audit", "main.mjs");
  expect(status).toBe(3);
  expect(stderr).toMatch(/^Audit: 1 call, 0 checked[^]*UNCHECKED: d01atf at main.mjs:3/);
  expect(stderr).toContain("If it does not without the audit");
});

test("a check that ends a pool's thread says that the integrand failed", () => {
  const { command } = project({
    "f.mjs": INTEGRAND,
    "main.mjs": `import { threaded } from "quadrature-d01/threads";
      const { f } = await threaded(new URL("./f.mjs", import.meta.url));\n${CALL}\nprocess.exit(0);`,
  });
  expect(command("audit", "main.mjs").stderr).toMatch(/UNCHECKED[^]*The integrand failed/);
});

test("a stopped call claims the result that the program received", async () => {
  const result = ref(7);
  const stop = (x, nx, fv, iflag) => void (iflag.value = -1);
  const work = [new Float64Array(400), new Int32Array(100), null, null, null];
  const { findings } = await audit(() =>
    d01rjf(stop, 0, 1, 0, 1e-8, 100, result, ref(), ...work, ref(1)),
  );
  expect([result.value, findings[0].claimed]).toEqual([0, 0]);
});
