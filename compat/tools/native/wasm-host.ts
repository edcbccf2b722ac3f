// The library inside a program that Emscripten has built. compat/tools/compile/c/emscripten.js calls this.

import { Dispatcher } from "./dispatcher.js";
import { Host, type MemoryWindow } from "./host.js";
import { MAIL } from "./protocol.js";

interface Instance {
  /** The memory as it now is. */
  readonly buffer: () => ArrayBuffer;
  readonly mailAddress: number;
  readonly serve: () => void;
  readonly memoryMoves: boolean;
}

class WasmHost extends Host {
  readonly pointerBytes = 4;
  readonly sharesMemory: boolean;
  private whole: MemoryWindow | undefined;
  private mailView = new Float64Array(0);
  /** C++ exceptions, `longjmp` and `exit` all are exceptions of JavaScript here. */
  private lastThrown: unknown;

  constructor(private readonly instance: Instance) {
    super();
    this.sharesMemory = !instance.memoryMoves;
  }

  get mail(): Float64Array {
    if (this.mailView.length === 0) {
      this.mailView = new Float64Array(
        this.instance.buffer(),
        this.instance.mailAddress,
        MAIL.LENGTH,
      );
    }
    return this.mailView;
  }

  windowAt(): MemoryWindow {
    const buffer = this.instance.buffer();
    if (this.whole?.data.buffer !== buffer) {
      this.whole = { base: 0, end: buffer.byteLength, data: new DataView(buffer) };
    }
    return this.whole;
  }

  protected deliver(): void {
    try {
      this.instance.serve();
    } catch (thrown) {
      throw (this.lastThrown = thrown);
    }
  }

  isProgramsOwn(thrown: unknown): boolean {
    return thrown === this.lastThrown;
  }
}

Reflect.set(globalThis, "quadratureD01", (instance: Instance) => {
  const dispatcher = new Dispatcher(new WasmHost(instance));
  return () => dispatcher.answer();
});
