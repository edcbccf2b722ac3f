/** A longer typed array that starts with the contents of the given one. */
export function grown<Numbers extends Float64Array | Int32Array>(
  array: Numbers,
  length: number,
): Numbers {
  const larger = new (array.constructor as new (length: number) => Numbers)(length);
  larger.set(array);
  return larger;
}
