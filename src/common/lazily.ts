/** A constant that is computed at its first use, so that a program which never needs it pays nothing. */
export function lazily<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= compute());
}
