// The value of an integer term, where that is known without a run.

import type { Entity } from "./scope.js";
import type { Term } from "./terms.js";
import { isInteger } from "./types.js";

const INQUIRIES = ["precision", "range", "digits", "minexponent", "maxexponent", "radix"];
/** The bytes of each kind, and then what each of `INQUIRIES` gives for it. */
const REAL_KINDS = [
  [4, 6, 37, 24, -125, 128, 2],
  [8, 15, 307, 53, -1021, 1024, 2],
  [16, 33, 4931, 113, -16381, 16384, 2],
];
const INTEGER_KINDS = [
  [1, 2],
  [2, 4],
  [4, 9],
  [8, 18],
];

type Operation = (...values: (number | undefined)[]) => number;

const OPERATIONS: Readonly<Partial<Record<string, Operation>>> = {
  "(": (x = NaN) => x,
  "+": (x = NaN, y = 0) => x + y,
  "-": (x = NaN, y) => (y === undefined ? -x : x - y),
  "*": (x = NaN, y = NaN) => x * y,
  "/": (x = NaN, y = NaN) => Math.trunc(x / y),
  "**": (x = NaN, y = NaN) => Math.trunc(x ** y) + 0 * y,
  mod: (x = NaN, y = NaN) => x % y,
  abs: (x = NaN) => Math.abs(x),
  max: (...values) => Math.max(...values.map(Number)),
  min: (...values) => Math.min(...values.map(Number)),
  selected_real_kind: (digits = 0, range = 0) =>
    REAL_KINDS.find(([, most, widest]) => digits <= most && range <= widest)?.[0] ?? NaN,
  selected_int_kind: (digits = NaN) => INTEGER_KINDS.find(([, most]) => digits <= most)?.[0] ?? NaN,
};

/** NaN where it is not known. */
export function folded(term: Term, valueOf: (entity: Entity) => number): number {
  if (!isInteger(term.type) || term.rank !== 0) return NaN;
  if (term.kind === "number") return term.value;
  if (term.kind === "name") return valueOf(term.entity);
  if (term.kind === "conversion") {
    return term.entity?.doubt ? NaN : folded(term.operands[0], valueOf);
  }
  if (term.kind !== "operation" && term.kind !== "intrinsic") return NaN;

  const name = term.kind === "operation" ? term.operator : term.name;
  const [first] = term.operands;
  // No program has its own function by the name of an inquiry about kinds, so a doubt about those is not heeded.
  if (name === "kind") {
    return first?.kind === "name" && first.entity.doubt ? NaN : first?.type?.bytes || NaN;
  }
  if (INQUIRIES.includes(name)) {
    const row =
      first?.type?.base === "REAL"
        ? REAL_KINDS.find(([bytes]) => bytes === first.type?.bytes)
        : undefined;
    return row?.[INQUIRIES.indexOf(name) + 1] ?? NaN;
  }
  if (term.kind === "intrinsic" && term.entity.doubt && !name.endsWith("_kind")) return NaN;
  const value = OPERATIONS[name]?.(
    ...term.operands.map((operand) => operand && folded(operand, valueOf)),
  );
  return Number.isSafeInteger(value) ? (value as number) + 0 : NaN;
}
