// Reads the field `callbacks` of a case: which export of the user's module stands for which argument.
import type { Values } from "./defaults.js";
import { canonicalNames, elementsOf, INTEGRAND_NAMES, membersOf, USER_ARRAYS } from "./fields.js";
import { exportNamed, refuseColumn } from "./members.js";
import type { Scope } from "./scope.js";
import { parametersOf } from "./signatures.js";

/** The inputs whose expressions would make the same callback. */
function expressionsFor(name: string): string[] {
  if (INTEGRAND_NAMES.includes(name)) return ["f"];
  return name === "region" || name === "vecreg" ? ["lower", "upper"] : [name];
}

function functionNamed(given: unknown, column: string, { user }: Scope): unknown {
  if (typeof given !== "string") {
    throw new Error(`${column} must be the name of an export, but is ${JSON.stringify(given)}`);
  }
  const name = exportNamed(user, given, column);
  if (typeof user[name] !== "function") {
    refuseColumn(column, `the export "${name}" is not a function.`);
  }
  return user[name];
}

/** A callback gets these as typed arrays, which would change any other element silently. */
function requireUserArrays(inputs: Values): void {
  for (const name of USER_ARRAYS.filter((other) => inputs[other] !== undefined)) {
    const isInteger = name === "iuser";
    elementsOf(inputs[name]).forEach((element) => {
      if (typeof element === "number" && (!isInteger || element === (element | 0))) return;
      throw new Error(
        `${name} must hold ${isInteger ? "integers" : "numbers"}, but has ${String(element)}`,
      );
    });
  }
}

/**
 * The input `callbacks`, with each function under the routine's own name for it. It is left out if there are none.
 *
 * @param inputs - The case's other inputs.
 */
export function callbackInputsOf(
  routine: string,
  field: unknown,
  inputs: Values,
  scope: Scope,
): Values {
  const members = field === undefined ? [] : membersOf("callbacks", field, '{"f": "planck"}');
  if (members.length === 0) return {};
  const known = parametersOf(routine).flatMap(({ name, style }) => (style ? name : []));
  if (known.length === 0) throw new Error(`${routine} takes no callback`);
  const integrand = known.find((name) => INTEGRAND_NAMES.includes(name)) ?? "f";
  const names = canonicalNames(
    members.map(([name]) => name),
    [...known, "f"],
    `callback of ${routine}, which takes ${known.join(", ")}`,
  );
  const callbacks: Values = {};
  for (const [i, [, given]] of members.entries()) {
    const name = names[i] === "f" ? integrand : names[i];
    const column = `callback ${names[i]}`;
    if (name in callbacks) throw new Error(`callback ${name} is given twice`);
    const conflicting = expressionsFor(name).find((other) => inputs[other] !== undefined);
    if (conflicting) {
      throw new Error(`${conflicting} and ${column} are both given. Leave one of them empty`);
    }
    callbacks[name] = functionNamed(given, column, scope);
  }
  requireUserArrays(inputs);
  return { callbacks };
}
