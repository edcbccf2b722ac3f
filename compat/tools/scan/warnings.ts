// What is wrong with a call, and what will differ from NAG.

import { familyOf } from "../../shared/families/index.js";
import { AUXILIARY } from "../../shared/signatures/fortran.js";
import type { Procedure } from "../../shared/signatures/parameters.js";
import { adviceOn } from "../calls/equivalents.js";
import { mistakesInFortran } from "../calls/fortran-mistakes.js";
import { analyse } from "../fortran/analysis.js";
import { valueAt } from "../fortran/values.js";
import type { Expression } from "../syntax/expression.js";
import { mistakesInC } from "./c/mistakes.js";
import { addressed } from "./c/translator.js";
import { mistakesInMatlab } from "./matlab/mistakes.js";
import type { Site } from "./site.js";

const THROWS =
  "so an error or a warning is a hard failure. NAG ended the program; a port throws NagFailure.";

function mistakesIn(site: Site, procedure: Procedure, actuals: readonly Expression[]): string[] {
  if (site.language === "matlab") return mistakesInMatlab(site, actuals);
  return site.language === "c"
    ? mistakesInC(site, procedure, actuals)
    : mistakesInFortran(site, procedure, actuals);
}

function hardFailure(
  site: Site,
  { parameters }: Procedure,
  actuals: readonly Expression[],
): string[] {
  const last = parameters.at(-1);
  const given = actuals.at(parameters.length - 1);
  if (!given || site.language === "matlab") return [];
  if (last?.type === "fail") {
    return given.kind === "name" && given.text === "NAGERR_DEFAULT"
      ? [`fail is NAGERR_DEFAULT, ${THROWS}`]
      : [];
  }
  if (last?.name !== "ifail") return [];
  const value =
    site.language === "c"
      ? site.unit.values.of(addressed(given) ?? given, site.step)
      : valueAt(analyse(given, site.step.scope), site.step);
  return value === 0 ? [`ifail is 0 on entry, ${THROWS}`] : [];
}

export interface Warnings {
  readonly mistakes: string[];
  readonly remarks: string[];
}

/** The same for every call of a routine. */
export function remarkOn({
  routine,
  chapter,
  procedure,
  isConstant,
}: Site["name"]): string | undefined {
  if (!procedure) return adviceOn(routine, chapter);
  const family = isConstant || routine in AUXILIARY ? undefined : familyOf(routine);
  if (!family?.hasOwnMethod) return undefined;
  return `Its method is this package's own, wholly or in part, so its numbers and counts can differ from NAG's. Agreement: ${family.agreement.toLowerCase()}.`;
}

export function warningsOf(site: Site): Warnings {
  const { name, actuals, doubts } = site;
  if (!actuals) {
    const remark =
      "The routine is passed as an argument here, or its arguments cannot be read, so no call of it is checked or ported.";
    return { mistakes: [], remarks: doubts.length > 0 ? [...doubts] : [remark] };
  }
  if (!name.procedure) return { mistakes: [], remarks: [...doubts] };
  // What the compiler may read otherwise is not judged.
  const mistakes = doubts.length > 0 ? [] : mistakesIn(site, name.procedure, actuals);
  return {
    mistakes: mistakes.map((text) => text[0].toUpperCase() + text.slice(1)),
    remarks: [...doubts, ...hardFailure(site, name.procedure, actuals)],
  };
}
