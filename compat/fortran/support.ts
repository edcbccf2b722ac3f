// The few routines from other chapters that D01 call sites use.
import { SMALLEST_NORMAL, UNIT_ROUNDOFF } from "../../src/common/machine.js";
import {
  mistake,
  requireFunction,
  requireInteger,
  requireRef,
} from "../shared/arguments/checks.js";
import type { Ref } from "../shared/arguments/ref.js";
import { connections, output } from "../shared/exits/output.js";

/**
 * Reads or sets the unit that error messages go to, in all three interfaces.
 *
 * Unit 6 is `console.log`, a negative unit is silent, and any other is `console.error`, unless
 * {@link connectUnit} says otherwise. The default is 0.
 *
 * @param iflag - In. 0 reads the unit, and 1 sets it.
 * @param nerr - Out if `iflag` is 0, and in if it is 1. The unit.
 * @example
 * {@includeCode x04aaf.ts}
 * @public
 * @group Errors and messages
 */
export function x04aaf(iflag: number, nerr: Ref): void {
  requireInteger("x04aaf", "iflag", iflag);
  requireRef("x04aaf", "nerr", nerr);
  if (iflag === 0) {
    nerr.value = output.errorUnit;
  } else if (iflag === 1) {
    requireInteger("x04aaf", "nerr.value", nerr.value);
    output.errorUnit = nerr.value;
  } else {
    throw new RangeError(mistake("x04aaf", "iflag", "0 to read the unit or 1 to set it", iflag));
  }
}

/**
 * Sends the lines of a unit to a function. It stands for Fortran's `OPEN`; see {@link x04aaf}.
 *
 * @param unit - In. The unit.
 * @param write - In. Gets each line, without a line end. `null` sends the unit back to the console.
 * @public
 * @group Errors and messages
 */
export function connectUnit(unit: number, write: ((line: string) => void) | null): void {
  requireInteger("connectUnit", "unit", unit);
  if (write === null) {
    connections.delete(unit);
  } else {
    requireFunction("connectUnit", "write", write);
    connections.set(unit, write);
  }
}

/**
 * Returns π.
 *
 * @param _x - Not used, as in NAG.
 * @public
 * @group Constants
 */
export function x01aaf(_x?: number): number {
  return Math.PI;
}

/**
 * Returns the machine precision, 2^-53. That is half of `Number.EPSILON`.
 *
 * @public
 * @group Constants
 */
export function x02ajf(): number {
  return UNIT_ROUNDOFF;
}

/**
 * Returns the safe range z: arithmetic is safe from z to 1/z. It is the double just above 2^-1022.
 *
 * @public
 * @group Constants
 */
export function x02amf(): number {
  return SMALLEST_NORMAL + Number.MIN_VALUE;
}
