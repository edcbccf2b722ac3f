import { requireRef } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import { codeFor, type Codes, type Exit, SHARED_IFAILS } from "../exits/exit.js";
import { NagFailure } from "../exits/failure.js";
import { printStarred } from "../exits/output.js";
import type { Trouble } from "../exits/trouble.js";

const HARD = 0;
const SILENT = 1;

/** The width of the field that NAG prints the code in. */
const CODE_COLUMNS = 6;

/** The ifail of one call. */
export class Ifail implements Exit {
  /** Read at once, since a nested call may be given the same variable. */
  private readonly onEntry: number;
  private readonly ifail: Ref;

  constructor(
    readonly routine: string,
    ifail: Ref,
  ) {
    this.ifail = ifail;
    requireRef(routine, "ifail", ifail);
    this.onEntry = ifail.value;
  }

  report<Reason extends string>(
    trouble: Trouble<Reason> | undefined,
    codes: Codes<NoInfer<Reason>>,
  ): void {
    if (trouble) this.fail(codeFor(trouble.reason, codes, SHARED_IFAILS), trouble.lines);
    else this.ifail.value = 0;
  }

  private fail(code: number, explanation: readonly string[]): void {
    const { routine } = this;
    const onEntry = this.onEntry;
    this.ifail.value = code;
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
}
