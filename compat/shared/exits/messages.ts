import type { Diagnostic } from "./diagnostic.js";
import { output } from "./output.js";
import { sharedWatch } from "./shared-watch.js";

/**
 * What one call has said as it ended with a code that is not 0.
 *
 * @public
 * @group Errors and messages
 */
export interface Message {
  /** The routine's short name, such as `"d01ajf"`. */
  readonly routine: string;
  /** The code of a Fortran routine or a Toolbox function. */
  readonly ifail?: number;
  /** The `NE_` or `NW_` code of a C function. */
  readonly code?: number;
  /** What went wrong, in sentences. */
  readonly text: string;
}

/**
 * Calls a function, and collects the messages of the calls that it makes, in any of the three interfaces.
 * There is one for each call that ends with a code that is not 0, whatever `ifail` was on entry. Nothing is
 * printed meanwhile, and what would throw still throws. Uses may nest: the outer one gets the inner one's messages too.
 *
 * @param run - It must not return a promise, since the messages of other work would be collected too.
 * @returns What `run` returned, and the messages.
 * @example
 * {@includeCode withMessages.ts}
 * @public
 * @group Errors and messages
 */
export function withMessages<Value>(run: () => Value): {
  /** What `run` returned. */
  value: Value;
  /** In the order in which their calls ended. */
  messages: Message[];
} {
  if (typeof run !== "function") {
    throw new TypeError("withMessages: run must be a function. Write withMessages(() => main()).");
  }
  const outer = output.collect;
  const messages: Message[] = [];
  output.collect = (message): void => {
    messages.push(message);
    outer?.(message);
  };
  try {
    const value = run();
    if (typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === "function") {
      throw new TypeError(
        "withMessages: run returned a promise. Put withMessages around each synchronous part instead.",
      );
    }
    return { value, messages };
  } finally {
    output.collect = outer;
  }
}

export function noteMessage(source: Omit<Message, "text">, { lines }: Diagnostic<string>): void {
  if (!sharedWatch.isMuted) output.collect?.({ ...source, text: lines.join(" ") });
}
