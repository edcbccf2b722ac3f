// The lines that a thread of a pool has recorded, as lines of its caller's record.

import type { CallStack } from "../watching/call-stacks.js";
import type { CallLine, CallStackLine } from "./format.js";

export class AdoptedLines {
  /** One object for each call stack, from whichever thread. */
  private readonly callStacks = new Map<string, CallStack>();

  /** @param numberOf - Gives a call stack its number in the caller's record, and writes its line if it is new. */
  constructor(private readonly numberOf: (callStack: CallStack) => number) {}

  /** Each thread numbers its call stacks by itself. */
  renumbered(record: string): string {
    const numbers = new Map<number, number>();
    return record.replace(/^\{"(way|call)":[^\n]*\n/gm, (text, kind: string) => {
      if (kind === "call") {
        const call = JSON.parse(text) as CallLine;
        return `${JSON.stringify({ ...call, at: numbers.get(call.at) })}\n`;
      }
      const { way, ...callStack } = JSON.parse(text) as CallStackLine;
      const key = JSON.stringify(callStack);
      const known = this.callStacks.get(key) ?? callStack;
      this.callStacks.set(key, known);
      numbers.set(way, this.numberOf(known));
      return "";
    });
  }
}
