/** A routine's name and the names of its arguments, for messages. */
export interface Signature {
  readonly name: string;
  /** In order, with a comma and a space between. */
  readonly parameters: string;
}

/**
 * For a call whose last argument is of the wrong kind. If arguments were left out before it, that is
 * the mistake to name.
 */
export function requireAllArguments({ name, parameters }: Signature, given: number): void {
  const expected = parameters.split(",").length;
  if (given >= expected) return;
  throw new TypeError(
    `${name}: expected ${expected} argument${expected === 1 ? "" : "s"}, but got ${given}. It takes ${parameters}.`,
  );
}
