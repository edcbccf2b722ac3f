// C's structures, as nag.h lays them out, and the objects that stand for them during a call.

import { type NagError, nagError, nagQuadProgress, nagQuadSubProgress } from "quadrature-d01/c";
import type { RealArray } from "../../shared/arguments/arrays.js";
import type { Host, Numbers } from "./host.js";
import { MESSAGE_LENGTH, PROGRESS_FIELDS } from "./layouts.js";
import { REQUESTS } from "./protocol.js";

/** An argument, and what must be written back when the routine has returned. */
export interface Lent {
  readonly value: unknown;
  readonly giveBack?: () => void;
}

// The offsets in a NagError.
const PRINT = 4;
const MESSAGE = 8;
const HANDLER = MESSAGE + MESSAGE_LENGTH;

export function lendFail(host: Host, address: number, routine: string): Lent {
  const fail: NagError = nagError();
  fail.print = host.integer(address + PRINT) !== 0;
  const giveBack = (): void => {
    host.setInteger(address, fail.code);
    host.setText(address + MESSAGE, fail.message, MESSAGE_LENGTH);
    host.setInteger(address + HANDLER + host.pointerBytes, fail.errnum);
    const handler = host.pointer(address + HANDLER);
    if (fail.code !== 0 && handler !== 0) {
      host.requestWithText(REQUESTS.HANDLE, handler, routine, address + MESSAGE, fail.code);
    }
  };
  return { value: fail, giveBack };
}

/** A copy that the program must free. No elements make a null pointer. */
function handOver(host: Host, array: Numbers): number {
  if (array.length === 0) return 0;
  const address = host.allocate(array.byteLength);
  host
    .view(Uint8Array, address, array.byteLength)
    .set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
  return address;
}

export function lendProgress(
  host: Host,
  address: number,
  type: keyof typeof PROGRESS_FIELDS,
): Lent {
  const value: object = type === "progress" ? nagQuadProgress() : nagQuadSubProgress();
  const { counts, arrays } = PROGRESS_FIELDS[type];
  const { pointerBytes } = host;
  const firstArray = address + Math.ceil((4 * counts.length) / pointerBytes) * pointerBytes;
  const giveBack = (): void => {
    counts.forEach((name, i) => {
      host.setInteger(address + 4 * i, Reflect.get(value, name) as number);
    });
    arrays.forEach((name, i) => {
      host.setPointer(
        firstArray + i * pointerBytes,
        handOver(host, Reflect.get(value, name) as Numbers),
      );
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
  const view = (): Float64Array => host.view(Float64Array, held, length ?? 0);
  const before = length === undefined ? null : host.memoryMoves ? view().slice() : view();
  const state: { value: RealArray | null } = { value: before };
  const giveBack = (): void => {
    if (state.value === before) {
      if (before && host.memoryMoves) view().set(before);
      return;
    }
    const fresh = handOver(host, state.value as Float64Array);
    lengths.set(fresh, (state.value as Float64Array).length);
    host.setPointer(address, fresh);
  };
  return { value: state, giveBack };
}
