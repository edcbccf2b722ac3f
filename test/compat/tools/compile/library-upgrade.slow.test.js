// `library` replaces only what it wrote.
import { appendFileSync, lstatSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { project, toolchain } from "../../../support/programs.js";

/** The headers and package files that release 1.2.0 wrote, in the folders 32 and 64. */
const OLD_TEXTS = fileURLToPath(new URL("library-1.2.0-texts.tar.gz", import.meta.url));
const BUILT = ["libquadrature_d01.so", "libquadrature_d01.a", "quadrature-d01/runtime.cjs"].map(
  (name) => `lib/${name}`,
);
const MANIFEST = "lib/quadrature-d01/manifest.sha256";

describe.skipIf(!toolchain("cc"))("library", () => {
  // It spares most runs the seconds of an optimised build.
  const quick = { "quick/cc": `#!/bin/sh\nexec ${toolchain("cc")} "$@" -O0\n` };
  const { cwd, env, shell, command, write } = project(quick);
  env.PATH = `${cwd}/quick:${env.PATH}`;

  /** Every path in a folder, with the bytes of each file. */
  const contentsOf = (folder) =>
    Object.fromEntries(
      readdirSync(join(cwd, folder), { recursive: true }).map((name) => {
        const path = join(cwd, folder, name);
        return [name, lstatSync(path).isFile() && readFileSync(path, "latin1")];
      }),
    );
  const filesOf = (folder) =>
    Object.entries(contentsOf(folder)).flatMap(([name, text]) => (text === false ? [] : name));
  const copy = (name) => shell(`cp -r made ${name}`);
  const oldFolder = (name, bits) =>
    shell(`mkdir ${name} && tar -xzf ${OLD_TEXTS} -C ${name} --strip-components=1 ${bits} &&
      cd made && cp --parents ${BUILT.join(" ")} ../${name}`);

  function expectRefusal(folder, ...texts) {
    const before = contentsOf(folder);
    const { status, stderr } = command("library", folder);
    expect(status).toBe(2);
    for (const text of texts) expect(stderr).toContain(text);
    expect(contentsOf(folder)).toEqual(before);
  }

  function expectRenewal(folder, ...flags) {
    const { status, stderr } = command("library", ...flags, folder);
    expect(status, stderr).toBe(0);
    expect(shell(`cd ${folder} && sha256sum --check --strict ${MANIFEST}`).status).toBe(0);
    return stderr;
  }

  beforeAll(() => {
    shell("chmod +x quick/cc");
    command("library", "made");
  });

  test("renews its own folder after a move, for the other size too, and leaves other files", () => {
    copy("moved");
    write({ "moved/include/mine.h": "mine" });
    expect(expectRenewal("moved", "--int64")).toBe("");
    expect(filesOf("moved").sort()).toEqual([...filesOf("made"), "include/mine.h"].sort());
  });

  test("names each file that has been edited, and goes on once they are moved away", () => {
    copy("edited");
    const names = filesOf("made").filter((name) => name !== MANIFEST);
    for (const name of names) appendFileSync(join(cwd, "edited", name), "\n");
    expectRefusal("edited", ...names);
    shell(`cd edited && for name in ${names.join(" ")}; do mv $name $name.mine; done`);
    expectRenewal("edited");
  });

  test("overwrites no file of another's, even if it mentions the package", () => {
    const names = filesOf("made").filter((name) => name !== MANIFEST);
    write(Object.fromEntries(names.map((name) => [`foreign/${name}`, "/* quadrature-d01 */"])));
    expectRefusal("foreign", ...names);
  });

  test.each([
    ["link", "mv include/nag.h mine.h && ln -s ../mine.h include/nag.h", "include/nag.h"],
    ["dangling", "ln -sf nowhere include/nag.h", "include/nag.h"],
    ["folder", `rm ${BUILT[1]} && mkdir ${BUILT[1]}`, BUILT[1]],
    ["annotated", `echo my note >> ${MANIFEST}`, MANIFEST],
    ["later", `sed -i 's/Format 1/Format 2/' ${MANIFEST}`, "later release"],
    ["blocked", "rm -r include lib/cmake && ln -s nowhere/at/all lib/cmake", "cannot write"],
  ])("changes nothing in the case %s", (folder, change, text) => {
    copy(folder);
    shell(`cd ${folder} && ${change}`);
    expectRefusal(folder, text);
  });

  test.each([32, 64])("upgrades a folder of 1.2.0 for %i bits, and keeps its libraries", (bits) => {
    const folder = `old-${bits}`;
    oldFolder(folder, bits);
    // An earlier release has been run over a later one's folder.
    if (bits === 64) shell(`cp made/${MANIFEST} ${folder}/${MANIFEST}`);
    for (const name of BUILT) appendFileSync(join(cwd, folder, name), "edit");
    const before = contentsOf(folder);
    const [, copies] = /copies are kept in \S*\/(replaced-\w+)\./.exec(
      expectRenewal(folder, ...(bits === 64 ? ["--int64"] : [])),
    );
    const after = contentsOf(folder);
    expect(BUILT.filter((name) => after[`${copies}/${name}`] !== before[name])).toEqual([]);
  });

  test("knows an edited text of 1.2.0", () => {
    oldFolder("old-edited", 32);
    appendFileSync(join(cwd, "old-edited/include/nag.h"), "void c05ayc();\n");
    expectRefusal("old-edited", "include/nag.h would be overwritten");
  });

  test("does not turn a library of 64-bit integers into one of 32", () => {
    oldFolder("wide", 64);
    expectRefusal("wide", "--int64");
  });
});
