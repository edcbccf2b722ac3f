// `quadrature-d01 library`: the bridge as an ordinary library, in a folder that needs nothing of this package.

import { spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { distFile, packageVersion } from "../common/package.js";
import { Refusal } from "../common/refusal.js";
import { bridgeFlags, loaderPath, refusalOf, RUNTIME_FILE } from "./bridge.js";
import type { IntegerBits } from "./c-routines.js";
import { packageFiles } from "./library-packages.js";

const NAME = "libquadrature_d01";
/** From the folder of the libraries. */
const RUNTIME = `quadrature-d01/${RUNTIME_FILE}`;
/** Each file of ours in `include` has this in it, or is this line alone. */
const OWN_TEXT = /quadrature.d01|^#include "nag.h"\n$/i;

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
  const wide = "#ifndef QUADRATURE_D01_INT64\n#define QUADRATURE_D01_INT64\n#endif\n";
  return {
    ...headers,
    "include/nag.h": (bits === 64 ? wide : "") + headers["include/nag.h"],
    "include/nag_library.f90": read(`nag_library-${bits}.f90`),
  };
}

/** Builds the libraries in a draft folder, for the place that they will have. */
function buildLibraries(draft: string, folder: string, bits: IntegerBits): string[] {
  const flags = (more: Record<string, string>): string[] => [
    ...bridgeFlags({
      RUNTIME: join(folder, "lib", RUNTIME),
      REBUILD:
        "Make the folder again with `quadrature-d01 library`, and link again if the library is static.",
      ...more,
    }),
    ...["-fexceptions", "-pthread", `-DLIBRARY_BITS=${bits}`, distFile("kit", "helper.c")],
  ];
  const [shared, archive] = [`lib/${NAME}.so`, `lib/${NAME}.a`];
  // A thread that ends after `dlclose` must still find the code that gives up its helper.
  const linking = ["-shared", `-Wl,-soname,${NAME}.so,-z,nodelete`, "-o", shared];
  run("cc", [...flags({ RUNTIME_BESIDE_LIBRARY: RUNTIME }), ...linking], draft);
  run("cc", [...flags({}), "-c", "-o", "bridge.o"], draft);
  run("ar", ["rcs", archive, "bridge.o"], draft);
  cpSync(distFile(RUNTIME_FILE), join(draft, "lib", RUNTIME));
  return [shared, archive, `lib/${RUNTIME}`];
}

function writeFolder(folder: string, bits: IntegerBits): void {
  const headers = headersFor(bits);
  const foreign = Object.keys(headers)
    .map((name) => join(folder, name))
    .find((path) => existsSync(path) && !OWN_TEXT.test(readFileSync(path, "latin1")));
  if (foreign) {
    throw new Refusal(
      `${foreign} is not this package's, and would be overwritten. Give another folder.`,
    );
  }
  const texts = { ...headers, ...packageFiles(packageVersion(), bits) };
  mkdirSync(folder, { recursive: true });
  const draft = mkdtempSync(join(folder, "draft-"));
  try {
    for (const [name, text] of Object.entries(texts)) {
      mkdirSync(dirname(join(draft, name)), { recursive: true });
      writeFileSync(join(draft, name), text);
    }
    // Renaming leaves the old library whole for any program that is running on it.
    for (const name of [...Object.keys(texts), ...buildLibraries(draft, folder, bits)]) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      renameSync(join(draft, name), join(folder, name));
    }
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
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
