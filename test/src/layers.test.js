import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

function filesMatching(folder, pattern) {
  const names = readdirSync(folder, { recursive: true }).filter((name) =>
    /(?<!\.generator)\.ts$/.test(name),
  );
  expect(names.length).toBeGreaterThan(0);
  return names.filter((name) => pattern.test(readFileSync(`${folder}/${name}`, "utf8")));
}

test("the core uses no NAG name", () => {
  expect(filesMatching("src", /ifail|d01[a-z]{2}/)).toEqual([]);
});
