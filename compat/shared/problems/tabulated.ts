import { integrateTable } from "../../../src/tabulated/gill-miller.js";
import type { RealInput } from "../arguments/arrays.js";
import { requireAllFinite, requireInteger, viewReals } from "../arguments/checks.js";
import {
  atLeast,
  broken,
  explainFault,
  type Outcome,
  outcomeOf,
  refused,
  type Trouble,
} from "../exits/trouble.js";
import { shown, watch } from "./watch.js";

/** The points of one cubic. */
const LEAST_POINTS = 4;

function disorder(x: Float64Array): Trouble<"repeated" | "unordered"> | undefined {
  const rises = x[1] > x[0];
  for (let i = 1; i < x.length; i++) {
    if (rises ? x[i] > x[i - 1] : x[i] < x[i - 1]) continue;
    const values = { [`x[${i - 1}]`]: x[i - 1], [`x[${i}]`]: x[i] };
    return broken(
      x[i] === x[i - 1] ? "repeated" : "unordered",
      values,
      "x strictly rises or strictly falls",
    );
  }
  return undefined;
}

export function solveTable(
  routine: string,
  x: RealInput,
  y: RealInput,
  n: number,
): Outcome<"too-few" | "repeated" | "unordered" | "fault"> {
  requireInteger(routine, "n", n);
  const points = viewReals(routine, "x", x, n);
  const values = viewReals(routine, "y", y, n);
  watch.watcher?.begin(routine, "table", { n, x: points, y: values });
  const violation = atLeast("too-few", "n", n, LEAST_POINTS) ?? disorder(points);
  if (violation) return refused(violation);
  requireAllFinite(routine, "x", points);
  requireAllFinite(routine, "y", values);
  const result = integrateTable(points, values, n);
  return shown(routine, outcomeOf(result, result.fault && explainFault(result.fault)), {
    kind: "table",
    x: points,
    y: values,
  });
}
