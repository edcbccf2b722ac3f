// The integral of one integrand, from the segments that count for it.
import { EpsilonTable } from "../adaptive/epsilon-table.js";
import { type Estimate, LEAST_TERMS, limitOf } from "../adaptive/limit.js";
import { LINKS, type SegmentTree, USES } from "./tree.js";

export function counts(use: number): boolean {
  return use !== USES.NONE && use !== USES.REPLACED;
}

export function plainTotal(tree: SegmentTree, integrand: number): Estimate {
  let value = 0;
  let error = 0;
  for (let segment = 1; segment <= tree.segments; segment++) {
    if (!counts(tree.use(segment, integrand))) continue;
    value += tree.value(segment, integrand);
    error += tree.error(segment, integrand);
  }
  return { value, error };
}

/** For each segment, the sum over those of its descendants that count. */
function refinedValues(tree: SegmentTree, integrand: number): Float64Array {
  const sums = new Float64Array(tree.segments + 1);
  for (let segment = tree.segments; segment >= 1; segment--) {
    if (counts(tree.use(segment, integrand))) sums[segment] = tree.value(segment, integrand);
    sums[tree.link(segment, LINKS.PARENT)] += sums[segment];
  }
  return sums;
}

/**
 * A segment and those of its ancestors that share one of its ends, the longest first. Bisection
 * towards a singularity at that end makes such a chain.
 */
function chainOf(tree: SegmentTree, segment: number): number[] {
  const chain = [segment];
  const parentOf = (child: number): number => tree.link(child, LINKS.PARENT);
  const isFirst = (child: number): boolean =>
    tree.link(parentOf(child), LINKS.FIRST_CHILD) === child;
  for (
    let child = segment;
    parentOf(child) > 0 && isFirst(child) === isFirst(segment);
    child = parentOf(child)
  ) {
    chain.push(parentOf(child));
  }
  return chain.reverse();
}

/**
 * The total with each chain extrapolated by itself. The terms of a chain are what the total would be
 * had bisection stopped at each link, so the state of an epsilon table need not be kept.
 *
 * @param safeguard - No limit is believed beyond this share of the error that it replaces.
 */
export function extrapolatedTotal(
  tree: SegmentTree,
  integrand: number,
  plain: Estimate,
  safeguard: number,
): Estimate {
  let refined: Float64Array | undefined;
  let table: EpsilonTable | undefined;
  let value = plain.value;
  let error = 0;
  for (let segment = 1; segment <= tree.segments; segment++) {
    if (!counts(tree.use(segment, integrand))) continue;
    let own = tree.error(segment, integrand);
    const chain = chainOf(tree, segment);
    if (chain.length >= LEAST_TERMS) {
      const sums = (refined ??= refinedValues(tree, integrand));
      const terms = chain.map((link) => sums[chain[0]] - sums[link] + tree.value(link, integrand));
      const limit = limitOf(terms, (table ??= new EpsilonTable()));
      if (limit && Math.max(limit.error, safeguard * own) < own) {
        value += limit.value - sums[chain[0]];
        own = Math.max(limit.error, safeguard * own);
      }
    }
    error += own;
  }
  return { value, error };
}
