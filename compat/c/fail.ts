import * as NE from "./codes.js";
import { codeFor, type Codes, type Exit, type SharedCodes } from "../exits/exit.js";
import { NagFailure } from "../exits/failure.js";
import { printLines } from "../exits/output.js";
import type { Trouble } from "../exits/trouble.js";
import { type NagError, requireNagError } from "./nag-error.js";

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
  constructor(
    readonly routine: string,
    private readonly fail: NagError | null,
  ) {
    if (fail !== null) requireNagError(routine, fail);
  }

  report<Reason extends string>(
    trouble: Trouble<Reason> | undefined,
    codes: Codes<NoInfer<Reason>>,
  ): void {
    const { routine, fail } = this;
    if (!trouble) {
      this.fill(NE.NE_NOERROR, "NE_NOERROR:\n  No error.");
      return;
    }
    const code = codeFor(trouble.reason, codes, SHARED_CODES);
    const lines = [
      `${nameOf(code)}:`,
      ...[...trouble.lines, `Reported by ${routine}.`].map((line) => `  ${line}`),
    ];
    const message = lines.join("\n");
    this.fill(code, message);
    if (!fail || fail.print) printLines(lines);
    if (!fail) throw new NagFailure(message, routine, code);
    fail.handler?.(message, code, routine);
  }

  private fill(code: number, message: string): void {
    const { fail } = this;
    if (!fail) return;
    fail.code = code;
    fail.message = message;
    fail.errnum = 0;
  }
}
