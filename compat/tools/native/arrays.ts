// A program's arrays, where the library cannot work on them in place: they are in another process, may
// move, or hold 64-bit integers.

import { UNSET } from "../../shared/callbacks/returns.js";
import { clamped, type Host, type Numbers } from "./host.js";
import type { Lent } from "./structures.js";

/** Marks an integer that the routine has not set. No routine gives it. */
const UNSET_INTEGER = -0x5ca1ab1e;
/** Routines fill an output from its start. After so many unset elements in a row, the rest is unset too. */
const LONGEST_GAP = 8;
/** A workspace may be vast. Only so many elements are marked, and one that is used beyond them is copied whole. */
const MOST_MARKED = 2 ** 20;

/** Each integer as the two halves of one of 64 bits. */
export function widened(integers: Int32Array): Int32Array {
  return new Int32Array(2 * integers.length).map(
    (_, i) => integers[i >> 1] >> (i % 2 === 0 ? 0 : 31),
  );
}

export class ArrayCopier {
  /** The array of an earlier call. An output has all its marks restored. */
  private spare: Numbers | undefined;

  /** @param elementBytes - In the program. */
  constructor(
    private readonly host: Host,
    private readonly isReal: boolean,
    private readonly elementBytes: number,
  ) {}

  input(address: number, length: number): Numbers {
    const { host } = this;
    if (length === 0) return this.allocate(0);
    if (this.isReal) return host.view(Float64Array, address, length).slice();
    if (this.elementBytes === 4) return host.view(Int32Array, address, length).slice();
    const halves = host.view(Int32Array, address, 2 * length);
    return new Int32Array(halves.length >> 1).map((_, i) =>
      clamped((halves[2 * i] >>> 0) + halves[2 * i + 1] * 2 ** 32),
    );
  }

  /** Only the elements that change are written back, as an array may be shorter than declared. */
  inputAndOutput(address: number, length: number): Lent {
    const before = this.input(address, length);
    const value = before.slice();
    const giveBack = (): void => {
      this.writeRuns(address, value, value.length, (i) => !Object.is(value[i], before[i]));
    };
    return { value, giveBack };
  }

  /**
   * An array of which only the leading elements are copied, and perhaps the last.
   *
   * @param leading - Tells how many, on entry and again on exit.
   */
  workspace(address: number, length: number, leading: () => number, hasLast: boolean): Lent {
    const used = (): number => Math.min(Math.max(Math.floor(leading()), 0) || 0, length);
    const value = this.spare?.length === length ? this.spare : this.allocate(length);
    this.spare = undefined;
    const before = this.input(address, used());
    value.set(before);
    const lastAddress = address + (length - 1) * this.elementBytes;
    const last = hasLast && length > 0 ? this.input(lastAddress, 1) : undefined;
    if (last) value.set(last, length - 1);
    const giveBack = (): void => {
      const end = Math.max(used(), before.length);
      this.writeRuns(
        address,
        value,
        end,
        (i) => i >= before.length || !Object.is(value[i], before[i]),
      );
      if (last && !Object.is(last[0], value[length - 1])) {
        this.write(lastAddress, value.subarray(-1));
      }
      this.spare = value;
    };
    return { value, giveBack };
  }

  /** Memory that is never touched costs nothing. */
  private allocate(length: number): Numbers {
    return new (this.isReal ? Float64Array : Int32Array)(length);
  }

  /** The cost follows the part that the routine uses, and not the length. */
  output(address: number, length: number): Lent {
    const mark = this.isReal ? UNSET : UNSET_INTEGER;
    const { spare } = this;
    const whole =
      spare && spare.length >= length ? spare : this.allocate(length).fill(mark, 0, MOST_MARKED);
    const value = whole.length === length ? whole : whole.subarray(0, length);
    this.spare = undefined;
    const giveBack = (): void => {
      let used = 0;
      for (let i = 0; i < length && i - used < LONGEST_GAP; i++) {
        if (value[i] !== mark) used = i + 1;
      }
      this.writeRuns(address, value, used, (i) => value[i] !== mark);
      if (used < MOST_MARKED) this.spare = whole.fill(mark, 0, used);
    };
    return { value, giveBack };
  }

  private write(address: number, array: Numbers): void {
    this.host.write(
      address,
      this.elementBytes === 8 && !this.isReal ? widened(array as Int32Array) : array,
    );
  }

  private writeRuns(
    address: number,
    array: Numbers,
    end: number,
    isSet: (i: number) => boolean,
  ): void {
    for (let first = 0, next = 0; first < end; first = ++next) {
      while (next < end && isSet(next)) next++;
      if (next > first) {
        this.write(address + first * this.elementBytes, array.subarray(first, next));
      }
    }
  }
}
