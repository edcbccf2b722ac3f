import { existsSync, readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { FORTRAN } from "../../../../build/compat/tools/verify/signatures.js";
import { project, toolchain } from "../../../support/programs.js";

const OTHERS = Object.keys(FORTRAN)
  .filter((routine) => routine !== "d01ajf")
  .join();
const hasGsl = existsSync("/usr/include/gsl/gsl_integration.h") || process.env.NO_SKIPS;

function reportOn({ write, command }, output) {
  write({ "run.txt": output });
  const { status, stdout, stderr } = command("probe", "--json", "run.txt");
  return { status, stderr, ...JSON.parse(stdout || "{}") };
}

describe.skipIf(!toolchain("gfortran"))("probe", () => {
  test.each([[[]], [["-fdefault-integer-8"]]])(
    "is standard Fortran, and agrees when built with compile %j",
    (flags) => {
      const folder = project();
      folder.write({ "probe.f90": folder.command("probe").stdout });
      folder.compile(
        "--in-process",
        "gfortran",
        "-std=f2008",
        "-pedantic-errors",
        "-fcheck=bounds",
        ...flags,
        "probe.f90",
        "-o",
        "probe",
      );
      const { status, complete, findings } = reportOn(folder, folder.run("./probe").stdout);
      expect({ status, complete }).toEqual({ status: 0, complete: true });
      expect(findings.filter(({ checks, settled }) => settled < checks)).toEqual([]);
      const confirmed = findings.filter(({ verdict }) => verdict === "confirmed");
      expect(new Set(confirmed.map(({ routine }) => routine))).toEqual(
        new Set(Object.keys(FORTRAN)),
      );
    },
    120_000,
  );

  describe.skipIf(!hasGsl)("on a stand-in", () => {
    let folder, output;
    const runWith = (...flags) => {
      const { stderr } = folder.run("gfortran", [
        ...flags,
        "probe.f90",
        "stand-in.c",
        "-lgsl",
        "-lgslcblas",
        "-o",
        "probe",
      ]);
      expect(stderr).toBe("");
      return folder.run("./probe").stdout;
    };
    beforeAll(() => {
      folder = project({
        "stand-in.c": readFileSync(new URL("stand-in.c", import.meta.url), "utf8"),
      });
      folder.write({ "probe.f90": folder.command("probe", "--without", OTHERS).stdout });
      output = runWith();
    });

    test("names exactly the planted differences, with both values", () => {
      const { status, findings } = reportOn(folder, output);
      expect(status).toBe(1);
      expect(findings.flatMap(({ differences }) => differences)).toMatchObject([
        { quantity: "1 if each sub-interval begins where the last ends", ours: [1], theirs: [0] },
        { call: "d01ajf with liw = 0", quantity: "ifail", ours: [6], theirs: [7] },
      ]);
      expect(findings.filter(({ verdict }) => verdict === "confirmed")).toMatchObject([
        { routine: "d01ajf", checks: 5 },
      ]);
      expect(findings.find(({ routine }) => routine === "d01akf").reason).toBe(
        "The routine was left out.",
      );
    });

    test("finds a result that is off in the tenth digit", () => {
      const nudged = output.replace(
        /(value result )(\S+)/,
        (_, start, x) => `${start}${(x * (1 + 1e-9)).toExponential(17).replace("e-", "E-00")}`,
      );
      expect(
        reportOn(folder, nudged).findings.find(({ routine }) => routine === "d01ajf").differences,
      ).toMatchObject([{ quantity: "result" }]);
    });

    test("makes use of a run that ends early, and says where", () => {
      const { status, stoppedIn, findings } = reportOn(folder, runWith("-DCRASH"));
      expect({ status, stoppedIn }).toEqual({ status: 2, stoppedIn: "d01ajf with lw = 3" });
      expect(findings.filter(({ verdict }) => verdict === "contradicted")).toHaveLength(1);
    });

    test("reads other line ends, and passes over a library's messages", () => {
      const noisy = output
        .replaceAll("probe done", " ** A message\nprobe done")
        .replace(/^probe value.*/m, "\u001b[32m$&\u001b[0m")
        .replaceAll("\n", "\r\n");
      expect(reportOn(folder, noisy)).toEqual(reportOn(folder, output));
    });

    test.each([
      ["nothing", () => "", "not the output of the probe"],
      [
        "a line that something has run into",
        () => output.replace("probe value", "**probe value"),
        "is damaged",
      ],
      ["two runs", () => output + output, "more than one run"],
      [
        "code for a number",
        () => output.replace(/(value result )\S+/, "$1process.exit(0)"),
        "is damaged",
      ],
    ])("refuses a file with %s", (_, text, message) => {
      expect(reportOn(folder, text())).toEqual({
        status: 2,
        stderr: expect.stringContaining(message),
      });
    });
  });
});
