import { expect } from "vitest";

/** Asserts a relative error. */
export function expectClose(found, exact, tolerance) {
  expect(Math.abs(found / exact - 1), `${found} against ${exact}`).toBeLessThanOrEqual(tolerance);
}

/** Asserts that a call succeeded, and that its result has a relative error within a tolerance. */
export function expectIntegral({ ifail, result }, exact, tolerance) {
  expect(ifail).toBe(0);
  expectClose(result, exact, tolerance);
}
