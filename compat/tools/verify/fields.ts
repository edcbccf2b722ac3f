// The names in a record, whatever their letter case, and the values of its inputs.
import { nearestName } from "../../shared/arguments/nearest.js";
import { causeOf, refuseBlemish } from "./blemishes.js";
import { COMMON_OUTPUTS, REVERSE_OUTPUTS, EXPORTS } from "./call.js";
import { shorthandsOf, type Values } from "./defaults.js";
import { compile, tidy } from "./expression.js";
import { numberOf, PRINTED } from "../common/printed.js";
import { parametersOf, ROUTINES, TOOLBOX, TWINS } from "./signatures.js";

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

const fold = (name: string): string => tidy(name).toLowerCase();

export function knownName(given: string, known: readonly string[]): string | undefined {
  const folded = fold(given);
  return known.find((name) => name.toLowerCase() === folded);
}

/** The record under the known spellings of its fields. Throws at one that is unknown or repeated. */
export function canonicalFields(record: Values, known: readonly string[], what: string): Values {
  const fields: Values = {};
  for (const [given, value] of Object.entries(record)) {
    const name = knownName(given, known);
    if (!name) {
      throw new Error(`"${given}" is no ${what}. The nearest is "${nearestName(given, known)}"`);
    }
    if (name in fields) throw new Error(`"${name}" is given twice`);
    fields[name] = value;
  }
  return fields;
}

export function fieldOf(record: Values, name: string): unknown {
  return Object.entries(record).find(([given]) => fold(given) === name)?.[1];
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
    `there is no routine ${JSON.stringify(given)}. The nearest is "${nearestName(String(given), ROUTINE_NAMES)}"`,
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
    ...(TWINS.reverse.includes(routine) ? REVERSE_OUTPUTS : []),
  ];
}

export function needsIntegrand(routine: string): boolean {
  return TWINS.reverse.includes(routine) || parametersOf(routine).some(({ style }) => style);
}

const INTEGRAND_NAMES = ["g", "fun", "functn", "funsub", "vecfun"];

/** C's constants and Fortran's selectors go by name. Any other text is an expression. */
function valueOf(value: unknown): unknown {
  if (typeof value !== "string") return value;
  if (PRINTED.test(value)) return numberOf(value);
  const name = knownName(value, Object.keys(EXPORTS));
  if (name) return EXPORTS[name];
  return /^\s*(true|false)\s*$/i.test(value) ? fold(value) === "true" : compile(value)();
}

function readInput(name: string, value: unknown, routine: string): unknown {
  if (name === "optstr") return value;
  if (name === "options") return [value].flat().flatMap((text) => String(text).split(/[;|]/));
  if (name === "f") {
    return compile(String(value), "x", TWINS.iterated.includes(routine) ? "y" : "k");
  }
  if (name === "phi1" || name === "phi2") return compile(String(value), "y");
  // A limit that names neither variable takes no parameters, which spares the harness a copy.
  if (name === "lower" || name === "upper") {
    return /\b[jx]\b/i.test(String(value))
      ? compile(String(value), "j", "x")
      : compile(String(value));
  }
  return Array.isArray(value) ? value.map(valueOf) : valueOf(value);
}

/** Compiles the expressions among fields that have their known spellings. */
export function inputsOf(fields: Values, routine = ""): Values {
  const inputs: Values = {};
  for (const [given, value] of Object.entries(fields)) {
    if ([...REMARKS, "routine", "algorithm", "expect", "after"].includes(given)) continue;
    const name = INTEGRAND_NAMES.includes(given) ? "f" : given;
    if (name in inputs) throw new Error(`the integrand is given twice`);
    // JavaScript's own NaN, Infinity and null are inputs with which to test a routine's refusal.
    const cells = [value].flat().filter((cell) => !/^(NaN|[-+]?Infinity|null)$/.test(String(cell)));
    for (const cell of cells) refuseBlemish(given, cell);
    try {
      inputs[name] = readInput(name, value, routine);
    } catch (cause) {
      throw new Error(`cannot read ${given} = ${JSON.stringify(value)}: ${causeOf(cause)}`, {
        cause,
      });
    }
  }
  return inputs;
}
