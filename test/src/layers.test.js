import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

function filesMatching(folder, pattern) {
  const names = readdirSync(folder, { recursive: true }).filter((name) =>
    /(?<!\.generator)\.ts$/.test(name),
  );
  expect(names.length).toBeGreaterThan(0);
  return names.filter((name) => pattern.test(readFileSync(`${folder}/${name}`, "utf8")));
}

test("the core knows nothing of the interfaces", () => {
  expect(filesMatching("src", /compat\/|ifail|d01[a-z]{2}/)).toEqual([]);
});

test("only the threads and the command import from Node", () => {
  expect(
    [
      ...filesMatching("src", /"node:/),
      ...filesMatching("compat", /^import (?!type).*"node:/m),
    ].filter((name) => !/^(threads|tools\/(command|verify|compile|watching|compare))/.test(name)),
  ).toEqual([]);
});
