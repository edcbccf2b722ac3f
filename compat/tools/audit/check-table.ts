// The check of an integral of tabulated values, which has no integrand to evaluate.
import { admits, integralInLogarithm, tableBounds } from "../../../src/audit/table.js";
import type { Claim } from "../../shared/exits/watched-call.js";
import { short } from "../common/words.js";
import { type Judgement, unchecked } from "./judgement.js";

export function checkTable(x: Float64Array, y: Float64Array, claim: Claim): Judgement {
  const { routine } = claim;
  const [value, error] = [claim.values[0], claim.errors[0]];
  const bounds = tableBounds(x, y);
  if (admits(bounds, value)) return { ...unchecked(value), verdict: "right", advice: "" };

  const { trapezoidal, spread, mostUneven, ratio } = bounds;
  const range = `If the function is monotonic between neighbouring points, the integral is between ${short(trapezoidal - spread)} and ${short(trapezoidal + spread)}.`;
  const cause = admits(bounds, value - error)
    ? `The cubics of ${routine} give ${short(value - error)}, but it adds its error estimate, ${short(error)}, which the uneven steps have spoilt.`
    : `The cubics of ${routine} swing far from the data.`;
  const substituted = integralInLogarithm(x, y, bounds);
  const remedy =
    substituted === undefined
      ? `The most uneven step is between x = ${x[mostUneven]} and ${x[mostUneven + 1]}, ${short(ratio, 2)} times as long as its neighbour. ` +
        `Add points there, or use the trapezoidal rule, which gives ${short(trapezoidal, 7)}.`
      : `The points are more evenly spaced in u = ln x. Integrate x times y over u, which gives ${short(substituted, 7)}.`;
  return { ...unchecked(value), verdict: "doubtful", advice: `${range} ${cause} ${remedy}` };
}
