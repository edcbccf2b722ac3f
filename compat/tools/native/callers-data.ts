import type { Preserving } from "../../shared/problems/watch.js";
import { type Host, MEMORY_PAGE } from "./host.js";

/** The length of iuser and ruser is not passed. Counters are looked for in this many bytes. */
const WATCHED_BYTES = 128;

/** The upper half of a pointer, which neither a count nor a real has. */
const isPointer = (upper: number): boolean => upper >= 0x1000 && upper <= 0xffff;

/** `iuser`, `ruser`, `cpuser` or `comm`, of which the library knows only the address. */
export class CallersData implements Preserving {
  private onEntry: Int32Array | undefined;

  constructor(
    private readonly host: Host,
    readonly address: number,
  ) {}

  private get start(): number {
    return this.address - (this.address % 8);
  }

  private words(): Int32Array {
    const { start } = this;
    return this.host.view(
      Int32Array,
      start,
      Math.min(WATCHED_BYTES, MEMORY_PAGE - (start % MEMORY_PAGE)) / 4,
    );
  }

  /** Notes the first elements of a Fortran array, as the call begins. */
  watched(): this {
    if (this.address !== 0) this.onEntry = this.words().slice();
    return this;
  }

  /** Only what the integrand has changed during the call itself is known to be its own, and is put back. */
  preserve(): () => void {
    const { onEntry } = this;
    if (!onEntry) return () => undefined;
    const saved = this.words().slice();
    return () => {
      const words = this.words();
      for (let i = 0; i < saved.length; i += 2) {
        const hasChanged = saved[i] !== onEntry[i] || saved[i + 1] !== onEntry[i + 1];
        const mayBePointer = isPointer(saved[i + 1]) && saved[i] >>> 0 > 2 ** 24;
        if (hasChanged && !mayBePointer) words.set(saved.subarray(i, i + 2), i);
      }
    };
  }
}
