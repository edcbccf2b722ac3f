// Every example of the manual: the files of docs/examples, and the `ts` blocks of the pages. Each
// says what it prints in comments that begin with an arrow.
import { readdirSync, readFileSync } from "node:fs";

const filesIn = (folder, pattern, recursive) =>
  readdirSync(folder, { recursive })
    .filter((name) => pattern.test(name))
    .map((name) => `${folder}/${name}`);

export function expectedLines(source) {
  return [...source.matchAll(/\/\/ → (.*)/g)].map(([, line]) => line);
}

const files = filesIn("docs/examples", /^(?!threads).*\.ts$/, true).map((path) => [
  path,
  readFileSync(path, "utf8"),
]);
const blocks = ["README.md", ...filesIn("docs", /\.md$/, false)].flatMap((path) =>
  [...readFileSync(path, "utf8").matchAll(/^```ts\n(.*?)^```/gms)].map(([, source], i) => [
    `${path}, block ${i + 1}`,
    source,
  ]),
);

/** One that imports what a command writes is run with its page's transcript. */
const standsAlone = ([, source]) => !source.includes('"./callbacks.js"');

export const EXAMPLES = [...files, ...blocks.filter(standsAlone)].map(([name, source]) => ({
  name,
  source,
  expected: expectedLines(source),
}));
