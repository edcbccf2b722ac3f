// Tells a call that stands out from those before it.

/** A step stands out at this many times the largest of late. */
const STRIKING = 4;
/** The largest step fades by this factor with each call, so that a wild start is forgotten. */
const FADING = 0.98;
/** A step that stood out counts as this share of itself, lest it hide the next. */
const SHARE_KEPT = 1 / 16;
/** The first calls only show what is usual. */
const LEARNING = 8;

// The least steps that can stand out: of a value or a limit as a share of it, and of the logarithms.
const LEAST_CHANGE = 1e-9;
const LEAST_IN_SIZE = 1;
const LEAST_IN_ERROR = 3;
const LEAST_IN_EVALUATIONS = 0.3;

const logOf = (x: number): number =>
  Math.log(Math.min(Math.abs(x), Number.MAX_VALUE) + Number.MIN_VALUE);

/** One quantity. It is near what came before if it is near either of the last two, so that a spike strikes only once. */
class Trail {
  private last = NaN;
  private beforeLast = NaN;
  private step = 0;

  strikes(x: number, least: number, isLearning: boolean): boolean {
    const { last, beforeLast } = this;
    const step = Math.min(Math.abs(x - last), Math.abs(x - beforeLast)) || 0;
    const strikes = !isLearning && step > STRIKING * this.step + least;
    this.step = strikes
      ? Math.max(2 * this.step, SHARE_KEPT * step)
      : Math.max(FADING * this.step, step);
    this.beforeLast = last;
    this.last = x;
    return strikes;
  }
}

export class History {
  private calls = 0;
  private readonly trails = Array.from({ length: 6 }, () => new Trail());

  /** Takes in a call, and tells whether it stands out. */
  strikes(
    value: number,
    error: number,
    evaluations: number,
    lower: number,
    upper: number,
  ): boolean {
    const { trails } = this;
    const isLearning = this.calls++ < LEARNING;
    // Every trail must see the call.
    return (
      Number(trails[0].strikes(value, LEAST_CHANGE * Math.abs(value), isLearning)) +
        Number(trails[1].strikes(logOf(value), LEAST_IN_SIZE, isLearning)) +
        Number(trails[2].strikes(logOf(error), LEAST_IN_ERROR, isLearning)) +
        Number(trails[3].strikes(logOf(evaluations), LEAST_IN_EVALUATIONS, isLearning)) +
        Number(trails[4].strikes(lower, LEAST_CHANGE * Math.abs(lower), isLearning)) +
        Number(trails[5].strikes(upper, LEAST_CHANGE * Math.abs(upper), isLearning)) >
      0
    );
  }
}

/** The same for calls that are much alike. */
export function likenessOf(
  value: number,
  evaluations: number,
  lower: number,
  upper: number,
): string {
  return [value, evaluations, lower, upper]
    .map((x) => `${Math.sign(x)} ${Math.round(4 * logOf(x))}`)
    .join();
}
