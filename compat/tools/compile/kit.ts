// The files that `compile` needs beside the library. The build writes them to dist/kit.

import { readFileSync } from "node:fs";
import { cHeaders } from "./c-headers.js";
import { cRoutines, protocolHeader, SYMBOLS } from "./c-routines.js";
import { fortranModule } from "./fortran-module.js";
import { ENDINGS } from "./flags.js";
import type { Exports } from "./languages.js";

/** A program's own constants win over ours. Everything else of ours wins over the program's. */
const CONSTANT = /^x0[12]/;

function linkerScript(): string {
  const names = SYMBOLS.map(({ symbol }) =>
    CONSTANT.test(symbol)
      ? `PROVIDE(${symbol} = quadrature_${symbol});`
      : `${symbol} = quadrature_${symbol};`,
  );
  return `${names.join("\n")}
SECTIONS {
  .data.constructors : {
    HIDDEN(quadrature_constructors = .);
    KEEP(*(SORT_BY_INIT_PRIORITY(.init_array.*))) KEEP(*(.init_array))
    HIDDEN(quadrature_constructors_end = .);
  }
} INSERT BEFORE .init_array;
`;
}

/** @param folder - That of the handwritten parts. */
export function kitFiles(folder: string, fortran: Exports, c: Exports): Record<string, string> {
  const read = (name: string): string => readFileSync(`${folder}/${name}`, "utf8");
  const bridge = (host: string): string =>
    [protocolHeader(), read("bridge.c"), read(host), cRoutines()].join("\n");
  return {
    ...Object.fromEntries(
      Object.entries(cHeaders(c, read("nag-base.h"))).map(([name, text]) => [
        `include/${name}`,
        text,
      ]),
    ),
    "nag_library.f90": fortranModule(fortran),
    "node.c": `#define ENDINGS ${ENDINGS.map((name) => `ENDING(${name})`).join(" ")}\n${bridge("node.c")}`,
    "node.ld": linkerScript(),
    "emscripten.c": bridge("emscripten.c"),
    "emscripten.js": read("emscripten.js"),
  };
}
