import * as fortran from "quadrature-d01";
import * as c from "quadrature-d01/c";
import * as toolbox from "quadrature-d01/toolbox";
import { expect, test, vi } from "vitest";

const { ref, withMessages } = fortran;
const pole = (x) => 1 / x ** 2;
const inFortran = (ifail) =>
  fortran.d01ajf(
    pole,
    0,
    1,
    0,
    1e-8,
    ref(),
    ref(),
    new Float64Array(800),
    800,
    new Int32Array(200),
    200,
    ref(ifail),
  );

test("each interface's messages are collected and not printed, by every use around them", () => {
  const printed = vi.spyOn(console, "error").mockImplementation(() => {});
  const text = expect.stringContaining("diverge");
  const { value, messages } = c.withMessages(() => {
    inFortran(1);
    inFortran(-1);
    c.d01ajc(pole, 0, 1, 0, 1e-8, 200, ref(), ref(), c.nagQuadProgress(), {
      ...c.nagError(),
      print: true,
    });
    toolbox.d01aj(Math.exp, 0, 1, 0, 1e-8);
    return toolbox.withMessages(() => toolbox.d01aj(pole, 0, 1, 0, 1e-8)).messages;
  });
  expect(messages).toEqual([
    { routine: "d01ajf", ifail: 5, text },
    { routine: "d01ajf", ifail: 5, text },
    { routine: "d01ajc", code: c.NE_QUAD_NO_CONV, text },
    { routine: "d01aj", ifail: 5, text },
  ]);
  expect(value).toEqual(messages.slice(-1));
  expect(() => withMessages(() => inFortran(0))).toThrow(fortran.NagFailure);
  expect(() => withMessages(async () => {})).toThrow(TypeError);
  expect(printed).not.toHaveBeenCalled();
  inFortran(-1);
  expect(printed).toHaveBeenCalled();
  printed.mockRestore();
});
