import { leavingIntegration } from "./nesting.js";

/** Why no answer exists. */
export type NonFinite =
  /** A callback gave NaN or an infinity at this point, in the caller's variables. */
  | (CallbackPlace & { readonly kind: "integrand"; readonly value: number })
  /** The limits of the next variable are not finite, given these values of the earlier ones. */
  | (CallbackPlace & { readonly kind: "limits" })
  /** Every input was finite, but a node, a weight or the sum is beyond the range of doubles. */
  | { readonly kind: "overflow" };

interface CallbackPlace {
  readonly point: readonly number[];
  /** What the callback's adapter knows of the cause. The core only passes it on. */
  readonly remarks?: readonly string[] | undefined;
}

/** What every solver returns. Each adds the statuses of its own method. */
export interface Result<Status extends string> {
  value: number;
  /** An estimate of the absolute error. */
  error: number;
  evaluations: number;
  status: Status | "converged" | "non-finite";
  /** Present when the status is "non-finite"; the value is then NaN and the error infinite. */
  nonFinite: NonFinite | undefined;
}

/**
 * Unwinds a solver from the depth at which it learns that it cannot go on. The solver catches
 * it and returns a status, so it never crosses a caller's callback or leaves the library.
 */
export class Abort extends Error {
  /**
   * @param nonFinite - Without one, the abort was asked for and the results so far still hold.
   * @param evaluated - How many points of the batch in hand were evaluated, where that is counted.
   */
  constructor(
    readonly nonFinite?: NonFinite,
    readonly evaluated = 0,
  ) {
    super("The integration was aborted.");
  }
}

/** The cause of a caught {@link Abort}. Anything else came from a callback and travels on. */
export function nonFiniteOf(thrown: unknown): NonFinite | undefined {
  if (thrown instanceof Abort) return thrown.nonFinite;
  throw leavingIntegration(thrown);
}

export const OVERFLOW: NonFinite = { kind: "overflow" };

export function requireNoOverflow(value: number): void {
  if (!Number.isFinite(value)) throw new Abort(OVERFLOW);
}

export function resultOf<Status extends string = never>(
  value: number,
  error: number,
  evaluations: number,
  status: NoInfer<Status> | "converged",
): Result<Status> {
  return { value, error, evaluations, status, nonFinite: undefined };
}

export function nonFiniteResult(nonFinite: NonFinite, evaluations: number): Result<never> {
  return { value: NaN, error: Infinity, evaluations, status: "non-finite", nonFinite };
}

/** The result of a solver that has caught something and cannot be asked to stop. */
export function abortedResult(thrown: unknown, evaluations: number): Result<never> {
  const nonFinite = nonFiniteOf(thrown);
  if (!nonFinite) throw thrown;
  return nonFiniteResult(nonFinite, evaluations);
}
