// `quadrature-d01 library`: the bridge as an ordinary library, in a folder that needs nothing of this package.

import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { attempt } from "../common/attempt.js";
import { distFile, packageVersion } from "../common/package.js";
import { Refusal } from "../common/refusal.js";
import { bridgeFlags, loaderPath, refusalOf, RUNTIME_FILE } from "./bridge.js";
import type { IntegerBits } from "./c-routines.js";
import { installFiles, type LibraryFile } from "./library-install.js";
import { surveyFolder } from "./library-manifest.js";
import { packageFiles } from "./library-packages.js";

const SHARED = "libquadrature_d01.so";
const ARCHIVE = "libquadrature_d01.a";
/** From the folder of the libraries. */
const RUNTIME = `quadrature-d01/${RUNTIME_FILE}`;

/** It begins the header of a library for 64-bit integers. */
const WIDE = "#ifndef QUADRATURE_D01_INT64\n#define QUADRATURE_D01_INT64\n#endif\n";

function run(program: string, words: readonly string[], cwd: string): void {
  const { error, status, stderr } = spawnSync(program, words, { cwd, encoding: "utf8" });
  if (error) {
    throw new Refusal(
      `library needs ${program}, which cannot be run. On Debian: apt-get install gcc.`,
    );
  }
  if (status !== 0) throw refusalOf(program, "the bridge", stderr);
}

function headersFor(bits: IntegerBits): Record<string, string> {
  const read = (...names: string[]): string => readFileSync(distFile("kit", ...names), "utf8");
  const headers = Object.fromEntries(
    readdirSync(distFile("kit", "include")).map((name) => [
      `include/${name}`,
      read("include", name),
    ]),
  );
  return {
    ...headers,
    "include/nag.h": (bits === 64 ? WIDE : "") + headers["include/nag.h"],
    "include/nag_library.f90": read(`nag_library-${bits}.f90`),
  };
}

/** Builds the libraries elsewhere, for the place that they will have. */
function buildLibraries(folder: string, bits: IntegerBits): LibraryFile[] {
  const flags = (more: Record<string, string>): string[] => [
    ...bridgeFlags({
      RUNTIME: join(folder, "lib", RUNTIME),
      REBUILD:
        "Make the folder again with `quadrature-d01 library`, and link again if the library is static.",
      ...more,
    }),
    ...["-fexceptions", "-pthread", `-DLIBRARY_BITS=${bits}`, distFile("kit", "helper.c")],
  ];
  // A thread that ends after `dlclose` must still find the code that gives up its helper.
  const linking = ["-shared", `-Wl,-soname,${SHARED},-z,nodelete`, "-o", SHARED];
  const draft = mkdtempSync(join(tmpdir(), "quadrature-d01-"));
  try {
    run("cc", [...flags({ RUNTIME_BESIDE_LIBRARY: RUNTIME }), ...linking], draft);
    run("cc", [...flags({}), "-c", "-o", "bridge.o"], draft);
    run("ar", ["rcs", ARCHIVE, "bridge.o"], draft);
    return [SHARED, ARCHIVE].map((name) => ({
      name: `lib/${name}`,
      content: readFileSync(join(draft, name)),
      mode: statSync(join(draft, name)).mode,
    }));
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

function writeFolder(folder: string, bits: IntegerBits): void {
  const texts = {
    ...headersFor(bits),
    ...packageFiles(packageVersion(), bits),
    [`lib/${RUNTIME}`]: readFileSync(distFile(RUNTIME_FILE), "utf8"),
  };
  // A refusal need not wait for the compiler.
  surveyFolder(folder, [...Object.keys(texts), `lib/${SHARED}`, `lib/${ARCHIVE}`]);
  if (
    bits === 32 &&
    attempt(() => readFileSync(join(folder, "include/nag.h"), "utf8"))?.startsWith(WIDE)
  ) {
    throw new Refusal(
      `${folder} holds the library for integers of 64 bits, and the programs that are linked with it need those. Give --int64, or another folder.`,
    );
  }
  installFiles(folder, [
    ...Object.entries(texts).map(([name, content]) => ({ name, content })),
    ...buildLibraries(folder, bits),
  ]);
}

export function makeLibrary(name: string, bits: IntegerBits): void {
  const folder = resolve(name);
  loaderPath();
  try {
    writeFolder(folder, bits);
  } catch (thrown) {
    if (!(thrown instanceof Error && "syscall" in thrown)) throw thrown;
    throw new Refusal(`cannot write the folder ${name}: ${thrown.message}`);
  }
  const lib = join(folder, "lib");
  console.log(
    `The library is in ${folder}, for integers of ${bits} bits. Link it with:\n  -L${lib} -lquadrature_d01 -Wl,-rpath,${lib}`,
  );
}
