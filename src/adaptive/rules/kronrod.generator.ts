// The Gauss–Kronrod pairs as straight-line code: constants in the text, and values in registers.
import { extend, startingRule } from "../../nested/extensions.generator.js";

const GAUSS_ORDERS = [7, 10, 15, 20, 25, 30];

/** The pair of the general integrator, for which even the calls between the steps count. */
const FUSED_ORDER = 10;
/** The pair that is also written with the map of an infinite range in it. */
const HALF_LINE_ORDER = 7;

/** A node and its mirror image, by their places in a batch. */
interface MirroredNodes {
  readonly below: number;
  readonly above: number;
  readonly node: number;
  readonly kronrod: number;
  readonly gauss: number;
}

function kernel(order: number): string {
  const gauss = startingRule(order);
  const kronrod = extend(gauss);
  const pairs: MirroredNodes[] = kronrod.nodes
    .map((node, i) => ({
      node: node.toNumber(),
      kronrod: kronrod.weights[i].toNumber(),
      gauss: gauss.weights.at(i)?.toNumber() ?? 0,
    }))
    .sort((one, other) => other.node - one.node)
    .map((pair, i) => ({ ...pair, below: i, above: 2 * order - i }));
  const size = 2 * order + 1;
  const places = Array.from({ length: size }, (_, i) => size - 1 - i);

  // V8 builds a number in the text with two instructions, and reads one from a constant array with none.
  const weights: number[] = [];
  const weight = (value: number): string => {
    if (!weights.includes(value)) weights.push(value);
    return `WEIGHTS_${size}[${weights.indexOf(value)}]`;
  };

  /** The centre first, then mirrored values together, so that swapping the ends negates it exactly. */
  const sum = (rule: "kronrod" | "gauss", term: (value: string) => string): string => {
    const centre = { kronrod, gauss }[rule].centreWeight.toNumber();
    const others = pairs
      .filter((pair) => pair[rule] !== 0)
      .map(
        (pair) => `${weight(pair[rule])} * (${term(`v${pair.below}`)} + ${term(`v${pair.above}`)})`,
      );
    return [...(centre === 0 ? [] : [`${weight(centre)} * ${term(`v${order}`)}`]), ...others].join(
      " + ",
    );
  };
  /** Of all pairs, this one tells the most about the variation of a straight line. */
  const telling = pairs.reduce((best, pair) =>
    pair.kronrod * pair.node > best.kronrod * best.node ? pair : best,
  );
  const placePair = ({ below, above, node }: MirroredNodes): string =>
    `points[${above}] = centre + half * ${node}; points[${below}] = centre - half * ${node};`;

  const frame = `const centre = midpoint(segment.lower, segment.upper);
const half = halfLength(segment.lower, segment.upper);`;
  const place = `${frame} ${pairs.map(placePair).join("\n")} points[${order}] = centre;`;
  const ascending = [
    ...pairs.map(({ node }) => -node),
    0,
    ...pairs.map(({ node }) => node).reverse(),
  ];
  const entry = `const FIRST_NODE_${size} = /* @__PURE__ */ enterNodes([${ascending.join(", ")}]);`;
  const blank = places.map((i) => `values[${i}] = NaN;`).join("");
  const read = places.map((i) => `const v${i} = values[${i}];`).join("\n");
  const sums = `const kronrod = ${sum("kronrod", (value) => value)};
    const gauss = ${sum("gauss", (value) => value)};
    const scale = Math.abs(half);
    const difference = scale * Math.abs(kronrod - gauss);
    const magnitude = scale * (${sum("kronrod", (value) => `Math.abs(${value})`)});
    const leastVariation = scale * ${weight(telling.kronrod)} * Math.abs(v${telling.below} - v${telling.above});
    const mean = 0.5 * kronrod;
    const variation = isAtFloor(difference, leastVariation, magnitude) ? magnitude : scale * (${sum("kronrod", (value) => `Math.abs(${value} - mean)`)});
    `;
  const settle = "settle(segment, kronrod * half, difference, variation, magnitude)";
  const estimate = `const half = halfLength(segment.lower, segment.upper); ${read} ${sums}`;
  const fused = `const NODES_${size} = /* @__PURE__ */ new Float64Array([${ascending.join(", ")}]);

export const nodeOf${size} = (index: number, centre: number, half: number): number => centre + half * NODES_${size}[index];

export const FUSED_${size}: FusedRule = {
size: ${size},
apply(segment, sampler, isRedo): void {
const batch = sampler.batch(${size});
const { points, values } = batch;
if (isRedo !== true) {
${place}
if (sampler.needsBlanks === true) { ${blank} }
sampler.evaluateBlank(points, values);
}
${estimate}
if (!${settle} && !isRedo) { redoScaled(FUSED_${size}, segment, sampler); }
},
};`;
  const nodes = `${frame} const t${order} = centre;
${pairs.map(({ below, above, node }) => `const t${above} = centre + half * ${node}; const t${below} = centre - half * ${node};`).join("\n")}`;
  // Two divisions, since t² underflows long before t does.
  const onHalfLine = `export const ON_HALF_LINE: HalfLineKernel = {
place(segment, { bound, direction }, points, values): void {
${nodes}
${places.map((i) => `points[${i}] = bound + (direction * (1 - t${i})) / t${i};`).join("\n")}
${blank}
},
estimate(segment, values): boolean {
${nodes}
${places.map((i) => `const v${i} = values[${i}] / t${i} / t${i};`).join("\n")}
${sums} return ${settle};
},
};`;
  return `${entry}

const WEIGHTS_${size} = /* @__PURE__ */ new Float64Array([${weights.join(", ")}]);

${order === HALF_LINE_ORDER ? onHalfLine : ""}${order === FUSED_ORDER ? fused : ""}

${order === FUSED_ORDER ? "export " : ""}function estimate${size}(segment: Segment, values: Float64Array): boolean { ${estimate} return ${settle}; }

export const KRONROD_${size}: KronrodKernel = {
    size: ${size},
    firstNode: FIRST_NODE_${size},
    place(segment, points, values): void { ${place} ${blank} },
    estimate: estimate${size},
  };`;
}

export function kronrodKernels(): string {
  const imports = `import { isAtFloor } from "../../common/gauss-kronrod-error.js";
    import { halfLength, midpoint } from "../../common/machine.js";
    import { enterNodes } from "../../common/unit-nodes.js";
    import type { Segment } from "../segment.js";
    import type { HalfLineKernel } from "./infinite.js";
import { type FusedRule, type KronrodKernel, redoScaled, settle } from "./kronrod.js";`;
  return [imports, ...GAUSS_ORDERS.map(kernel)].join("\n\n");
}
