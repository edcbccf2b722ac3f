// C's structures, as nag.h lays them out, and the objects that stand for them during a call.

import { type NagError, nagError, nagQuadProgress, nagQuadSubProgress } from "quadrature-d01/c";
import type { RealArray } from "../../shared/arguments/arrays.js";
import { widened } from "./arrays.js";
import type { Host, IntegerBytes, Numbers } from "./host.js";
import { FAIL_OFFSETS, MESSAGE_LENGTH, PROGRESS_FIELDS } from "./layouts.js";
import { REQUESTS } from "./protocol.js";

/** An argument, and what must be written back when the routine has returned. */
export interface Lent {
  readonly value: unknown;
  readonly giveBack?: () => void;
}

const { PRINT, MESSAGE, HANDLER } = FAIL_OFFSETS;

export function lendFail(
  host: Host,
  address: number,
  routine: string,
  integerBytes: IntegerBytes,
): Lent {
  const fail: NagError = nagError();
  fail.print = host.integer(address + PRINT) !== 0;
  const giveBack = (): void => {
    host.setInteger(address, fail.code);
    host.setText(address + MESSAGE, fail.message, MESSAGE_LENGTH);
    host.setInteger(
      address + HANDLER + Math.max(host.pointerBytes, integerBytes),
      fail.errnum,
      integerBytes,
    );
    const handler = fail.code === 0 ? 0 : host.pointer(address + HANDLER);
    if (handler !== 0) {
      host.requestWithText(REQUESTS.HANDLE, handler, routine, address + MESSAGE, fail.code);
    }
  };
  return { value: fail, giveBack };
}

export function lendProgress(
  host: Host,
  address: number,
  type: keyof typeof PROGRESS_FIELDS,
  integerBytes: IntegerBytes,
): Lent {
  const value: object = type === "progress" ? nagQuadProgress() : nagQuadSubProgress();
  const { counts, arrays } = PROGRESS_FIELDS[type];
  const { pointerBytes } = host;
  const firstArray =
    address + Math.ceil((integerBytes * counts.length) / pointerBytes) * pointerBytes;
  const giveBack = (): void => {
    counts.forEach((name, i) => {
      host.setInteger(address + integerBytes * i, Reflect.get(value, name) as number, integerBytes);
    });
    arrays.forEach((name, i) => {
      const [pointer, array] = [firstArray + i * pointerBytes, Reflect.get(value, name) as Numbers];
      if (array.length === 0) host.setInteger(pointer, 0, pointerBytes);
      else {
        host.handOver(
          pointer,
          integerBytes === 8 && array instanceof Int32Array ? widened(array) : array,
        );
      }
    });
  };
  return { value, giveBack };
}

/**
 * `double **comm_arr`.
 *
 * @param lengths - Those of the states that have been handed out, by address. Any other pointer is not followed.
 */
export function lendState(host: Host, address: number, lengths: Map<number, number>): Lent {
  const held = host.pointer(address);
  const length = lengths.get(held);
  const before = length === undefined ? null : host.view(Float64Array, held, length).slice();
  const state: { value: RealArray | null } = { value: before };
  const giveBack = (): void => {
    const after = state.value as Float64Array | null;
    if (!after) return;
    if (after === before) host.write(held, after);
    else {
      const fresh = host.allocate(after.byteLength);
      host.write(fresh, after);
      host.setInteger(address, fresh, host.pointerBytes);
      lengths.set(fresh, after.length);
    }
  };
  return { value: state, giveBack };
}
