// For each routine, inputs on which it succeeds. Tests change one thing about them.

import { ordinaryInputs, withFunctions } from "../../build/compat/tools/verify/ordinary.js";
import { TWINS } from "../../build/compat/tools/verify/signatures.js";

export { TWINS };

/** The routines that subdivide one range and report its partition. */
export const BISECTING = [
  "general",
  "oscillating",
  "breaks",
  "infinite",
  "fourier",
  "endWeighted",
  "cauchy",
].flatMap((family) => TWINS[family]);

const INPUTS = new Map(
  Object.values(TWINS)
    .flat()
    .map((routine) => [routine, withFunctions(ordinaryInputs(routine))]),
);

export const valid = (routine, changes = {}) => ({ ...INPUTS.get(routine), ...changes });

export const succeeded = ({ code = "NE_NOERROR", ifail = 0 }) =>
  code === "NE_NOERROR" && ifail === 0;
