import { OVERFLOW } from "../../../src/common/result.js";
import { integrateTable } from "../../../src/tabulated/gill-miller.js";
import type { RealInput } from "../arguments/arrays.js";
import { requireAllFinite, requireInteger, viewReals } from "../arguments/checks.js";
import { TABLE_LENGTHS } from "../arguments/lengths.generated.js";
import {
  atLeast,
  broken,
  explainNonFinite,
  type Outcome,
  outcomeOf,
  refused,
  type Diagnostic,
} from "../exits/diagnostic.js";
import { begun, shown, watch } from "./watch.js";

/** The points of one cubic. */
const LEAST_POINTS = 4;

function disorder(x: Float64Array): Diagnostic<"repeated" | "unordered"> | undefined {
  const direction = x[1] > x[0] ? 1 : -1;
  const count = x.length | 0;
  let i = 1;
  while (i < count && direction * (x[i] - x[i - 1]) > 0) i++;
  if (i === count) return undefined;
  const values = { [`x[${i - 1}]`]: x[i - 1], [`x[${i}]`]: x[i] };
  return broken(
    x[i] === x[i - 1] ? "repeated" : "unordered",
    values,
    "x strictly rises or strictly falls",
  );
}

export function solveTable(
  routine: string,
  x: RealInput,
  y: RealInput,
  n: number,
): Outcome<"too-few" | "repeated" | "unordered" | "non-finite"> {
  requireInteger(routine, "n", n);
  const points = viewReals(routine, "x", x, TABLE_LENGTHS.x({ n }));
  const values = viewReals(routine, "y", y, TABLE_LENGTHS.y({ n }));
  const watched =
    watch.watcher && begun(routine, { family: "table", count: n, x: points, y: values });
  const tooFew = atLeast("too-few", "n", n, LEAST_POINTS);
  if (tooFew) return refused(tooFew);
  const violation = disorder(points);
  if (violation) return refused(violation);
  const result = integrateTable(points, values);
  // An entry that is not finite spoils the result, so there is no need to look before.
  if (result.status !== "converged") {
    requireAllFinite(routine, "x", points);
    requireAllFinite(routine, "y", values);
  }
  const found = result.status === "converged" ? undefined : explainNonFinite(OVERFLOW);
  return shown(watched, outcomeOf(result, found));
}
