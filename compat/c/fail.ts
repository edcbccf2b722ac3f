import * as NE from "./codes.js";
import { requireAllArguments, type Signature } from "../shared/arguments/signature.js";
import { codeFor, type Codes, type Exit, type SharedCodes } from "../shared/exits/exit.js";
import { NagFailure } from "../shared/exits/failure.js";
import { printLines } from "../shared/exits/output.js";
import type { Trouble } from "../shared/exits/trouble.js";
import { watch } from "../shared/problems/watch.js";
import { isNagError, type NagError, requireNagError } from "./nag-error.js";

const SHARED_CODES: SharedCodes = {
  "segment-limit": NE.NE_QUAD_MAX_SUBDIV,
  "round-off": NE.NE_QUAD_ROUNDOFF_TOL,
  "bad-behaviour": NE.NE_QUAD_BAD_SUBDIV,
  "extrapolation-stalled": NE.NE_QUAD_ROUNDOFF_EXTRAPL,
  divergent: NE.NE_QUAD_NO_CONV,
  stopped: NE.NE_USER_STOP,
  fault: NE.NE_INTERNAL_ERROR,
};

function nameOf(code: number): string | undefined {
  return Object.entries(NE).find(([, value]) => value === code)?.[0];
}

/** The `fail` of one call. */
export class Fail implements Exit {
  readonly routine: string;

  /** @param given - The number of arguments that came. */
  constructor(
    signature: Signature,
    private readonly fail: NagError | null,
    given: number,
  ) {
    if (fail !== null && !isNagError(fail)) {
      requireAllArguments(signature, given);
      requireNagError(signature.name, fail);
    }
    this.routine = signature.name;
  }

  report<Reason extends string>(
    trouble: Trouble<Reason> | undefined,
    codes: Codes<NoInfer<Reason>>,
  ): void {
    const { routine, fail } = this;
    if (trouble !== undefined) {
      reportFailure(routine, fail, codeFor(trouble.reason, codes, SHARED_CODES), trouble);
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
  trouble: Trouble<string>,
): void {
  const lines = [
    `${nameOf(code)}:`,
    ...[...trouble.lines, `Reported by ${routine}.`].map((line) => `  ${line}`),
  ];
  const message = lines.join("\n");
  watch.watcher?.noteFailure(routine, String(nameOf(code)), trouble);
  if (fail) fill(fail, code, message);
  if (!fail || fail.print) printLines(lines);
  if (!fail) throw new NagFailure(message, routine, code);
  fail.handler?.(message, code, routine);
}
