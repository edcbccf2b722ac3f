import type { Diagnostic } from "./diagnostic.js";

/** A routine's code for each reason, from the record of its family. */
export interface Coded<Reason extends string> {
  readonly name: string;
  readonly codes: Readonly<Record<Reason, number>>;
}

/** How an interface ends a call: through ifail, a NagError, or a MATLAB warning or exception. */
export interface Reporter<Reason extends string> {
  /** Comes after the outputs are set, as it may throw. The compiler demands a code for each reason that can come. */
  report(diagnostic: Diagnostic<Reason> | undefined): void;
}
