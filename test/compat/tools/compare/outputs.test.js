import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compareOutputs, Output } from "../../../../build/compat/tools/compare/outputs.js";

function compared(one, other, { tolerance = 1e-11, skipLines = [] } = {}) {
  const texts = [one, other].map((text) => {
    const output = new Output();
    output.add(Buffer.from(text));
    return output.summary;
  });
  const result = compareOutputs(texts, { tolerance, skipLines });
  const verdict = result.agree ? "agrees" : result.difference ? "differs" : "is unconfirmed";
  return { ...result, verdict };
}

test.each([
  ["0.333", "0", "differs"],
  ["1", "1.333", "differs"],
  ["100", "100.4", "differs"],
  ["3", "3.000", "agrees"],
  ["0.5", "0.50000000000000011", "agrees"],
  ["0.333", "0.33333", "agrees"],
  ["12-345", "12 -345", "agrees"],
  ["0.33", "0.33333", "is unconfirmed"],
  ["0.000", "1e-17", "is unconfirmed"],
  ["1.2E4", "12345", "is unconfirmed"],
  ["1234567890123", "1234567890124", "differs"],
  ["1.234e400", "1.334e400", "differs"],
  ["1.234Q-400", "0.12341e-399", "agrees"],

  ["298.8", "298.7", "differs"],
  ["2.187", "2.188", "differs"],
  ["10.2", "10.3", "is unconfirmed"],
  ["r 1.500 ****", "r 1.500 undefined", "is unconfirmed"],
  ["r ******", "r 1.500", "is unconfirmed"],
  ["*** Results ***\n1.500\n********", "1.5000", "agrees"],

  ["Integral.......1.71828", "Integral.......3.43656", "differs"],
  ["Integral.......1.71828", "Integral: 1.718281828", "agrees"],
  ["Count....12", "Count: 12", "agrees"],
  ["Count....12", "Count....13", "differs"],
  ["Area.....500", "Area: 0.500", "is unconfirmed"],
  ["Area....NaN", "Area....Infinity", "differs"],
  ["E1.718 x_2.500", "E = 1.71828, x 2.5", "agrees"],
  ["E1.718", "E1.719", "differs"],
  ["D01AJF gives 1.718", "The result is 1.718", "is unconfirmed"],
  ["D01AJF gives 1.718", "The result is 1.818", "differs"],
  ["step_5 1.718", "step_6 1.718", "is unconfirmed"],
  ["٣", "٤", "is unconfirmed"],

  ["17.1828234.36564", "17.1828234.88112", "differs"],
  ["17.1828234.36564", "17.18282 34.36564", "agrees"],
  ["1.718E+013.437E+01", "1.718e+1 3.437e+1", "agrees"],
  [".500.250", "0.500 0.250", "agrees"],
  ["17.1828234.36564", "17.18281828 34.36563657", "is unconfirmed"],
  ["1.50012.5", "1.54 12.5", "is unconfirmed"],
  ["31.12.2026 1.5", "31.12.2026: 1.50", "agrees"],
  ["31.12.2026", "30.12.2026", "is unconfirmed"],

  ["0.01562", "0.01563", "agrees"],
  ["-0.1562D-01", "-1.563e-2", "agrees"],
  ["0.015620.01562", "0.015630.01563", "agrees"],
  ["0.01561", "0.01562", "differs"],
  ["0.01562", "0.01564", "differs"],
  ["0.01562", "-0.01563", "differs"],
  ["0.2", "0.3", "is unconfirmed"],
  ["1.234E+05", "1.235e+5", "is unconfirmed"],
  ["1.235E+05", "1.236e+5", "differs"],
  ["12", "13", "differs"],
])("%s against %s %s", (one, other, verdict) => {
  expect([compared(one, other).verdict, compared(other, one).verdict]).toEqual([verdict, verdict]);
});

const digits = (least, most) => fc.stringMatching(new RegExp(`^[0-9]{${least},${most}}$`));
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
const FIGURE = fc.oneof(
  digits(1, 4),
  joined(digits(0, 2), fc.constant("."), digits(0, 5)),
  joined(
    digits(1, 1),
    fc.constant("."),
    digits(2, 5),
    fc.constantFrom("E+", "D-", "e", "-1"),
    digits(2, 2),
  ),
);
const BETWEEN = fc.constantFrom(
  "",
  " ",
  " ",
  "\n",
  ".",
  "....",
  "_",
  "x",
  "E",
  "=",
  "-",
  ",",
  ":",
  "(",
  "é",
);
const REPORT = fc
  .array(joined(BETWEEN, FIGURE), { minLength: 1, maxLength: 6 })
  .map((parts) => parts.join(""));

/** Digits beyond the tolerance are rounding, so there is none here. Figures that touch make long ones. */
const isWithinDoubles = (report) => !/[\d.]{16}/.test(report);

test("no digit of a report can be changed unnoticed", () => {
  const changes = fc.tuple(REPORT.filter(isWithinDoubles), fc.integer({ min: 1, max: 9 }));
  const unnoticed = fc.sample(changes, { seed: 44, numRuns: 400 }).flatMap(([report, step]) =>
    [...report.matchAll(/\d/g)].flatMap(({ 0: digit, index }) => {
      const changed = report.slice(0, index) + ((+digit + step) % 10) + report.slice(index + 1);
      const { agree, sentence } = compared(report, changed, { tolerance: 0 });
      const isTie = /^(23|32)$/.test(digit + changed[index]) && sentence.includes("halfway");
      return agree && !isTie ? `${report} / ${changed}` : [];
    }),
  );
  expect(unnoticed).toEqual([]);
});

test("every report agrees with itself in other surroundings", () => {
  fc.assert(
    fc.property(REPORT, (report) => {
      expect(compared(report, `Results\r\n  ${report}  \r\n`).verdict).toBe("agrees");
    }),
    { seed: 44, numRuns: 300 },
  );
});

test("a digit that is not compared is named by its line", () => {
  expect(compared("1.5\nD01AJF\n2.5", "1.5 2.5").sentence).toMatch(/line 2 of the original's/i);
  expect(compared("1.5 2.5", "1.5\n\nD01AJF\n2.5").sentence).toMatch(/line 3 of the port's/i);
});

test("skipped lines are counted, and the others keep their numbers", () => {
  const skipLines = [/^Model/, /seconds$/];
  const original = "Model of 10-02-88\n1.718\n0.31 seconds\n";
  expect(compared(original, "1.718\n0.07 seconds", { skipLines })).toMatchObject({
    verdict: "agrees",
    skipped: [2, 1],
    sentence: expect.stringContaining("2 lines of the original's output and 1 of the port's"),
  });
  expect(compared(original, "1.818", { skipLines }).difference[0].line).toBe(2);
});

test("an output that was cut is not taken for whole because its bytes are not UTF-8", () => {
  const start = Buffer.alloc(2 ** 23, "a").fill(0xe9, 0, 100);
  const [one, other] = ["\n1.5", "\n2.5"].map((end) => Buffer.concat([start, Buffer.from(end)]));
  expect(compared(one, other).verdict).toBe("is unconfirmed");
});

test("the manual's table of printed numbers is true", () => {
  const page = readFileSync(new URL("../../../../docs/comparing.md", import.meta.url), "utf8");
  const rows = [...page.matchAll(/^\| `(.*?)` +\| `(.*?)` +\| (\d) /gm)];
  const verdicts = ["agrees", "differs", "is unconfirmed"];
  expect(rows.length).toBeGreaterThan(5);
  expect(rows.map(([, one, other]) => [one, compared(one, other).verdict])).toEqual(
    rows.map(([, one, , status]) => [one, verdicts[status]]),
  );
});

test("outputs whose every number is skipped are not shown to agree", () => {
  const { verdict, sentence } = compared("1.500", "2.500", { skipLines: [/Date|/] });
  expect([verdict, sentence]).toEqual([
    "is unconfirmed",
    expect.stringContaining("No number is left"),
  ]);
});
