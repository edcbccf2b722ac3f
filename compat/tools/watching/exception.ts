// Node's status for an uncaught exception is 1, which a program may also choose. A file tells the two apart.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { attempt } from "../common/attempt.js";

const FILE = "exception";
const UNCAUGHT_STATUS = 1;
/** A longer message is cut. */
const LONGEST = 200;

/** For the watched program. A routine's hard failure is no accident: it stops a compiled program too. */
export function noteUncaughtIn(folder: string): void {
  process.on("uncaughtExceptionMonitor", (thrown: unknown) => {
    attempt(() => {
      const isHardFailure = (thrown as Partial<Error> | null)?.name === "NagFailure";
      if (isHardFailure || process.listenerCount("uncaughtException") > 0) return;
      writeFileSync(join(folder, FILE), String(thrown).split("\n")[0].slice(0, LONGEST) || "empty");
    });
  });
}

export const uncaughtIn = (folder: string, status: number): string | undefined =>
  status === UNCAUGHT_STATUS ? attempt(() => readFileSync(join(folder, FILE), "utf8")) : undefined;
