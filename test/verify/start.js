// `npm start`: the examples of NAG's manual, with our values beside the printed ones.
import { printTable } from "../support/table.js";
import { readCases, referenceFile, runCase } from "./runner.js";

const SHOWN = ["d01atf", "d01rmf", "d01apf", "d01uaf", "d01gcf", "d01gdf", "d01jaf"];

const { cases } = readCases(referenceFile("printed.jsonl"));
const results = SHOWN.flatMap((name) => cases.filter(({ routine }) => routine === name)).map(
  runCase,
);

function label({ key, n, ndim }) {
  return Object.entries({ key, n, ndim })
    .flatMap(([name, value]) => (value === undefined ? [] : `${name} ${value}`))
    .join(", ");
}

for (const name of SHOWN) {
  const own = results.filter(({ routine }) => routine === name);
  console.log(`\n${name}`);
  printTable([
    ["  integrand", "case", "output", "quadrature-d01", "NAG printed", ""],
    ...own.flatMap(({ record, comparisons }) =>
      comparisons
        .filter(({ name: output, ratio }) => output !== "ifail" || ratio > 1 || name !== "d01uaf")
        .map(({ name: output, found, wanted, ratio }, i) => [
          i === 0 ? `  ${record.f}` : "",
          i === 0 ? label(record) : "",
          output,
          Number.isInteger(found) ? found : found.toPrecision(8),
          wanted,
          ratio <= 1 ? "ok" : "DIFFERS",
        ]),
    ),
  ]);
}

const agreeing = results.filter(({ problems }) => problems.length === 0).length;
console.log(`\n${agreeing} of ${results.length} examples agree with NAG's printed results.`);
process.exitCode = Number(agreeing < results.length);
