// gfortran is the judge of what an expression means.
import { describe, expect, test } from "vitest";
import { compile } from "../../../../build/compat/tools/verify/expression.js";
import { fortranReadingOf } from "../../../../build/compat/tools/verify/fortran-meaning.js";
import { pick, seeded } from "../../../support/families.js";
import { project, tool } from "../../../support/programs.js";

const X = 0.625;

/** The two libraries of functions may differ in the last bits, and a nested call may magnify that. */
const AGREEMENT = 1e-12;

function valuesInFortran(expressions) {
  const prints = expressions.map((text) => `print '(es26.17e3)', dble(${text})`);
  const { shell } = project({ "judge.f90": `real(8) :: x = ${X}d0\n${prints.join("\n")}\nend\n` });
  const { stdout, stderr } = shell("gfortran -w -ffree-line-length-none judge.f90 && ./a.out");
  expect(stderr).toBe("");
  return stdout.trim().split("\n").map(Number);
}

function disagreements(expressions, read) {
  const values = valuesInFortran(expressions);
  const agrees = (text, value) =>
    Math.abs(read(text) - value) <= AGREEMENT * Math.max(1, Math.abs(value));
  return expressions.filter((text, i) => !agrees(text, values[i]));
}

function doubleExpression(draw, depth) {
  const whole = () => Math.floor(draw(1, 20));
  const decimal = () => draw(0.1, 9).toFixed(pick(draw, [1, 2, 3]));
  const inner = () => doubleExpression(draw, depth - 1);
  /** Some arguments by position, and the rest by keyword in any order. */
  const call = (name, values) => {
    const entries = Object.entries(values);
    const positional = entries.splice(0, Math.floor(draw(0, entries.length + 1)));
    const named = entries.map(([keyword, value]) => [
      draw(),
      `${keyword}${pick(draw, ["=", " = "])}${value}`,
    ]);
    const list = [...positional, ...named.sort(([a], [b]) => a - b)].map(([, text]) => text);
    return `${name}(${list.join(pick(draw, [",", ", "]))})`;
  };
  const leaves = [
    () => "x",
    () => `${decimal()}${pick(draw, ["_8", "e0_8", "e-1_8", "d0"])}`,
    () => `${whole()}._8`,
    () => `dble(${decimal()}_4)`,
    () => call("real", { a: `${whole()}${pick(draw, ["", "_4", "_8"])}`, kind: 8 }),
    () => `dble(${call("real", { a: `${decimal()}d0`, kind: 4 })})`,
    () =>
      `dble(${call(pick(draw, ["nint", "int", "floor", "ceiling"]), { a: `${decimal()}d0`, kind: 8 })})`,
  ];
  const positive = () => `${decimal()}d0`;
  const branches = [
    () => `(${inner()}${pick(draw, ["+", "-", "*"])}${inner()})`,
    () => `(-${inner()}**2_8)`,
    () => call("sign", { a: inner(), b: `${pick(draw, ["-", ""])}${positive()}` }),
    () =>
      call(pick(draw, ["mod", "modulo"]), { a: `${pick(draw, ["-", ""])}${positive()}`, p: "x" }),
    () => call(pick(draw, ["dim", "hypot"]), { x: inner(), y: inner() }),
    () => call(pick(draw, ["atan", "atan2"]), { y: positive(), x: inner() }),
    () => call(pick(draw, ["max", "min"]), { a1: inner(), a2: inner(), a3: inner() }),
    () =>
      call("merge", {
        tsource: inner(),
        fsource: inner(),
        mask: `x${pick(draw, ["<", "==", "/="])}${positive()}`,
      }),
    () => call("bessel_jn", { n: whole(), x: positive() }),
    () => call("scale", { x: inner(), i: 2 }),
    () => call(pick(draw, ["tanh", "atan", "erf"]), { x: inner() }),
    () => call("abs", { a: inner() }),
  ];
  const text = pick(draw, depth > 0 ? branches : leaves)();
  return draw() < 0.2 ? text.toUpperCase() : text;
}

describe.skipIf(!tool("gfortran"))("gfortran agrees", () => {
  const valueOf = (text) => compile(text, ["x"])(X);

  test("on 1000 expressions with kinds and keywords", () => {
    const draw = seeded(4);
    const expressions = Array.from({ length: 1000 }, (_, i) => doubleExpression(draw, i % 3));
    expect(disagreements(expressions, valueOf)).toEqual([]);
  });

  test("with the reading that a failure offers, and with its advice, on 200 constants", () => {
    const draw = seeded(5);
    const calls = Array.from(
      { length: 150 },
      () =>
        `${pick(draw, ["ATAN", "SQRT", "EXP", "ALOG", "COS"])}(${draw(1.1, 9)
          .toFixed(pick(draw, [0, 2]))
          .replace(/^\d$/, "$&.")})*X`,
    );
    const powers = Array.from(
      { length: 50 },
      () => `X+${Math.floor(draw(1, 9))}**(-${Math.floor(draw(1, 4))})`,
    );
    const asRead = (f) => valueOf(fortranReadingOf({ f }).record.f);
    const asAdvised = (f) => {
      const [, advice] = /write (.*)\.$/.exec(fortranReadingOf({ f }).differences[0]) ?? [];
      return valueOf(advice ? `${advice}*X` : f);
    };
    expect(disagreements([...calls, ...powers], asRead)).toEqual([]);
    expect(disagreements(calls, asAdvised)).toEqual([]);
  });
});
