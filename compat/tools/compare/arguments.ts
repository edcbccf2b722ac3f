// The arguments of two calls of one problem.

import { type Difference, differenceOf } from "../../../src/compare/difference.js";
import { match } from "../../../src/compare/samples.js";
import { slipOfNumber, slipOfValues } from "../../../src/compare/slips.js";
import { familyIn } from "../watching/stored-problems.js";
import type { ArgumentDifference, ArgumentSlip, Both, Cause } from "./finding.js";
import { type StoredInput, unpack } from "./format.js";
import type { PosedCall } from "./reader.js";

/** The limits on work and storage. Equivalent routines state them differently, so they count only where one has ended a call. */
export const isRoom = (name: string): boolean => name.startsWith("room");

/** A limit that is nearly 0, such as cos(π/2), is measured against this share of the other. */
const OTHER_LIMIT: Partial<Record<string, string>> = { a: "b", b: "a", ya: "yb", yb: "ya" };
const SHARE_OF_OTHER = 1e-3;

const numbersOf = (input: StoredInput | undefined): Float64Array =>
  typeof input === "object" ? unpack(input.doubles) : Float64Array.of(Number(input));
const largestOf = (numbers: Float64Array): number =>
  numbers.reduce((most, x) => Math.max(most, Math.abs(x)), 0) || 0;

/** The values of a table are an integrand, with the same noise. */
function tableDifference(
  [original, port]: Both<PosedCall>,
  tolerance: number,
): Difference | undefined {
  const [one, other] = [original, port].map(({ inputs }) => ({
    width: 1,
    components: 1,
    points: numbersOf(original.inputs.x),
    values: numbersOf(inputs.y),
  }));
  const length = Math.min(one.values.length, other.values.length);
  const [first, second] = [one, other].map((samples) => ({
    ...samples,
    points: samples.points.subarray(0, length),
  }));
  return differenceOf(first, second, match(first, second, 0), { tolerance, hasGaps: false });
}

function slipOfArgument(
  name: string,
  index: number,
  [original, port]: Both<PosedCall>,
  earlier: PosedCall | undefined,
): ArgumentSlip | undefined {
  const valueOf = (call: PosedCall | undefined, key: string): number =>
    numbersOf(call?.inputs[key])[index];
  const [first, second] = [valueOf(original, name), valueOf(port, name)];
  const other = Object.keys(original.inputs).find(
    (key) => key !== name && valueOf(original, key) === second && valueOf(port, key) === first,
  );
  if (other) return { kind: "exchange", other };
  return valueOf(earlier, name) === second ? { kind: "stale" } : slipOfNumber(first, second);
}

function differenceIn(
  name: string,
  calls: Both<PosedCall>,
  earlier: PosedCall | undefined,
  tolerance: number,
): ArgumentDifference | undefined {
  const [original, port] = calls;
  const [one, other] = [original.inputs[name], port.inputs[name] as StoredInput | undefined];
  if (one === other) return undefined;
  if (typeof one === "string" && Number.isNaN(Number(one))) {
    return {
      name,
      values: [one, typeof other === "object" ? "" : (other ?? "")],
    };
  }

  const table =
    familyIn(original) === "table" && name === "y" ? tableDifference(calls, tolerance) : null;
  if (table === undefined) return undefined;
  const [first, second] = [numbersOf(one), numbersOf(other)];
  const floor =
    SHARE_OF_OTHER *
    Math.max(
      typeof one === "object" ? largestOf(first) : 0,
      largestOf(numbersOf(original.inputs[OTHER_LIMIT[name] ?? ""])),
    );
  const differs = (x: number, i: number): boolean =>
    i < second.length &&
    !Object.is(x, second[i]) &&
    !(
      Math.abs(x - second[i]) <=
      tolerance * Math.max(Math.min(Math.abs(x), Math.abs(second[i])), floor)
    );
  const index = table
    ? numbersOf(original.inputs.x).indexOf(table.points[table.worst][0])
    : first.findIndex(differs);
  const isCut = [one, other].some((input) => typeof input === "object" && input.cut);
  if (index < 0 && first.length !== second.length && !isCut) {
    return {
      name: `the number of ${name}`,
      values: [first.length, second.length],
    };
  }
  if (index < 0) return undefined;
  const slip = table ? slipOfValues(table) : slipOfArgument(name, index, calls, earlier);
  return {
    name: typeof one === "object" ? `${name}[${index}]` : name,
    values: [first[index], second[index]],
    slip,
    table: table ?? undefined,
  };
}

/** @param earlier - The original's calls before this one, that from the same line first. Without them, the first difference is enough. */
export function argumentCause(
  calls: Both<PosedCall>,
  earlier: readonly { readonly call: PosedCall }[] | undefined,
  tolerance: number,
  isWanted: (name: string) => boolean,
): Cause | undefined {
  const all: ArgumentDifference[] = [];
  for (const name in calls[0].inputs) {
    const found = isWanted(name) && differenceIn(name, calls, earlier?.at(0)?.call, tolerance);
    if (found) all.push(found);
    if (found && !earlier) break;
  }
  return all.length > 0 ? { kind: "argument", ...all[0], others: all.slice(1) } : undefined;
}
