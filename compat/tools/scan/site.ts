// One use of a NAG routine, in any of the three languages.

import type { FortranCall } from "../calls/fortran-calls.js";
import type { CSite } from "./c/sites.js";
import type { MatlabSite } from "./matlab/sites.js";
import type { Definition } from "./port/translator.js";

export type Site = FortranCall | CSite | MatlabSite;

/**
 * Takes note of a procedure that a source defines.
 *
 * @param isGlobal - Whether other files can call it with no more ado.
 */
export type Define = (name: string, definition: Definition, isGlobal: boolean) => void;
