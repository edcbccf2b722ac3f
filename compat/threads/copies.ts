// The caller's data on their way to the threads. A structured clone refuses functions, but drops a class in silence.

import { isObject } from "../shared/arguments/checks.js";

/** The name of an object's class, if that is the program's own and has methods or accessors. */
function classOf(value: object): string | undefined {
  const prototype = Object.getPrototypeOf(value) as object | null;
  const isOwn =
    prototype !== null &&
    Object.getPrototypeOf(prototype) !== null &&
    Object.prototype.toString.call(value) === "[object Object]";
  if (!isOwn) return undefined;
  const hasMembers = Reflect.ownKeys(prototype).some((key) => key !== "constructor");
  return hasMembers ? value.constructor.name : classOf(prototype);
}

/** The first part of a value that a copy cannot hold, as a clause. */
function lossIn(value: unknown, path: string, seen: Set<unknown>): string | undefined {
  if (typeof value === "function" || typeof value === "symbol") {
    return `${path} is a ${typeof value}`;
  }
  if (!isObject(value) || ArrayBuffer.isView(value) || seen.has(value)) return undefined;
  seen.add(value);
  const name = classOf(value);
  if (name !== undefined) return `${path} would lose the methods of its class ${name}`;
  const isList = Array.isArray(value) || value instanceof Map || value instanceof Set;
  for (const [key, part] of isList ? value.entries() : Object.entries(value)) {
    if (typeof part === "number") continue;
    const loss = lossIn(part, isList ? `${path}[${String(key)}]` : `${path}.${String(key)}`, seen);
    if (loss) return loss;
  }
  return undefined;
}

/** @param name - That of the argument. */
export function copyOf(value: unknown, routine: string, name: string): unknown {
  const refusal = (why: string, options?: ErrorOptions): TypeError =>
    new TypeError(
      `${routine}: ${name} cannot be copied to the threads, because ${why}. Pass numbers, arrays and plain objects, and keep functions and classes in the pool's module.`,
      options,
    );
  const loss = lossIn(value, name, new Set());
  if (loss) throw refusal(loss);
  try {
    return structuredClone(value);
  } catch (cause) {
    throw refusal((cause as Error).message.replace(/\.$/, ""), { cause });
  }
}
