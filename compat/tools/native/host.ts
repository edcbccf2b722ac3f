// The compiled program, as the library sees it.

import { MAIL, REQUESTS } from "./protocol.js";

/** A stretch of the program's memory. */
export interface MemoryWindow {
  readonly base: number;
  readonly end: number;
  readonly data: DataView;
}

export type Numbers = Float64Array | Int32Array;

export abstract class Host {
  abstract readonly pointerBytes: 4 | 8;
  /** Whether a view can be lost while the program runs, as when WebAssembly's memory grows. */
  abstract readonly memoryMoves: boolean;
  abstract readonly mail: Float64Array;

  /** A window that holds the given bytes, or as many of them as exist. */
  abstract windowAt(address: number, bytes: number): MemoryWindow;

  /** Has the program carry out the request in the mail. */
  protected abstract deliver(): void;

  /** Whether an exception belongs to the program, and must travel on to it. */
  abstract isProgramsOwn(thrown: unknown): boolean;

  request(kind: number, first = 0, second = 0, third = 0, fourth = 0, fifth = 0): number {
    const { mail } = this;
    mail[MAIL.KIND] = kind;
    mail[MAIL.WORDS] = first;
    mail[MAIL.WORDS + 1] = second;
    mail[MAIL.WORDS + 2] = third;
    mail[MAIL.WORDS + 3] = fourth;
    mail[MAIL.WORDS + 4] = fifth;
    this.deliver();
    return this.mail[MAIL.VALUE];
  }

  /** Memory from the program's own `malloc`. */
  allocate(bytes: number): number {
    const address = this.request(REQUESTS.ALLOCATE, Math.max(bytes, 1));
    if (address === 0) throw new RangeError(`The program has no memory left for ${bytes} bytes.`);
    return address;
  }

  integer(address: number): number {
    const { base, data } = this.windowAt(address, 4);
    return data.getInt32(address - base, true);
  }

  setInteger(address: number, value: number): void {
    const { base, data } = this.windowAt(address, 4);
    data.setInt32(address - base, value, true);
  }

  pointer(address: number): number {
    return (
      (this.integer(address) >>> 0) +
      (this.pointerBytes === 8 ? this.integer(address + 4) * 2 ** 32 : 0)
    );
  }

  setPointer(address: number, value: number): void {
    this.setInteger(address, value % 2 ** 32);
    if (this.pointerBytes === 8) this.setInteger(address + 4, Math.floor(value / 2 ** 32));
  }

  /** The program's own array, not a copy. */
  view<View>(
    Kind: {
      new (buffer: ArrayBuffer, offset: number, length: number): View;
      BYTES_PER_ELEMENT: number;
    },
    address: number,
    length: number,
  ): View {
    if (address % Kind.BYTES_PER_ELEMENT !== 0) {
      throw new TypeError(
        "An argument is not aligned as its type must be. Check that reals are DOUBLE PRECISION.",
      );
    }
    const { base, end, data } = this.windowAt(address, length * Kind.BYTES_PER_ELEMENT);
    return new Kind(
      data.buffer as ArrayBuffer,
      address - base,
      Math.min(length, Math.floor((end - address) / Kind.BYTES_PER_ELEMENT)),
    );
  }

  /** @param length - Without one, the text ends at a 0. */
  text(address: number, length?: number): string {
    let text = "";
    for (let i = 0; i !== length; i++) {
      const [code] = this.view(Uint8Array, address + i, 1);
      if (code === 0) break;
      text += String.fromCharCode(code);
    }
    return text;
  }

  /** Writes as much of a text as fits before a closing 0. */
  setText(address: number, text: string, room: number): void {
    const length = Math.min(text.length, room - 1);
    const bytes = this.view(Uint8Array, address, length + 1);
    for (let i = 0; i < length; i++) bytes[i] = text.charCodeAt(i);
    bytes[length] = 0;
  }

  /** Makes a request whose second word is a text. */
  requestWithText(kind: number, first: number, text: string, third = 0, fourth = 0): void {
    const address = this.allocate(text.length + 1);
    this.setText(address, text, text.length + 1);
    this.request(kind, first, address, third, fourth);
    this.request(REQUESTS.RELEASE, address);
  }
}
