// For each routine, inputs on which it succeeds, and the changes to them that lead to each exit.
import { type Exit, selects, type Values } from "../../shared/families/family.js";
import { codeOf, exitsOf, familyOf } from "../../shared/families/index.js";
import { EQUIVALENTS, familyNameOf } from "../../shared/families/names.js";
import { shorthandsOf } from "./defaults.js";
import { compile } from "./expression.js";
import { parametersOf } from "./signatures.js";

export const ordinaryInputs = (routine: string): Values => familyOf(routine).ordinary;

export interface TriggeredExit {
  readonly reason: string;
  readonly kind: Exit["kind"];
  readonly code: number | string | undefined;
  readonly changes: Values;
}

const takes = (routine: string, name: string): boolean =>
  parametersOf(routine).some((parameter) => parameter.name === name) ||
  shorthandsOf(routine).includes(name);

export function triggersOf(routine: string): TriggeredExit[] {
  const routines = EQUIVALENTS[familyNameOf(routine)];
  const lacks = (name: string): boolean =>
    name !== "f" && !takes(routine, name) && routines.some((other) => takes(other, name));
  return exitsOf(routine).flatMap(([reason, exit]) =>
    (exit.triggers ?? [])
      .filter((trigger) => selects(trigger, routine) && !Object.keys(trigger.changes).some(lacks))
      .map(({ changes }) => ({ reason, kind: exit.kind, code: codeOf(exit, routine), changes })),
  );
}

/** Makes functions of the formulas. An integrand's second argument is y, or the number j of a component. */
export function withFunctions(inputs: Values): Values {
  const values = { ...inputs };
  for (const [name, formula] of Object.entries(inputs)) {
    if (typeof formula !== "string") continue;
    if (name === "f") values.f = compile(formula, ["x", formula.includes("j") ? "j" : "y"]);
    else if (name === "phi1" || name === "phi2") values[name] = compile(formula, ["y"]);
    else if (name === "lower" || name === "upper") values[name] = compile(formula);
  }
  return values;
}
