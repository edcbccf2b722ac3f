// The file in which one thread tells the command what it has seen. It is written as the run goes, so
// that it holds however the program ends.

import { openSync, renameSync, rmSync, writeSync } from "node:fs";
import { join } from "node:path";
import { threadId } from "node:worker_threads";
import { INTACT_MARK } from "./settings.js";

/** Wide enough for the names to sort by the time of each thread's first call. */
const CLOCK_DIGITS = 24;

export class Log {
  bytes = 0;
  /** The disk is full, or the command has ended before this process. */
  isBroken = false;
  private file: number | undefined;

  constructor(private readonly folder: string) {}

  /** @param text - Whole lines. */
  write(text: string): void {
    if (this.isBroken) return;
    try {
      const name = (): string =>
        `${String(process.hrtime.bigint()).padStart(CLOCK_DIGITS, "0")}-${process.pid}-${threadId}.log`;
      this.file ??= openSync(join(this.folder, name()), "ax");
      let written = writeSync(this.file, text);
      // After a short write, the next one tells the cause.
      while (written < Buffer.byteLength(text)) {
        written += writeSync(this.file, Buffer.from(text), written);
      }
      this.bytes += written;
    } catch (thrown) {
      this.isBroken = true;
      this.reportBreak((thrown as NodeJS.ErrnoException).code ?? "");
    }
  }

  private reportBreak(code: string): void {
    const mark = join(this.folder, INTACT_MARK);
    try {
      renameSync(mark, `${mark}.${code}`);
    } catch {
      rmSync(mark, { force: true });
    }
  }
}
