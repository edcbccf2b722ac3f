import { describe, expect, test } from "vitest";
import { project } from "../../../support/programs.js";
import { matters, mutantsOf, PROGRAMS, sourceOf } from "./mutants.js";

/** The limit that the manual states: this slip moves its integrand by 2.5e-15, which the default tolerance passes. */
const BELOW_TOLERANCE = "1e-6 as 9.999999974752427e-7";

describe.each(Object.entries(PROGRAMS))("%s", (_, body) => {
  test("no slip that matters gets 0", async () => {
    const { command, write } = project({ "original.js": sourceOf(body, "original") });
    command("record", "--out", "original.jsonl", "original.js");
    const verdicts = [];
    for (const mutant of mutantsOf(body)) {
      if (!(await matters(body, mutant.body))) continue;
      write({ "port.js": sourceOf(mutant.body) });
      const options = mutant.name.includes(BELOW_TOLERANCE) ? ["--tol", "1e-15"] : [];
      const { status } = command("compare", "--strict", ...options, "original.jsonl", "port.js");
      verdicts.push([mutant.name, status]);
    }
    expect(verdicts.length).toBeGreaterThan(15);
    expect(verdicts.filter(([, status]) => status !== 1)).toEqual([]);
  });
});
