import * as NE from "./codes.js";
import { requireAllArguments, type Signature } from "../shared/arguments/signature.js";
import type { Coded, Reporter } from "../shared/exits/reporter.js";
import { NagFailure } from "../shared/exits/failure.js";
import { noteMessage } from "../shared/exits/messages.js";
import { printLines } from "../shared/exits/output.js";
import type { Diagnostic } from "../shared/exits/diagnostic.js";
import { watch } from "../shared/problems/watch.js";
import { isNagError, type NagError, requireNagError } from "./nag-error.js";

function nameOf(code: number): string | undefined {
  return Object.entries(NE).find(([, value]) => value === code)?.[0];
}

/** The `fail` of one call. */
export class Fail<Reason extends string> implements Reporter<Reason> {
  /** @param given - The number of arguments that came. */
  constructor(
    private readonly routine: Signature & Coded<Reason>,
    private readonly fail: NagError | null,
    given: number,
  ) {
    if (fail !== null && !isNagError(fail)) {
      requireAllArguments(routine, given);
      requireNagError(routine.name, fail);
    }
  }

  report(diagnostic: Diagnostic<Reason> | undefined): void {
    const { routine, fail } = this;
    if (diagnostic !== undefined) {
      reportFailure(routine.name, fail, routine.codes[diagnostic.reason], diagnostic);
    } else if (fail !== null) fill(fail, NE.NE_NOERROR, "NE_NOERROR:\n  No error.");
  }
}

function fill(fail: NagError, code: number, message: string): void {
  fail.code = code;
  // Storing a string costs more than comparing it.
  if (fail.message !== message) fail.message = message;
  fail.errnum = 0;
}

function reportFailure(
  routine: string,
  fail: NagError | null,
  code: number,
  diagnostic: Diagnostic<string>,
): void {
  const lines = [
    `${nameOf(code)}:`,
    ...[...diagnostic.lines, `Reported by ${routine}.`].map((line) => `  ${line}`),
  ];
  const message = lines.join("\n");
  watch.watcher?.noteFailure(routine, String(nameOf(code)), diagnostic);
  noteMessage({ routine, code }, diagnostic);
  if (fail) fill(fail, code, message);
  if (!fail || fail.print) printLines(lines);
  if (!fail) throw new NagFailure(message, routine, code);
  fail.handler?.(message, code, routine);
}
