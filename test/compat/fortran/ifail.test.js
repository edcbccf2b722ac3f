import * as fortran from "quadrature-d01";
import { afterEach, describe, expect, test, vi } from "vitest";
import { argumentsFor, invoke, printedBy } from "../../../build/compat/tools/verify/call.js";
import { valid } from "../../support/valid.js";

const { connectUnit, d01gyf, NagFailure, ref, refAt, x01aaf, x02ajf, x02amf, x04aaf } = fortran;

const failWith = (ifail) => d01gyf(0, 101, [], ifail);
const MESSAGE = [
  " ** On entry, ndim = 0.",
  " ** Constraint: ndim >= 1.",
  " ** ABNORMAL EXIT from NAG Library routine d01gyf: IFAIL =     1",
];

afterEach(() => {
  x04aaf(1, ref(0));
  vi.restoreAllMocks();
});

describe("ifail on entry", () => {
  test("0 sets the outputs, prints and throws, even for a warning", () => {
    const args = argumentsFor("d01atf", valid("d01atf", { f: (x) => x, limit: 1, ifail: 0 }));
    const failure = expect.objectContaining({
      name: "NagFailure",
      routine: "d01atf",
      ifail: 1,
      constructor: NagFailure,
    });
    const lines = printedBy(() => expect(() => invoke("d01atf", args)).toThrow(failure));
    expect(lines.at(-1)).toBe(" ** NAG hard failure - execution terminated");
    expect([args.ifail.value, args.iw[0]]).toEqual([1, 1]);
    expect(args.result.value).toBeCloseTo(0.5, 15);
  });

  test("1 is silent", () => {
    const ifail = ref(1);
    expect(printedBy(() => d01gyf(2, 100, [0, 0], ifail))).toEqual([]);
    expect(ifail.value).toBe(3);
  });

  test.each([-1, 2, 13, 110, -99])("%i prints and returns", (entry) => {
    expect(printedBy(() => failWith(ref(entry)))).toEqual([
      ...MESSAGE,
      " ** NAG soft failure - control returned",
    ]);
  });
});

describe("x04aaf and connectUnit", () => {
  test.each([
    [0, 4, 0],
    [6, 0, 4],
    [9, 4, 0],
    [-1, 0, 0],
  ])("unit %i gives console.error %i lines and console.log %i", (unit, ...counts) => {
    const spies = ["error", "log"].map((method) =>
      vi.spyOn(console, method).mockImplementation(() => {}),
    );
    x04aaf(1, ref(unit));
    failWith(ref(-1));
    expect(spies.map((spy) => spy.mock.calls.length)).toEqual(counts);
  });

  test("iflag 0 reads the unit", () => {
    const nerr = ref(-5);
    x04aaf(0, nerr);
    expect(nerr.value).toBe(0);
    x04aaf(1, ref(42));
    x04aaf(0, nerr);
    expect(nerr.value).toBe(42);
  });

  test("mistakes throw", () => {
    expect(() => x04aaf(2, ref())).toThrow(RangeError);
    expect(() => x04aaf(1, 6)).toThrow(TypeError);
    expect(() => connectUnit(6, "file.txt")).toThrow(TypeError);
  });
});

test("refAt reads and writes one element", () => {
  const ifails = Int32Array.of(7, 1, 7);
  d01gyf(2, 100, [0, 0], refAt(ifails, 1));
  expect([...ifails]).toEqual([7, 3, 7]);
  expect(() => refAt(ifails, 3)).toThrow(RangeError);
  expect(() => refAt(3, 0)).toThrow(TypeError);
});

test("the constants are NAG's", () => {
  expect([x01aaf(0), x02ajf(), x02amf()]).toEqual([Math.PI, 2 ** -53, 2.225073858507202e-308]);
});

test("a long name is the routine itself", () => {
  expect(fortran.nagf_quad_dim1_inf_general).toBe(fortran.d01rmf);
  expect(fortran.nagf_quad_1d_fin_bad_vec).toBe(fortran.d01atf);
  const short = Object.entries(fortran)
    .filter(([name]) => /^[dx]0/.test(name))
    .map(([, routine]) => routine);
  for (const [name, routine] of Object.entries(fortran)) {
    if (name.startsWith("nagf_")) expect(short).toContain(routine);
  }
});
