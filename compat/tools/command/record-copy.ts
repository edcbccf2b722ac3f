// A run that fails must not cost the user the record of one that did not.

import { constants, copyFileSync, statSync } from "node:fs";
import { extname } from "node:path";
import { attempt } from "../common/attempt.js";
import { readRecord } from "../compare/record-file.js";
import { endAlike, type Termination } from "../watching/termination.js";

/** Whether a run has failed, and the file holds anything but the record of a run that failed alike. */
export function needsCopy(path: string, run: Termination): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (run.status === 0 || !stats?.isFile() || stats.size === 0) return false;
  const earlier = attempt(() => readRecord(path).run);
  return !earlier || !endAlike(earlier, run);
}

/** Copies a record to the first free name beside it, and returns that name. */
export function copyBeside(path: string): string {
  const extension = extname(path);
  const stem = path.slice(0, path.length - extension.length);
  for (let number = 1; ; number++) {
    const copy = `${stem}.earlier${number > 1 ? `-${number}` : ""}${extension}`;
    try {
      copyFileSync(path, copy, constants.COPYFILE_EXCL);
      return copy;
    } catch (thrown) {
      if ((thrown as NodeJS.ErrnoException).code !== "EEXIST") throw thrown;
    }
  }
}
