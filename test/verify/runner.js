// Reads reference files and runs their cases. `npm run verify`, `npm start` and the tests share it.
import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { casesOf } from "./cases.js";

const FOLDER = new URL("../../reference-data/", import.meta.url);

export function referenceFile(name) {
  return fileURLToPath(new URL(name, FOLDER));
}

export function referenceFiles() {
  return readdirSync(FOLDER)
    .filter((name) => name.endsWith(".jsonl"))
    .map(referenceFile);
}

/** Windows tools write UTF-16 with a byte-order mark. The decoder drops the mark. */
function decode(bytes) {
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)];
  return new TextDecoder(encoding).decode(bytes);
}

/** The cases of a file, and a message for each thing wrong with it. */
export function readCases(path) {
  const cases = [];
  const malformed = [];
  let text;
  try {
    text = decode(readFileSync(path));
  } catch (error) {
    return { cases, malformed: [`${path}: cannot be read (${error.code})`] };
  }
  text.split(/\r\n?|\n/).forEach((line, i) => {
    if (line.trim() === "") return;
    const where = `${basename(path)}, line ${i + 1}`;
    try {
      const record = JSON.parse(line.trim());
      cases.push(...casesOf(record).map((found) => ({ ...found, where, record })));
    } catch (error) {
      malformed.push(`${where}: ${error.message}`);
    }
  });
  if (cases.length + malformed.length === 0) malformed.push(`${path}: holds no cases`);
  return { cases, malformed };
}

/** Adds to a case its `comparisons`, its `worst` ratio, and its `problems` in words. */
export function runCase({ run, ...rest }) {
  try {
    const comparisons = run();
    const problems = comparisons
      .filter(({ ratio }) => !(ratio <= 1))
      .map(({ name, found, wanted }) => `${name} is ${found}, expected ${wanted}`);
    return {
      ...rest,
      comparisons,
      problems,
      worst: Math.max(0, ...comparisons.map(({ ratio }) => ratio)),
    };
  } catch (error) {
    return { ...rest, comparisons: [], problems: [String(error)], worst: Infinity };
  }
}

/** One row for each routine. */
export function summarise(results) {
  return [...new Set(results.map(({ routine }) => routine))].sort().map((routine) => {
    const own = results.filter((result) => result.routine === routine);
    return {
      routine,
      cases: own.length,
      passed: own.filter(({ problems }) => problems.length === 0).length,
      worst: own.reduce((most, { worst }) => Math.max(most, worst), 0),
      origins: [...new Set(own.map(({ origin }) => origin))].sort(),
    };
  });
}
