// The caller's own arrays are put back after a second opinion, so that a counter in them does not see it.
import { isObject } from "../../shared/arguments/checks.js";

import type { Preserving } from "../../shared/problems/watch.js";
import type { Adapter } from "./subjects.js";

/** Where C's `comm` has its arrays, and where a Toolbox function keeps `user`. */
const HOLDERS = ["iuser", "user", "value"];

type Restore = () => void;

function preserveArray(array: unknown[]): Restore {
  // Not the array's own slice, which on a Buffer shares the memory.
  const saved = Array.prototype.slice.call(array) as unknown[];
  return () => {
    if (array.length !== saved.length) array.length = saved.length;
    saved.forEach((element, i) => {
      if (!Object.is(array[i], element)) array[i] = element;
    });
  };
}

function preserve(data: unknown, mayHold: boolean): Restore[] {
  if (!isObject(data)) return [];
  if (Array.isArray(data) || (ArrayBuffer.isView(data) && "length" in data)) {
    return [preserveArray(data as unknown[])];
  }
  if ("address" in data && "preserve" in data) return [(data as unknown as Preserving).preserve()];
  return HOLDERS.flatMap((name) => {
    const held: unknown = mayHold ? Object.getOwnPropertyDescriptor(data, name)?.value : undefined;
    const isHeld = mayHold && Object.getOwnPropertyDescriptor(data, name)?.writable;
    return isHeld ? [() => void Reflect.set(data, name, held), ...preserve(held, false)] : [];
  });
}

export function preservingData<Value>(
  { comm, ruser, data = {} }: Adapter,
  action: () => Value,
): Value {
  const restorers = [comm, ruser, ...Object.values(data)].flatMap((own) => preserve(own, true));
  try {
    return action();
  } finally {
    for (const restore of restorers) restore();
  }
}
