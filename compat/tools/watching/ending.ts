// How a watched program has ended.

export interface Ending {
  /** As a shell gives it. */
  readonly status: number;
  readonly signal: string | null;
}

export function describeEnding({ status, signal }: Ending): string {
  return signal ? `was killed by ${signal}` : `ended with status ${status}`;
}
