// What the families with options have in common.

import type { Solver } from "../options/catalogue.js";
import { IFAIL } from "./common.js";
import { type Exit, inputError, type UnverifiedFact } from "./family.js";
import type { FortranName } from "./names.js";
import { rounded } from "./readings.js";

export const notInitialized = (ifail: number, routine: FortranName): Exit =>
  inputError(
    [ifail, "NE_INVALID_OPTION"],
    "The option arrays are not initialized, or are damaged.",
    `Set \`Initialize = ${routine}\` with d01zkf.`,
    { iopts: [0] },
  );

export const noIntegrands = (ifail: number): Exit =>
  inputError([ifail, "NE_INT"], "`ni < 1`.", "Give at least one integrand.", { ni: 0 });

export const UNKNOWN_OPTION = inputError(
  [11, "NE_INVALID_OPTION"],
  "The option is unknown.",
  "The message names the nearest.",
  { optstr: "Quadrature Role = GK21" },
);

const OUTPUTS = { integer: "ivalue", real: "rvalue", word: "cvalue" };

export const defaultsOf = (solver: Solver): UnverifiedFact => ({
  text: "The options and their defaults.",
  questions: () =>
    solver.options.map(({ name, kind }) => ({
      routine: "d01zlf",
      changes: { options: [`Initialize = ${solver.name}`], optstr: name },
      readings: [IFAIL, rounded(OUTPUTS[kind])],
    })),
});
