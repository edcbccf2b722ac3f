// The files that a program writes, for `--file`. It runs without them, so that only its own writing counts.

import type { ChildProcess } from "node:child_process";
import { lstatSync, realpathSync, rmSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { attempt } from "../common/attempt.js";
import { note, Refusal } from "../common/refusal.js";
import { chunksOf } from "../common/chunks.js";
import type { Text } from "../compare/format.js";
import { KEPT_BYTES, Output } from "../compare/outputs.js";
import { abandonedClaims, claimFiles, Heartbeat, release } from "./claims.js";
import { exists, noteStrays, putAllBack, recover, setAside } from "./set-aside.js";
import { exitOnSignals } from "./signals.js";

/** Relative to the working folder, so that a record means the same in any clone. */
export const filesOf = (names: readonly string[]): string[] => [
  ...new Set(names.map((name) => relative(".", name) || ".")),
];

/** One name for a file, through whatever links its folder is reached. Neither need exist. */
function realPathOf(path: string): string {
  const folder = dirname(resolve(path));
  return join(attempt(() => realpathSync(folder)) ?? realPathOf(folder), basename(resolve(path)));
}

function textOf(path: string): Text {
  const output = new Output(KEPT_BYTES.file);
  for (const chunk of chunksOf(path)) output.add(Buffer.from(chunk));
  return output.summary;
}

/** It changes with any change to the file. */
function stampOf(path: string): string {
  const { ino, size, ctimeNs } = lstatSync(path, { bigint: true });
  return [ino, size, ctimeNs].join();
}

function refusing<Value>(path: string, action: () => Value): Value {
  try {
    return action();
  } catch (thrown) {
    const { code, message } = thrown as NodeJS.ErrnoException;
    throw new Refusal(`--file cannot use ${relative(".", path)}: ${code ?? message}.`);
  }
}

/** Deals with what killed runs have left. It does so under a claim, as other runs may want to do the same. */
async function recoverAbandoned(paths: readonly string[]): Promise<void> {
  for (const abandoned of abandonedClaims(paths)) {
    const claim = await claimFiles(abandoned.paths);
    try {
      recover(abandoned);
    } finally {
      release(claim);
    }
  }
}

type Run<Value> = (onStart: (program: ChildProcess) => void) => Promise<Value>;

export class WrittenFiles {
  private readonly realPaths: readonly string[];
  /** The stamps of the files that this command's programs have left, where the user had none. */
  private readonly leftovers = new Map<string, string>();
  private isFirstRun = true;

  /** @param reserved - The command's other files, none of which may be among these. */
  constructor(
    readonly paths: readonly string[],
    reserved: readonly (string | undefined)[],
  ) {
    this.realPaths = [...new Set(paths.map(realPathOf))];
    const others = reserved.flatMap((other) => (other === undefined ? [] : realPathOf(other)));
    for (const path of this.realPaths) {
      refusing(path, () => {
        if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) {
          throw new Error("it is not a regular file");
        }
        if (others.includes(path)) throw new Error("the command names it for something else too");
      });
    }
  }

  /** The texts are of the files that the run has written. */
  async around<Value>(run: Run<Value>): Promise<[Value, Record<string, Text>]> {
    const { realPaths } = this;
    await recoverAbandoned(realPaths);
    if (realPaths.length === 0) return [await run(() => undefined), {}];
    const claim = await claimFiles(realPaths);
    // The run for which this one has waited may have been killed.
    if (abandonedClaims(realPaths).length > 0) {
      release(claim);
      return this.around(run);
    }

    const onExit = (): void => {
      try {
        putAllBack(claim);
      } catch (thrown) {
        note((thrown as Error).message);
      }
    };
    process.on("exit", onExit);
    const restoreSignals = exitOnSignals();
    const heartbeat = new Heartbeat(claim);
    const free: string[] = [];
    try {
      for (const path of realPaths) {
        if (this.isFirstRun) noteStrays(path);
        refusing(path, () => {
          if (exists(path) && stampOf(path) === this.leftovers.get(path)) rmSync(path);
          if (exists(path)) setAside(claim, path);
          else free.push(path);
        });
      }
      this.isFirstRun = false;
      const value = await run((program) => {
        heartbeat.watch(program);
      });
      for (const path of free.filter(exists)) this.leftovers.set(path, stampOf(path));
      return [value, this.texts];
    } finally {
      heartbeat.stop();
      process.off("exit", onExit);
      try {
        putAllBack(claim);
      } finally {
        restoreSignals();
      }
    }
  }

  private get texts(): Record<string, Text> {
    const written = this.paths.filter(exists);
    return Object.fromEntries(written.map((path) => [path, refusing(path, () => textOf(path))]));
  }
}
