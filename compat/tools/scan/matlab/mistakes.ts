// Holds one call of the Toolbox against its routine's signature.

import { TOOLBOX } from "../../../shared/signatures/toolbox.js";
import { mistakenCount } from "../../calls/rules.js";
import type { Expression } from "../../syntax/expression.js";
import type { MatlabSite } from "./sites.js";

export function mistakesInMatlab(
  { name, outputs }: MatlabSite,
  actuals: readonly Expression[],
): string[] {
  const { parameters, outputs: returned } = TOOLBOX[name.routine];
  const compulsory = parameters.filter(({ isOptional }) => !isOptional);
  const pairs = actuals.slice(compulsory.length);
  const isNamed = (actual: Expression, i: number): boolean =>
    i % 2 === 1 || actual.kind === "text" || actual.kind === "name";
  const mayExpand = actuals.some(({ kind }) => kind === "unknown");
  const isRight =
    mayExpand ||
    (actuals.length >= compulsory.length && pairs.length % 2 === 0 && pairs.every(isNamed));
  const strangers = pairs.filter(
    (actual, i) =>
      i % 2 === 0 &&
      actual.kind === "text" &&
      !parameters.some(
        (parameter) =>
          parameter.isOptional && parameter.name === actual.text.slice(1, -1).toLowerCase(),
      ),
  );
  return [
    isRight
      ? undefined
      : mistakenCount(compulsory, actuals.length)?.concat(
          " Optional ones follow as pairs of a name and a value.",
        ),
    ...(isRight ? strangers : []).map((actual) =>
      "text" in actual ? `${actual.text} is not an optional input of the routine.` : undefined,
    ),
    outputs.length > returned.length
      ? `the call takes ${outputs.length} outputs. The routine gives ${returned.length}: ${returned.join(", ")}.`
      : undefined,
  ].filter((text) => text !== undefined);
}
