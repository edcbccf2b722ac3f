// A run of a program under the recorder.

import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { existsSync, statSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import type { Run } from "../compare/format.js";
import { Output } from "../compare/outputs.js";
import { uncaughtIn } from "../watching/exception.js";
import { logsIn } from "../watching/lines.js";
import { printable } from "../common/words.js";
import { numberOf } from "./options.js";
import type { Invocation } from "./programs.js";
import type { SharedInput } from "./shared-input.js";
import { runWatched, temporaryFolder } from "./watched-run.js";
import type { WrittenFiles } from "./written-files.js";
import type { WatchSettings } from "../watching/settings.js";

/** It holds 100,000 calls of 231 points in full. */
const DEFAULT_MEGABYTES = 500;
const PROGRESS_MS = 250;
/** A process that the program has left behind may keep its output open for ever. */
const DRAINING_MS = 2000;
/** So much of the end of standard error is kept, to show why a program did not start. */
const KEPT_ERRORS = 2000;

/** The options that `compare` and `record` share. */
export interface RecordingOptions {
  readonly "max-mb": string | undefined;
  readonly file: readonly string[];
  readonly operands: readonly string[];
  readonly lateOptions: readonly string[];
}

export const mostBytesOf = (options: RecordingOptions): number =>
  1e6 * numberOf("--max-mb", options["max-mb"], DEFAULT_MEGABYTES, 0.01);

/** One line on a terminal, which each call replaces. An empty text clears it. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) {
    process.stderr.write(`\r\x1b[K${printable(text).slice(0, (process.stderr.columns || 80) - 1)}`);
  }
}

export interface Recorded {
  readonly folder: string;
  readonly run: Run;
  readonly isInterrupted: boolean;
  readonly errors: string;
}

export type Settings = Omit<WatchSettings, "task" | "folder">;
type Hidden = Readonly<{ input: SharedInput; name: string }>;

/** @param hidden - For a run whose streams are not the command's own. */
export async function recordRun(
  invocation: Invocation,
  settings: Settings,
  files: WrittenFiles,
  hidden?: Hidden,
): Promise<Recorded> {
  const [recorded, texts] = await files.around((onStart) =>
    recordStreams(invocation, settings, onStart, hidden),
  );
  return files.paths.length > 0
    ? { ...recorded, run: { ...recorded.run, files: texts } }
    : recorded;
}

async function recordStreams(
  invocation: Invocation,
  settings: Settings,
  onStart: (program: ChildProcess) => void,
  hidden?: Hidden,
): Promise<Recorded> {
  const folder = temporaryFolder();
  const output = new Output();
  let errors = "";
  let drained: Promise<unknown> = Promise.resolve();
  let release = (): void => undefined;
  const progress = setInterval(() => {
    if (hidden && process.stderr.isTTY && existsSync(folder)) {
      const bytes = logsIn(folder).reduce((sum, path) => sum + statSync(path).size, 0);
      showProgress(`compare: running ${hidden.name}, ${(bytes / 1e6).toFixed(1)} MB recorded`);
    }
  }, PROGRESS_MS);
  try {
    const stdio = [
      (await hidden?.input.open()) ?? "inherit",
      "pipe",
      hidden ? "pipe" : "inherit",
    ] as const;
    const { isInterrupted, ...termination } = await runWatched(
      invocation,
      { task: "record", folder, ...settings },
      [...stdio],
      (child) => {
        onStart(child);
        hidden?.input.feed(child);
        child.stdout?.on("data", (chunk: Buffer) => {
          output.add(chunk);
        });
        child.stderr?.on(
          "data",
          (chunk: Buffer) => (errors = (errors + chunk.toString()).slice(-KEPT_ERRORS)),
        );
        if (!hidden) {
          child.stdout?.pipe(
            process.stdout.on("error", () => child.stdout?.destroy()),
            { end: false },
          );
        }
        drained = once(child, "close").catch(() => undefined);
        release = () => child.stdio.map((stream) => stream?.destroy());
      },
    );
    await Promise.race([drained, pause(DRAINING_MS, undefined, { ref: false })]);
    const exception = uncaughtIn(folder, termination.status);
    return {
      folder,
      run: { ...termination, exception, output: output.summary },
      isInterrupted,
      errors,
    };
  } finally {
    release();
    clearInterval(progress);
    showProgress("");
  }
}
