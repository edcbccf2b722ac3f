// What comes with an exit: its message and its outputs. exit-codes.test.js holds the codes to their sources.
import { nag_issue_warnings } from "quadrature-d01/toolbox";
import { describe, expect, test } from "vitest";
import { call, UNTOUCHED } from "../../build/compat/tools/verify/call.js";
import {
  FORTRAN,
  parametersOf,
  ROUTINES,
  TOOLBOX,
} from "../../build/compat/tools/verify/signatures.js";
import { valid } from "../support/valid.js";
import { INPUT_ERRORS, OVERFLOWS, WARNINGS } from "./exits.js";

nag_issue_warnings(true);

const takes = (routine, name) => parametersOf(routine).some((parameter) => parameter.name === name);

/** A Toolbox function has its Fortran routine's code, unless the cause is an argument that it lacks. */
function withToolbox(changes, codes) {
  const isReachable = (name) =>
    Object.keys(changes).every((key) => takes(name, key) || !takes(`${name}f`, key));
  const toolbox = Object.keys(TOOLBOX).filter((name) => `${name}f` in codes && isReachable(name));
  return Object.entries({
    ...codes,
    ...Object.fromEntries(toolbox.map((name) => [name, codes[`${name}f`]])),
  });
}

function rows(table, codesOf = (_, codes) => Object.entries(codes)) {
  const title = (changes) =>
    Object.entries(changes)
      .map(([name, value]) => `${name}: ${value}`)
      .join(", ");
  return table.flatMap(([changes, codes]) =>
    codesOf(changes, codes).map(([routine, code]) => [routine, code, title(changes), changes]),
  );
}

/** Makes a noisy call, and checks its code and the shape of its message. */
function exitOf(routine, code, changes) {
  const outputs = call(routine, valid(routine, { ...changes, ifail: -1 }));
  expect(outputs.code ?? outputs.ifail).toBe(code);
  if (outputs.code) expect(outputs.fail.message).toMatch(new RegExp(`^${code}:\\n`));
  if (routine in FORTRAN) {
    const lines = outputs.printed.split("\n");
    expect(lines.splice(-2)).toEqual([
      ` ** ABNORMAL EXIT from NAG Library routine ${routine}: IFAIL =${String(code).padStart(6)}`,
      " ** NAG soft failure - control returned",
    ]);
    expect(lines.length).toBeGreaterThan(0);
    for (const line of lines) expect(line).toMatch(/^ \*\* .{1,75}\.$/);
    expect(outputs.printed).not.toContain("undefined");
  }
  return outputs;
}

test.each(ROUTINES)("%s succeeds silently on its valid inputs", (routine) => {
  const { code, ifail, printed } = call(routine, valid(routine, { ifail: -1 }));
  expect([code ?? "NE_NOERROR", ifail ?? 0, printed]).toEqual(["NE_NOERROR", 0, ""]);
});

describe("a warning keeps a finite result", () => {
  test.each(rows(WARNINGS))("%s gives %s for %s", (routine, code, _, changes) => {
    const { result, weight } = exitOf(routine, code, changes);
    expect([...(weight ?? [result])].every(Number.isFinite)).toBe(true);
  });
});

describe("an input error makes no callback, zeroes the result and leaves the workspace", () => {
  test.each(rows(INPUT_ERRORS))("%s gives %s for %s", (routine, code, _, changes) => {
    const {
      evaluations,
      result = 0,
      abserr,
      err,
      esterr,
      acc,
      w,
      rinfo,
      wrkstr,
      alpha,
    } = exitOf(routine, code, changes);
    expect([evaluations, result, abserr ?? err ?? esterr ?? acc ?? 0]).toEqual([0, 0, 0]);
    // The Toolbox makes w itself.
    const untouched = routine in TOOLBOX && w ? 0 : UNTOUCHED;
    expect((w ?? rinfo ?? wrkstr ?? alpha ?? []).every((value) => value === untouched)).toBe(true);
  });
});

describe("an overflow is never a success", () => {
  test.each(rows(OVERFLOWS, withToolbox))("%s gives %s for %s", (routine, code, _, changes) => {
    const { result, weight } = exitOf(routine, code, changes);
    expect(result ?? weight[0]).toBeNaN();
  });
});
