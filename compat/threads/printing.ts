// What a worker prints. Node would pass it on through the caller's event loop, which is blocked
// during a call and may end before it turns again. So it travels with the results.
import { output, printLines } from "../shared/exits/output.js";

export interface Printed {
  /** The chunk of the lattice, or the first point of the slice, which gives the order of a plain call. */
  readonly chunk: number;
  /** "unit" is wherever the caller sends the library's messages. */
  readonly target: "unit" | "stdout" | "stderr";
  readonly text: string | Uint8Array;
}

/** In a worker, diverts the standard streams, and the messages that have no unit of their own there. */
export function divertOutput(
  send: (target: Printed["target"], text: Printed["text"]) => void,
): void {
  output.diversion = (line) => {
    send("unit", line);
  };
  for (const target of ["stdout", "stderr"] as const) {
    process[target].write = (text: Printed["text"], ...rest: unknown[]): boolean => {
      send(target, typeof text === "string" ? text : Uint8Array.from(text));
      const done = rest.at(-1);
      if (typeof done === "function") process.nextTick(done);
      return true;
    };
  }
}

export function replay({ target, text }: Printed): void {
  if (target === "unit") printLines([text as string]);
  else process[target].write(text);
}
