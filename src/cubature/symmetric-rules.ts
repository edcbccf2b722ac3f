// Fully symmetric rules of degree 7 on [-1, 1]^n, each with an embedded rule of degree 5.

/** All the points with `axes` coordinates equal to ±radius and the rest 0. */
export interface Orbit {
  readonly axes: number;
  readonly radius: number;
  /** The share of the volume for each point, in the rule of degree 7 and in the embedded one. */
  readonly weight: number;
  readonly embeddedWeight: number;
}

export interface SymmetricRule {
  readonly dimensions: number;
  readonly points: number;
  readonly centre: Orbit;
  /** Two orbits on the axes, which also give a fourth difference along each. */
  readonly inner: Orbit;
  readonly outer: Orbit;
  readonly others: readonly Orbit[];
}

function orbit(axes: number, squaredRadius: number, weight: number, embeddedWeight: number): Orbit {
  return { axes, radius: Math.sqrt(squaredRadius), weight, embeddedWeight };
}

/** The rule of Genz and Malik (1980), with 2^n + 2n² + 2n + 1 points. */
export function genzMalikRule(n: number): SymmetricRule {
  return {
    dimensions: n,
    points: 2 ** n + 2 * n * n + 2 * n + 1,
    centre: orbit(
      0,
      0,
      (12824 - 9120 * n + 400 * n * n) / 19683,
      (729 - 950 * n + 50 * n * n) / 729,
    ),
    inner: orbit(1, 9 / 70, 980 / 6561, 245 / 486),
    outer: orbit(1, 9 / 10, (1820 - 400 * n) / 19683, (265 - 100 * n) / 1458),
    others: [orbit(2, 9 / 10, 200 / 19683, 25 / 729), orbit(n, 9 / 19, 6859 / 19683 / 2 ** n, 0)],
  };
}

/**
 * The two squared radii that the moment equations leave free. These put every point inside the
 * box for all n ≥ 11.
 */
const TRIPLE_SQUARE = 9 / 19;
const OUTER_SQUARE = 9 / 10;

/**
 * A rule with 1 + n(4n² - 6n + 14)/3 points, for n ≥ 11: the 2^n corners give way to points on
 * three axes. The equations for the means of x²y²z², then of x²y² and x⁴y², then of x², x⁴ and x⁶
 * fix one kind of orbit after the other.
 */
export function cubicGrowthRule(n: number): SymmetricRule {
  const triple = 1 / (27 * 8 * TRIPLE_SQUARE ** 3);
  const pairFourth = 1 / 9 - 8 * (n - 2) * triple * TRIPLE_SQUARE ** 2;
  const pairSquare = (1 / 15 - (n - 2) / 27) / pairFourth;
  const pair = pairFourth / (4 * pairSquare ** 2);
  const embeddedPair = 1 / (9 * 4 * pairSquare ** 2);

  // What the points on one axis must add to the mean of x^(2k).
  const owed = (k: number, pairWeight: number, tripleWeight: number): number =>
    1 / (2 * k + 1) -
    4 * (n - 1) * pairWeight * pairSquare ** k -
    4 * (n - 1) * (n - 2) * tripleWeight * TRIPLE_SQUARE ** k;
  const [second, fourth, sixth] = [1, 2, 3].map((k) => owed(k, pair, triple));
  const innerSquare = (sixth - OUTER_SQUARE * fourth) / (fourth - OUTER_SQUARE * second);

  const solve = (pairWeight: number, tripleWeight: number): number[] => {
    const onAxis = (own: number, other: number): number =>
      (owed(2, pairWeight, tripleWeight) - other * owed(1, pairWeight, tripleWeight)) /
      (2 * own * (own - other));
    const inner = onAxis(innerSquare, OUTER_SQUARE);
    const outer = onAxis(OUTER_SQUARE, innerSquare);
    const offAxis = 2 * n * (n - 1) * (pairWeight + (2 / 3) * (n - 2) * tripleWeight);
    return [1 - 2 * n * (inner + outer) - offAxis, inner, outer];
  };
  const weights = solve(pair, triple);
  const embedded = solve(embeddedPair, 0);
  return {
    dimensions: n,
    points: 1 + (n * (4 * n * n - 6 * n + 14)) / 3,
    centre: orbit(0, 0, weights[0], embedded[0]),
    inner: orbit(1, innerSquare, weights[1], embedded[1]),
    outer: orbit(1, OUTER_SQUARE, weights[2], embedded[2]),
    others: [orbit(2, pairSquare, pair, embeddedPair), orbit(3, TRIPLE_SQUARE, triple, 0)],
  };
}

/** From this dimension on, {@link cubicGrowthRule} has fewer points. */
const CORNERS_TOO_MANY = 11;

export function cheapestRule(n: number): SymmetricRule {
  return n < CORNERS_TOO_MANY ? genzMalikRule(n) : cubicGrowthRule(n);
}
