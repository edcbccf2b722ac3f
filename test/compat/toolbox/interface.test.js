import { d01aj, d01at, d01gc, nag_issue_warnings, NagFailure } from "quadrature-d01/toolbox";
import { afterEach, expect, test } from "vitest";
import { printedBy } from "../../../build/compat/verify/call.js";

const logs = (x) => x.map(Math.log);
const unit = () => [0, 1];
const failure = (routine, ifail, identifier) =>
  expect.objectContaining({ constructor: NagFailure, routine, ifail, identifier });

afterEach(() => nag_issue_warnings(false));

test("lw is 800 and liw a quarter of lw, unless a pair in any letter case says otherwise", () => {
  const lengths = (...options) =>
    d01at(logs, 0, 1, 0, 1e-8, ...options)
      .slice(2, 4)
      .map((array) => array.length);
  expect([lengths(), lengths("LW", 2002), lengths("Liw", 50, "lw", 400)]).toEqual([
    [800, 200],
    [2002, 500],
    [400, 50],
  ]);
});

test("a bad option gets a clear error", () => {
  expect(() => d01aj(Math.log, 0, 1, 0, 1e-8, "maxsub", 5)).toThrow(
    'd01aj: unknown option "maxsub". Use "lw" or "liw".',
  );
  expect(() => d01aj(Math.log, 0, 1, 0, 1e-8, "lw")).toThrow(
    "lw must be a 32-bit integer, but is missing",
  );
  expect(() => d01aj(Math.log, 0, 1, 0, 1e-8, 800)).toThrow(TypeError);
});

test("a callback that returns the wrong thing gets a clear error", () => {
  expect(() => d01at((x) => logs(x).slice(1), 0, 1, 0, 1e-8)).toThrow(
    "the length of what f returns must be 21, but is 20",
  );
  expect(() => d01at(Math.log, 0, 1, 0, 1e-8)).toThrow(
    "what f returns must be an array of 21 numbers",
  );
  expect(() =>
    d01gc(
      () => 1,
      () => [0],
      1,
      [0],
      1,
    ),
  ).toThrow("the length of what region returns must be 2");
});

test("a callback may overwrite and return its argument", () => {
  expect(d01at((x) => x.fill(3), 0, 1, 0, 1e-8)[0]).toBeCloseTo(3, 14);
});

test("a warning prints and returns", () => {
  const lines = printedBy(() => expect(d01at(logs, 0, 1, 0, 1e-8, "lw", 8)[4]).toBe(1));
  expect(lines[0]).toBe("Warning (NAG:warning): d01at: ifail = 1.");
});

test("an error throws with its identifier", () => {
  expect(nag_issue_warnings()).toBe(false);
  expect(() => d01at(logs, 0, 1, 0, 1e-8, "lw", 3)).toThrow(failure("d01at", 6, "NAG:error_p6"));
  expect(() => d01gc(() => 1, unit, 1, [], 1)).toThrow(failure("d01gc", 1, "NAG:error_p1"));
  expect(() => d01gc(() => NaN, unit, 1, [0], 1)).toThrow(failure("d01gc", -99, "NAG:error_n99"));
});

test("nag_issue_warnings(true) turns errors into warnings", () => {
  nag_issue_warnings(true);
  expect(nag_issue_warnings()).toBe(true);
  expect(
    printedBy(() => expect(d01gc(() => 1, unit, 1, [0], 0).slice(1)).toEqual([0, 0, 3])),
  ).toHaveLength(3);
  expect(() => nag_issue_warnings("on")).toThrow(TypeError);
});

test("d01gc leaves vk alone, takes ndim from it, and periodises by default", () => {
  const vk = Object.freeze([9, 9, 9]);
  const ndims = new Set();
  const solve = (...options) =>
    d01gc((ndim, x) => (ndims.add(ndim), x[0]), unit, 1, vk, 2, ...options);
  expect(solve()).toEqual(solve("itrans", 0));
  expect(solve()[1]).not.toBe(solve("itrans", 1)[1]);
  expect([...solve("ndim", 1)[0]]).toEqual([1, 9, 9]);
  expect([...ndims]).toEqual([3, 1]);
});
