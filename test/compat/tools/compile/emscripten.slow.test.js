import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { C } from "../../../../build/compat/tools/verify/signatures.js";
import { CHROMIUM, newPage } from "../../../support/browser.js";
import { project, tool } from "../../../support/programs.js";
import { cProgram, expectedOf, printedBy } from "./every-routine.js";

const GROWING = `
#include <nag.h>
static void f(const double x[], Integer nx, double fv[], Integer *iflag, Nag_Comm *comm) {
  static int calls;
  if (calls++ < 3) comm->p = memset(malloc(30000000), 1, 30000000);
  for (int i = 0; i < nx; i++) fv[i] = log(x[i]);
}
int main(void) {
  double result, abserr, rinfo[400];
  Integer iinfo[100];
  Nag_Comm comm;
  d01rjc(f, 0, 1, 0, 1e-8, 100, &result, &abserr, rinfo, iinfo, &comm, NAGERR_DEFAULT);
  printf("%.8f %d %g\\n", result, iinfo[1], rinfo[2 * iinfo[0] - 1]);
  d01rjc(f, 0, 1, 0, 1e-8, 0, &result, &abserr, rinfo, iinfo, &comm, NAGERR_DEFAULT);
  puts("not reached");
}`;

function expectEveryFunction(output, like = Number) {
  const printed = printedBy(output);
  for (const routine of Object.keys(C)) {
    expect(printed[routine], routine).toEqual(expectedOf(routine).map((x) => like(x)));
  }
}

describe.skipIf(!tool("emcc"))("with emcc", () => {
  const { cwd, compile, run, shell } = project({
    "all.c": cProgram(""),
    "growing.c": GROWING,
    "package.json": "{}",
  });

  test("every function gives the bits of JavaScript in Node, from one file", () => {
    compile("emcc", "-O2", "-c", "all.c");
    compile("emcc", "-O2", "all.o", "-lnagc_nag", "-o", "all.js");
    expectEveryFunction(
      shell(
        `mkdir away && mv all.js away && "${process.execPath}" away/all.js > out.txt; cat out.txt`,
      ).stdout,
    );
  });

  test.skipIf(!CHROMIUM)("and in a page", async () => {
    compile("emcc", "all.c", "-o", "page.js");
    const html = '<!doctype html><link rel="icon" href="data:,"><script src="page.js"></script>';
    const server = createServer(({ url }, response) =>
      response.end(url === "/" ? html : readFileSync(join(cwd, "page.js"))),
    );
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    onTestFinished(() => server.close());
    const page = await newPage();
    const lines = [];
    page.on("console", (message) => lines.push(message.text()));

    await page.goto(`http://127.0.0.1:${server.address().port}`);
    await expect
      .poll(() => printedBy(lines.join("\n")).d01gbc, { timeout: 60_000 })
      .toEqual(expectedOf("d01gbc"));
    // Chromium's `pow` and Node's differ in their last bits.
    expectEveryFunction(lines.join("\n"), (x) => expect.closeTo(x, 14));
  });

  test("memory may grow in an integrand, and a hard failure ends with 1", () => {
    compile("emcc", "growing.c", "-sALLOW_MEMORY_GROWTH", "-o", "growing.js");
    expect(run(process.execPath, ["growing.js"])).toMatchObject({
      status: 1,
      stdout: "-1.00000000 231 1\n",
      stderr: expect.stringMatching(/^NE_INT:\n( {2}.*\n)+$/),
    });
  });
});
