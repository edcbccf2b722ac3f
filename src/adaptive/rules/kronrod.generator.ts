// The Gauss–Kronrod pairs of 15 and 21 points as straight-line code, and the tables of the others.
import { arrayOf, ConstantTable } from "../../common/tables.generator.js";
import { extend, startingRule } from "../../patterson/extensions.generator.js";

/** The Gauss rules of the pairs that get only tables. */
const LONG_ORDERS = [15, 20, 25, 30];

/** A node and its mirror image, by their places in a batch. */
interface MirroredNodes {
  readonly below: number;
  readonly above: number;
  readonly node: number;
  readonly kronrod: number;
  readonly gauss: number;
}

const HALF = "const half = halfLength(segment.lower, segment.upper);";
const CENTRE = "const centre = midpoint(segment.lower, segment.upper);";
const SETTLE = "settle(segment, kronrod * half, difference, variation, magnitude)";

/**
 * The steps of one pair, as text. They keep no more in variables than they must: each variable takes room on
 * the stack while the integrand runs, and so lessens the depth to which integrals can be nested.
 */
class Steps {
  readonly size: number;
  readonly ascending: number[];
  readonly nodes: ConstantTable;
  readonly weights: ConstantTable;
  private readonly pairs: MirroredNodes[];
  private readonly atCentre: Record<"kronrod" | "gauss", number>;

  constructor(private readonly order: number) {
    const gauss = startingRule(order);
    const kronrod = extend(gauss);
    this.size = 2 * order + 1;
    this.pairs = kronrod.nodes
      .map((node, i) => ({
        node: node.toNumber(),
        kronrod: kronrod.weights[i].toNumber(),
        gauss: gauss.weights.at(i)?.toNumber() ?? 0,
      }))
      .sort((one, other) => other.node - one.node)
      .map((pair, i) => ({ ...pair, below: i, above: 2 * order - i }));
    this.atCentre = {
      kronrod: kronrod.centreWeight.toNumber(),
      gauss: gauss.centreWeight.toNumber(),
    };
    const positive = this.pairs.map(({ node }) => node);
    this.ascending = [...positive.map((node) => -node), 0, ...positive.toReversed()];
    this.nodes = new ConstantTable(`NODES_${this.size}`, this.ascending);
    this.weights = new ConstantTable(`WEIGHTS_${this.size}`);
  }

  /** Of all pairs, this one tells the most about the variation of a straight line. */
  private get telling(): MirroredNodes {
    return this.pairs.reduce((best, pair) =>
      pair.kronrod * pair.node > best.kronrod * best.node ? pair : best,
    );
  }

  /** The whole kernel, as tables for a loop. */
  get asTables(): string {
    const weights = [...this.pairs, this.atCentre].flatMap(({ kronrod, gauss }) => [
      kronrod,
      gauss,
    ]);
    return `export const KRONROD_${this.size}: KronrodKernel = /* @__PURE__ */ new LongKernel(${arrayOf(this.ascending)}, ${arrayOf(weights)}, ${this.telling.below});`;
  }

  /**
   * Sets the points, and blanks the values where that is needed.
   *
   * @param point - The integrand's argument for a node. With it, the nodes are kept as t0, t1, …
   */
  place(point?: (t: string) => string, needsBlanks = "sampler.needsBlanks"): string {
    const set = (i: number, node: string): string =>
      point
        ? `const t${i} = ${node}; points[${i}] = ${point(`t${i}`)};`
        : `points[${i}] = ${node};`;
    const nodes = this.pairs.map(({ below, above, node }, i) => {
      return `${i === 0 ? "let " : ""}offset = half * ${this.nodes.entry(node)};
        ${set(above, "centre + offset")} ${set(below, "centre - offset")}`;
    });
    return `${CENTRE} ${nodes.join(" ")} ${set(this.order, "centre")}
      if (${needsBlanks}) { ${this.forEach((i) => `values[${i}] = NaN;`)} }`;
  }

  /**
   * All that {@link SETTLE} takes.
   *
   * @param value - The value that counts at a node. With it, the values are kept as v0, v1, …
   */
  sums(value?: (i: number) => string): string {
    const { telling } = this;
    const v = (i: number): string => (value ? `v${i}` : `values[${i}]`);
    return `${value ? this.forEach((i) => `const v${i} = ${value(i)};`) : ""}
      const kronrod = ${this.sum("kronrod", v)};
      const gauss = ${this.sum("gauss", v)};
      const scale = Math.abs(half);
      const difference = scale * Math.abs(kronrod - gauss);
      const magnitude = scale * (${this.sum("kronrod", (i) => `Math.abs(${v(i)})`)});
      const leastVariation = scale * ${this.weights.entry(telling.kronrod)} * Math.abs(${v(telling.below)} - ${v(telling.above)});
      const mean = 0.5 * kronrod;
      const variation = isAtFloor(difference, leastVariation, magnitude)
        ? magnitude : scale * (${this.sum("kronrod", (i) => `Math.abs(${v(i)} - mean)`)});`;
  }

  /** The centre first, then mirrored values together, so that swapping the ends negates it exactly. */
  private sum(rule: "kronrod" | "gauss", term: (place: number) => string): string {
    const { weights, atCentre, order } = this;
    const others = this.pairs
      .filter((pair) => pair[rule] !== 0)
      .map((pair) => `${weights.entry(pair[rule])} * (${term(pair.below)} + ${term(pair.above)})`);
    const centre =
      atCentre[rule] === 0 ? [] : [`${weights.entry(atCentre[rule])} * ${term(order)}`];
    return [...centre, ...others].join(" + ");
  }

  private forEach(statement: (place: number) => string): string {
    return this.ascending.map((_, i) => statement(this.size - 1 - i)).join(" ");
  }
}

function kernel(steps: Steps): string {
  const { size } = steps;
  return `export function place${size}(segment: Segment, points: Float64Array, values: Float64Array, needsBlanks = true): void {
      ${HALF} ${steps.place(undefined, "needsBlanks")}
    }

    export function estimate${size}(segment: Segment, values: Float64Array): boolean {
      ${HALF} ${steps.sums()} return ${SETTLE};
    }

    export const KRONROD_${size}: KronrodKernel = {
      size: ${size},
      nodes: ${steps.nodes.name},
      place: place${size},
      estimate: estimate${size},
    };`;
}

/** For the general integrator even the calls between the steps count. */
function fused(steps: Steps): string {
  const { size } = steps;
  return `export const RULE_${size}: LocalRule = {
      apply(segment, sampler): void {
        const batch = sampler.batch(${size}); const { points, values } = batch;
        ${HALF}
        if (sampler.takesNodes) { sampler.toFillBlank(values).atNodes?.(sampler.place(${steps.nodes.name}, segment), values); }
        else { ${steps.place()} sampler.toFillBlank(values).evaluate(points, values); }
        ${steps.sums()}
        if (!${SETTLE}) { batch.requireFinite(); estimateScaled(estimate${size}, segment, values); }
      },
    };`;
}

interface Mapping {
  readonly name: string;
  /** The class on whose objects it is called, and what it reads of them. */
  readonly rule: string;
  readonly fields: string;
  readonly point: (t: string) => string;
  /** Declares `found`, the integrand's values. */
  readonly evaluation: string;
  readonly value: (value: string, t: string) => string;
}

const MAPPINGS: readonly Mapping[] = [
  {
    name: "applyOnHalfLine",
    rule: "InfiniteRule",
    fields: "bound, direction, isFolded",
    point: (t) => `onHalfLine(bound, direction, ${t})`,
    evaluation:
      "let found = values; if (isFolded) found = sumsWithMirrorImages(batch, sampler); else sampler.toFillBlank(values).evaluate(points, values);",
    value: (value, t) => `overSquare(${value}, ${t})`,
  },
  {
    name: "applyBesidePole",
    rule: "CauchyRule",
    fields: "halfPole",
    point: (t) => t,
    evaluation: "const found = values; sampler.toFillBlank(values).evaluate(points, values);",
    value: (value, t) => `overDistance(${value}, ${t}, halfPole)`,
  },
];

function mapped(steps: Steps, { name, rule, fields, point, evaluation, value }: Mapping): string {
  return `export function ${name}(this: ${rule}, segment: Segment, sampler: Sampler): void {
      const { ${fields} } = this;
      const batch = sampler.batch(${steps.size}); const { points, values } = batch;
      ${HALF} ${steps.place(point)}
      ${evaluation}
      ${steps.sums((i) => value(`found[${i}]`, `t${i}`))}
      if (${SETTLE}) return;
      batch.requireFinite();
      estimateScaled(estimate${steps.size}, segment, Float64Array.of(${steps.ascending.map((_, i) => `v${i}`).join(", ")}));
    }`;
}

export function kronrodKernels(): string {
  const imports = `import { isAtFloor } from "../../common/gauss-kronrod-error.js";
    import { halfLength, midpoint } from "../../common/machine.js";
    import type { Sampler } from "../../common/sampler.js";
    import type { LocalRule, Segment } from "../segment.js";
    import type { CauchyRule } from "./cauchy.js";
    import type { InfiniteRule } from "./infinite.js";
    import { LongKernel } from "./long-kronrod.js";
    import { onHalfLine, overDistance, overSquare, sumsWithMirrorImages } from "./maps.js";
    import { estimateScaled, type KronrodKernel, settle } from "./kronrod.js";`;
  const all = [new Steps(7), new Steps(10)];
  const [of15, of21] = all;
  const code = [
    ...all.map(kernel),
    fused(of21),
    ...MAPPINGS.map((mapping) => mapped(of15, mapping)),
  ];
  const tables = all.flatMap(({ nodes, weights }) => [
    `export ${nodes.declaration}`,
    weights.declaration,
  ]);
  return [
    imports,
    ...tables,
    ...code,
    ...LONG_ORDERS.map((order) => new Steps(order).asTables),
  ].join("\n\n");
}
