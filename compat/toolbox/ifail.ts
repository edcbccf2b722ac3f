import { mistake } from "../shared/arguments/checks.js";
import type { Coded, Reporter } from "../shared/exits/reporter.js";
import { NagFailure } from "../shared/exits/failure.js";
import { noteMessage } from "../shared/exits/messages.js";
import { output, printLines } from "../shared/exits/output.js";
import type { Diagnostic } from "../shared/exits/diagnostic.js";
import { watch } from "../shared/problems/watch.js";

/**
 * Reads or sets whether errors are only warnings, which print and return with `ifail` set. By
 * default they throw a {@link NagFailure}. As in MATLAB, the setting is for the whole program.
 *
 * @param value - The new setting. Leave it out to read the present one.
 * @returns The setting now in force.
 * @public
 * @group Errors and messages
 */
export function nag_issue_warnings(value?: boolean): boolean {
  if (value !== undefined && typeof value !== "boolean") {
    throw new TypeError(mistake("nag_issue_warnings", "value", "true or false", value));
  }
  return (output.errorsAreWarnings = value ?? output.errorsAreWarnings);
}

export interface ToolboxRoutine<Reason extends string> extends Coded<Reason> {
  /** The codes that the manual marks with a W. */
  readonly warnings: readonly number[];
}

/** How one call of a Toolbox function ends. */
export class ToolboxIfail<Reason extends string> implements Reporter<Reason> {
  ifail = 0;

  constructor(private readonly routine: ToolboxRoutine<Reason>) {}

  report(diagnostic: Diagnostic<Reason> | undefined): void {
    if (!diagnostic) return;
    const { name: routine, codes, warnings } = this.routine;
    const code = codes[diagnostic.reason];
    const ifail = (this.ifail = diagnostic.ifail ?? code);
    watch.watcher?.noteFailure(routine, `ifail = ${ifail}`, diagnostic);
    noteMessage({ routine, ifail }, diagnostic);
    const heading = `${routine}: ifail = ${ifail}.`;
    if (output.errorsAreWarnings || warnings.includes(code)) {
      printLines([
        `Warning (NAG:warning): ${heading}`,
        ...diagnostic.lines.map((line) => `  ${line}`),
      ]);
      return;
    }
    const identifier = `NAG:error_${ifail < 0 ? "n" : "p"}${Math.abs(ifail)}`;
    throw new NagFailure([heading, ...diagnostic.lines].join(" "), routine, ifail, identifier);
  }
}
