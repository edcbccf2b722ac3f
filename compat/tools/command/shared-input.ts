// The command's standard input, for two programs that run one after the other.

import type { ChildProcess } from "node:child_process";
import { appendFileSync, createReadStream, fstatSync, openSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Writable } from "node:stream";
import { setTimeout as pause } from "node:timers/promises";
import { isatty } from "node:tty";
import { inTemporaryFolder } from "./watched-run.js";

/** A pipe that ends within this time and size is given to both programs as a file, which any way of reading suits. */
const PATIENCE_MS = 300;
const PATIENT_BYTES = 2 ** 24;

export class SharedInput {
  private readonly copy: string;
  /** Such as /dev/null, which both programs can be given as it is. */
  private readonly isDevice: boolean;
  private readonly isFile: boolean;
  private hasEnded = false;
  private bytes = 0;
  private reader: Writable | undefined;
  private isReady = false;
  private failure: Error | undefined;

  constructor(folder: string) {
    const stats = fstatSync(0);
    this.isDevice = stats.isCharacterDevice() && !isatty(0);
    this.isFile = stats.isFile();
    this.copy = join(folder, "input");
  }

  /** The first element of a program's `stdio`. */
  async open(): Promise<number | "pipe"> {
    if (this.isDevice) return 0;
    if (!this.isReady) await this.listen();
    inTemporaryFolder(() => {
      if (this.failure) throw this.failure;
    });
    return this.hasEnded ? openSync(this.copy, "r") : "pipe";
  }

  /** A program that has a pipe gets what has come so far, and then the rest as it comes. */
  feed({ stdin }: ChildProcess): void {
    if (!stdin) return;
    process.stdin.pause();
    this.reader = undefined;
    // A program need not read its input.
    stdin.on("error", () => undefined);
    createReadStream(this.copy)
      .on("end", () => {
        this.reader = stdin.on("drain", () => process.stdin.resume());
        if (this.hasEnded) stdin.end();
        else process.stdin.resume();
      })
      .pipe(stdin, { end: false });
  }

  close(): void {
    if (this.isReady) process.stdin.destroy();
  }

  private async listen(): Promise<void> {
    this.isReady = true;
    inTemporaryFolder(() => {
      writeFileSync(this.copy, "");
    });
    const ended = new Promise((resolve) =>
      process.stdin.on("end", resolve).on("error", resolve),
    ).then(() => {
      this.hasEnded = true;
      this.reader?.end();
    });
    process.stdin.on("data", (chunk: Buffer) => {
      try {
        appendFileSync(this.copy, chunk);
      } catch (thrown) {
        this.failure ??= thrown as Error;
      }
      this.bytes += chunk.length;
      if (this.reader ? !this.reader.write(chunk) : this.bytes > PATIENT_BYTES && !this.isFile) {
        process.stdin.pause();
      }
    });
    if (this.isFile) await ended;
    else if (!isatty(0)) await Promise.race([ended, pause(PATIENCE_MS)]);
  }
}
