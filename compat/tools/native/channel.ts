// The helper's end of the socket to its program. compat/tools/compile/c/helper-link.c is the other end.

import { readSync, writeSync } from "node:fs";
import { grown } from "../../../src/common/grow.js";
import type { MemoryWindow } from "./host.js";
import { GREETING, HEADER, PAGE, PROTOCOL, TRANSFERS } from "./protocol.js";

const SOCKET = 3;
const ANSWERS = 4;
/** Node cannot map a file, so it reads and writes the shared page by system calls. */
const PAGE_FILE = 5;
const MESSAGE_AT = PAGE.CELLS * Int32Array.BYTES_PER_ELEMENT;
const WAKE_UP_CALL = Float64Array.of(PAGE.WAKE);
/** Each look at the page takes about a microsecond. */
const MOST_POLLS = 200;
/** Most messages are shorter, and so take one read. */
const USUAL_BYTES = 2048;
const FIRST_DOUBLES = 2 ** 13;

const doublesFor = (bytes: number): number => Math.ceil(bytes / Float64Array.BYTES_PER_ELEMENT);

export class Message {
  doubles = new Float64Array(FIRST_DOUBLES);
  private data = new DataView(this.doubles.buffer);

  get bytes(): number {
    return this.doubles[HEADER.USED] * Float64Array.BYTES_PER_ELEMENT;
  }

  clearTransfers(): void {
    this.doubles[HEADER.USED] = HEADER.END;
  }

  makeRoom(doubles: number): void {
    if (doubles <= this.doubles.length) return;
    this.doubles = grown(this.doubles, 2 * doubles);
    this.data = new DataView(this.doubles.buffer);
  }

  /** Returns the window in which to set its bytes. */
  addTransfer(address: number, bytes: number, isNewArray: boolean): MemoryWindow {
    const first = this.doubles[HEADER.USED];
    const end = first + TRANSFERS.BYTES_FOLLOW + doublesFor(bytes);
    this.makeRoom(end);
    const { doubles } = this;
    doubles[first + TRANSFERS.ADDRESS] = address;
    doubles[first + TRANSFERS.SIZE] = bytes;
    doubles[first + TRANSFERS.IS_NEW_ARRAY] = Number(isNewArray);
    doubles[HEADER.USED] = end;
    return this.windowOf(first);
  }

  /** A transfer that holds the given bytes, at an offset that keeps a double aligned. */
  findTransfer(address: number, bytes: number): MemoryWindow | undefined {
    const { doubles } = this;
    for (let at = HEADER.END; at < doubles[HEADER.USED];) {
      const size = doubles[at + TRANSFERS.SIZE];
      const offset = address - doubles[at + TRANSFERS.ADDRESS];
      if (offset >= 0 && offset + bytes <= size && offset % Math.min(bytes || 1, 8) === 0) {
        return this.windowOf(at);
      }
      at += TRANSFERS.BYTES_FOLLOW + doublesFor(size);
    }
    return undefined;
  }

  private windowOf(transfer: number): MemoryWindow {
    const { doubles, data } = this;
    const address = doubles[transfer + TRANSFERS.ADDRESS];
    const base = address - (transfer + TRANSFERS.BYTES_FOLLOW) * Float64Array.BYTES_PER_ELEMENT;
    return { base, end: address + doubles[transfer + TRANSFERS.SIZE], data };
  }
}

export class Channel {
  private readonly cells = new Int32Array(PAGE.CELLS);
  private turn = 0;
  private readonly news = new Int32Array(1);

  /** @param onEnd - Is called when the program has gone. */
  constructor(private readonly onEnd: () => never) {}

  announce(): void {
    const greeting = Buffer.from(`${GREETING}${PROTOCOL}\0`);
    this.sendBytes(greeting, greeting.length);
  }

  /** @param polls - Whether the program is polling for it. */
  send({ doubles, bytes }: Message, polls: boolean): void {
    const fits = polls && MESSAGE_AT + bytes <= PAGE.BYTES;
    if (fits) writeSync(PAGE_FILE, doubles, 0, bytes, MESSAGE_AT);
    if (polls) this.setCell(PAGE.TO_PROGRAM, PAGE.TURN | (fits ? 0 : PAGE.SEE_SOCKET));
    if (!fits) this.sendBytes(doubles, bytes);
  }

  receive(message: Message, polls: boolean): void {
    let count = polls ? this.awaitPage(message) : 0;
    while (count === 0) count = this.receiveStart(message);
    const headerBytes = HEADER.END * Float64Array.BYTES_PER_ELEMENT;
    while (count < headerBytes || count < message.bytes) {
      if (count >= headerBytes) message.makeRoom(message.doubles[HEADER.USED]);
      count += this.move(readSync, message.doubles, count, message.doubles.byteLength - count);
    }
  }

  private setCell(cell: number, value: number): void {
    const { news } = this;
    news[0] = value;
    writeSync(PAGE_FILE, news, 0, news.BYTES_PER_ELEMENT, cell * news.BYTES_PER_ELEMENT);
  }

  private hasNews(): boolean {
    readSync(PAGE_FILE, this.cells, 0, MESSAGE_AT, 0);
    return (this.cells[PAGE.TO_HELPER] & PAGE.TURN) !== this.turn;
  }

  /** Returns the number of bytes of the message that have come. */
  private awaitPage(message: Message): number {
    let hasCome = this.hasNews();
    if (!hasCome && this.cells[PAGE.PROGRAM_SLEEPS] === 1) {
      this.sendBytes(WAKE_UP_CALL, WAKE_UP_CALL.byteLength);
    }
    for (let left = MOST_POLLS; !hasCome && left > 0; left--) hasCome = this.hasNews();
    let count = 0;
    if (!hasCome) {
      this.setCell(PAGE.HELPER_SLEEPS, 1);
      while (!this.hasNews()) count = this.receiveStart(message);
      this.setCell(PAGE.HELPER_SLEEPS, 0);
    }
    this.turn ^= PAGE.TURN;
    if (this.cells[PAGE.TO_HELPER] & PAGE.SEE_SOCKET) return count;
    readSync(PAGE_FILE, message.doubles, 0, USUAL_BYTES, MESSAGE_AT);
    if (message.bytes > USUAL_BYTES) {
      readSync(PAGE_FILE, message.doubles, 0, message.bytes, MESSAGE_AT);
    }
    return message.bytes;
  }

  /** Returns the number of bytes of a message that have come, which is 0 after a mere wake-up call. */
  private receiveStart({ doubles }: Message): number {
    const count = this.move(readSync, doubles, 0, doubles.byteLength);
    const size = Float64Array.BYTES_PER_ELEMENT;
    let calls = 0;
    while (calls * size < count && doubles[calls] === PAGE.WAKE) calls++;
    if (calls > 0) doubles.copyWithin(0, calls, doublesFor(count));
    return count - calls * size;
  }

  private sendBytes(buffer: NodeJS.ArrayBufferView, bytes: number): void {
    for (let sent = 0; sent < bytes;) sent += this.move(writeSync, buffer, sent, bytes - sent);
  }

  private move(
    action: (
      file: number,
      buffer: NodeJS.ArrayBufferView,
      offset: number,
      length: number,
      position: null,
    ) => number,
    buffer: NodeJS.ArrayBufferView,
    offset: number,
    length: number,
  ): number {
    try {
      return (
        action(action === readSync ? SOCKET : ANSWERS, buffer, offset, length, null) || this.onEnd()
      );
    } catch {
      return this.onEnd();
    }
  }
}
