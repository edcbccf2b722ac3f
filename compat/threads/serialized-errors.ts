// Exceptions on their way from a worker. A structured clone keeps only the message and the stack of
// the standard errors, and nothing of a DOMException.
import { NagFailure } from "../shared/exits/failure.js";

export interface SerializedError {
  readonly clone: unknown;
  /** For an error: its class if a clone loses that, and its name and own fields. */
  readonly kind?: "NagFailure" | "DOMException" | "Error";
  readonly fields?: Record<string, unknown>;
}

function canClone(value: unknown): boolean {
  try {
    structuredClone(value);
    return true;
  } catch {
    return false;
  }
}

export function serializeError(thrown: unknown): SerializedError {
  const { name, message = String(thrown), stack } = Object(thrown) as Partial<Error>;
  const plain = Object.assign(new Error(message), { stack });
  if (thrown instanceof DOMException) {
    return { clone: plain, kind: "DOMException", fields: { name } };
  }
  const clone = canClone(thrown) ? thrown : plain;
  if (!(thrown instanceof Error)) return { clone };
  const fields = Object.fromEntries(Object.entries(thrown).filter(([, value]) => canClone(value)));
  return { clone, kind: name === "NagFailure" ? name : "Error", fields: { ...fields, name } };
}

export function deserializeError({ clone, kind, fields = {} }: SerializedError): unknown {
  if (!kind) return clone;
  const { name, message, stack } = clone as Error;
  if (kind === "DOMException") {
    return Object.defineProperty(new DOMException(message, fields.name as string), "stack", {
      value: stack,
    });
  }
  if (kind === "NagFailure") {
    return Object.assign(new NagFailure(message, "", 0), fields, { stack });
  }
  if (fields.name === name) delete fields.name;
  return Object.assign(clone as Error, fields);
}
