import { isObject, mistake } from "../shared/arguments/checks.js";
import type { Changeable } from "../shared/arguments/ref.js";
import { NE_NOERROR } from "./codes.js";

/**
 * The `fail` argument. The call fills it and returns; `null` in its place prints and throws.
 *
 * @public
 * @group Errors and messages
 */
export interface NagError {
  /** Out. {@link NE_NOERROR}, or what went wrong. */
  code: Changeable<number>;
  /** In. Whether the message of a failure is printed. */
  print: boolean;
  /** Out. The code's name and a colon, then the explanation on further lines. */
  message: string;
  /** In. Called after a failure, with the function's short name last. */
  handler: ((message: string, code: number, name: string) => void) | null;
  /** Out. Always 0: no function here has a further value to report. */
  errnum: number;
}

/**
 * As `fail`: print the message and throw a {@link NagFailure}.
 *
 * @public
 * @group Errors and messages
 */
export const NAGERR_DEFAULT = null;

/**
 * Stands for the declaration `NagError fail;`. The result is as {@link INIT_FAIL} leaves it.
 *
 * @public
 * @group Errors and messages
 */
export function nagError(): NagError {
  return { code: NE_NOERROR, print: false, message: "", handler: null, errnum: 0 };
}

export function isNagError(fail: unknown): boolean {
  return isObject(fail) && "code" in fail;
}

export function requireNagError(routine: string, fail: unknown): void {
  if (isNagError(fail)) return;
  throw new TypeError(mistake(routine, "fail", "a NagError", fail, "Make one with nagError()."));
}

function reset(routine: string, fail: NagError, print: boolean): void {
  requireNagError(routine, fail);
  Object.assign(fail, { code: NE_NOERROR, print, handler: null, errnum: 0 });
}

/**
 * Resets all but the message, so that failures are silent.
 *
 * @public
 * @group Errors and messages
 */
export function INIT_FAIL(fail: NagError): void {
  reset("INIT_FAIL", fail, false);
}

/**
 * Resets all but the message, so that failures are printed.
 *
 * @public
 * @group Errors and messages
 */
export function SET_FAIL(fail: NagError): void {
  reset("SET_FAIL", fail, true);
}
