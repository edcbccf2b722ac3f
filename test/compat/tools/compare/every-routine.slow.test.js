import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { needsIntegrand } from "../../../../build/compat/tools/verify/fields.js";
import { EQUIVALENTS, ROUTINES } from "../../../../build/compat/tools/verify/signatures.js";
import { project } from "../../../support/programs.js";

const reportOf = ({ status, stdout }) => ({ status, ...JSON.parse(stdout) });

describe("every routine that takes an integrand or a table", () => {
  const routines = ROUTINES.filter(
    (routine) => needsIntegrand(routine) || EQUIVALENTS.table.includes(routine),
  );
  const familyOf = (routine) =>
    Object.values(EQUIVALENTS).find((equivalents) => equivalents.includes(routine)) ?? [routine];
  const program = (names, slipped) => `
    import { call } from "${pathToFileURL(resolve("build/compat/tools/verify/call.js"))}";
    import { valid } from "${pathToFileURL(resolve("test/support/valid.js"))}";
    ${JSON.stringify(names)}.forEach((routine, i) => {
      const { f, y } = valid(routine);
      const changes = i === ${slipped} ? { f: (...at) => 3 * f(...at), y: y?.map((value) => 3 * value) } : {};
      console.log(call(routine, valid(routine, changes)).evaluations);
    });`;
  const { command, run, write } = project({
    "all.js": program(routines),
    "equivalents.js": program(routines.map((routine) => familyOf(routine)[0])),
  });

  test("is recorded without one evaluation more, and agrees with its equivalent", () => {
    expect(command("record", "--out", "all.jsonl", "all.js").stdout).toBe(
      run(process.execPath, ["all.js"]).stdout,
    );
    expect(reportOf(command("compare", "--json", "all.jsonl", "equivalents.js"))).toMatchObject({
      status: 0,
      compared: routines.length,
      comparedInPart: 0,
    });
  });

  test.each([...new Set(routines.map((routine) => familyOf(routine)[0]))])(
    "shows a slip, as %s does",
    (routine) => {
      write({
        "slipped.js": program(
          routines.slice(0, routines.indexOf(routine) + 1),
          routines.indexOf(routine),
        ),
      });
      expect(
        reportOf(command("compare", "--json", "all.jsonl", "slipped.js")).difference,
      ).toMatchObject({
        call: routines.indexOf(routine) + 1,
        // Its two points are too few to show a pattern.
        ...(routine !== "d01fbf" && { slip: "factor" }),
      });
    },
  );
});
