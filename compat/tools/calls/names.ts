// Tells the name of a NAG routine from any other, and says whether this package has it.

import * as fortran from "quadrature-d01";
import * as c from "quadrature-d01/c";
import * as toolbox from "quadrature-d01/toolbox";
import type { Interface } from "../../shared/families/names.js";
import { C } from "../../shared/signatures/c.js";
import { AUXILIARY, FORTRAN } from "../../shared/signatures/fortran.js";
import type { Procedure } from "../../shared/signatures/parameters.js";
import { TOOLBOX } from "../../shared/signatures/toolbox.js";
import { chapterOf, codeOfLongName, SHORT_NAMES } from "./chapters.js";

export type Language = "fortran" | "c" | "matlab";

export interface NagName {
  /** The short name where it is known, else the name as written, in lower case. */
  readonly routine: string;
  readonly chapter: string;
  readonly interface: Interface;
  /** Present if this package has it. */
  readonly procedure?: Procedure | undefined;
  /** The name under which it is imported. */
  readonly exported?: string;
  /** For a macro of C that has no parentheses. */
  readonly isConstant?: boolean;
}

export const EXPORTS: Readonly<Record<Interface, Readonly<Record<string, unknown>>>> = {
  fortran,
  c,
  toolbox,
};

const PROCEDURES: Record<Interface, Readonly<Partial<Record<string, Procedure>>>> = {
  fortran: { ...FORTRAN, ...AUXILIARY },
  c: C,
  toolbox: TOOLBOX,
};

/** Those that nag.h defines. */
const HEADERS_CONSTANTS = ["x01aac", "x02ajc", "x02amc"];
const CONSTANT: Procedure = { parameters: [], isFunction: true };

/** What no name of a routine can fail to match. Nearly every word of a source ends here. */
const POSSIBLE = /^(?:[a-hmpsx]\d\d[a-z]{2}|nagf?_)/i;
const SHORT = /^([a-z]\d\d)[a-z]{2}([a-z]?)$/;
const DERIVATIVE = /^([a-z]\d\d)[a-z]{2}_(?:a1w|t1w|p0w|a1t1w|t2w)_f$/;
/** The usual ending, the thread-safe twin's, those of single precision, and those of auxiliaries. */
const FORTRAN_ENDING = /^[faebu-z]$/;

function inInterface(name: string, kind: Interface, chapter: string): NagName {
  const exports = EXPORTS[kind];
  const procedures = PROCEDURES[kind];
  const routine = Object.hasOwn(procedures, name)
    ? name
    : Object.hasOwn(exports, name)
      ? Object.keys(procedures).find((short) => exports[short] === exports[name])
      : undefined;
  if (routine) {
    return { routine, chapter, interface: kind, procedure: procedures[routine], exported: name };
  }
  return { routine: (kind === "c" && SHORT_NAMES[name]) || name, chapter, interface: kind };
}

function shortName(name: string, kind: Interface): NagName | undefined {
  const [, chapter, ending = ""] = (SHORT.exec(name) ?? DERIVATIVE.exec(name) ?? []) as (
    string | undefined
  )[];
  const isEnded = {
    fortran: FORTRAN_ENDING.test(ending) || name.endsWith("_f"),
    c: ending === "c",
    toolbox: SHORT.test(name) && ending === "",
  }[kind];
  return chapter && chapterOf(chapter) && isEnded ? inInterface(name, kind, chapter) : undefined;
}

function longName(name: string, kind: Interface): NagName | undefined {
  const chapter = /^nagf?_/.test(name) ? codeOfLongName(name.replace(/^nagf?_/, "")) : undefined;
  if (chapter) return inInterface(name, kind, chapter);
  return name.startsWith("nagf_") ? { routine: name, chapter: "", interface: kind } : undefined;
}

function inC(written: string): NagName | undefined {
  const name = written.toLowerCase();
  // Types and macros begin with a capital.
  if (name.startsWith("nag") && !written.startsWith("nag")) return undefined;
  const found =
    shortName(name.replace(/_$/, ""), "fortran") ??
    shortName(name, "c") ??
    (name.startsWith("nag_") ? longName(name, "c") : undefined);
  if (found?.interface !== "c" || !["x01", "x02"].includes(found.chapter)) return found;
  const procedure = HEADERS_CONSTANTS.includes(found.routine) ? CONSTANT : undefined;
  return {
    ...found,
    isConstant: true,
    procedure,
    ...(found.routine === "x01aac" && { exported: "nag_pi" }),
  };
}

export function nagNameOf(written: string, language: Language): NagName | undefined {
  if (!POSSIBLE.test(written)) return undefined;
  if (language === "c") return inC(written);
  if (language === "matlab") return shortName(written, "toolbox") ?? longName(written, "toolbox");
  const name = written.toLowerCase();
  return shortName(name, "fortran") ?? longName(name, "fortran");
}

/** Whether it is one of D01's selectors or dummy callbacks, which a call passes by name. */
export const isD01Auxiliary = (name: string): boolean =>
  name.startsWith("d01") && Object.hasOwn(AUXILIARY, name);

/** A name of NAG's C++ interfaces, such as `nag::ad::d01tb` or `nagcpp::quad::md_gauss`. */
export function qualifiedNameOf(written: string): NagName | undefined {
  const parts = written.toLowerCase().split("::");
  const last = parts[parts.length - 1];
  const chapter =
    parts[0] === "nag"
      ? shortName(last, "toolbox")?.chapter
      : parts[0] === "nagcpp" && parts.length === 3
        ? codeOfLongName(parts[1])
        : undefined;
  return chapter ? { routine: parts.join("::"), chapter, interface: "c" } : undefined;
}
