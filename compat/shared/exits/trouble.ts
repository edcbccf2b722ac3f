import type { Fault } from "../../../src/common/result.js";
import { output } from "./output.js";

/** Why a call did not succeed. Each interface turns the reason into a code of its own. */
export interface Trouble<Reason extends string> {
  readonly reason: Reason;
  /** Whole sentences, one to a line, that fit NAG's 80 columns. */
  readonly lines: readonly string[];
}

/** What a problem hands back to an interface. */
export interface Outcome<Reason extends string> {
  readonly value: number;
  readonly error: number;
  readonly evaluations: number;
  /** Absent on success, so that a result of the core is an outcome as it stands. */
  readonly trouble?: Trouble<Reason> | undefined;
}

export function trouble<Reason extends string>(
  reason: Reason,
  ...lines: string[]
): Trouble<Reason> {
  return { reason, lines };
}

/** Two values to a line: a double takes up to 24 columns. */
export function quoted(opening: string, values: Record<string, number>): string[] {
  const items = Object.entries(values).map(([name, value]) => `${name} = ${value}`);
  const lines: string[] = [];
  while (items.length > 0) lines.push(`${opening} ${items.splice(0, 2).join(" and ")}.`);
  return lines;
}

/** A documented input error, in NAG's shape: the values on entry, then the constraint. */
export function broken<Reason extends string>(
  reason: Reason,
  values: Record<string, number>,
  constraint: string,
): Trouble<Reason> {
  return trouble(reason, ...quoted("On entry,", values), `Constraint: ${constraint}.`);
}

/** The commonest constraint: an integer has a least value. */
export function atLeast<Reason extends string>(
  reason: Reason,
  name: string,
  value: number,
  least: number,
): Trouble<Reason> | undefined {
  return value >= least ? undefined : broken(reason, { [name]: value }, `${name} >= ${least}`);
}

export function within<Reason extends string>(
  reason: Reason,
  name: string,
  value: number,
  [least, most]: readonly [number, number],
): Trouble<Reason> | undefined {
  if (value >= least && value <= most) return undefined;
  return broken(reason, { [name]: value }, `${least} <= ${name} <= ${most}`);
}

/** The outcome of a call that an input error kept from starting. */
export function refused<Reason extends string>(violation: Trouble<Reason>): Outcome<Reason> {
  return { value: 0, error: 0, evaluations: 0, trouble: violation };
}

export function outcomeOf<Reason extends string>(
  result: Outcome<never>,
  found: Trouble<Reason> | undefined,
): Outcome<Reason> {
  return {
    value: result.value,
    error: result.error,
    evaluations: result.evaluations,
    trouble: found,
  };
}

/** A point is named by at most this many coordinates. */
const MOST_QUOTED = 200;

/** @param names - The caller's names for the coordinates, if they are not x[0], x[1], … */
export function explainFault(fault: Fault, names?: readonly string[]): Trouble<"fault"> {
  if (fault.kind === "overflow") {
    return trouble("fault", "A node, a weight or the sum is beyond the range of doubles. Rescale.");
  }
  const named = fault.point
    .slice(0, MOST_QUOTED)
    .map((x, i) => [names?.[i] ?? `x[${i}]`, x] as const);
  const place = quoted("At", Object.fromEntries(named));
  if (fault.remarks) return trouble("fault", ...fault.remarks, ...place);
  if (fault.kind === "limits") {
    return trouble("fault", "A limit of the next variable is NaN, infinite or not set.", ...place);
  }
  const value = Number.isNaN(fault.value) ? "NaN or no value" : fault.value;
  const readsPastEnd = !names && Number.isNaN(fault.value) && !output.isForCompiledProgram;
  const hint = "A read past the end of x gives NaN: arrays start at 0, so X(J) is x[j - 1].";
  return trouble(
    "fault",
    `The integrand gave ${value}.`,
    ...place,
    ...(readsPastEnd ? [hint] : []),
  );
}
