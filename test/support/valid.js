// For each routine, inputs on which it succeeds. Tests change one thing about them.

import { ordinaryInputs, withFunctions } from "../../build/compat/tools/verify/ordinary.js";
import { EQUIVALENTS } from "../../build/compat/tools/verify/signatures.js";

export { EQUIVALENTS };

/** The routines that subdivide one range and report its partition. */
export const BISECTING = [
  "general",
  "oscillating",
  "breaks",
  "infinite",
  "fourier",
  "endWeighted",
  "cauchy",
].flatMap((family) => EQUIVALENTS[family]);

const INPUTS = new Map(
  Object.values(EQUIVALENTS)
    .flat()
    .map((routine) => [routine, withFunctions(ordinaryInputs(routine))]),
);

export const valid = (routine, changes = {}) => ({ ...INPUTS.get(routine), ...changes });

export const succeeded = ({ code = "NE_NOERROR", ifail = 0 }) =>
  code === "NE_NOERROR" && ifail === 0;
