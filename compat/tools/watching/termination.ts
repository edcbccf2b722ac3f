// How a watched program has ended.

export interface Termination {
  /** As a shell gives it. */
  readonly status: number;
  readonly signal: string | null;
  /** The first line of the uncaught exception that ended a script, unless that was a routine's own failure. */
  readonly exception?: string | undefined;
}

export const endAlike = (one: Termination, other: Termination): boolean =>
  one.status === other.status && one.signal === other.signal && one.exception === other.exception;

export function describeTermination({ status, signal, exception }: Termination): string {
  if (exception) return `ended with an uncaught exception (${exception})`;
  return signal ? `was killed by ${signal}` : `ended with status ${status}`;
}
