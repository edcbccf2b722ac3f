import fc from "fast-check";
import { expect, test } from "vitest";
import { COMMANDS } from "../../../../build/compat/tools/command/commands.js";
import { helpOf } from "../../../../build/compat/tools/command/help.js";
import { readOptions } from "../../../../build/compat/tools/command/options.js";

const read = (line) => {
  const [name, ...words] = line.split(" ");
  return readOptions(words, COMMANDS[name]);
};

test.each([
  ["scan . --help", "help"],
  ["verify a.csv --json -h", "help"],
  ["record --help", "help"],
  ["compare --html page.html --help", "help"],
  ["probe run.txt --version", "version"],
])("%s asks for the %s", (line, question) => {
  expect(read(line)).toBe(question);
});

test.each([
  ["compare --strict=false a b", "--strict takes no value"],
  ["verify --strict=0", "--strict takes no value"],
  ["audit -html p.html a", '"-html" is unknown'],
  ["scan . --prot", "--port"],
  ["verify --junit", "--junit needs a value"],
  ["compare --html --strict a b", "--html needs a value"],
  ["compare --file= a b", "--file needs a value"],
  ["record a --out r.jsonl", "--out FILE.jsonl is needed"],
  ["compare a", "an original and a port"],
])("%s is refused", (line, complaint) => {
  expect(() => read(line)).toThrow(complaint);
});

test("a value may follow a sign or a space, and only a repeatable option keeps them all", () => {
  expect(read("compare --strict=true --tol 1 --tol=2 --file=a=b --file -c -- -x y")).toMatchObject({
    strict: true,
    json: false,
    tol: "2",
    file: ["a=b", "-c"],
    operands: ["-x", "y"],
  });
});

test("whatever follows a program is its own, and a late option is noticed", () => {
  const word = fc.constantFrom("--help", "-v", "--", "-", "", "-O2", "--html", "--strict", "x=1");
  fc.assert(
    fc.property(fc.array(word), (words) => {
      expect(readOptions(["--json", "program", ...words], COMMANDS.audit)).toEqual({
        json: true,
        strict: false,
        operands: ["program", ...words],
        lateOptions: words.filter((text) => ["--html", "--strict"].includes(text)),
      });
    }),
    { seed: 44 },
  );
});

test("a command's help explains each of its options, and no other command", () => {
  expect(helpOf("record").match(/^ {2}\S+ \S+/gm)).toEqual([
    "  quadrature-d01 record",
    "  --out FILE.jsonl",
    "  --max-mb N",
    "  --file PATH",
  ]);
});
