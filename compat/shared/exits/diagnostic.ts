import type { NonFinite } from "../../../src/common/result.js";
import { output } from "./output.js";

/** Why a call did not succeed. Each interface turns the reason into a code of its own. */
export interface Diagnostic<Reason extends string> {
  readonly reason: Reason;
  /** Whole sentences, one to a line, that fit NAG's 80 columns. */
  readonly lines: readonly string[];
  /** Where ifail does not follow from the reason alone. */
  readonly ifail?: number;
}

/** What a problem hands back to an interface. */
export interface Outcome<Reason extends string> {
  readonly value: number;
  readonly error: number;
  readonly evaluations: number;
  /** Absent on success, so that a result of the core is an outcome as it stands. */
  readonly diagnostic?: Diagnostic<Reason> | undefined;
}

export function diagnostic<Reason extends string>(
  reason: Reason,
  ...lines: string[]
): Diagnostic<Reason> {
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
): Diagnostic<Reason> {
  return diagnostic(reason, ...quoted("On entry,", values), `Constraint: ${constraint}.`);
}

/** The commonest constraint: an integer has a least value. */
export function atLeast<Reason extends string>(
  reason: Reason,
  name: string,
  value: number,
  least: number,
): Diagnostic<Reason> | undefined {
  return value >= least ? undefined : broken(reason, { [name]: value }, `${name} >= ${least}`);
}

export function within<Reason extends string>(
  reason: Reason,
  name: string,
  value: number,
  [least, most]: readonly [number, number],
): Diagnostic<Reason> | undefined {
  if (value >= least && value <= most) return undefined;
  return broken(reason, { [name]: value }, `${least} <= ${name} <= ${most}`);
}

/** The outcome of a call that an input error kept from starting. */
export function refused<Reason extends string>(violation: Diagnostic<Reason>): Outcome<Reason> {
  return { value: 0, error: 0, evaluations: 0, diagnostic: violation };
}

export function outcomeOf<Reason extends string>(
  result: Outcome<never>,
  found: Diagnostic<Reason> | undefined,
): Outcome<Reason> {
  return {
    value: result.value,
    error: result.error,
    evaluations: result.evaluations,
    diagnostic: found,
  };
}

/** A point is named by at most this many coordinates. */
const MOST_QUOTED = 200;

/** @param names - The caller's names for the coordinates, if they are not x[0], x[1], … */
export function explainNonFinite(
  nonFinite: NonFinite,
  names?: readonly string[],
): Diagnostic<"non-finite"> {
  if (nonFinite.kind === "overflow") {
    return diagnostic(
      "non-finite",
      "A node, a weight or the sum is beyond the range of doubles. Rescale.",
    );
  }
  const named = nonFinite.point
    .slice(0, MOST_QUOTED)
    .map((x, i) => [names?.[i] ?? `x[${i}]`, x] as const);
  const place = quoted("At", Object.fromEntries(named));
  if (nonFinite.remarks) return diagnostic("non-finite", ...nonFinite.remarks, ...place);
  if (nonFinite.kind === "limits") {
    return diagnostic(
      "non-finite",
      "A limit of the next variable is NaN, infinite or not set.",
      ...place,
    );
  }
  const value = Number.isNaN(nonFinite.value) ? "NaN or no value" : nonFinite.value;
  const readsPastEnd = !names && Number.isNaN(nonFinite.value) && !output.isForCompiledProgram;
  const hint = "A read past the end of x gives NaN: arrays start at 0, so X(J) is x[j - 1].";
  return diagnostic(
    "non-finite",
    `The integrand gave ${value}.`,
    ...place,
    ...(readsPastEnd ? [hint] : []),
  );
}
