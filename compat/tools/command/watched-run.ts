// Runs a program with a watcher in each of its processes and threads.

import { type ChildProcess, spawn, type StdioOptions } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import type { Termination } from "../watching/termination.js";
import {
  BUSY_ENDING,
  PRELOAD_VARIABLE,
  SETTINGS_VARIABLE,
  type WatchSettings,
} from "../watching/settings.js";
import { distFile } from "../common/package.js";
import type { Invocation } from "./programs.js";
import { Refusal } from "../common/refusal.js";
import { forwardSignals } from "./signals.js";

/** A shell's exit status for a program that a signal has ended is this plus the signal's number. */
const SIGNALLED = 128;
const HELPER_PATIENCE_MS = 3000;
const LOOK_EVERY_MS = 5;

/** A folder that lasts as long as the command. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "quadrature-d01-"));
  process.on("exit", () => {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  });
  return folder;
}

/** A helper that was killed has left its mark, and its number may be another process's by now. */
function endHelper(pid: number): void {
  try {
    if (readFileSync(`/proc/${pid}/cmdline`, "utf8").includes(distFile("preload.cjs"))) {
      process.kill(pid, "SIGKILL");
    }
  } catch {
    // It has ended.
  }
}

/** A compiled program's helpers complete their logs just after it has ended, unless they are still computing. */
async function awaitHelpers(folder: string, wasKilled: boolean): Promise<void> {
  const busy = (): string[] => readdirSync(folder).filter((name) => name.endsWith(BUSY_ENDING));
  for (let left = HELPER_PATIENCE_MS; left > 0 && busy().length > 0; left -= LOOK_EVERY_MS) {
    await pause(LOOK_EVERY_MS);
  }
  if (wasKilled) for (const name of busy()) endHelper(parseInt(name));
}

/** @param attend - Connects whatever streams are pipes. */
export async function runWatched(
  [executable, ...words]: Invocation,
  settings: WatchSettings,
  stdio: StdioOptions,
  attend?: (child: ChildProcess) => void,
): Promise<Termination & { readonly isInterrupted: boolean }> {
  const preload = distFile("preload.cjs");
  const env = {
    ...process.env,
    NODE_OPTIONS: `--require ${JSON.stringify(preload)} ${process.env.NODE_OPTIONS ?? ""}`.trim(),
    [SETTINGS_VARIABLE]: JSON.stringify(settings),
    [PRELOAD_VARIABLE]: preload,
  };
  const child = spawn(executable, words, { stdio, env });
  const stopForwarding = forwardSignals(child);
  attend?.(child);
  try {
    const [status, signal] = (await once(child, "exit")) as [number | null, NodeJS.Signals];
    await awaitHelpers(settings.folder, status === null);
    return {
      status: status ?? SIGNALLED + constants.signals[signal],
      signal,
      isInterrupted: stopForwarding(),
    };
  } catch (thrown) {
    stopForwarding();
    throw new Refusal(`cannot start ${executable}: ${(thrown as Error).message}`);
  }
}
