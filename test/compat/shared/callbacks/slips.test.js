// Each slip of a port gets a message of its own.
import { spawnSync } from "node:child_process";
import * as fortran from "quadrature-d01";
import * as c from "quadrature-d01/c";
import { expect, test } from "vitest";
import { argumentsFor, call, invokeQuietly } from "../../../../build/compat/tools/verify/call.js";
import { C, FORTRAN, parametersOf } from "../../../../build/compat/tools/verify/signatures.js";
import { valid } from "../../../support/valid.js";

const printedWith = (routine, callbacks) =>
  invokeQuietly(routine, { ...argumentsFor(routine, valid(routine, { ifail: -1 })), ...callbacks })
    .printed;

function plainVector(x, fv, n) {
  for (let i = 0; i < n; i++) fv[i] = x[i];
}

test.each([
  ["d01atf", { f: Math.sin }, /returned a number.*\n.*f\(x, fv, n\)/],
  ["d01atf", { f: (x) => x.map(Math.sin) }, /returned an array.*\n.*f\(x, fv, n\)/],
  [
    "d01rmf",
    { f: plainVector },
    /order of its arguments.*\n.*f\(x, nx, fv, iflag, iuser, ruser, cpuser\)/,
  ],
  ["d01gdf", { vecfun: () => 1 }, /returned a number.*\n.*vecfun\(ndim, x, fv, m\)/],
  ["d01eaf", { funsub: () => [1, 2] }, /returned an array.*\n.*funsub\(ndim, z, nfun, f\)/],
  ["d01ajf", { f: fortran.ref }, /returned a Ref/],
  ["d01fcf", { functn: (n, x) => x }, /returned an array/],
  ["d01daf", { f: () => {} }, /returned nothing/],
  ["d01jaf", { f: () => "1" }, /of type string/],
  ["d01gcf", { region: () => {} }, /assign to c\.value/],
])("%s explains %o", (routine, callbacks, message) => {
  const printed = printedWith(routine, callbacks);
  expect(printed).toMatch(message);
  expect(printed).not.toContain("start at 0");
});

test.each(Object.keys({ ...FORTRAN, ...C }).filter((routine) => !routine.startsWith("d01bd")))(
  "%s counts and lists its arguments when one is left out",
  (routine) => {
    const names = parametersOf(routine).map(({ name }) => name);
    const values = Object.values(argumentsFor(routine, valid(routine))).toSpliced(-2, 1);
    expect(() => (fortran[routine] ?? c[routine])(...values)).toThrow(
      `${routine}: expected ${names.length} argument${names.length === 1 ? "" : "s"}, but got ${names.length - 1}. It takes ${names.join(", ")}.`,
    );
  },
);

test.each([
  ["d01atf", 1],
  ["d01rmf", 2],
  ["d01uaf", 2],
])("a callback of %s that transfers its arrays spoils no later call", (routine, output) => {
  const inputs = valid(routine, { inf: 2 });
  const before = call(routine, inputs).result;
  const args = argumentsFor(routine, inputs);
  const transferring =
    (index) =>
    (...values) => {
      args.f(...values);
      structuredClone(values[index], { transfer: [values[index].buffer] });
    };
  expect(invokeQuietly(routine, { ...args, f: transferring(0) }).result).toBe(before);
  expect(() => invokeQuietly(routine, { ...args, f: transferring(output) })).toThrow(/transferred/);
  expect(call(routine, inputs).result).toBe(before);
});

test("no routine needs heap in proportion to a typed array", () => {
  const program = `import { d01fbf, d01gaf, d01gyf, d01rlf, ref } from "quadrature-d01";
    const n = 2e6, x = new Float64Array(n).map((_, i) => i / n), ones = new Float64Array(n).fill(1), ans = ref();
    d01gaf(x, ones, n, ans, ref(), ref(0));
    const sum = d01fbf(1, [n], n, ones, x, () => 1, ref(0));
    const [rinfo, iinfo] = [new Float64Array(5 * n + 6), new Int32Array(3 * n + 4)];
    d01rlf((x, nx, fv) => void fv.fill(1), 0, 2, n, ones, 0, 1e-9, 9, ref(), ref(), rinfo, iinfo, 0, 0, 0, ref(0));
    d01gyf(n, 5, x, ref(0));
    console.log(ans.value.toFixed(3), String(sum), String(iinfo[0]));`;
  const words = ["--max-old-space-size=12", "--input-type=module", "-e", program];
  expect(spawnSync(process.execPath, words, { encoding: "utf8" }).stdout).toBe("1.000 2000000 2\n");
});
