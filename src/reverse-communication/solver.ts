// Adaptive integration of several functions on shared segments, turned inside out: the solver never
// calls an integrand, but says which values it needs and is given them in the next step.
import { SHORTEST_RELATIVE } from "../adaptive/refine.js";
import type { Estimate } from "../adaptive/limit.js";
import type { KronrodRule } from "../adaptive/rules/kronrod.js";
import { Segment } from "../adaptive/segment.js";
import { halfLength, midpoint } from "../common/machine.js";
import { type Entry, isWorse } from "../common/ranking.js";
import { Batch } from "../common/sampler.js";
import { allowedError, type Tolerance } from "../common/tolerance.js";
import { Candidates, fallsShort, isBarred, type Priority } from "./candidates.js";
import { counts, Totals } from "./totals.js";
import { COUNTERS, LINKS, type Numbers, type SegmentTree, TALLIES, USES } from "./tree.js";

export interface ReverseSettings {
  readonly rule: KronrodRule;
  readonly tolerance: Tolerance;
  readonly maxBisections: number;
  /** Undefined for no extrapolation. */
  readonly safeguard: number | undefined;
  /** Which of the segments that fall short is split first. */
  readonly priority: Priority;
  /** No segment is split that is shorter than either of these; the second is a share of the range. */
  readonly shortest: Tolerance;
}

/** How an integrand stands. A negative number is the owner's own mark that it is abandoned. */
export const STANDINGS = {
  MET: 0,
  MET_BY_EXTRAPOLATION: 1,
  MISSED: 2,
  BADLY_BEHAVED: 3,
  DECLINED: 4,
} as const;

/** What is asked of an integrand for the pending points. After the last three, values may be volunteered. */
export const REQUESTS = {
  NONE: 0,
  NEEDED: 1,
  NEEDED_ELSEWHERE: 2,
  BEYOND_HELP: 3,
  FINISHED: 4,
} as const;

/** The two parts of `shortest`, and the spacing of the doubles. */
export type ShortestBound = "absolute" | "relative" | "spacing";

const spacingAt = (x: number): number => SHORTEST_RELATIVE * Math.abs(x);

/** The answer to a request. */
export interface Reply {
  supplies(integrand: number): boolean;
  /** Fills `values` with those at the points from an index on. */
  read(integrand: number, firstPoint: number, values: Float64Array): void;
}

/**
 * The steps of a run. All its state is in the tree, and a new object can take over at any step. One that
 * stays has its totals and candidates at hand, and so needs no O(n) time to make them again.
 */
export class ReverseSolver {
  private readonly segment = new Segment();
  private readonly scratch: Batch;
  private readonly totals: (Totals | undefined)[] = [];
  private candidates: (Candidates | undefined)[] = [];

  constructor(
    readonly tree: SegmentTree,
    private readonly settings: ReverseSettings,
  ) {
    this.scratch = new Batch(settings.rule.size);
  }

  /** @param ends - Those of the starting segments, in order. A single one is an empty range. */
  begin(ends: ArrayLike<number>): void {
    const { tree } = this;
    tree.clear(ends[0], ends[ends.length - 1]);
    for (let i = 1; i < ends.length; i++) this.addSegment(ends[i - 1], ends[i], 0, 1);
    for (let j = 0; j < tree.integrands; j++) {
      tree.setTally(TALLIES.STANDING, j, ends.length > 1 ? STANDINGS.MISSED : STANDINGS.MET);
    }
  }

  /** Whether some starting segments have no estimates yet. */
  get isStarting(): boolean {
    const { tree } = this;
    return tree.counter(COUNTERS.STARTED) < tree.segments - 2 * tree.counter(COUNTERS.BISECTIONS);
  }

  /** The values of one segment are awaited, or of two in a row. */
  get firstPending(): number {
    return this.tree.counter(COUNTERS.PENDING);
  }

  get lastPending(): number {
    return Math.min(this.firstPending + 1, this.tree.segments);
  }

  /** Writes the nodes of the pending segments, and returns their number. */
  placePoints(target: Numbers): number {
    const { size, nodes } = this.settings.rule.kernel;
    let count = 0;
    for (let index = this.firstPending, last = this.lastPending; index <= last; index++) {
      const lower = this.tree.end(index, 0);
      const upper = this.tree.end(index, 1);
      const centre = midpoint(lower, upper);
      const half = halfLength(lower, upper);
      for (let i = 0; i < size; i++) target[count++] = centre + half * nodes[i];
    }
    return count;
  }

  /**
   * Chooses the next segments and sets the requests.
   *
   * @param mayGrow - Whether the storage has room for two more segments.
   */
  ask(mayGrow: boolean): "asked" | "finished" | "storage-limit" {
    const { tree } = this;
    const parent = this.isStarting ? 0 : this.chooseSegment();
    if (parent === undefined) return "finished";
    if (parent > 0 && tree.link(parent, LINKS.FIRST_CHILD) < 0) {
      if (!mayGrow) return "storage-limit";
      this.bisect(parent);
    }
    const first =
      parent > 0 ? tree.link(parent, LINKS.FIRST_CHILD) : tree.counter(COUNTERS.STARTED) + 1;
    tree.setCounter(COUNTERS.PENDING, first);
    if (tree.link(first, LINKS.SET) === 0) {
      const set = tree.setCounter(COUNTERS.SETS, tree.counter(COUNTERS.SETS) + 1);
      for (let index = first; index <= this.lastPending; index++) {
        tree.setLink(index, LINKS.SET, set);
      }
    }
    for (let j = 0; j < tree.integrands; j++) {
      tree.setTally(TALLIES.REQUEST, j, this.requestFor(parent, j));
    }
    return "asked";
  }

  /** Takes in the values. Throws an {@link Abort} at one that is not finite. */
  hear(reply: Reply): void {
    const { tree, firstPending, lastPending } = this;
    const parent = tree.link(firstPending, LINKS.PARENT);
    if (parent === 0) tree.setCounter(COUNTERS.STARTED, lastPending);
    const isComplete = !this.isStarting;
    for (let j = 0; j < tree.integrands; j++) {
      const request = tree.tally(TALLIES.REQUEST, j);
      if (request === REQUESTS.NONE || !this.isActive(j)) continue;
      if (!reply.supplies(j)) {
        // To ask again would never end.
        if (request === REQUESTS.NEEDED) this.abandon(j, STANDINGS.DECLINED);
        continue;
      }
      for (let index = firstPending; index <= lastPending; index++) {
        this.estimate(index, j, reply, index - firstPending);
      }
      if (parent > 0) {
        tree.setUse(parent, j, USES.REPLACED);
        this.totals[j]?.split(parent);
        for (let index = firstPending; index <= lastPending; index++) {
          this.candidates[j]?.add(index);
        }
      }
      if (isComplete) this.assess(j);
    }
  }

  /** Keeps an integrand's present estimates for good. */
  abandon(integrand: number, standing: number): void {
    const { tree } = this;
    if (!this.isActive(integrand)) return;
    tree.setTally(TALLIES.STANDING, integrand, standing);
    for (let index = 1; index <= tree.segments; index++) {
      if (counts(tree.use(index, integrand))) tree.setUse(index, integrand, USES.ABANDONED);
    }
  }

  private isActive(integrand: number): boolean {
    const standing = this.tree.tally(TALLIES.STANDING, integrand);
    return standing >= 0 && standing !== STANDINGS.DECLINED;
  }

  private isUnfinished(integrand: number): boolean {
    const standing = this.tree.tally(TALLIES.STANDING, integrand);
    return standing === STANDINGS.MISSED || standing === STANDINGS.BADLY_BEHAVED;
  }

  private locate(index: number): Segment {
    this.segment.lower = this.tree.end(index, 0);
    this.segment.upper = this.tree.end(index, 1);
    return this.segment;
  }

  /** The greatest of the bounds below which a segment is not split, as a half-length. */
  private shortestAt(middle: number): number {
    const { absolute, relative } = this.settings.shortest;
    return Math.max(absolute / 2, relative * this.tree.halfRange, spacingAt(middle));
  }

  /** Where an integrand that behaves badly first does so, and what keeps that segment from being split. */
  difficultSpot(integrand: number): { middle: number; bound: ShortestBound } {
    const { tree } = this;
    let index = 1;
    while (index < tree.segments && tree.use(index, integrand) !== USES.TOO_SMALL_AND_BAD) index++;
    const middle = midpoint(tree.end(index, 0), tree.end(index, 1));
    const half = this.shortestAt(middle);
    const share = this.settings.shortest.relative * tree.halfRange;
    return {
      middle,
      bound: half === spacingAt(middle) ? "spacing" : half === share ? "relative" : "absolute",
    };
  }

  private addSegment(lower: number, upper: number, parent: number, level: number): number {
    const isTooSmall = Math.abs(halfLength(lower, upper)) < this.shortestAt(midpoint(lower, upper));
    return this.tree.add(lower, upper, parent, isTooSmall ? -level : level);
  }

  private bisect(parent: number): void {
    const { tree } = this;
    const { lower, upper } = this.locate(parent);
    const middle = midpoint(lower, upper);
    const level = tree.link(parent, LINKS.LEVEL) + 1;
    tree.setLink(parent, LINKS.FIRST_CHILD, this.addSegment(lower, middle, parent, level));
    tree.setLink(parent, LINKS.SECOND_CHILD, this.addSegment(middle, upper, parent, level));
    tree.setCounter(COUNTERS.BISECTIONS, tree.counter(COUNTERS.BISECTIONS) + 1);
    // With the last bisection, their order changes.
    if (!this.mayBisect) this.candidates = [];
  }

  private estimate(index: number, integrand: number, reply: Reply, place: number): void {
    const { tree } = this;
    const { rule } = this.settings;
    const batch = this.scratch;
    const segment = this.locate(index);
    reply.read(integrand, place * rule.size, batch.values);
    if (!rule.kernel.estimate(segment, batch.values)) {
      // The points are only needed to name a bad one.
      rule.kernel.place(segment, batch.points, batch.values, false);
      rule.estimate(segment, batch.values, batch);
    }
    tree.setEstimate(index, integrand, segment.value, segment.error);
    tree.setUse(index, integrand, USES.COUNTS);
    if (tree.link(index, LINKS.PARENT) > 0) return;
    tree.setTotal(
      integrand,
      tree.total(integrand) + segment.value,
      tree.totalError(integrand) + segment.error,
    );
  }

  /** Sets an integrand's totals and standing from its segments. */
  private assess(integrand: number): void {
    const { tree } = this;
    const { tolerance, safeguard } = this.settings;
    const meets = ({ value, error }: Estimate): boolean => error <= allowedError(tolerance, value);
    const totals = (this.totals[integrand] ??= new Totals(tree, integrand, safeguard));
    const { plain } = totals;
    const best = meets(plain) || safeguard === undefined ? plain : totals.extrapolated;
    tree.setTotal(integrand, best.value, best.error);
    tree.setTally(TALLIES.ESTIMATES, integrand, tree.tally(TALLIES.ESTIMATES, integrand) + 1);
    let standing: number = STANDINGS.MISSED;
    for (const index of totals.smallest) {
      const isBad = fallsShort(tree, index, integrand, this.allowedFor(integrand));
      tree.setUse(index, integrand, isBad ? USES.TOO_SMALL_AND_BAD : USES.TOO_SMALL);
      if (isBad) standing = STANDINGS.BADLY_BEHAVED;
    }
    if (meets(best)) standing = best === plain ? STANDINGS.MET : STANDINGS.MET_BY_EXTRAPOLATION;
    tree.setTally(TALLIES.STANDING, integrand, standing);
  }

  private allowedFor(integrand: number): number {
    return allowedError(this.settings.tolerance, this.tree.total(integrand));
  }

  private get mayBisect(): boolean {
    return this.tree.counter(COUNTERS.BISECTIONS) < this.settings.maxBisections;
  }

  private firstWantedBy(integrand: number): Entry | undefined {
    if (!this.isUnfinished(integrand)) return undefined;
    this.candidates[integrand] ??= new Candidates(
      this.tree,
      integrand,
      this.settings.priority,
      !this.mayBisect,
    );
    return this.candidates[integrand].first(this.allowedFor(integrand));
  }

  private chooseSegment(): number | undefined {
    const { tree } = this;
    let chosen: Entry | undefined;
    for (let j = 0; j < tree.integrands; j++) {
      const wanted = this.firstWantedBy(j);
      if (wanted === undefined || isBarred(tree, wanted.index, !this.mayBisect)) continue;
      if (chosen === undefined || isWorse(wanted, chosen)) chosen = wanted;
    }
    return chosen?.index;
  }

  /** @param parent - The segment that is being split, or 0 for starting segments. */
  private requestFor(parent: number, integrand: number): number {
    const { tree } = this;
    if (!this.isActive(integrand)) return REQUESTS.NONE;
    if (parent === 0) return REQUESTS.NEEDED;
    if (tree.use(parent, integrand) !== USES.COUNTS) return REQUESTS.NONE;
    if (!this.isUnfinished(integrand)) return REQUESTS.FINISHED;
    if (fallsShort(tree, parent, integrand, this.allowedFor(integrand))) return REQUESTS.NEEDED;
    return this.firstWantedBy(integrand) === undefined
      ? REQUESTS.BEYOND_HELP
      : REQUESTS.NEEDED_ELSEWHERE;
  }
}
