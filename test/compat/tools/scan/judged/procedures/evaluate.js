// A child process that evaluates the translated callbacks which plan.json lists, and writes outcomes.json.
// An outcome is a list of numbers as texts, or one text that says what went wrong.
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { runInThisContext } from "node:vm";

const MILLISECONDS_EACH = 2000;

const { programs, pointGroups } = JSON.parse(readFileSync("plan.json", "utf8"));
const translation = await import(pathToFileURL("callbacks.js"));

function set({ owner, field, value }) {
  const variables = translation[owner];
  if (variables?.[field] === undefined) throw new Error(`${owner}.${field} is not exported.`);
  if (!Array.isArray(value)) variables[field] = value;
  else if (variables[field].length === value.length) variables[field].set(value);
  else throw new Error(`${owner}.${field} does not have ${value.length} elements.`);
}

function valuesOf({ name, isVector, settings }) {
  const callback = translation[name];
  if (typeof callback !== "function") throw new Error(`${name} is not exported.`);
  settings.forEach(set);
  if (!isVector) return pointGroups.flat().map((x) => callback(x));
  return pointGroups.flatMap((points) => {
    const values = new Float64Array(points.length).fill(NaN);
    callback(Float64Array.from(points), values, points.length);
    return [...values];
  });
}

function outcomeOf(program) {
  globalThis.evaluate = () => valuesOf(program);
  try {
    const values = runInThisContext("evaluate()", { timeout: MILLISECONDS_EACH });
    return values.map((value) => (typeof value === "number" ? String(value) : `a ${typeof value}`));
  } catch (thrown) {
    return String(thrown);
  }
}

const outcomes = programs.map((program) => [program.seed, outcomeOf(program)]);
writeFileSync("outcomes.json", JSON.stringify(Object.fromEntries(outcomes)));
