// The caller's data on their way to the threads. A structured clone refuses functions, but drops a class in silence.

import { isObject } from "../shared/arguments/checks.js";

const parentOf = (value: object): object | null => Object.getPrototypeOf(value) as object | null;

/** What an object inherits from the program's own classes or objects, in words, if anything. */
function inheritanceOf(value: object): string | undefined {
  const kind = Object.prototype.toString.call(value).slice("[object ".length, -1);
  for (let parent = parentOf(value); parent; parent = parentOf(parent)) {
    const name = Object.hasOwn(parent, "constructor") ? parent.constructor.name : undefined;
    if (name === kind) break;
    if (Reflect.ownKeys(parent).some((key) => key !== "constructor")) {
      return name === undefined ? "what it inherits" : `the methods of its class ${name}`;
    }
  }
  return undefined;
}

/** The first part of a value that a copy cannot hold, as a clause. */
function lossIn(value: unknown, path: string, seen: Set<unknown>): string | undefined {
  if (typeof value === "function" || typeof value === "symbol") {
    return `${path} is a ${typeof value}`;
  }
  if (!isObject(value) || seen.has(value)) return undefined;
  seen.add(value);
  const inherited = value instanceof Error ? undefined : inheritanceOf(value);
  if (inherited) return `${path} would lose ${inherited}`;
  if (ArrayBuffer.isView(value)) return undefined;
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
