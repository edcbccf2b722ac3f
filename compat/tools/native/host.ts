// The compiled program, as the library sees it.

import { MAIL, REQUESTS } from "./protocol.js";

/** A stretch of the program's memory, or a copy of one. An address less `base` is its offset in `data`. */
export interface MemoryWindow {
  readonly base: number;
  readonly end: number;
  readonly data: DataView;
}

export type Numbers = Float64Array | Int32Array;

export type IntegerBytes = 4 | 8;

interface ArrayKind<View> {
  new (buffer: ArrayBuffer, offset: number, length: number): View;
  BYTES_PER_ELEMENT: number;
}

/** No page is smaller, so memory up to such a boundary can be read. */
export const MEMORY_PAGE = 4096;

/** The routines count in 32 bits. A larger limit or length is as good as the largest that they know. */
export const clamped = (integer: number): number =>
  Math.max(Math.min(integer, 2 ** 31 - 1), -(2 ** 31));

export abstract class Host {
  abstract readonly pointerBytes: 4 | 8;
  /** Whether a view is the program's own memory, for good. If not, it holds only until the next request. */
  abstract readonly sharesMemory: boolean;
  abstract readonly mail: Float64Array;
  /** Changes when memory that was allocated for the library has ceased to exist. */
  readonly epoch: number = 0;

  /** A window that holds the given bytes, or as many of them as exist. It may make a request. */
  abstract windowAt(address: number, bytes: number): MemoryWindow;

  /** A window whose given bytes must all be set, and reach the program by its next turn. */
  protected windowToSet(address: number, bytes: number): MemoryWindow {
    return this.windowAt(address, bytes);
  }

  /** Has the program carry out the request in the mail. */
  protected abstract deliver(): void;

  /** Whether an exception belongs to the program, and must travel on to it. */
  abstract isProgramsOwn(thrown: unknown): boolean;

  request(
    kind: number,
    first = 0,
    second = 0,
    third = 0,
    fourth = 0,
    fifth = 0,
    sixth = 0,
  ): number {
    const { mail } = this;
    mail[MAIL.KIND] = kind;
    mail[MAIL.WORDS] = first;
    mail[MAIL.WORDS + 1] = second;
    mail[MAIL.WORDS + 2] = third;
    mail[MAIL.WORDS + 3] = fourth;
    mail[MAIL.WORDS + 4] = fifth;
    mail[MAIL.WORDS + 5] = sixth;
    this.deliver();
    return this.mail[MAIL.VALUE];
  }

  /** Memory from the program's own `malloc`. */
  allocate(bytes: number, kind: number = REQUESTS.ALLOCATE): number {
    const address = this.request(kind, Math.max(bytes, 1));
    if (address === 0) throw new RangeError(`The program cannot allocate ${bytes} bytes.`);
    return address;
  }

  /** Memory for the library's own use, in place of a smaller block or of none. */
  reserve(bytes: number, smaller: number | undefined): number {
    if (smaller !== undefined) this.request(REQUESTS.RELEASE, smaller);
    return this.allocate(bytes);
  }

  /** Stores a pointer to a copy of an array, which the program must free. The array is not empty. */
  handOver(pointerAddress: number, array: Numbers): void {
    const address = this.allocate(array.byteLength);
    this.write(address, array);
    this.setInteger(pointerAddress, address, this.pointerBytes);
  }

  real(address: number): number {
    const { base, data } = this.windowAt(address, 8);
    return data.getFloat64(address - base, true);
  }

  setReal(address: number, value: number): void {
    const { base, data } = this.windowToSet(address, 8);
    data.setFloat64(address - base, value, true);
  }

  integer(address: number, bytes: IntegerBytes = 4): number {
    const { base, data } = this.windowAt(address, bytes);
    const low = data.getInt32(address - base, true);
    return bytes === 4 ? low : (low >>> 0) + data.getInt32(address - base + 4, true) * 2 ** 32;
  }

  setInteger(address: number, value: number, bytes: IntegerBytes = 4): void {
    const { base, data } = this.windowToSet(address, bytes);
    data.setInt32(address - base, value, true);
    if (bytes === 8) data.setInt32(address - base + 4, Math.floor(value / 2 ** 32), true);
  }

  pointer(address: number): number {
    return this.pointerBytes === 8 ? this.integer(address, 8) : this.integer(address) >>> 0;
  }

  view<View>(Kind: ArrayKind<View>, address: number, length: number): View {
    const size = Kind.BYTES_PER_ELEMENT;
    if (address % size !== 0) {
      throw new TypeError(
        "An argument is not aligned as its type must be. Check that reals are DOUBLE PRECISION.",
      );
    }
    const { base, end, data } = this.windowAt(address, length * size);
    return new Kind(
      data.buffer as ArrayBuffer,
      address - base,
      Math.min(length, Math.floor((end - address) / size)),
    );
  }

  write(address: number, { buffer, byteOffset, byteLength }: ArrayBufferView): void {
    const { base, data } = this.windowToSet(address, byteLength);
    new Uint8Array(data.buffer).set(new Uint8Array(buffer, byteOffset, byteLength), address - base);
  }

  /** @param length - Without one, the text ends at a 0. */
  text(address: number, length = Infinity): string {
    let text = "";
    while (text.length < length) {
      const at = address + text.length;
      const bytes = this.view(
        Uint8Array,
        at,
        Math.min(length - text.length, MEMORY_PAGE - (at % MEMORY_PAGE)),
      );
      const end = bytes.indexOf(0);
      text += String.fromCharCode(...(end < 0 ? bytes : bytes.subarray(0, end)));
      if (end >= 0 || bytes.length === 0) break;
    }
    return text;
  }

  writeText(address: number, text: string): void {
    const { base, data } = this.windowToSet(address, text.length);
    for (let i = 0; i < text.length; i++) data.setUint8(address - base + i, text.charCodeAt(i));
  }

  /** Writes as much of a text as fits before a closing 0. */
  setText(address: number, text: string, room: number): void {
    if (room > 0) this.writeText(address, `${text.slice(0, room - 1)}\0`);
  }

  /** Makes a request whose second word is a text. */
  requestWithText(kind: number, first: number, text: string, third = 0, fourth = 0): void {
    const address = this.allocate(text.length + 1);
    this.setText(address, text, text.length + 1);
    this.request(kind, first, address, third, fourth);
    this.request(REQUESTS.RELEASE, address);
  }
}
