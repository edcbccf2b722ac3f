// The nodes on [-1, 1] of all the rules that have been used, in one array. V8 reads a constant array
// without the checks that any other needs, which matters in the loop that calls the integrand.

/** The six Kronrod rules and the two nested families have 826 nodes in all. */
const CAPACITY = 1024;

/** Nodes are only ever added, so all calls can share it. */
export const UNIT_NODES = /* @__PURE__ */ new Float64Array(CAPACITY);

let used = 0;

/** Nodes that are evaluated together: a part of {@link UNIT_NODES}, in ascending order. */
export class NodeSet {
  readonly first = used;
  readonly size: number;

  constructor(nodes: ArrayLike<number>) {
    UNIT_NODES.set(nodes, used);
    this.size = nodes.length;
    used += nodes.length;
  }
}

/** A set of nodes, carried onto a range. */
export class Placement {
  first = 0;
  centre = 0;
  half = 0;
}

export function nodeAt(index: number, centre: number, half: number): number {
  return centre + half * UNIT_NODES[index];
}
