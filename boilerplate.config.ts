// Writes the generated code that is not committed. The build and the linters run this first.
import { writeFileSync } from "node:fs";
import { samplingLoops } from "./compat/shared/callbacks/loops.generator.js";
import { routineConstants } from "./compat/shared/families/routines.generator.js";
import { lengthFunctions } from "./compat/shared/signatures/lengths.generator.js";

const FILES = {
  ...samplingLoops(),
  "compat/shared/arguments/lengths.generated.ts": lengthFunctions(),
  "compat/fortran/routines.generated.ts": routineConstants("fortran"),
  "compat/c/routines.generated.ts": routineConstants("c"),
  "compat/toolbox/routines.generated.ts": routineConstants("toolbox"),
};

for (const [path, text] of Object.entries(FILES)) {
  writeFileSync(path, `// Made by \`npm run boilerplate\`. Do not edit.\n\n${text}\n`);
}
