// The port of a call, by the translator of its language.

import type { Callbacks } from "./callbacks/callbacks.js";
import { CTranslator } from "./c/translator.js";
import { FortranTranslator } from "./fortran/translator.js";
import { ToolboxPorter } from "./matlab/porter.js";
import { NativePorter } from "./port/native-porter.js";
import type { Port } from "./port/porter.js";
import type { Definition } from "./port/translator.js";
import type { Site } from "./site.js";

/**
 * Undefined if the routine is not available, or its arguments are not known.
 *
 * @param externalOf - Where the sources define a procedure that the call can reach by its name alone.
 */
export function portOf(
  site: Site,
  mistakes: readonly string[],
  externalOf: (name: string) => Definition | undefined,
  callbacks: Callbacks,
): Port | undefined {
  const { name, actuals, doubts } = site;
  if (!name.procedure || !actuals) return undefined;
  const porter =
    site.language === "matlab"
      ? new ToolboxPorter(site, externalOf)
      : new NativePorter(
          site.language === "c"
            ? new CTranslator(site, externalOf)
            : new FortranTranslator(site.step, externalOf),
        );
  const supplied = site.language === "fortran" ? callbacks.suppliedFor(site) : undefined;
  return porter.port(name, actuals, [...mistakes, ...doubts], supplied);
}
