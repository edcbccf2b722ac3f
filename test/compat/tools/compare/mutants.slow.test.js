import { describe, expect, test } from "vitest";
import { project } from "../../../support/programs.js";
import { matters, mutantsOf, PROGRAMS, sourceOf } from "./mutants.js";

describe.each(Object.entries(PROGRAMS))("%s", (_, body) => {
  test("no slip that matters gets 0", async () => {
    const { command, write } = project({ "original.js": sourceOf(body, "original") });
    command("record", "--out", "original.jsonl", "original.js");
    const verdicts = [];
    for (const mutant of mutantsOf(body)) {
      if (!(await matters(body, mutant.body))) continue;
      write({ "port.js": sourceOf(mutant.body) });
      verdicts.push([
        mutant.name,
        command("compare", "--strict", "original.jsonl", "port.js").status,
      ]);
    }
    expect(verdicts.length).toBeGreaterThan(15);
    expect(verdicts.filter(([, status]) => status !== 1)).toEqual([]);
  });
});
