import * as c from "quadrature-d01/c";
import { describe, expect, test, vi } from "vitest";
import { argumentsFor, call, invoke, printedBy } from "../../../build/compat/tools/verify/call.js";
import { C, parametersOf } from "../../../build/compat/tools/verify/signatures.js";
import { valid } from "../../support/valid.js";

const failWith = (fail) => c.d01gyc(0, 101, [], fail);

describe("NagError", () => {
  test("is filled silently, and cleared by a success", () => {
    const fail = c.nagError();
    expect(printedBy(() => failWith(fail))).toEqual([]);
    expect([fail.code, fail.message]).toEqual([
      c.NE_INT,
      expect.stringMatching(/^NE_INT:\n.*ndim = 0/),
    ]);
    c.d01gyc(1, 101, [0], fail);
    expect([fail.code, fail.message]).toEqual([0, expect.stringMatching(/^NE_NOERROR/)]);
  });

  test("SET_FAIL prints, and INIT_FAIL resets all but the message", () => {
    const fail = c.nagError();
    c.SET_FAIL(fail);
    const printed = printedBy(() => failWith(fail)).join("\n");
    expect(printed).toBe(fail.message);
    c.INIT_FAIL(Object.assign(fail, { handler() {}, errnum: 4 }));
    expect(fail).toEqual({
      code: c.NE_NOERROR,
      print: false,
      message: printed,
      handler: null,
      errnum: 0,
    });
  });

  test("the handler gets the message, the code and the name, on failure only", () => {
    const fail = { ...c.nagError(), handler: vi.fn() };
    c.d01gyc(1, 101, [0], fail);
    failWith(fail);
    expect(fail.handler.mock.calls).toEqual([[fail.message, c.NE_INT, "d01gyc"]]);
  });

  test("NAGERR_DEFAULT prints and throws", () => {
    const failure = expect.objectContaining({
      constructor: c.NagFailure,
      routine: "d01gyc",
      ifail: c.NE_INT,
    });
    expect(printedBy(() => expect(() => failWith(c.NAGERR_DEFAULT)).toThrow(failure))[0]).toBe(
      "NE_INT:",
    );
  });

  test("the codes are distinct", () => {
    const codes = Object.keys(c)
      .filter((name) => name.startsWith("NE_"))
      .map((name) => c[name]);
    expect(new Set(codes).size).toBe(codes.length);
  });
});

test.each(Object.keys(C).filter((name) => C[name].parameters.some(({ type }) => type === "data")))(
  "%s hands the very comm to its callbacks",
  (routine) => {
    const args = argumentsFor(routine, valid(routine, { comm: { p: {} } }));
    const seen = new Set();
    for (const { name } of parametersOf(routine).filter(({ style }) => style)) {
      const callback = args[name];
      args[name] = (...given) => (
        seen.add(given.at(routine === "d01ubc" ? -2 : -1)),
        callback(...given)
      );
    }
    invoke(routine, args);
    expect([...seen].map((comm) => comm === args.comm)).toEqual([true]);
  },
);

test("qp counts the evaluations, keeps its arrays, and is emptied by an input error", () => {
  const { qp, evaluations } = call("d01sjc", valid("d01sjc"));
  const ends = qp.sub_int_end_pts;
  const copy = ends.slice();
  expect([qp.fun_count, ends.length]).toEqual([evaluations, qp.num_subint]);
  call("d01sjc", valid("d01sjc", { qp, b: 7 }));
  expect(ends).toEqual(copy);
  call("d01sjc", valid("d01sjc", { qp, limit: 0 }));
  expect(qp).toEqual(c.nagQuadProgress());
});

test("qpsub has d01asf's cycles", () => {
  const { qpsub, evaluations } = call("d01ssc", valid("d01ssc", { limit: 3 }));
  const { lst, rslst, erlst, ierlst, iw } = call("d01asf", valid("d01asf", { limit: 3 }));
  expect(qpsub).toEqual({
    intervals: lst,
    fun_count: evaluations,
    subints_per_interval: iw[0],
    interval_result: rslst.slice(0, lst),
    interval_error: erlst.slice(0, lst),
    interval_flag: ierlst.slice(0, lst),
  });
});

test("a Fortran key is no member of an enumeration", () => {
  expect(call("d01snc", valid("d01snc", { wt_func: 1 })).code).toBe("NE_BAD_PARAM");
  expect(call("d01uac", valid("d01uac", { quad_type: c.Nag_Quad_Gauss_Jacobi })).code).toBe(
    "NE_BAD_PARAM",
  );
});

test("π has both its names, and takes no argument list", () => {
  expect([c.nag_pi, c.nag_math_pi]).toEqual([Math.PI, Math.PI]);
});
