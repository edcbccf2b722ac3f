import { spawnSync } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, inject, test } from "vitest";
import { EXAMPLES } from "./examples.js";

test("the examples type-check against the declarations, and user data keeps its type", () => {
  const typed = `
    import { d01rmf, ref } from "quadrature-d01";
    import { d01sjc, type Nag_User, nagQuadProgress } from "quadrature-d01/c";
    const user: Nag_User<{ rate: number }> = { p: { rate: 2 } };
    d01sjc((x, { p }) => p.rate * x, 0, 1, 0, 0, 9, ref(), ref(), nagQuadProgress(), user, null);
    // @ts-expect-error: ruser has no such field
    d01rmf((x, nx, fv, iflag, iuser, ruser) => ruser.other, 0, 1, 0, 0, 1, ref(), ref(), [], [], null, { rate: 2 }, null, ref());`;
  // Other tests write programs of their own beside this folder.
  const project = join(inject("consumer"), "typed");
  cpSync("docs/examples", project, { recursive: true });
  writeFileSync(join(project, "typed.ts"), typed);
  for (const name of ["right-ports.ts", "released-usage.ts"]) {
    cpSync(`test/package/${name}`, join(project, name));
  }
  EXAMPLES.filter(({ name }) => name.includes("block")).forEach(({ source }, i) =>
    writeFileSync(join(project, `block${i}.ts`), source),
  );
  const tsc = (...words) =>
    spawnSync(process.execPath, [resolve("node_modules/typescript/bin/tsc"), ...words], {
      cwd: project,
      encoding: "utf8",
    });
  tsc("--init");
  expect(tsc("--noEmit", "--skipLibCheck", "false")).toMatchObject({ stdout: "", status: 0 });
});
