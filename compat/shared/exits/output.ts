// Where messages go. Like NAG's, these are settings of the program and not the state of a call.

import type { Message } from "./messages.js";
import { sharedWatch } from "./shared-watch.js";

const STANDARD_OUTPUT = 6;

type Write = (line: string) => void;

interface Output {
  errorUnit: number;
  /** After `nag_issue_warnings(true)`, the Toolbox prints its errors, and throws none. */
  errorsAreWarnings: boolean;
  /** In a worker thread, takes the lines of the default unit to the thread that made the call. */
  diversion: Write | undefined;
  /** Inside `withMessages`, takes each message, and nothing is printed. */
  collect: ((message: Message) => void) | undefined;
  /** Advice on JavaScript is of no use to a caller in Fortran or C. */
  isForCompiledProgram: boolean;
}

export const output: Output = {
  errorUnit: 0,
  errorsAreWarnings: false,
  diversion: undefined,
  collect: undefined,
  isForCompiledProgram: false,
};

export const connections = /* @__PURE__ */ new Map<number, Write>();

function writerFor(unit: number): Write {
  if (unit === STANDARD_OUTPUT) return console.log;
  return (unit === 0 && output.diversion) || console.error;
}

export function printLines(lines: readonly string[]): void {
  const unit = output.errorUnit;
  if (unit < 0 || sharedWatch.isMuted || output.collect) return;
  const write = connections.get(unit) ?? writerFor(unit);
  for (const line of lines) write(line);
}

/** Prints in the line format of NAG's Fortran messages. */
export function printStarred(lines: readonly string[]): void {
  printLines(lines.map((line) => ` ** ${line}`));
}
