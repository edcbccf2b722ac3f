// What an executable from `compile` starts Node with. The executable is also a Node-API addon, and
// compat/tools/compile/c/node.c is the other half. The program runs on a stack of its own, and the two sides
// take turns. So no exception of either ever unwinds the frames of the other.

import { type CompiledProgram, watch } from "../../shared/problems/watch.js";
import { Dispatcher } from "./dispatcher.js";
import { Host, type MemoryWindow } from "./host.js";
import { EVENTS, MAIL, REQUESTS } from "./protocol.js";

interface Addon {
  readonly mail: ArrayBuffer;
  /** Lets the program run until it next speaks. */
  readonly resume: () => void;
  /** The memory at the address and of the size that the last two elements of the mail give. */
  readonly window: () => ArrayBuffer;
}

/** Memory is seen through windows that begin at multiples of this, and are twice as long. None of it is touched. */
const WINDOW_STEP = 2 ** 22;

/** Unwinds calls that the program has left by an exception or by `longjmp`. */
const ABANDONED = new Error("The program has left the call.");
/** The program tried to end while an audit was evaluating its integrand. */
const ESCAPED = new Error("The integrand has stopped.");

class NodeHost extends Host implements CompiledProgram {
  readonly pointerBytes = 8;
  readonly memoryMoves = false;
  readonly mail: Float64Array;
  private readonly windows = new Map<number, MemoryWindow>();
  private recent: MemoryWindow;
  private readonly dispatcher = new Dispatcher(this);
  /** Of the innermost call that is being answered. */
  private frame = Infinity;
  caller = 0;

  constructor(
    readonly executable: string,
    private readonly addon: Addon,
  ) {
    super();
    this.mail = new Float64Array(addon.mail);
    this.recent = { base: 0, end: 0, data: new DataView(addon.mail) };
  }

  windowAt(address: number, bytes: number): MemoryWindow {
    const { recent, mail } = this;
    if (address >= recent.base && address + bytes <= recent.end) return recent;
    const step = Math.floor(address / WINDOW_STEP);
    let window = this.windows.get(step);
    if (!window || address + bytes > window.end) {
      const base = step === 0 ? 8 : step * WINDOW_STEP;
      mail[MAIL.LENGTH - 2] = base;
      mail[MAIL.LENGTH - 1] = Math.max(2 * WINDOW_STEP, address + bytes - base);
      const buffer = this.addon.window();
      this.windows.set(
        step,
        (window = { base, end: base + buffer.byteLength, data: new DataView(buffer) }),
      );
    }
    return (this.recent = window);
  }

  /** Runs the program until it has served the request, and answers the calls that it makes meanwhile. */
  deliver(): void {
    const { mail, frame, caller } = this;
    this.addon.resume();
    for (;;) {
      const event = mail[MAIL.KIND];
      if (event === EVENTS.EXITING) {
        // The program goes round Node's own ending, at which an audit or a record is completed.
        process.emit("exit", 0);
        this.addon.resume();
      } else if (event !== EVENTS.CALLED && mail[MAIL.FRAME] === frame) {
        if (event === EVENTS.ESCAPED) throw ESCAPED;
        return;
      } else if (mail[MAIL.FRAME] >= frame) {
        // The stack grows downwards, so this is no call from within the callback.
        throw ABANDONED;
      } else {
        this.answer();
        this.frame = frame;
        this.caller = caller;
      }
    }
  }

  private answer(): void {
    const { mail } = this;
    this.frame = mail[MAIL.FRAME];
    this.caller = mail[MAIL.CALLER];
    try {
      mail[MAIL.VALUE] = this.dispatcher.answer();
    } catch (thrown) {
      // The event that has ended the call is still in the mail.
      if (thrown === ABANDONED) return;
      throw thrown;
    }
    mail[MAIL.KIND] = REQUESTS.RETURN;
    this.addon.resume();
  }

  isProgramsOwn(thrown: unknown): boolean {
    return thrown === ABANDONED;
  }

  get depth(): number {
    return this.frame;
  }

  returnAddresses(): number[] {
    const count = this.request(REQUESTS.TRACE);
    const addresses: number[] = [];
    for (let i = 0; i < count; i++) addresses.push(this.mail[MAIL.WORDS + i]);
    return addresses;
  }

  mute(isMuted: boolean): void {
    this.request(REQUESTS.MUTE, Number(isMuted));
  }
}

function run(executable: string): void {
  // The order of the program's output and the library's messages holds only if Fortran does not buffer.
  const unbuffered = "GFORTRAN_UNBUFFERED_PRECONNECTED";
  const isSet = unbuffered in process.env;
  process.env[unbuffered] ??= "y";
  const addon = { exports: {} };
  process.dlopen(addon, executable);
  if (!isSet) Reflect.deleteProperty(process.env, unbuffered);

  const host = new NodeHost(executable, addon.exports as Addon);
  watch.program = host;
  host.deliver();
}

run(process.argv[2]);
