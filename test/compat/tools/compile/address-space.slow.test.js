// The helper under `ulimit -v`. From version 24 on, Node reserves about 400 MB more than before.
import { describe, expect, test } from "vitest";
import { toolchain } from "../../../support/programs.js";
import { inC } from "./c-programs.js";

/** Its long arrays show that a helper which starts also has room to work. */
const LARGE_CALL = `int main(void) {
  int n = 2000000, ifail = 0;
  double *x = malloc(n * sizeof *x), result, error;
  for (int i = 0; i < n; i++) x[i] = i / (n - 1.0);
  d01gaf_(x, x, &n, &result, &error, &ifail);
  printf("%.1f", result);
}`;

describe.skipIf(!toolchain("cc"))("under a limit on address space", () => {
  const { shell, write, cwd } = inC(LARGE_CALL);
  const isLean = parseInt(process.versions.node) < 24;
  write({
    "reserve.cjs": `globalThis.reserved = new ArrayBuffer(${isLean ? 400 : 0} * 2 ** 20);`,
    "later-node": `#!/bin/sh
      echo "$@" > ${cwd}/arguments
      exec ${process.execPath} --require ${cwd}/reserve.cjs "$@"`,
  });
  const under = (kilobytes, node) =>
    shell(`chmod +x later-node; ulimit -v ${kilobytes}; QUADRATURE_D01_NODE=${node} ./a.out`);

  test.each([
    [process.execPath, 100_000],
    ["./later-node", 400_000],
  ])("the advice holds for %s, and so does any higher limit", (node, tooLow) => {
    const { status, stderr } = under(tooLow, node);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/1 GB.*ulimit -v \d+/)]);
    const advised = Number(/ulimit -v (\d+)/.exec(stderr)[1]);
    for (const more of [-100_000, 0, 25_000, 50_000, 400_000]) {
      expect(under(advised + more, node), `${more} more`).toMatchObject({ stdout: "0.5" });
    }
  });

  test("the helper keeps its optimising compiler where there is room", () => {
    expect(under(1_400_000, "./later-node").stdout).toBe("0.5");
    expect(shell("cat arguments").stdout).not.toContain("--jitless");
  });
});
