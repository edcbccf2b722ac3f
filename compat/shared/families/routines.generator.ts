// What each routine needs of its family and its signature at run time. Each gets a constant of its own, so that
// a bundle holds no other's.

import { C } from "../signatures/c.js";
import { FORTRAN } from "../signatures/fortran.js";
import { TOOLBOX } from "../signatures/toolbox.js";
import type { Interface } from "./names.js";
import { codeOf, exitsOf, familyOf } from "./index.js";

const SIGNATURES = { fortran: FORTRAN, c: C, toolbox: TOOLBOX };

/** A code that the routine works out is NaN here. */
function codesOf(routine: string, name: Interface): string {
  const fields = Object.entries(familyOf(routine).exits).flatMap(([reason, exit]) => {
    const code = codeOf(exit, routine);
    if (code === undefined) return [];
    return `"${reason}": ${name === "c" || typeof code === "number" ? code : "NaN"}`;
  });
  return `{ ${fields.join(", ")} }`;
}

function toolboxFields(routine: string): string {
  const warnings = exitsOf(routine)
    .filter(([, { kind }]) => kind === "warning")
    .map(([, exit]) => Number(codeOf(exit, routine)));
  const { defaults } = familyOf(routine);
  return `warnings: [${[...new Set(warnings)].join(", ")}]${defaults ? `, defaults: ${JSON.stringify(defaults)}` : ""}`;
}

export function routineConstants(name: Interface): string {
  const tables: string[] = [];
  const constants = Object.entries(SIGNATURES[name])
    .filter(([routine]) => exitsOf(routine).length > 0)
    .map(([routine, { parameters }]) => {
      const codes = codesOf(routine, name);
      if (!tables.includes(codes)) tables.push(codes);
      const own =
        name === "toolbox"
          ? toolboxFields(routine)
          : `parameters: "${parameters.map((parameter) => parameter.name).join(", ")}"`;
      return `export const ${routine.toUpperCase()} = { name: "${routine}", codes: CODES_${tables.indexOf(codes)}, ${own} };`;
    });
  const names = [...new Set(tables.join().match(/\bN[EW]_\w+/g))].sort();
  return [
    ...(names.length > 0 ? [`import { ${names.join(", ")} } from "./codes.js";`] : []),
    ...tables.map((codes, i) => `const CODES_${i} = ${codes};`),
    ...constants,
  ].join("\n");
}
