// The program's functions as callbacks. Each call is a row of doubles in the program's memory: the
// result, then each argument or its address. A generated C function turns a row into the call.

import type { Ref } from "../../shared/arguments/ref.js";
import type { ScalarLoops } from "../../shared/callbacks/line.js";
import type { PlaneCallback } from "../../shared/callbacks/plane.js";
import type { PointAdapter } from "../../shared/callbacks/point.js";
import { badValue } from "../../shared/callbacks/returns.js";
import { OWN_LOOP } from "../../shared/arguments/marks.js";
import type { AnyFunction } from "../../shared/callbacks/loop-bank.js";
import { pointOf } from "../../../src/common/point-sampler.js";
import { lengthOf } from "../../shared/signatures/lengths.js";
import type { CallbackForm } from "../../shared/signatures/parameters.js";
import { widened } from "./arrays.js";
import type { CallersData } from "./callers-data.js";
import type { Host, IntegerBytes, Numbers } from "./host.js";
import { REQUESTS } from "./protocol.js";

const REAL_BYTES = Float64Array.BYTES_PER_ELEMENT;

interface Block {
  readonly address: number;
  /** The program's memory, or where that cannot be shared a copy of it. */
  readonly reals: Float64Array;
  readonly epoch: number;
}

/** Memory for the rows. Each depth of nesting has a block of its own. */
export class Scratch {
  depth = 0;
  private readonly blocks: (Block | undefined)[] = [];

  constructor(readonly host: Host) {}

  /** The block of the present depth, with room for so many doubles. */
  block(length: number): Block {
    const { host } = this;
    const block = this.blocks[this.depth];
    const isLive = block?.epoch === host.epoch;
    if (isLive && block.reals.length >= length) return block;
    const address = host.reserve(2 * length * REAL_BYTES, isLive ? block.address : undefined);
    const reals = host.sharesMemory
      ? host.view(Float64Array, address, 2 * length)
      : new Float64Array(2 * length);
    return (this.blocks[this.depth] = { address, reals, epoch: host.epoch });
  }
}

export interface Target {
  /** The C function that calls those of this form. */
  readonly caller: number;
  readonly address: number;
  readonly integerBytes: IntegerBytes;
}

class NativeFunction {
  private readonly stride: number;

  constructor(
    private readonly scratch: Scratch,
    private readonly form: CallbackForm,
    private readonly target: Target,
  ) {
    this.stride = form.parameters.length + 1;
  }

  /**
   * Returns the block as it then is. Only the rows up to a result that is not finite have been called.
   *
   * @param sent - The doubles of the block that the program needs. Of those, it may change the first `changed`.
   */
  private invoke(
    { address, reals }: Block,
    count: number,
    sent: number,
    changed: number,
  ): Float64Array {
    const { scratch, target } = this;
    const { host } = scratch;
    if (!host.sharesMemory) host.write(address, reals.subarray(0, sent));
    scratch.depth++;
    try {
      host.request(
        REQUESTS.INVOKE,
        target.caller,
        target.address,
        address,
        count,
        this.stride,
        changed * REAL_BYTES,
      );
    } finally {
      scratch.depth--;
    }
    return host.sharesMemory ? reals : host.view(Float64Array, address, changed);
  }

  /** Any form, one call at a time. Arrays are copied to the block after the row, and back. */
  call(values: unknown[]): number | undefined {
    const { parameters, isFunction } = this.form;
    const sizes: Record<string, number> = {};
    parameters.forEach(({ name }, i) => {
      if (typeof values[i] === "number") sizes[name] = values[i];
    });
    let used = this.stride;
    const places = parameters.map(({ length }) =>
      length ? [used, (used += lengthOf(length, sizes))] : undefined,
    );
    const block = this.scratch.block(used);
    const { address, reals } = block;

    parameters.forEach(({ type, intent }, i) => {
      const place = places[i];
      if (place) this.lay(reals, place[0], (values[i] as Numbers).subarray(0, place[1] - place[0]));
      if (place) reals[i + 1] = address + place[0] * REAL_BYTES;
      else if (type === "data") reals[i + 1] = (values[i] as CallersData).address;
      else reals[i + 1] = intent === "in" ? (values[i] as number) : (values[i] as Ref).value;
    });
    const after = this.invoke(block, 1, used, used);
    parameters.forEach(({ intent }, i) => {
      const place = places[i];
      if (intent === "in") return;
      if (place) (values[i] as Numbers).set(after.subarray(place[0], place[1]));
      else (values[i] as Ref).value = after[i + 1];
    });
    return isFunction ? after[0] : undefined;
  }

  /** A callback's integer arrays are all inputs. */
  private lay(reals: Float64Array, first: number, array: Numbers): void {
    if (array instanceof Float64Array) reals.set(array, first);
    else {
      const integers = this.target.integerBytes === 8 ? widened(array) : array;
      new Int32Array(reals.buffer, reals.byteOffset + first * REAL_BYTES, integers.length).set(
        integers,
      );
    }
  }

  /** A function of one or two numbers, at many points in one crossing. Returns the index of a bad value, or -1. */
  atNumbers(
    points: Float64Array,
    y: number | undefined,
    comm: unknown,
    values: Float64Array,
  ): number {
    const { stride } = this;
    const count = values.length;
    const block = this.scratch.block(count * stride);
    const { reals } = block;
    for (let i = 0, at = 0; i < count; i++, at += stride) {
      reals[at + 1] = points[i];
      if (y !== undefined) reals[at + 2] = y;
    }
    return this.collect(block, count * stride, count, comm, values);
  }

  /** The same, for a function of a point. */
  atPoints(
    points: Float64Array,
    count: number,
    { ndim, comm }: PointAdapter,
    values: Float64Array,
  ): number {
    const { stride } = this;
    const block = this.scratch.block(count * (stride + ndim));
    const { address, reals } = block;
    for (let i = 0, point = count * stride; i < count; i++, point += ndim) {
      reals[i * stride + 1] = ndim;
      reals[i * stride + 2] = address + point * REAL_BYTES;
      for (let j = 0; j < ndim; j++) reals[point + j] = points[j * count + i];
    }
    return this.collect(block, count * (stride + ndim), count, comm, values);
  }

  private collect(
    block: Block,
    used: number,
    count: number,
    comm: unknown,
    values: Float64Array,
  ): number {
    const { stride } = this;
    for (let i = 1; comm !== undefined && i <= count; i++) {
      block.reals[i * stride - 1] = (comm as CallersData).address;
    }
    const after = this.invoke(block, count, used, count * stride);
    for (let i = 0; i < count; i++) {
      if (!Number.isFinite((values[i] = after[i * stride]))) return i;
    }
    return -1;
  }
}

/** By style, the loops that take the place of those of loops.generator.ts. */
const LOOPS: Partial<Record<string, (native: NativeFunction) => unknown>> = {
  scalar: (native): ScalarLoops => ({
    evaluate(points, values): void {
      const bad = native.atNumbers(points, undefined, this.comm, values);
      if (bad >= 0) throw badValue(this.routine, [points[bad]], values[bad], bad + 1);
    },
  }),
  plane: (native) =>
    function (this: PlaneCallback, points: Float64Array, y: number, values: Float64Array): void {
      const bad = native.atNumbers(points, y, this.comm, values);
      if (bad >= 0) throw badValue(this.routine, [points[bad], y], values[bad], bad + 1);
    },
  point: (native) =>
    function (this: PointAdapter, points: Float64Array, count: number, values: Float64Array): void {
      const bad = native.atPoints(points, count, this, values);
      if (bad >= 0) throw this.badValue(pointOf(points, count, bad, this.ndim), bad, values[bad]);
    },
};

export function nativeCallback(scratch: Scratch, form: CallbackForm, target: Target): AnyFunction {
  const native = new NativeFunction(scratch, form, target);
  return Object.assign((...values: unknown[]) => native.call(values), {
    [OWN_LOOP]: LOOPS[form.style]?.(native),
    // All these functions have one source text, so an audit tells them apart by this.
    address: target.address,
  });
}
