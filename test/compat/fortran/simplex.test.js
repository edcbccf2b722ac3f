import { expect, test } from "vitest";
import { call } from "../../../build/compat/tools/verify/call.js";
import { expectClose, expectIntegral } from "../../support/close.js";
import { seeded } from "../../support/families.js";

const factorial = (n) => (n <= 1 ? 1 : n * factorial(n - 1));

/** The origin, and a vertex at the given distance along each axis. */
function corner(sides) {
  return {
    ndim: sides.length,
    vert: sides.flatMap((side, j) =>
      Array(sides.length + 1)
        .fill(0)
        .with(j + 1, side),
    ),
  };
}

test.each([2, 3, 5, 8])(
  "d01paf is exact to its degree in %i dimensions, and gives the volume",
  (ndim) => {
    const draw = seeded(ndim);
    const sides = Array.from({ length: ndim }, () => draw(0.5, 2));
    const scale = sides.reduce((product, side) => product * side);
    const f = (x) => (x[0] / sides[0]) ** 5 * (x[ndim - 1] / sides[ndim - 1]) ** 4;
    const outputs = call("d01paf", { ...corner(sides), f, maxord: 5 });
    expectIntegral(outputs, (scale * 120 * 24) / factorial(ndim + 9), 1e-12);
    expectClose(outputs.vert.at(-1), scale / factorial(ndim), 1e-14);
  },
);

test("d01paf adds orders to a stored vert without evaluating a point again", () => {
  const inputs = { ...corner([1, 1, 1]), f: (x) => Math.exp(x[0] + x[1] + x[2]) };
  const [whole, first] = [7, 3].map((maxord) => call("d01paf", { ...inputs, maxord }));
  const next = {
    ...inputs,
    vert: [...first.vert],
    finvls: [...first.finvls],
    minord: 3,
    maxord: 7,
  };
  const second = call("d01paf", next);
  expectIntegral(second, Math.E / 2 - 1, 1e-13);
  expect([first.evaluations + second.evaluations, first.vert[12]]).toEqual([
    whole.evaluations,
    7405001,
  ]);
  expect(call("d01paf", { ...next, vert: next.vert.with(1, 2) }).ifail).toBe(1);
});

test("d01paf refuses at once an order that would explode", () => {
  expect(() => call("d01paf", { ...corner(Array(20).fill(1)), f: () => 1, maxord: 30 })).toThrow(
    /maxord must be at most \d+ in 20 dimensions/,
  );
});

test("d01paf goes up to order 50 and 500 dimensions", () => {
  const triangle = (maxord) => call("d01paf", { ...corner([1, 1]), f: () => 1, maxord });
  expect(triangle(50).minord).toBe(50);
  expect(() => triangle(51)).toThrow("maxord must be at most 50");
  expect(() => call("d01paf", { ndim: 501, f: () => 1, maxord: 1 })).toThrow(
    "ndim must be at most 500",
  );
});

test("d01paf adds no orders to a state with another marker, fewer orders or a changed result", () => {
  const inputs = { ...corner([1, 1]), f: (x) => Math.exp(x[0]) };
  const { vert, finvls } = call("d01paf", { ...inputs, maxord: 2 }, { plain: true });
  const codeWith = (changes) =>
    call("d01paf", { ...inputs, vert, finvls, minord: 2, maxord: 5, ...changes }).ifail;
  expect(
    [{}, { vert: vert.with(6, 7405000) }, { minord: 3 }, { finvls: finvls.with(0, 1) }].map(
      codeWith,
    ),
  ).toEqual([0, 1, 1, 1]);
});
