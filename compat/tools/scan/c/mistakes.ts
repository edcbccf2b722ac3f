// Holds one call in C against its routine's signature.

import type { Parameter, Procedure } from "../../../shared/signatures/parameters.js";
import { aboutArgument, mistakenCount } from "../../calls/rules.js";
import type { Expression } from "../../syntax/expression.js";
import type { CSite } from "./sites.js";
import { DOUBLE, isArithmetic, targetOf } from "./types.js";

/** C converts a value, but not what a pointer points to. */
function mistakeIn(
  { step, at }: CSite,
  parameter: Parameter,
  actual: Expression,
): string | undefined {
  const { type: expected, intent, length } = parameter;
  const isAddress = actual.kind === "unary" && actual.operator === "&";
  const named = isAddress ? actual.operand : actual;
  const meaning = named.kind === "name" ? step.scope.lookUp(named.text, at) : undefined;
  const own = meaning?.doubt ? undefined : meaning?.declaration?.type;
  if ((expected !== "real" && expected !== "integer") || (intent === "in" && !length)) {
    return undefined;
  }
  if (!isAddress && isArithmetic(own)) return "must be an address. Put & before it.";
  const target = targetOf(own) ?? own;
  const isRight =
    !isArithmetic(target) ||
    (target.kind === expected && (expected === "integer" || target.bytes === DOUBLE.bytes));
  return isRight
    ? undefined
    : `must point to ${expected === "real" ? "double" : "Integer"}, but points to another type.`;
}

export function mistakesInC(
  site: CSite,
  { parameters }: Procedure,
  actuals: readonly Expression[],
): string[] {
  // From C, each of Fortran's texts is followed by its length.
  const lengths =
    site.name.interface === "fortran" ? parameters.filter(({ type }) => type === "text").length : 0;
  const miscount = mistakenCount(
    parameters,
    actuals.length === parameters.length + lengths ? parameters.length : actuals.length,
  );
  if (miscount) return [miscount];
  return parameters.flatMap((parameter, i) => {
    const mistake = mistakeIn(site, parameter, actuals[i]);
    return mistake ? aboutArgument(parameter, i, mistake) : [];
  });
}
