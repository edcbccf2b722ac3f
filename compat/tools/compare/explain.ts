// A mismatch, in words and as data.

import type { Difference } from "../../../src/compare/difference.js";
import type { FamilyName } from "../../shared/families/index.js";
import { counted, type Facts, listed, short } from "../common/words.js";
import { familyIn } from "../watching/stored-problems.js";
import type { ArgumentSlip, Both, Cause, Mismatch } from "./finding.js";
import type { Outcome } from "./format.js";
import type { Call } from "./reader.js";
import { adviseOnSingle, culpritsOf } from "./single-precision.js";
import { describeRecorded } from "./unrecorded.js";

export const SIDES = ["original", "port"] as const;

/** A difference that reaches to within this share of the sampled range at each end is over all of it. */
const MARGIN = 0.05;

/** A difference below this share is slight. After so many calls that agree, it need not arise in the call itself. */
const SLIGHT = 1e-3;
const MANY_CALLS = 8;

const ROOMS: Partial<Record<string, string>> = {
  room: "the limit on sub-intervals or storage (lw, maxsub, lenwrk or nlimit)",
  "room for cycles": "limlst",
  "room for points": "the limit on evaluations (maxpts or maxcls)",
};

function describeSlip(slip: ArgumentSlip, { calls, cause }: Mismatch): string {
  switch (slip.kind) {
    case "single":
      return adviseOnSingle(slip, calls, cause);
    case "sign":
      return "The port has the opposite sign.";
    case "factor":
      return `The port is the original times a constant factor, ${short(slip.size, 10)}.`;
    case "offset":
      return `The port is the original plus a constant offset, ${short(slip.size, 10)}.`;
    case "swap":
      return `The port has the coordinates x[${slip.axes[0]}] and x[${slip.axes[1]}] swapped.`;
    case "exchange":
      return `The port has it swapped with ${slip.other}.`;
    case "stale":
      return "The port has what the original had in the call before. A value may be left over, or set too late.";
  }
}

/** For each axis, the least and the greatest coordinate among some points. */
function extentOf({ points }: Difference, places: Iterable<number>): [number, number][] {
  const extent = points[0].map((): [number, number] => [Infinity, -Infinity]);
  for (const i of places) {
    points[i].forEach(
      (x, j) => (extent[j] = [Math.min(extent[j][0], x), Math.max(extent[j][1], x)]),
    );
  }
  return extent;
}

function describePart(difference: Difference, names: readonly string[]): string {
  const { points, differing, unasked } = difference;
  const whole = extentOf(difference, points.keys());
  const parts = extentOf(difference, differing)
    .slice(0, names.length)
    .map(([from, to], j) => {
      const margin = MARGIN * (whole[j][1] - whole[j][0]);
      const text =
        from === to
          ? `at ${names[j]} = ${short(from, 6)}`
          : `for ${names[j]} from ${short(from, 6)} to ${short(to, 6)}`;
      return { text, isAll: from - whole[j][0] <= margin && whole[j][1] - to <= margin };
    });
  const narrow = parts
    .filter(({ isAll }) => !isAll || differing.length === 1)
    .map(({ text }) => text);
  const where =
    narrow.length > 0
      ? listed(narrow)
      : `over the whole range${parts.length === 1 ? `, ${parts[0].text}` : ""}`;
  return `They differ ${where}: at ${differing.length} of the ${counted(points.length + unasked, "point")} that both have taken.${unasked > 0 ? ` A call gave no value at ${unasked} of them, so those are not compared.` : ""}`;
}

const describeOutcome = (outcome: Outcome | null): string =>
  outcome
    ? `${outcome.values.join(", ") || "no result"} after ${counted(outcome.evaluations, "evaluation")}${outcome.trouble ? ` (${outcome.trouble})` : ""}`
    : "the call did not return";

export interface Explanation {
  readonly what: string;
  readonly at?: string;
  readonly values?: Both<number | string>;
  /** The other arguments that differ. */
  readonly more?: Facts;
  readonly prose: string;
  /** What `--json` adds. */
  readonly data?: Record<string, unknown>;
}

function explainFunction(
  { callback, components, difference, brokenOff }: Extract<Cause, { kind: "integrand" }>,
  family: FamilyName | undefined,
): Explanation {
  const { points, first, second, worst, component, differing } = difference;
  const isLimits = callback === "limits";
  const variable = points[worst][points[worst].length - 1];
  const point = isLimits ? points[worst].slice(0, variable - 1) : points[worst];
  const names =
    family === "iterated"
      ? callback === "f"
        ? ["x", "y"]
        : ["y"]
      : point.map((_, j) => (points[worst].length === 1 ? "x" : `x[${j}]`));
  const what = isLimits
    ? `the ${component === 0 ? "lower" : "upper"} limit of variable ${variable}`
    : callback === "f"
      ? `the integrand${components > 1 ? ` number ${component + 1}` : ""}`
      : `the limit ${callback}`;
  const values = [first[worst], second[worst]].map((value, side) =>
    side === brokenOff && Number.isNaN(value) ? "no value" : value,
  );
  const ending =
    values.includes("no value") &&
    `The ${SIDES[brokenOff]}'s callback did not return a value there: it threw, stopped the call, or ended the program.`;
  return {
    what,
    at: point.map((x, j) => `${names[j]} = ${x}`).join(", "),
    values: [values[0], values[1]],
    prose: [names.length > 0 && describePart(difference, names), ending].filter(Boolean).join(" "),
    data: { point, range: extentOf(difference, differing).slice(0, names.length) },
  };
}

function explainCause({ calls, cause }: Mismatch, totals: Both<number>): Explanation {
  switch (cause.kind) {
    case "problem":
      return {
        what: "the problem",
        values: [calls[0]?.routine ?? "", calls[1]?.routine ?? ""],
        prose:
          "These routines solve different problems. Each program may also have a call that the other lacks.",
      };
    case "argument": {
      const prose = cause.table
        ? describePart(cause.table, ["x"])
        : cause.name in ROOMS
          ? "One of the calls has reached that limit."
          : "";
      return {
        what: ROOMS[cause.name] ?? `the argument ${cause.name}`,
        values: cause.values,
        prose,
        more: cause.others.map(({ name, values }) => [
          `also ${name}`,
          `${values[0]} in the original, ${values[1]} in the port`,
        ]),
        data: {
          argument: cause.name,
          arguments: [cause, ...cause.others].map(({ name, values }) => ({
            argument: name,
            values,
          })),
        },
      };
    }
    case "integrand":
      return explainFunction(cause, familyIn(calls[0]));
    case "result":
      return {
        what: "the outcome",
        values: [describeOutcome(cause.ended[0].outcome), describeOutcome(cause.ended[1].outcome)],
        prose: describeRecorded(cause.ended, SIDES),
      };
    case "calls": {
      const maker = SIDES.find((_, side) => calls[side]);
      return {
        what: "the number of calls",
        values: totals,
        prose: maker ? `Only the ${maker} makes this call, and it repeats no earlier one.` : "",
      };
    }
  }
}

function shareOf(cause: Cause): number {
  if (cause.kind === "integrand") return cause.difference.share;
  return cause.kind === "argument"
    ? Math.abs(Number(cause.values[1]) / Number(cause.values[0]) - 1)
    : NaN;
}

function describeDrift({ cause, agreeing }: Mismatch): string {
  const before = agreeing.whole + agreeing.inPart;
  if (!(shareOf(cause) <= SLIGHT) || before < MANY_CALLS) return "";
  return `The difference is slight, and follows ${before} calls that agree. So its cause may lie in the code between the calls, such as a constant or a test that an iteration uses.`;
}

function slipOf({ calls, cause, agreedHere }: Mismatch): ArgumentSlip | undefined {
  // One number shows no pattern, but a constant of the source may still account for it.
  const isExplained =
    cause.kind === "argument" && !cause.slip && culpritsOf(calls, cause).flat().length > 0;
  if (isExplained) return { kind: "single" };
  const seen = "slip" in cause ? cause.slip : undefined;
  // A constant in single precision would have shown in the earlier calls at this line too.
  const isGuess = seen?.kind === "single" && !seen.rounded && agreedHere >= MANY_CALLS;
  return isGuess ? undefined : seen;
}

export function explain(
  mismatch: Mismatch,
  totals: Both<number>,
): Explanation & { heading: string; facts: Facts } {
  const { calls, inside, cause } = mismatch;
  const explanation = explainCause(mismatch, totals);
  const { what, at, values, prose } = explanation;
  const [first, second] = calls.map((call) => call?.number);
  const number = first ?? second ?? Math.min(...totals) + 1;
  const slip = slipOf(mismatch);
  const placeOf = (call: Call | undefined, side: number): Facts =>
    call
      ? [
          [SIDES[side], `${call.routine} at ${call.site}`],
          ["", call.source],
          ...call.callers.map((caller) => ["", `from ${caller}`] as const),
        ]
      : [];
  const facts: Facts = [
    ...calls.flatMap(placeOf),
    ["inside", inside ? `the integrand of call ${inside.number}` : ""],
    ["at", at ?? ""],
    ...(values ?? []).map((value, side) => [`${SIDES[side]} has`, String(value)] as const),
    ...(explanation.more ?? []),
  ];
  return {
    ...explanation,
    heading: `call ${number}${second !== undefined && second !== number ? ` (call ${second} of the port)` : ""}, in ${what}`,
    facts: facts.filter(([, value]) => value !== ""),
    prose: [prose, slip && describeSlip(slip, mismatch), describeDrift(mismatch)]
      .filter(Boolean)
      .join(" "),
    data: {
      call: number,
      kind: cause.kind,
      what,
      values,
      inside: inside?.number,
      ...explanation.data,
      slip: slip?.kind,
    },
  };
}
