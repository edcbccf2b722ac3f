// The files that `compile` needs beside the library. The build writes them to dist/kit.

import { readFileSync } from "node:fs";
import { SELECTORS } from "../../shared/signatures/fortran.js";
import { cHeaders } from "./c-headers.js";
import {
  cRoutines,
  ENTRIES,
  type IntegerBits,
  internalName,
  protocolHeader,
} from "./c-routines.js";
import { ENDINGS } from "./flags.js";
import { fortranModule } from "./fortran-module.js";
import type { Exports } from "./languages.js";

/** A program's own constants win over ours. Everything else of ours wins over the program's. */
const CONSTANT = /^x0[12]/;

/** A linker script that gives each routine its public name, over any other definition. */
function publicNames(fortranBits: IntegerBits): string {
  return ENTRIES.map(({ symbol, byReference }) => {
    const assignment = `${symbol} = ${internalName(symbol, byReference ? fortranBits : 32)}`;
    return CONSTANT.test(symbol) ? `PROVIDE(${assignment});\n` : `${assignment};\n`;
  }).join("");
}

/** Emscripten's linker reads no script, and nor can an archive hold one. */
const aliases = (bits: IntegerBits, attributes = ""): string =>
  ENTRIES.map(({ symbol, routine }) => {
    const target = internalName(symbol, bits);
    // The selectors have been declared already.
    const type = SELECTORS.includes(routine) && bits === 64 ? symbol : target;
    return `extern __typeof__(${type}) ${symbol} __attribute__((${attributes}alias("${target}")));\n`;
  }).join("");

/** A shared library's own calls must reach its own routines, whose integers it knows. A selector must have one address. */
const protections = (): string =>
  ENTRIES.filter(({ symbol }) => /^d01(?!ba[w-z])/.test(symbol))
    .map(({ symbol }) => `__asm__(".protected ${symbol}");\n`)
    .join("");

/** @param folder - That of the handwritten parts. */
export function kitFiles(folder: string, fortran: Exports, c: Exports): Record<string, string> {
  const read = (name: string): string => readFileSync(`${folder}/${name}`, "utf8");
  const bridge = (...parts: string[]): string =>
    [protocolHeader(), ...["bridge.c", ...parts].map(read), cRoutines()].join("\n");
  const helper = bridge(
    "printing.c",
    "node.c",
    ...["link", "start", "life", "nesting", "trial", "calls"].map((part) => `helper-${part}.c`),
  );
  // In a library the names are weak, so that a program may have its own x01aaf.
  const names = `#ifdef SHARED_LIBRARY
${protections()}#elif LIBRARY_BITS == 32
${aliases(32, "weak, ")}#elif LIBRARY_BITS == 64
${aliases(64, "weak, ")}#endif
`;
  return {
    ...Object.fromEntries(
      Object.entries(cHeaders(c, read("nag-base.h"))).map(([name, text]) => [
        `include/${name}`,
        text,
      ]),
    ),
    "nag_library.f90": fortranModule(fortran),
    "nag_library-32.f90": fortranModule(fortran, 32),
    "nag_library-64.f90": fortranModule(fortran, 64),
    "names-32.ld": publicNames(32),
    "names-64.ld": publicNames(64),
    "exported.ld": "{ quadrature_d01_call_1; };\n",
    "helper.c": helper + names,
    "in-process.c": `#define ENDINGS ${ENDINGS.map((name) => `ENDING(${name})`).join(" ")}\n${bridge("printing.c", "node.c", "rebinding.c", "in-process.c")}`,
    "in-process.ld": read("in-process.ld"),
    "emscripten.c": bridge("emscripten.c") + aliases(32),
    "emscripten.js": read("emscripten.js"),
  };
}
