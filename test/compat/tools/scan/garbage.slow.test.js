import fc from "fast-check";
import { expect, test } from "vitest";
import { ported } from "./in-process.js";

const PIECES = [
  ..."()[]{},;:=&!'\"%#@*/+-.\\\n\t ",
  "call ",
  "d01ajf(",
  "d01sjc(",
  "d01aj(",
  "x",
  "1",
  "3H",
  "if(",
  "end",
  "real ",
  "use ",
  "      ",
  "     &",
  "function ",
  "#if 0",
  "/*",
  "...",
  "int ",
  ..."block;associate(a=>;type ;interface ;contains;module m;use m;do ;else;allocate(;enum;#define x ;#else;struct ;for(;case ;template<;@(;x=".split(
    ";",
  ),
];

test.each(["fixed", "free", "c", "matlab"])(
  "no %s text makes the reader or the port throw",
  (kind) => {
    const texts = fc
      .array(fc.constantFrom(...PIECES), { maxLength: 40, size: "max" })
      .map((pieces) => pieces.join(""));
    const call =
      { c: "d01gac(@, @, @, @, @, @);", matlab: "d01ga(@, @)" }[kind] ??
      "      call d01gaf(@, @, @, @, @, @)";
    const actuals = fc.array(
      fc.constantFrom(..."x1:,+-*&'[]", "x(", "size(", "max(", ")", "()", "**", "zeros("),
      { maxLength: 6 },
    );
    const calls = actuals.map((pieces) => call.replaceAll("@", pieces.join("")));
    fc.assert(
      fc.property(fc.oneof(texts, calls), (text) => {
        expect(() => ported(kind, text)).not.toThrow();
      }),
      { seed: 37, numRuns: 3000 },
    );
  },
);
