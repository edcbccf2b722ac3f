// The nodes on [-1, 1] of the rules in use, in one array. V8 reads a constant array without the checks
// that any other needs, which matters in the loop that calls the integrand.

/** The six Kronrod rules and the two families of nested rules have 826 nodes in all. */
const CAPACITY = 1024;

/** Nodes are only ever added, so all calls can share it. */
const UNIT_NODES = /* @__PURE__ */ new Float64Array(CAPACITY);
let used = 0;

/** Adds the nodes of a rule, in the order of their evaluation, and returns the index of the first. */
export function enterNodes(nodes: ArrayLike<number>): number {
  UNIT_NODES.set(nodes, used);
  used += nodes.length;
  return used - nodes.length;
}

/** The nodes from an index on, carried onto a range. */
export class Placement {
  first = 0;
  centre = 0;
  half = 0;
}

export function nodeAt(index: number, centre: number, half: number): number {
  return centre + half * UNIT_NODES[index];
}
