// A routine's messages need only the names of its arguments. Each routine gets a constant of its own,
// so that a bundle holds no other's.

import { C } from "./c.js";
import { FORTRAN } from "./fortran.js";

export function argumentNames(): string {
  const constants = Object.entries({ ...FORTRAN, ...C })
    .filter(([, { parameters }]) =>
      parameters.some(({ name }) => name === "ifail" || name === "fail"),
    )
    .map(
      ([routine, { parameters }]) =>
        `export const ${routine.toUpperCase()}: Signature = { name: "${routine}", parameters: "${parameters.map(({ name }) => name).join(", ")}" };`,
    );
  return `import type { Signature } from "../arguments/signature.js";\n\n${constants.join("\n")}`;
}
