// The larger Gauss–Legendre rules as straight-line code.
import { gaussRule, LEGENDRE } from "./exact-rules.generator.js";

/** Below these, the loop costs little beside the call. */
const ORDERS = [16, 20, 24, 32, 48, 64];

function kernel(order: number): string {
  const { nodes, weights } = gaussRule(LEGENDRE, order);
  const pairs = Array.from({ length: order / 2 }, (_, i) => ({
    above: i,
    below: order - 1 - i,
    node: nodes[order - 1 - i].toNumber(),
    weight: weights[i].toNumber(),
  }));
  return `${order}({ a, b }, sampler, result): void {
const { points, values } = sampler.batch(${order});
const origin = midpoint(a, b);
const stretch = halfLength(a, b);
      ${pairs.map(({ above, below, node }) => `points[${below}] = origin - stretch * ${node}; points[${above}] = origin + stretch * ${node};`).join("\n")}
      ${nodes.map((_, i) => `values[${i}] = NaN;`).join("")}
    sampler.toFillBlank(values).evaluate(points, values);
result.value = stretch * (${pairs.map(({ above, below, weight }) => `${weight} * (values[${above}] + values[${below}])`).join(" + ")});
}`;
}

export function legendreKernels(): string {
  return `import { halfLength, midpoint } from "../common/machine.js";
import type { GaussKernel } from "./stored-integrator.js";

    export const LEGENDRE_KERNELS: Partial<Record<number, GaussKernel>> = { ${ORDERS.map(kernel).join(", ")} };`;
}
