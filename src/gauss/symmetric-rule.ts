import { UNIT_ROUNDOFF } from "../common/machine.js";
import { tridiagonalEigenvalues } from "./eigenvalues.js";
import { LazyList } from "./lazy-list.js";

/** After a Newton step of this relative size, a node is right to rounding. */
const LAST_STEP = 1e-10;
const MAX_NEWTON_STEPS = 20;

/** The polynomials grow like one over the root of the weight, and are scaled down past 2^200. */
export const RESCALE_BITS = 200;
export const RESCALE = 2 ** RESCALE_BITS;

/** A node y ≥ 0 of a rule of total weight 1. Its weight is `share × exp(exponent)`. */
export interface Node {
  /** y², with full relative accuracy however small. */
  readonly square: number;
  readonly share: number;
  readonly exponent: number;
}

/**
 * The Gauss rule of an even weight function, whose monic polynomials obey
 * `p[k+1] = y p[k] - zeta(k) p[k-1]`.
 *
 * Every classical weight takes this form, those on a half-line through t = y². The form has no
 * diagonal term to cancel, so it fixes small nodes, and their weights, to high relative accuracy.
 * Eigenvalues give first guesses, Newton's method polishes them, and each weight is the
 * reciprocal of the sum of the squared orthonormal polynomials.
 */
export class SymmetricRule {
  /** The square roots of zeta. Element 0 is 0. */
  private readonly couplings: Float64Array;

  constructor(
    private readonly size: number,
    zeta: (k: number) => number,
  ) {
    this.couplings = Float64Array.from({ length: size + 1 }, (_, k) =>
      k === 0 || k === size ? 0 : Math.sqrt(zeta(k)),
    );
  }

  /** The node at 0, which a rule of odd size has. */
  centre(): Node {
    return this.evaluate(0).node;
  }

  /**
   * The positive nodes in ascending order, or undefined if they cannot be told apart.
   *
   * @param wanted - Picks nodes by a rough value of their square, and by their rank.
   */
  positiveNodes(
    wanted: (square: number, rank: number) => boolean = () => true,
  ): LazyList<Node> | undefined {
    // The odd rows of the squared Jacobi matrix are a tridiagonal matrix of half the size.
    const { couplings } = this;
    const rows = new Float64Array(this.size >> 1);
    const guesses = tridiagonalEigenvalues(
      rows.map((_, i) => couplings[2 * i + 1] ** 2 + couplings[2 * i + 2] ** 2),
      rows.map((_, i) => (i + 1 < rows.length ? couplings[2 * i + 2] * couplings[2 * i + 3] : 0)),
    );
    if (!guesses) return undefined;
    const nodes: Node[] = [];
    for (const guess of guesses.filter(wanted)) {
      const node = this.polish(guess > 0 ? guess : UNIT_ROUNDOFF * guesses[guesses.length - 1]);
      if (!node || !(node.square > (nodes.at(-1)?.square ?? 0))) return undefined;
      nodes.push(node);
    }
    return LazyList.of(nodes);
  }

  private polish(guess: number): Node | undefined {
    let square = guess;
    for (let steps = 0; steps < MAX_NEWTON_STEPS; steps++) {
      const { step } = this.evaluate(square);
      // A guess below the accuracy of the eigenvalues may overshoot 0.
      square = step < square ? square - step : square * UNIT_ROUNDOFF;
      if (Math.abs(step) <= LAST_STEP * square) return this.evaluate(square).node;
    }
    return undefined;
  }

  /** The weight that a node here would have, and Newton's step in y². */
  private evaluate(square: number): { node: Node; step: number } {
    const { couplings, size } = this;
    const y = Math.sqrt(square);
    let value = 1;
    let slope = 0;
    let previous = 0;
    let previousSlope = 0;
    let squares = 0;
    let rescalings = 0;
    for (let k = 0; k < size; k++) {
      if (Math.abs(value) > RESCALE) {
        value /= RESCALE;
        slope /= RESCALE;
        previous /= RESCALE;
        previousSlope /= RESCALE;
        squares /= RESCALE * RESCALE;
        rescalings++;
      }
      squares += value * value;
      // The last polynomial is wanted only for its zeros, and needs no normalising.
      const divisor = k + 1 < size ? couplings[k + 1] : 1;
      const next = (y * value - couplings[k] * previous) / divisor;
      const nextSlope = (y * slope + value - couplings[k] * previousSlope) / divisor;
      previous = value;
      previousSlope = slope;
      value = next;
      slope = nextSlope;
    }
    const exponent = -2 * RESCALE_BITS * Math.LN2 * rescalings;
    return { node: { square, share: 1 / squares, exponent }, step: (2 * y * value) / slope };
  }
}
