import { holdsValue, isRef, requireRef } from "../shared/arguments/checks.js";
import type { Ref } from "../shared/arguments/ref.js";
import { requireAllArguments, type Signature } from "../shared/arguments/signature.js";
import type { Coded, Reporter } from "../shared/exits/reporter.js";
import { NagFailure } from "../shared/exits/failure.js";
import { noteMessage } from "../shared/exits/messages.js";
import { printStarred } from "../shared/exits/output.js";
import type { Diagnostic } from "../shared/exits/diagnostic.js";
import { watch } from "../shared/problems/watch.js";

const HARD = 0;
const SILENT = 1;

/** The width of the field that NAG prints the code in. */
const CODE_COLUMNS = 6;

/** The ifail of one call. */
export class Ifail<Reason extends string> implements Reporter<Reason> {
  /** Read at once, since a nested call may be given the same variable. */
  private onEntry: number;

  /** @param given - The number of arguments that came. */
  constructor(
    private readonly routine: Signature & Coded<Reason>,
    private readonly ifail: Ref,
    given: number,
  ) {
    if (!holdsValue(ifail)) checkIfail(routine, ifail, given);
    this.onEntry = ifail.value;
  }

  /** A reverse-communication run's first ifail holds for all its calls, since each success stores the 0 that means "throw". */
  inherit(onFirstEntry: number): void {
    if (this.onEntry === HARD) this.onEntry = onFirstEntry;
  }

  report(diagnostic: Diagnostic<Reason> | undefined): void {
    if (diagnostic !== undefined) fail(this.routine, this.ifail, this.onEntry, diagnostic);
    else this.ifail.value = 0;
  }
}

function checkIfail(signature: Signature, ifail: unknown, given: number): void {
  if (isRef(ifail)) return;
  requireAllArguments(signature, given);
  requireRef(signature.name, "ifail", ifail);
}

/** No method: an `Ifail` that is never passed on is not even allocated. */
function fail<Reason extends string>(
  { name: routine, codes }: Coded<Reason>,
  ifail: Ref,
  onEntry: number,
  diagnostic: Diagnostic<Reason>,
): void {
  const { reason, lines: explanation } = diagnostic;
  const code = diagnostic.ifail ?? codes[reason];
  watch.watcher?.noteFailure(routine, `ifail = ${code}`, diagnostic);
  noteMessage({ routine, ifail: code }, diagnostic);
  ifail.value = code;
  if (onEntry === SILENT) return;
  const lines = [
    ...explanation,
    `ABNORMAL EXIT from NAG Library routine ${routine}: IFAIL =${String(code).padStart(CODE_COLUMNS)}`,
    onEntry === HARD
      ? "NAG hard failure - execution terminated"
      : "NAG soft failure - control returned",
  ];
  printStarred(lines);
  if (onEntry === HARD) {
    throw new NagFailure(`${routine}: ifail = ${code}. ${explanation.join(" ")}`, routine, code);
  }
}
