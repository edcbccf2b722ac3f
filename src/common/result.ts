/** Why no answer exists. */
export type Fault =
  /** A callback gave NaN or an infinity at this point, in the caller's variables. */
  | (FaultyCallback & { readonly kind: "integrand"; readonly value: number })
  /** The limits of the next variable are not finite, given these values of the earlier ones. */
  | (FaultyCallback & { readonly kind: "limits" })
  /** Every input was finite, but a node, a weight or the sum is beyond the range of doubles. */
  | { readonly kind: "overflow" };

interface FaultyCallback {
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
  status: Status | "converged" | "fault";
  /** Present when the status is "fault"; the value is then NaN and the error infinite. */
  fault: Fault | undefined;
}

/**
 * Unwinds a solver from the depth at which it learns that it cannot go on. The solver catches
 * it and returns a status, so it never crosses a caller's callback or leaves the library.
 */
export class Halt extends Error {
  /**
   * @param fault - Without one, the halt was asked for and the results so far still hold.
   * @param evaluated - How many points of the batch in hand were evaluated, where that is counted.
   */
  constructor(
    readonly fault?: Fault,
    readonly evaluated = 0,
  ) {
    super("The integration was halted.");
  }
}

/** The fault of a caught {@link Halt}. Anything else came from a callback and travels on. */
export function faultOf(thrown: unknown): Fault | undefined {
  if (thrown instanceof Halt) return thrown.fault;
  throw thrown;
}

export const OVERFLOW: Fault = { kind: "overflow" };

export function requireNoOverflow(value: number): void {
  if (!Number.isFinite(value)) throw new Halt(OVERFLOW);
}

export function resultOf<Status extends string = never>(
  value: number,
  error: number,
  evaluations: number,
  status: NoInfer<Status> | "converged",
): Result<Status> {
  return { value, error, evaluations, status, fault: undefined };
}

export function faultResult(fault: Fault, evaluations: number): Result<never> {
  return { value: NaN, error: Infinity, evaluations, status: "fault", fault };
}

/** The result of a solver that has caught something and cannot be asked to stop. */
export function haltedResult(thrown: unknown, evaluations: number): Result<never> {
  const fault = faultOf(thrown);
  if (!fault) throw thrown;
  return faultResult(fault, evaluations);
}
