// What a link needs before the user's words, for each way of reaching the library.

import { join } from "node:path";
import { distFile } from "../common/package.js";
import { bridgeFlags, RUNTIME_FILE } from "./bridge.js";
import { type CommandLine, ENDINGS } from "./flags.js";
import { fortranBitsFor } from "./integer-size.js";

/** Returns the folder in which a source of the kit has been compiled to built.o. */
export type Build = (source: string, flags: string[]) => string;

/** The flags that choose the C library, which the bridge must share with the program. */
const CHOOSES_SYSTEM = /^--?(sysroot|target|specs)/;

/** The object of a native bridge, and the script that gives its routines their names. */
function nativeBridge(build: Build, line: CommandLine, source: string, flags: string[]): string[] {
  const folder = build(source, [
    ...bridgeFlags({
      RUNTIME: distFile(RUNTIME_FILE),
      REBUILD: "Link the program again with `quadrature-d01 compile`.",
    }),
    ...line.wordsOf(CHOOSES_SYSTEM),
    ...flags,
  ]);
  // As inputs of the compiler's own, these would change the names that it gives to auxiliary outputs.
  return [join(folder, "built.o"), distFile("kit", `names-${fortranBitsFor(line)}.ld`)].flatMap(
    (path) => ["-Xlinker", path],
  );
}

/** The bridge refers to these weakly, which would not draw them from a static libgfortran. */
const FORTRAN_OUTPUT = ["_gfortran_flush_i4", "_gfortran_fputc"];

/** libgfortran takes `pthread_key_create` as a sign that all of these are linked, and refers to them weakly. */
const THREAD_FUNCTIONS = [
  ...["init", "destroy", "lock", "trylock", "unlock"].map((name) => `pthread_mutex_${name}`),
  ...["init", "destroy", "wait", "broadcast", "signal"].map((name) => `pthread_cond_${name}`),
  ...["init", "destroy", "rdlock", "wrlock", "tryrdlock", "trywrlock", "unlock"].map(
    (name) => `pthread_rwlock_${name}`,
  ),
  ...["join", "self", "key_delete", "getspecific"].map((name) => `pthread_${name}`),
];

export function linkForHelper(build: Build, line: CommandLine, isFortran: boolean): string[] {
  const linker = line.makesLibrary
    ? // A thread that ends after `dlclose` must still find the code that ends its helper.
      ["-z", "nodelete"]
    : [`--dynamic-list=${distFile("kit", "exported.ld")}`];
  const drawn =
    isFortran && line.has(/^-static(-libgfortran|-pie)?$/)
      ? [...FORTRAN_OUTPUT, ...THREAD_FUNCTIONS].map((name) => `--undefined=${name}`)
      : [];
  return [
    ...nativeBridge(build, line, "helper.c", [
      "-fexceptions",
      ...(line.makesLibrary ? ["-DSHARED_LIBRARY"] : []),
    ]),
    ...[...linker, ...drawn].flatMap((word) => ["-Xlinker", word]),
    "-pthread",
  ];
}

export function linkInProcess(build: Build, line: CommandLine): string[] {
  // The bridge refers to these weakly, which would not draw them from an archive.
  const wrapped = ENDINGS.filter(
    (name) => !line.has(/^-static-lib/) || !/^(_gfortran|__cxa)/.test(name),
  );
  const linker = [
    "-Bsymbolic",
    "--no-undefined",
    "--no-allow-shlib-undefined",
    "--entry=quadrature_start",
    "-z,noexecstack",
    ...wrapped.map((name) => `--wrap=${name}`),
  ];
  const flags = ["-fno-stack-protector", "-fno-semantic-interposition"];
  return [
    "-shared",
    ...nativeBridge(build, line, "in-process.c", flags),
    `-Wl,${linker.join()}`,
    "-pthread",
    // Before glibc 2.34, dlopen has a library of its own.
    "-Wl,--push-state,--no-as-needed,-ldl,--pop-state",
    ...["-T", distFile("kit", "in-process.ld")],
  ];
}

export function linkForEmscripten(build: Build, line: CommandLine): string[] {
  return [
    join(build("emscripten.c", ["-x", "c", "-O2"]), "built.o"),
    ...[
      "--js-library",
      distFile("kit", "emscripten.js"),
      "--extern-pre-js",
      distFile("kit", "library.js"),
    ],
    "-sSINGLE_FILE=1",
    // A program's streams must be flushed at its end. A module that exports functions lives on.
    ...(line.has(/EXPORTED_|^--bind$|^-lembind$/) ? [] : ["-sEXIT_RUNTIME=1"]),
  ];
}
