// The files that `compile` needs beside the library. The build writes them to dist/kit.

import { readFileSync } from "node:fs";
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

/** Emscripten's linker reads no script. */
const aliases = (): string =>
  ENTRIES.map(({ symbol }) => {
    const target = internalName(symbol, 32);
    return `extern __typeof__(${target}) ${symbol} __attribute__((alias("${target}")));\n`;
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
  const helper = ["link", "start", "trial", "calls"].map((part) => `helper-${part}.c`);
  return {
    ...Object.fromEntries(
      Object.entries(cHeaders(c, read("nag-base.h"))).map(([name, text]) => [
        `include/${name}`,
        text,
      ]),
    ),
    "nag_library.f90": fortranModule(fortran),
    "names-32.ld": publicNames(32),
    "names-64.ld": publicNames(64),
    "helper.c": `${bridge("printing.c", ...helper)}#ifdef SHARED_LIBRARY\n${protections()}#endif\n`,
    "in-process.c": `#define ENDINGS ${ENDINGS.map((name) => `ENDING(${name})`).join(" ")}\n${bridge("printing.c", "rebinding.c", "in-process.c")}`,
    "in-process.ld": read("in-process.ld"),
    "emscripten.c": bridge("emscripten.c") + aliases(),
    "emscripten.js": read("emscripten.js"),
  };
}
