// The polynomial that a rule takes an integrand to be, in barycentric form.
import type { KronrodRule } from "../adaptive/rules/kronrod.js";
import { Segment } from "../adaptive/segment.js";
import { halfLength, midpoint } from "../common/machine.js";
import { Batch } from "../common/sampler.js";
import type { Evaluator } from "./panel.js";

interface Knot {
  /** Its place in [-1, 1]. */
  readonly node: number;
  readonly value: number;
}

function polynomialThrough(knots: readonly Knot[]): (unit: number) => number {
  const weights = knots.map(({ node }, i) =>
    knots.reduce((product, other, k) => (k === i ? product : product / (node - other.node)), 1),
  );
  return (unit) => {
    let [above, below] = [0, 0];
    for (let i = 0; i < knots.length; i++) {
      const term = weights[i] / (unit - knots[i].node);
      // At a node the formula is 0 / 0.
      if (!Number.isFinite(term)) return knots[i].value;
      above += term * knots[i].value;
      below += term;
    }
    return above / below;
  };
}

/**
 * The polynomial through the integrand at the nodes of a rule, without those at which it has no value.
 *
 * @param origin - On an infinite range, the nodes are spread in t = 1 / (1 + |x - origin|).
 */
export function interpolant(
  evaluator: Evaluator,
  { size, kernel }: KronrodRule,
  { lower, upper }: Readonly<Record<"lower" | "upper", number>>,
  origin: number | undefined,
): (x: number) => number {
  const toT = (x: number): number => (origin === undefined ? x : 1 / (1 + Math.abs(x - origin)));
  const toX = (t: number): number =>
    origin === undefined ? t : origin + ((upper > origin ? 1 : -1) * (1 - t)) / t;
  const slope = (t: number): number => (origin === undefined ? 1 : 1 / t / t);
  const { points: units, values } = new Batch(size);
  kernel.place(Object.assign(new Segment(), { lower: -1, upper: 1 }), units, values);
  const [centre, half] = [midpoint(toT(lower), toT(upper)), halfLength(toT(lower), toT(upper))];
  const nodes = units.map((unit) => centre + half * unit);
  evaluator(nodes.map(toX), values);
  const polynomial = polynomialThrough(
    Array.from(units, (node, i) => ({ node, value: values[i] * slope(nodes[i]) })).filter(
      ({ value }) => Number.isFinite(value),
    ),
  );
  return (x) => polynomial((toT(x) - centre) / half) / slope(toT(x));
}
