// A geometrically graded mesh towards a point that must not be evaluated, or towards infinity. Each layer
// spans a fixed ratio of distances. Under a power law the layers' integrals are a geometric series, whose
// remainder can be extrapolated.
import { EpsilonTable } from "../adaptive/epsilon-table.js";
import { type Estimate, limitOf } from "../adaptive/limit.js";
import { CompensatedSum } from "../common/compensated-sum.js";
import type { Panel, WeightedEvaluator } from "./panel.js";
import { Patch } from "./patch.js";
import { deviationsFromPowerLaw } from "./deviations.js";
import { isSoftened, softenedRest } from "./softening.js";

/** A power of the distance is resolved to about 1e-13 on a layer of this ratio. */
export const LAYER_RATIO = 3;

/** The rest is extrapolated from this many layers. */
const WINDOW = 10;

/** Layers that shrink at least this fast bound the rest by 10 times the last. */
const SURE_DECAY = 0.9;

/** Extrapolation may magnify the errors of the layers by this much. */
const MAGNIFICATION = 10;

/** Estimates from two depths agree if they are within this many errors. */
const AGREEMENT = 3;

/** A part whose error is below this share of it is resolved. */
export const RESOLVED = 1e-6;

/** So many layers in a row, each this uncertain, after ones that were resolved and fading, are the integrand's rounding noise. */
const NOISY_LAYERS = 3;
const NOISY = 1e-3;
/** Noise grows like a power. Layers that grow or shrink by more than this are the steep flank of a feature. */
const FLANK = 1e3;

/** A panel whose values change their sign so often holds a wave. */
const LEAST_TURNS = 5;
/** A wave that matters over such a ratio of distances falls off like a power, and not exponentially. */
const WAVING_REACH = 1000;

/** A mesh goes this far past the last deviation from a power law, so that its rest can be extrapolated. */
const PAST_DEVIATION = LAYER_RATIO ** 6;

export interface MeshPlan {
  readonly anchor: number;
  /** -1 below the anchor and 1 above. A pole has both, since only their sum converges. */
  readonly sides: readonly number[];
  /** The distances of the ends of the layers that are taken in any case. */
  readonly distances: readonly number[];
  /** Further layers are added up to this distance, for as long as the series does not converge. */
  readonly last: number;
  /** Single points are taken up to this distance. */
  readonly sampledTo: number;
  /** Whether a series that has not converged by then is a sign of divergence. */
  readonly isExhaustive: boolean;
}

export class GradedMesh {
  readonly layers: Patch[][] = [];
  private reached: number;
  /** What single points have shown where no layer can go. */
  private unreachable = 0;
  /** Further layers of a wave would only be more noise. */
  private isWaving = false;
  /** What lies beyond the last layer, where the integrand levels off and so must not be extrapolated. */
  private levelRest: Estimate | undefined;

  constructor(
    private readonly plan: MeshPlan,
    private readonly integrand: WeightedEvaluator,
  ) {
    this.reached = plan.distances[0];
    for (const distance of plan.distances.slice(1)) if (!this.addLayer(distance)) break;
  }

  get isSoftened(): boolean {
    return this.levelRest !== undefined;
  }

  /** Where the integrand levels off next to the anchor, goes all the way there. */
  followSoftening(): void {
    const { anchor, sides, last, distances } = this.plan;
    // Rounding blurs only the layers towards a point other than 0, and a pole's two sides must be taken together.
    const isBlurred = anchor !== 0 && last < distances[0] && sides.length === 1;
    if (!isBlurred || this.integrand.weight?.kind === "ends") return;
    if (!isSoftened(this.integrand.evaluator, anchor, sides[0], distances[0])) return;
    while (this.reached / LAYER_RATIO >= last) this.addLayer(this.reached / LAYER_RATIO);
    if (Number.isNaN(this.reached)) return;
    this.levelRest = softenedRest(this.integrand, anchor, sides[0], this.reached);
  }

  /** Adds layers as far as single points show anything of more than the given size. */
  explore(negligible: number): void {
    const { anchor, sides, sampledTo, last, distances } = this.plan;
    const ratio = last > distances[0] ? LAYER_RATIO : 1 / LAYER_RATIO;
    const isBeyond = (distance: number, other: number): boolean =>
      ratio > 1 ? distance > other : distance < other;
    // The two sides of a pole cancel, which single points cannot show.
    if (sides.length > 1 || !isBeyond(sampledTo, this.reached)) return;
    const deviations = deviationsFromPowerLaw(
      this.integrand,
      anchor,
      sides[0],
      this.reached / ratio,
      sampledTo,
    ).filter(({ size }) => size > negligible);
    const goal = (deviations.at(-1)?.distance ?? NaN) * PAST_DEVIATION ** Math.sign(ratio - 1);
    while (isBeyond(goal, this.reached) && !isBeyond(this.reached * ratio, last)) {
      this.addLayer(this.reached * ratio);
    }
    for (const { distance, size } of deviations) {
      if (isBeyond(distance, last)) this.unreachable += size;
    }
  }

  /** False where the integrand has no values, as when it overflows on the way to infinity. */
  private addLayer(distance: number): boolean {
    const { anchor, sides } = this.plan;
    const layer = sides.map(
      (side) =>
        new Patch({ anchor, from: side * this.reached, to: side * distance }, this.integrand),
    );
    this.reached = layer.every(({ error }) => error < Infinity) ? distance : NaN;
    if (this.reached === distance) this.layers.push(layer);
    return this.reached === distance;
  }

  /** Whether the last layers are resolved, of one sign, and not shrinking, at the end of the doubles. */
  get diverges(): boolean {
    const terms = this.layers.slice(-WINDOW).map(termOf);
    const grows = (term: Estimate, i: number): boolean =>
      term.error < RESOLVED * Math.abs(term.value) &&
      (i === 0 || term.value / terms[i - 1].value >= 1 - RESOLVED);
    return (
      this.plan.isExhaustive &&
      terms.length === WINDOW &&
      terms.every(grows) &&
      this.noiseFrom === undefined
    );
  }

  /** Whether layers towards infinity that matter have too many changes of sign to be resolved. */
  waves(allowed: number): boolean {
    const turnsIn = ({ values }: Panel): number =>
      values.filter((value, i) => value * values[i - 1] < 0).length;
    const reaches = this.layers
      .filter(
        ([patch]) =>
          patch.error > allowed && patch.panels.some((panel) => turnsIn(panel) >= LEAST_TURNS),
      )
      .map(([{ panels }]) => Math.abs(panels[0].stretch.to));
    return (this.isWaving = reaches[reaches.length - 1] > WAVING_REACH * reaches[0]);
  }

  /** The layer at which cancellation takes over. Deeper ones say nothing, however smooth they look. */
  private get noiseFrom(): number | undefined {
    const terms = this.layers.map(termOf);
    const sizes = this.layers.map(([patch]) => patch.total("magnitude"));
    const noisy = terms.map(
      ({ value, error }, i) =>
        error > NOISY * Math.abs(value) &&
        !(sizes[i + 1] > FLANK * sizes[i]) &&
        !(sizes[i - 1] > FLANK * sizes[i]),
    );
    const first = terms.findIndex(
      (_, i) => i + NOISY_LAYERS <= terms.length && noisy.slice(i, i + NOISY_LAYERS).every(Boolean),
    );
    const isFading =
      first >= 2 &&
      terms[first - 1].value !== 0 &&
      Math.abs(terms[first - 1].value) <= SURE_DECAY * Math.abs(terms[first - 2].value);
    return isFading ? first : undefined;
  }

  /** The sum over the layers that there are, for a mesh whose rest is known otherwise. */
  get partialSum(): Estimate {
    return Number.isNaN(this.reached) ? this.estimate() : sumOf(this.layers.map(termOf));
  }

  get end(): number {
    return this.reached;
  }

  refine(goal: () => number): void {
    const { distances, last } = this.plan;
    for (const patch of this.layers.flat()) patch.refine(goal);
    const ratio = last > distances[0] ? LAYER_RATIO : 1 / LAYER_RATIO;
    const mayGoOn = (): boolean =>
      ratio > 1 ? this.reached * ratio <= last : this.reached * ratio >= last;
    const isClean = this.noiseFrom === undefined;
    while (
      isClean &&
      !this.isSoftened &&
      !this.isWaving &&
      mayGoOn() &&
      !(restOf(this.layers.slice(-WINDOW).map(termOf)).error <= MAGNIFICATION * goal())
    ) {
      if (this.addLayer(this.reached * ratio)) {
        for (const patch of this.layers[this.layers.length - 1]) patch.refine(goal);
      }
    }
  }

  estimate(): Estimate {
    if (this.levelRest) return sumOf([...this.layers.map(termOf), this.levelRest]);
    const { value, error } = this.bestEstimate();
    return { value, error: error + (this.noiseFrom === undefined ? this.unreachable : 0) };
  }

  /**
   * The deepest layers see the most, but rounding blurs them. So a shallower estimate is preferred
   * where it is more accurate and the deeper ones do not contradict it.
   */
  private bestEstimate(): Estimate {
    const terms = this.layers.slice(0, this.noiseFrom).map(termOf);
    const upTo = (depth: number): Estimate =>
      sumOf([...terms.slice(0, depth), restOf(terms.slice(Math.max(depth - WINDOW, 0), depth))]);
    let best = upTo(terms.length);
    for (let depth = terms.length - 1; depth > 1 && best.error < Infinity; depth--) {
      // No extrapolation foresees a layer that is larger than the one before.
      if (isRise(terms[depth - 1], terms[depth])) break;
      const other = upTo(depth);
      if (
        other.error < best.error / 2 &&
        Math.abs(other.value - best.value) <= AGREEMENT * best.error
      ) {
        best = other;
      }
    }
    if (best.error < Infinity) return best;
    // The last layers may be pure noise, as where the integrand cancels near 0.
    const clean = terms.findLastIndex(({ value, error }) => error < RESOLVED * Math.abs(value));
    return clean >= 0 && clean + 1 < terms.length ? upTo(clean + 1) : best;
  }
}

export function sumOf(parts: readonly Estimate[]): Estimate {
  const sum = new CompensatedSum();
  for (const { value } of parts) sum.add(value);
  return { value: sum.total, error: parts.reduce((total, { error }) => total + error, 0) };
}

export function termOf(patches: readonly Patch[]): Estimate {
  return sumOf(patches.map((patch) => ({ value: patch.total("value"), error: patch.error })));
}

const isRise = (before: Estimate, next: Estimate): boolean =>
  Math.abs(next.value) - MAGNIFICATION * next.error > Math.abs(before.value);

/** The rest of a geometric series, for a mesh that has too few layers past a feature for anything better. */
function geometricRest(terms: readonly Estimate[]): Estimate {
  const [first, second, last] = terms.slice(-3).map(({ value }) => value);
  const [before, ratio] = [second / first, last / second];
  if (!(Math.min(before, ratio) > 0 && Math.max(before, ratio) < SURE_DECAY)) {
    return { value: 0, error: Infinity };
  }
  const value = (last * ratio) / (1 - ratio);
  return { value, error: Math.abs(value) };
}

/** What follows the last of some terms. */
function restOf(terms: readonly Estimate[]): Estimate {
  if (terms.length < 2) return { value: 0, error: Infinity };
  const [before, last] = terms.slice(-2);
  const size = Math.abs(last.value) + last.error;
  const isFading =
    Math.abs(last.value) <= SURE_DECAY * Math.abs(before.value) ||
    Math.abs(last.value) <= last.error;
  const bound = {
    value: 0,
    error: isFading
      ? Math.max(size, SURE_DECAY * Math.abs(before.value)) / (1 - SURE_DECAY)
      : Infinity,
  };
  let sum = 0;
  const limit = limitOf(
    terms.map(({ value }) => (sum += value)),
    new EpsilonTable(),
  );
  if (!limit) {
    const rest = geometricRest(terms);
    return rest.error < bound.error ? rest : bound;
  }
  const rest = limit.value - sum;
  const error = limit.error + MAGNIFICATION * last.error * Math.max(1, (rest / last.value) ** 2);
  return error < bound.error ? { value: rest, error } : bound;
}
