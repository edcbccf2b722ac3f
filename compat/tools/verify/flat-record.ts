// A row of a spreadsheet, or an object like one: inputs and expected outputs side by side.
import { INTEGRALS } from "./call.js";
import { ALTERNATIVE, BOUND, expectsFailure, mentionsCode, NOT_A_NUMBER } from "./comparisons.js";
import type { Values } from "./defaults.js";
import {
  canonicalNames,
  fieldOf,
  inputNamesOf,
  membersOf,
  MODULE_FIELDS,
  needsIntegrand,
  outputNamesOf,
  REMARKS,
  routineNamed,
  scopeOf,
  USER_ARRAYS,
} from "./fields.js";
import { splitList } from "./lists.js";
import type { Scope } from "./scope.js";
import { parametersOf, TOOLBOX } from "./signatures.js";

/** A spreadsheet drops trailing zeros, so a whole number for a real is taken to have had this many digits. */
const DIGITS_OF_A_WHOLE_NUMBER = 6;

const EXPECTED = /^expect(?:ed)?[\s._:-]+([^\s._:-].*)$/i;
const ELEMENT = /^(.*\S)\s*(?:\((\d+)\)|\[(\d+)\])$/;

/** The columns such as `param T`, by the field that holds them in JSON. */
const GROUPS = Object.entries({
  params: /^param(?:eter)?[\s._:-]+([^\s._:-].*)$/i,
  callbacks: /^callback[\s._:-]+([^\s._:-].*)$/i,
  set: /^set[\s._:-]+([^\s._:-].*)$/i,
});

function isExpectation(routine: string, name: string, row: Values): boolean {
  if (name === "ifail") return true;
  // A preset lattice gives its coefficients, where any other takes them.
  if (name === "vk" && Number(fieldOf(row, "npts")) <= 6) return true;
  return !inputNamesOf(routine).includes(name);
}

function isArray(routine: string, name: string): boolean {
  const isOwn = parametersOf(routine).some(
    (parameter) => parameter.name === name && parameter.length,
  );
  return isOwn || ["points", "vk", "fcount", ...USER_ARRAYS].includes(name);
}

function asExpectation(name: string, cell: unknown): unknown {
  if (Array.isArray(cell)) return cell.map((element) => asExpectation(name, element));
  if (typeof cell === "string" && ALTERNATIVE.test(cell)) {
    return { oneOf: cell.split(ALTERNATIVE).map((part) => asExpectation(name, part.trim())) };
  }
  if (typeof cell !== "string" || !/^[-+]?\d+$/.test(cell)) return cell;
  // Zero has no significant digits to round to. With an exponent, it stands for zero itself.
  if (Number(cell) === 0 && INTEGRALS.includes(name)) return "0E0";
  const digits = cell.replace(/\D/g, "").length;
  return `${cell}.${"0".repeat(Math.max(DIGITS_OF_A_WHOLE_NUMBER - digits, 0))}`;
}

/** A bound and NaN need no tolerance, which a column may hold for every row. */
function withTolerances(expected: unknown, tolerances: Values): unknown {
  const each = (list: unknown[]): unknown[] =>
    list.map((element) => withTolerances(element, tolerances));
  if (Array.isArray(expected)) return each(expected);
  if (typeof expected === "object") {
    const { oneOf } = (expected ?? {}) as Values;
    if (Array.isArray(oneOf)) return { oneOf: each(oneOf) };
    const hasValue = fieldOf(Object(expected) as Values, "value") !== undefined;
    return hasValue ? { ...tolerances, ...expected } : expected;
  }
  const isLoose =
    typeof expected === "string" && (BOUND.test(expected) || NOT_A_NUMBER.test(expected));
  return isLoose ? expected : { value: expected, ...tolerances };
}

/** A column of tolerances may be filled for every row, also where a call is to fail or gives no integral. */
function mayLackResult(routine: string, expect: Values, scope: Scope): boolean {
  const outputs = [
    ...parametersOf(routine).map(({ name }) => name),
    ...(routine in TOOLBOX ? TOOLBOX[routine].outputs : []),
  ];
  const integrates = needsIntegrand(routine) || outputs.some((name) => INTEGRALS.includes(name));
  return integrates ? expectsFailure(expect, scope) : mentionsCode(expect);
}

interface Heading {
  readonly name: string;
  /** Whether it begins with "expected". */
  readonly isMarked: boolean;
  /** From 0, for the column of one element. */
  readonly index?: number;
}

function readHeading(heading: string): Heading {
  const marked = EXPECTED.exec(heading)?.[1];
  const isMarked = marked !== undefined;
  const element = ELEMENT.exec(marked ?? heading) as (string | undefined)[] | null;
  if (!element) return { name: marked ?? heading, isMarked };
  const [, name = "", fromOne, fromZero] = element;
  const index = fromOne ? Number(fromOne) - 1 : Number(fromZero);
  if (index < 0) {
    throw new Error(`there is no "${heading}": an index in round brackets counts from 1`);
  }
  return { name, isMarked, index };
}

/** No cell may take the place of another. */
function put(target: Values, name: string, value: unknown, index?: number): void {
  const holder = (index === undefined ? target : (target[name] ??= [])) as Values;
  if (typeof holder !== "object" || Object.hasOwn(holder, index ?? name)) {
    throw new Error(`"${name}${index === undefined ? "" : `(${index + 1})`}" is given twice`);
  }
  holder[index ?? name] = value;
}

/** Sorts the cells of a row into inputs and `expect`. The columns `tol` and `rtol` are tolerances of the result. */
export function nestRow(row: Values, scope: Scope): Values {
  const routine = routineNamed(fieldOf(row, "routine"));
  const others = [...REMARKS, ...MODULE_FIELDS, "routine", "tol", "rtol"];
  const known = [...inputNamesOf(routine), ...outputNamesOf(routine), ...others];
  const [record, expect]: Values[] = [{}, {}];
  const members: (readonly [group: string, name: string, cell: unknown])[] = [];
  const columns: (Heading & { cell: unknown })[] = [];
  for (const [heading, cell] of Object.entries(row)) {
    const group = GROUPS.find(([, pattern]) => pattern.test(heading));
    if (group) members.push([group[0], heading.replace(group[1], "$1"), cell]);
    else columns.push({ ...readHeading(heading), cell });
  }
  const names = canonicalNames(
    columns.map(({ name }) => name),
    known,
    `argument or output of ${routine}`,
    "If it is not part of the case, name it in --ignore, or in the option ignore of loadCases.",
  );
  for (const [i, { cell, isMarked, index }] of columns.entries()) {
    const name = names[i];
    const value = isArray(routine, name) && index === undefined ? splitList(cell) : cell;
    if (isMarked || (!others.includes(name) && isExpectation(routine, name, row))) {
      put(expect, name, asExpectation(name, value), index);
    } else if (REMARKS.includes(name)) record[name] = value;
    else put(record, name, value, index);
  }
  for (const [group, name, cell] of members) {
    // The row is read again when its case is run, so an object of its own must stay as it is.
    record[group] = Object.fromEntries(membersOf(group, record[group] ?? {}, `{"${name}": …}`));
    put(record[group] as Values, name, cell);
  }
  const { tol, rtol, ...inputs } = record;
  if (tol !== undefined || rtol !== undefined) {
    const name = INTEGRALS.find((output) => output in expect);
    if (name) expect[name] = withTolerances(expect[name], { tol, rtol });
    else if (!mayLackResult(routine, expect, scopeOf(inputs, routine, scope))) {
      throw new Error(
        `${tol === undefined ? "rtol" : "tol"} is given, but no result to which it could apply. Give the result, or leave both empty`,
      );
    }
  }
  return { ...inputs, expect };
}
