// The files that a program writes, for `--file`. It runs without them, so that only its own writing counts.

import { closeSync, lstatSync, openSync, readSync, renameSync, rmSync, statSync } from "node:fs";
import { relative, resolve } from "node:path";
import { Refusal } from "../common/refusal.js";
import type { Text } from "../compare/format.js";
import { Output } from "../compare/outputs.js";

/** So much of a file is kept as text. The rest is known by its hash. */
const KEPT_BYTES = 2 ** 25;
const CHUNK_BYTES = 2 ** 20;

const exists = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

/** Relative to the working folder, so that a record means the same in any clone. */
export const filesOf = (names: readonly string[]): string[] => [
  ...new Set(names.map((name) => relative(".", name) || ".")),
];

function textOf(path: string): Text {
  const output = new Output(KEPT_BYTES);
  const file = openSync(path, "r");
  try {
    for (let count = 1; count > 0;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      output.add(chunk.subarray(0, (count = readSync(file, chunk))));
    }
  } finally {
    closeSync(file);
  }
  return output.summary;
}

function refusing<Value>(path: string, action: () => Value): Value {
  try {
    return action();
  } catch (thrown) {
    const { code, message } = thrown as NodeJS.ErrnoException;
    throw new Refusal(`--file cannot use ${path}: ${code ?? message}.`);
  }
}

export class WrittenFiles {
  /** Those that were there before the command. Each is put back after every run. */
  private readonly earlier: readonly string[];

  /** @param reserved - The command's other files, none of which may be among these. */
  constructor(
    readonly paths: readonly string[],
    reserved: readonly (string | undefined)[],
  ) {
    for (const path of paths) {
      refusing(path, () => {
        if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) {
          throw new Error("it is not a regular file");
        }
        if (reserved.some((other) => other !== undefined && resolve(other) === resolve(path))) {
          throw new Error("the command names it for something else too");
        }
      });
    }
    this.earlier = paths.filter(exists);
  }

  /** The texts are of the files that the run has written. */
  async around<Value>(run: () => Promise<Value>): Promise<[Value, Record<string, Text>]> {
    const asideOf = (path: string): string => `${path}.before-${process.pid}`;
    const moved: string[] = [];
    try {
      for (const path of this.paths) {
        refusing(path, () => {
          if (!this.earlier.includes(path)) rmSync(path, { force: true });
          else moved.push((renameSync(path, asideOf(path)), path));
        });
      }
      const value = await run();
      const texts = this.paths
        .filter(exists)
        .map((path) => [path, refusing(path, () => textOf(path))] as const);
      return [value, Object.fromEntries(texts)];
    } finally {
      for (const path of moved) renameSync(asideOf(path), path);
    }
  }
}
