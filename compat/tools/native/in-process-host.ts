// What an executable from `compile --in-process` starts Node with. The executable is also a Node-API
// addon, and compat/tools/compile/c/in-process.c is the other half.

import { constants } from "node:os";
import { type CodeAddress, watch } from "../../shared/problems/watch.js";
import type { MemoryWindow } from "./host.js";
import { EVENTS, MAIL, PROTOCOL } from "./protocol.js";
import { TurnTakingHost } from "./turns.js";

interface Addon {
  readonly mail: ArrayBuffer;
  /** Lets the program run until it next speaks. */
  readonly resume: () => void;
  /** The memory at the address and of the size that the last two elements of the mail give. */
  readonly window: () => ArrayBuffer;
}

/** Memory is seen through windows that begin at multiples of this, and are twice as long. None of it is touched. */
const WINDOW_STEP = 2 ** 22;

class InProcessHost extends TurnTakingHost {
  readonly sharesMemory = true;
  readonly mail: Float64Array;
  private readonly windows = new Map<number, MemoryWindow>();
  private recent: MemoryWindow;

  constructor(
    private readonly executable: string,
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

  protected resume(): void {
    this.addon.resume();
    while (this.mail[MAIL.KIND] === EVENTS.EXITING) {
      // The program goes round Node's own ending, at which an audit or a record is completed.
      process.emit("exit", 0);
      this.addon.resume();
    }
  }

  locate(offset: number): CodeAddress {
    return { file: this.executable, offset };
  }
}

export function serveInProcess(executable: string): void {
  // The order of the program's output and the library's messages holds only if Fortran does not buffer.
  const unbuffered = "GFORTRAN_UNBUFFERED_PRECONNECTED";
  const isSet = unbuffered in process.env;
  process.env[unbuffered] ??= "y";
  const addon = { exports: {} };
  // A plug-in that the program loads must find the program's names.
  process.dlopen(addon, executable, constants.dlopen.RTLD_NOW | constants.dlopen.RTLD_GLOBAL);
  if (!isSet) Reflect.deleteProperty(process.env, unbuffered);

  const host = new InProcessHost(executable, addon.exports as Addon);
  watch.program = host;
  host.mail[MAIL.VALUE] = PROTOCOL;
  host.deliver();
}
