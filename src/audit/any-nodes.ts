// A sparse grid's integrand as a function on the whole cube. It may tabulate its factors by the numbers
// of the nodes that its first call announced. So each batch begins with another first call, which
// announces that batch's coordinates, and never more of them than the table is known to hold.

import type { PointIntegrand } from "../common/point-sampler.js";
import { uniformDraw } from "../common/random.js";
import { announcement, levelsFor, type SparseOptions } from "../sparse/integrate.js";
import { type SparseBatch, sparseBatch } from "../sparse/walker.js";
import type { Meter } from "./meter.js";
import type { SolvedRegion } from "./region-claim.js";

/** With more variables than nodes, they share one node from each of even strata. Fewer strata than this would bias the sum. */
const LEAST_STRATA = 16;

class Announcer implements PointIntegrand {
  /** The first is the centre, as ever. */
  private readonly nodes: Float64Array;
  private readonly first: SparseBatch;
  private readonly atCentre: Float64Array;
  private readonly batch: SparseBatch;
  private readonly capacity: number;
  private draws = 0;
  /** Each evaluates the centre. */
  announcements = 0;

  constructor(
    private readonly options: SparseOptions,
    private readonly own: Float64Array,
  ) {
    const dimensions = options.caps.length;
    this.nodes = own.slice();
    this.first = announcement(own, options.indexBase);
    this.atCentre = new Float64Array(options.components);
    this.capacity = Math.min(
      options.maxBatch,
      Math.max(1, Math.floor((own.length - 1) / dimensions)),
    );
    this.batch = sparseBatch(this.capacity, dimensions);
  }

  announce(nodes: Float64Array): void {
    const { integrand } = this.options;
    this.announcements++;
    this.first.coordinates.set(nodes);
    integrand.evaluate(this.first, this.atCentre.fill(NaN), true);
  }

  evaluate(points: Float64Array, count: number, values: Float64Array): void {
    const { nodes, capacity } = this;
    const { caps, components } = this.options;
    const strata = nodes.length - 1;
    for (let first = 0; first < count; first += capacity) {
      const size = Math.min(capacity, count - first);
      const chosen: number[] = [];
      if (caps.length > strata) {
        for (let k = 0; k < strata; k++) nodes[k + 1] = (k + uniformDraw(0, this.draws++)) / strata;
      }
      for (let i = first; i < first + size; i++) {
        for (let axis = 0; axis < caps.length; axis++) {
          const x = points[axis * count + i];
          const node = 1 + (caps.length > strata ? Math.floor(x * strata) : chosen.length);
          nodes[node] = x;
          chosen.push(node);
        }
      }
      this.announce(nodes);
      this.sample(nodes, chosen, values.subarray(first * components, (first + size) * components));
    }
  }

  /** Whether the same point gives the same values under other numbers. If not, the integrand keeps its first table. */
  followsAnnouncements(): boolean {
    const { own, options } = this;
    const turned = own.map((_, i) => (i === 0 ? own[0] : own[1 + (i % (own.length - 1))]));
    return [0, 1, 2].every((trial) => {
      const point = Array.from(
        options.caps,
        (_, axis) => own[1 + Math.floor(uniformDraw(trial, axis) * (own.length - 1))],
      );
      const [one, other] = [own, turned].map((nodes) => {
        const values = new Float64Array(options.components).fill(NaN);
        this.announce(nodes);
        this.sample(
          nodes,
          point.map((x) => nodes.indexOf(x)),
          values,
        );
        return values;
      });
      return one.every((value, k) => value === other[k]);
    });
  }

  /** @param chosen - The node of each coordinate of each point. */
  private sample(nodes: Float64Array, chosen: readonly number[], values: Float64Array): void {
    const { batch } = this;
    const { caps, indexBase, integrand } = this.options;
    batch.entries = chosen.length;
    batch.count = chosen.length / caps.length;
    for (let i = 0; i <= batch.count; i++) batch.starts[i] = i * caps.length + indexBase;
    chosen.forEach((node, at) => {
      batch.axes[at] = (at % caps.length) + indexBase;
      batch.nodeIndices[at] = node + indexBase;
      batch.coordinates[at] = nodes[node];
    });
    integrand.evaluate(batch, values, false);
  }
}

/** Runs a check on the cube, and then gives the integrand its own nodes back. Undefined if it takes no others. */
export function withAnyNodes<Value>(
  options: SparseOptions,
  meter: Meter,
  check: (region: SolvedRegion) => Value,
): Value | undefined {
  const { caps, components } = options;
  const { nodes } = levelsFor(options);
  if (nodes.length - 1 < Math.min(caps.length, LEAST_STRATA)) return undefined;
  const integrand = new Announcer(options, nodes);
  const [lower, upper] = [0, 1].map((end) => new Float64Array(caps.length).fill(end));
  try {
    return integrand.followsAnnouncements()
      ? check({ method: "other", components, integrand, domain: { shape: "box", lower, upper } })
      : undefined;
  } finally {
    integrand.announce(nodes);
    meter.used += integrand.announcements;
  }
}
