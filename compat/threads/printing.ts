// What a worker prints. Node would pass it on through the caller's event loop, which is blocked
// during a call and may end before it turns again. So it travels with the results.
import type { MessagePort } from "node:worker_threads";
import type { Message } from "../shared/exits/messages.js";
import { output, printLines } from "../shared/exits/output.js";
import { sharedWatch } from "../shared/exits/shared-watch.js";
import { COLLECTS } from "./protocol.js";

/** "unit" is wherever the caller sends the library's messages, and "collection" is a running `withMessages`. */
type Content =
  | { readonly target: "unit"; readonly text: string }
  | { readonly target: "stdout" | "stderr"; readonly text: string | Uint8Array }
  | { readonly target: "collection"; readonly message: Message };

/** The chunk of the lattice, or the first point of the slice, gives the order of a plain call. */
export type Printed = Content & { readonly chunk: number };

/** In a worker, the work in hand. What is printed goes to the caller with its place in that. */
export class Place {
  chunk = 0;

  /** Diverts the standard streams, and the messages that have no unit of their own on this thread. */
  constructor(
    private readonly port: MessagePort,
    private readonly counters: Int32Array,
  ) {
    output.diversion = (text) => {
      this.send({ target: "unit", text });
    };
    for (const target of ["stdout", "stderr"] as const) {
      process[target].write = (given: string | Uint8Array, ...rest: unknown[]): boolean => {
        const isEncoded = typeof given === "string" && typeof rest[0] === "string";
        const text = isEncoded ? Buffer.from(given, rest[0] as BufferEncoding) : given;
        this.send({ target, text: typeof text === "string" ? text : Uint8Array.from(text) });
        const done = rest.at(-1);
        if (typeof done === "function") process.nextTick(done);
        return true;
      };
    }
  }

  begin(chunk: number): void {
    this.chunk = chunk;
    output.collect = this.counters[COLLECTS] ? this.collect : undefined;
  }

  end(): void {
    this.chunk = 0;
    output.collect = undefined;
  }

  private readonly collect = (message: Message): void => {
    this.send({ target: "collection", message });
  };

  private send(content: Content): void {
    this.port.postMessage({ ...content, chunk: this.chunk } satisfies Printed);
  }
}

export function replay(printed: Printed): void {
  if (printed.target === "unit") printLines([printed.text]);
  else if (printed.target !== "collection") process[printed.target].write(printed.text);
  else if (!sharedWatch.isMuted) output.collect?.(printed.message);
}
