// The names in a record, whatever their letter case, and the values of its inputs.
import { suggestion } from "../../shared/arguments/nearest.js";
import { isOneOf } from "../../shared/families/names.js";
import { causeOf, refuseBadCell } from "./bad-cells.js";
import { COMMON_OUTPUTS, REVERSE_OUTPUTS, EXPORTS } from "./call.js";
import { shorthandsOf, type Values } from "./defaults.js";
import { compile, evaluate, tidy } from "./expression.js";
import { UnknownColumns } from "./faults.js";
import { numberOf, PRINTED } from "../common/printed.js";
import { EMPTY_SCOPE, indexed, type Scope } from "./scope.js";
import { EQUIVALENTS, parametersOf, ROUTINES, TOOLBOX } from "./signatures.js";

/** Fields for the reader alone. */
export const REMARKS = [
  "id",
  "origin",
  "kind",
  "remark",
  "remarks",
  "note",
  "notes",
  "comment",
  "comments",
];

/** The fields that reach into the user's module. Only a case that names its routine has them. */
export const MODULE_FIELDS = ["callbacks", "set"];

/** Any case may have them, for its expressions. A routine that takes them gets them too. */
export const USER_ARRAYS = ["ruser", "iuser"];

const fold = (name: string): string => tidy(name).toLowerCase();

export function knownName(given: string, known: readonly string[]): string | undefined {
  const folded = fold(given);
  return known.find((name) => name.toLowerCase() === folded);
}

/** The known spellings of some names. Throws if any is unknown, and names each. */
export function canonicalNames(
  names: readonly string[],
  known: readonly string[],
  what: string,
  ...advice: string[]
): string[] {
  const unknown = new Map<string, string>();
  const spellings = names.map((given) => {
    const name = knownName(given, known);
    if (name) return name;
    unknown.set(
      given,
      [`"${given}" is not a known ${what}.`, ...suggestion(given, known), ...advice].join(" "),
    );
    return given;
  });
  if (unknown.size > 0) throw new UnknownColumns(unknown);
  return spellings;
}

/** The record under the known spellings of its fields. Throws at one that is unknown or repeated. */
export function canonicalFields(record: Values, known: readonly string[], what: string): Values {
  const names = canonicalNames(Object.keys(record), known, what);
  const fields: Values = {};
  for (const [i, value] of Object.values(record).entries()) {
    if (names[i] in fields) throw new Error(`"${names[i]}" is given twice`);
    fields[names[i]] = value;
  }
  return fields;
}

export function fieldOf(record: Values, name: string): unknown {
  return Object.entries(record).find(([given]) => fold(given) === name)?.[1];
}

/** The members of a field that must be an object, such as `example`. */
export function membersOf(name: string, field: unknown, example: string): [string, unknown][] {
  if (typeof field !== "object" || !field || Array.isArray(field)) {
    throw new Error(`${name} must be an object, such as ${example}`);
  }
  return Object.entries(field);
}

export function requireFields(record: Values, ...names: string[]): void {
  const missing = names.filter((name) => record[name] === undefined);
  if (missing.length > 0) throw new Error(`${missing.join(", ")} must be given`);
}

const ROUTINE_NAMES = Object.keys(EXPORTS).filter((name) =>
  ROUTINES.some((routine) => EXPORTS[routine] === EXPORTS[name]),
);

/** The short name, from any of a routine's names. Where C and the Toolbox share a long name, it is C's. */
export function routineNamed(given: unknown): string {
  const name = knownName(String(given), ROUTINE_NAMES);
  const routine = name && ROUTINES.find((short) => EXPORTS[short] === EXPORTS[name]);
  if (routine) return routine;
  throw new Error(
    [
      `there is no routine ${JSON.stringify(given)}.`,
      ...suggestion(String(given), ROUTINE_NAMES),
    ].join(" "),
  );
}

/** The inputs of a routine that a record may give. `f` stands for its integrand, whatever that is called. */
export function inputNamesOf(routine: string): string[] {
  const own = parametersOf(routine).filter(
    ({ isInput, name }) => isInput && name !== "region" && name !== "vecreg",
  );
  return [
    ...own.map(({ name }) => name),
    ...shorthandsOf(routine),
    ...USER_ARRAYS,
    "params",
    ...(needsIntegrand(routine) ? ["f"] : []),
  ];
}

export function outputNamesOf(routine: string): string[] {
  const own = parametersOf(routine).filter(
    ({ kind, isInput }) => kind === "ref" || !isInput || kind === "reals" || kind === "integers",
  );
  const returned = routine in TOOLBOX ? TOOLBOX[routine].outputs : [];
  return [
    ...own.map(({ name }) => name),
    ...returned,
    ...COMMON_OUTPUTS,
    ...(EQUIVALENTS.reverse.includes(routine) ? REVERSE_OUTPUTS : []),
  ];
}

export function needsIntegrand(routine: string): boolean {
  return EQUIVALENTS.reverse.includes(routine) || parametersOf(routine).some(({ style }) => style);
}

const hasSeveralIntegrands = (routine: string): boolean =>
  parametersOf(routine).some(({ name }) => name === "ni" || name === "nfun") ||
  isOneOf(routine, ["d01ea", "d01es"]);

export const INTEGRAND_NAMES = ["g", "fun", "functn", "funsub", "vecfun"];

/** C's constants and Fortran's selectors go by name. Any other text is an expression. */
export function valueOf(value: unknown, scope: Scope): unknown {
  if (typeof value !== "string") return value;
  if (PRINTED.test(value)) return numberOf(value);
  const name = knownName(value, Object.keys(EXPORTS));
  if (name) return EXPORTS[name];
  return /^\s*(true|false)\s*$/i.test(value) ? fold(value) === "true" : evaluate(value, scope);
}

function readInput(name: string, value: unknown, routine: string, scope: Scope): unknown {
  if (name === "optstr") return value;
  if (name === "options") return [value].flat().flatMap((text) => String(text).split(/[;|]/));
  if (name === "f") {
    if (EQUIVALENTS.iterated.includes(routine)) return compile(String(value), ["x", "y"], scope);
    // With one integrand, k is free for a parameter or a constant.
    const isFree = !hasSeveralIntegrands(routine) && scope.find("k", false);
    return compile(String(value), isFree ? ["x"] : ["x", "k"], scope);
  }
  if (name === "phi1" || name === "phi2") return compile(String(value), ["y"], scope);
  // A limit that names neither variable takes no parameters, which spares the harness a copy.
  if (name === "lower" || name === "upper") {
    return /\b[jx]\b/i.test(String(value))
      ? compile(String(value), ["j", "x"], scope)
      : compile(String(value), [], scope);
  }
  return Array.isArray(value)
    ? value.map((element) => valueOf(element, scope))
    : valueOf(value, scope);
}

const NO_INPUTS = [
  ...REMARKS,
  ...MODULE_FIELDS,
  "routine",
  "algorithm",
  "expect",
  "after",
  "params",
];

/** Compiles the expressions among fields that have their known spellings. */
export function inputsOf(fields: Values, routine = "", scope = EMPTY_SCOPE): Values {
  const inputs: Values = {};
  for (const [given, value] of Object.entries(fields)) {
    if (NO_INPUTS.includes(given)) continue;
    const name = INTEGRAND_NAMES.includes(given) ? "f" : given;
    if (name in inputs) throw new Error(`the integrand is given twice`);
    // JavaScript's own NaN, Infinity and null are inputs with which to test a routine's refusal.
    const cells = [value].flat().filter((cell) => !/^(NaN|[-+]?Infinity|null)$/.test(String(cell)));
    for (const cell of cells) refuseBadCell(given, cell);
    try {
      inputs[name] = readInput(name, value, routine, scope);
    } catch (cause) {
      throw new Error(`cannot read ${given} = ${JSON.stringify(value)}: ${causeOf(cause)}`, {
        cause,
      });
    }
  }
  return inputs;
}

/** A case's own names are added to a scope: its parameters, each of which can use those before it, and its arrays. */
export function scopeOf({ params = {}, ...fields }: Values, routine: string, outer: Scope): Scope {
  const variables = [
    "x",
    ...(EQUIVALENTS.iterated.includes(routine)
      ? ["y"]
      : hasSeveralIntegrands(routine)
        ? ["k"]
        : []),
  ];
  let scope = outer;
  for (const [name, given] of membersOf("params", params, '{"T": 300}')) {
    if (!/^[a-z_$][\w$]*$/i.test(name) || variables.includes(name.toLowerCase())) {
      throw new Error(
        `"${name}" cannot be the name of a parameter. It must be one word, and no variable of the integrand`,
      );
    }
    if (given === null) throw new Error(`param ${name} is null. Give a number`);
    const [value] = Object.values(inputsOf({ [`param ${name}`]: given }, routine, scope));
    scope = scope.with({ [name]: Array.isArray(value) ? indexed(name, value) : value });
  }
  for (const name of USER_ARRAYS.filter((other) => fields[other] !== undefined)) {
    scope = scope.with({
      [name]: indexed(name, elementsOf(inputsOf({ [name]: fields[name] }, routine, scope)[name])),
    });
  }
  return scope;
}

export const elementsOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [value]);
