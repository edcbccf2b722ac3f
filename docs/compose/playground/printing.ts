// What an example prints, and what it throws, as text.
import { adviceOnUndefined } from "./modules.js";

/** The name under which an example's lines appear in a stack. */
export const EXAMPLE_URL = "example.js";

/** Deeper objects are cut, which also ends a cycle. */
const MOST_DEPTH = 4;

export function show(value: unknown, depth = 0): string {
  if (typeof value === "string" && depth > 0) return JSON.stringify(value);
  if (typeof value !== "object" || value === null || value instanceof Error) return String(value);
  if (depth > MOST_DEPTH) return "…";
  if (Symbol.iterator in value) {
    return `[${Array.from(value as Iterable<unknown>, (part) => show(part, depth + 1)).join(", ")}]`;
  }
  return `{ ${Object.entries(value)
    .map(([name, part]) => `${name}: ${show(part, depth + 1)}`)
    .join(", ")} }`;
}

export function describeThrown(thrown: unknown): string {
  const { stack = "", loc } = Object(thrown) as { stack?: string; loc?: { line: number } };
  const line = loc?.line ?? new RegExp(`${EXAMPLE_URL}:(\\d+)`).exec(stack)?.[1];
  const text = loc ? show(thrown).replace(/ \(\d+:\d+\)$/, "") : show(thrown);
  const name = /^ReferenceError: (\S+) is not defined$/.exec(text)?.[1];
  const advice = name ? adviceOnUndefined(name) : [];
  const advised = advice.length > 0 ? [`${text}.`, ...advice].join(" ") : text;
  return line ? `${advised} (line ${line})` : advised;
}
