// Runs a program with a watcher in each of its processes and threads.

import { type ChildProcess, spawn, type StdioOptions } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import type { Termination } from "../watching/termination.js";
import {
  BUSY_ENDING,
  INTACT_MARK,
  PRELOAD_VARIABLE,
  SETTINGS_VARIABLE,
  type WatchSettings,
} from "../watching/settings.js";
import { engineComplaint } from "../common/engine.js";
import { distFile } from "../common/package.js";
import type { Invocation } from "./programs.js";
import { Refusal } from "../common/refusal.js";
import { forwardSignals, statusAfter } from "./signals.js";

const HELPER_PATIENCE_MS = 3000;
const LOOK_EVERY_MS = 5;

const CAUSES: Partial<Record<string, string>> = {
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "a file has reached the limit on its size",
  ENOENT: "there is no such folder",
  ENOTDIR: "it is not a folder",
  EACCES: "permission is denied",
  EROFS: "it is read-only",
  EMFILE: "the program has too many files open",
};

const cannotWrite = (code = ""): Refusal =>
  new Refusal(
    `cannot write the log of the run in ${tmpdir()}: ${code ? `${CAUSES[code] ?? "the system refused"} (${code})` : "it was removed, or the disk is full"}. Nothing is checked. Set TMPDIR to a folder with room.`,
  );

function requireWholeLogs(folder: string): void {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  if (names.includes(INTACT_MARK)) return;
  throw cannotWrite(names.find((name) => name.startsWith(INTACT_MARK))?.split(".")[1]);
}

/** @param command - The program that is to be watched, which may be another engine. */
export function requireNode(command?: string): void {
  const complaint = engineComplaint(command);
  if (complaint) throw new Refusal(complaint);
}

/** For an action that writes among the temporary files. */
export function inTemporaryFolder<Value>(action: () => Value): Value {
  try {
    return action();
  } catch (thrown) {
    throw cannotWrite((thrown as NodeJS.ErrnoException).code);
  }
}

/** A folder that lasts as long as the command. */
export function temporaryFolder(): string {
  const folder = inTemporaryFolder(() => mkdtempSync(join(tmpdir(), "quadrature-d01-")));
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
  requireNode(basename(executable));
  inTemporaryFolder(() => {
    writeFileSync(join(settings.folder, INTACT_MARK), "");
  });
  const preload = distFile("preload.cjs");
  const env = {
    ...process.env,
    NODE_OPTIONS: `--require ${JSON.stringify(preload)} ${process.env.NODE_OPTIONS ?? ""}`.trim(),
    [SETTINGS_VARIABLE]: JSON.stringify({ ...settings, workingFolder: process.cwd() }),
    [PRELOAD_VARIABLE]: preload,
  };
  const child = spawn(executable, words, { stdio, env });
  const stopForwarding = forwardSignals(child);
  attend?.(child);
  try {
    const [status, signal] = (await once(child, "exit")) as [number | null, NodeJS.Signals];
    if (existsSync(settings.folder)) await awaitHelpers(settings.folder, status === null);
    requireWholeLogs(settings.folder);
    return {
      status: status ?? statusAfter(signal),
      signal,
      isInterrupted: stopForwarding(),
    };
  } catch (thrown) {
    stopForwarding();
    if (thrown instanceof Refusal) throw thrown;
    throw new Refusal(`cannot start ${executable}: ${(thrown as Error).message}`);
  }
}
