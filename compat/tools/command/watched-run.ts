// Runs a program with a watcher in each of its processes and threads.

import { type ChildProcess, spawn, type StdioOptions } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";
import type { Ending } from "../watching/ending.js";
import { SETTINGS_VARIABLE, type WatchSettings } from "../watching/settings.js";
import { packageFolder } from "../common/package.js";
import type { Invocation } from "./programs.js";
import { Refusal } from "../common/refusal.js";
import { forwardSignals } from "./signals.js";

/** A shell's exit status for a program that a signal has ended is this plus the signal's number. */
const SIGNALLED = 128;

/** A folder that lasts as long as the command. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "quadrature-d01-"));
  process.on("exit", () => {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  });
  return folder;
}

/** @param attend - Connects whatever streams are pipes. */
export async function runWatched(
  [executable, ...words]: Invocation,
  settings: WatchSettings,
  stdio: StdioOptions,
  attend?: (child: ChildProcess) => void,
): Promise<Ending & { readonly isInterrupted: boolean }> {
  const preload = `--require ${JSON.stringify(join(packageFolder(), "dist", "preload.cjs"))}`;
  const env = {
    ...process.env,
    NODE_OPTIONS: `${preload} ${process.env.NODE_OPTIONS ?? ""}`.trim(),
    [SETTINGS_VARIABLE]: JSON.stringify(settings),
  };
  const child = spawn(executable, words, { stdio, env });
  const stopForwarding = forwardSignals(child);
  attend?.(child);
  try {
    const [status, signal] = (await once(child, "exit")) as [number | null, NodeJS.Signals];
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
