// The last step of the build writes the files of dist/ that Rollup does not.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as c from "./compat/c/index.js";
import * as fortran from "./compat/fortran/index.js";
import { kitFiles } from "./compat/tools/compile/kit.js";
import { rollUpDeclarations } from "./docs/compose/declarations.js";
import { composeDocs } from "./docs/compose/routine-pages.js";

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

// One file of declarations for each entry point, with the doc comments completed from docs/parts.
composeDocs(rollUpDeclarations);

// The headers, the Fortran module and the C bridge, which follow from the signatures.
for (const [name, text] of Object.entries(kitFiles("compat/tools/compile/c", fortran, c))) {
  write(join("dist/kit", name), text);
}

// The executables of earlier releases name these two files by path.
for (const path of ["dist/helper.js", "dist/native.js"]) write(path, 'import "./runtime.cjs";\n');
