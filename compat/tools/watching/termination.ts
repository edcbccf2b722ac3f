// How a watched program has ended.

export interface Termination {
  /** As a shell gives it. */
  readonly status: number;
  readonly signal: string | null;
}

export function describeTermination({ status, signal }: Termination): string {
  return signal ? `was killed by ${signal}` : `ended with status ${status}`;
}
