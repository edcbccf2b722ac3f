// Answers the calls of a compiled program.

import { NagFailure } from "../../shared/exits/failure.js";
import { connections, output } from "../../shared/exits/output.js";
import { Binding } from "./binding.js";
import { ByAddress } from "./by-address.js";
import { Scratch } from "./callbacks.js";
import type { Host } from "./host.js";
import { MAIL, REQUESTS } from "./protocol.js";

/** From this depth of nesting on, each call first makes sure of the stack. */
const DEEP = 100;
/** The frames that one more call, or else its refusal, may need. */
const SPARE_FRAMES = 1500;

/** An overflow in the middle of an exchange could not be reported. */
function hasStack(frames = SPARE_FRAMES): boolean {
  try {
    return frames === 0 || hasStack(frames - 1);
  } catch {
    return false;
  }
}

export class Dispatcher {
  /** By the address of the routine's name. */
  private readonly bindings: ByAddress<Binding>;
  private readonly words = new Float64Array(MAIL.LENGTH);
  private connectedUnit = NaN;
  private depth = 0;

  constructor(private readonly host: Host) {
    output.isForCompiledProgram = true;
    const scratch = new Scratch(host);
    const states = new Map<number, number>();
    this.bindings = new ByAddress((name) => new Binding(host.text(name), scratch, states));
  }

  /** Makes the call that is in the mail, and returns its value. Where NAG would, it ends the program. */
  answer(): number {
    const { host } = this;
    // Reading an argument may take a request, which overwrites the mail.
    const words = host.sharesMemory ? host.mail : this.words;
    if (words !== host.mail) words.set(host.mail);
    const binding = this.bindings.get(words[MAIL.VALUE]);
    if (output.errorUnit !== this.connectedUnit) this.connect(output.errorUnit);
    try {
      if (++this.depth > DEEP && !hasStack()) {
        throw new RangeError(
          `Integrals are nested ${this.depth} deep, which is the limit of Node's stack.`,
        );
      }
      return (binding.call(words) as number | undefined) ?? 0;
    } catch (thrown) {
      if (host.isProgramsOwn(thrown)) throw thrown;
      // A failure has printed its lines already. Any other mistake has no code to be reported by.
      if (!(thrown instanceof NagFailure)) this.print(0, ` ** ${(thrown as Error).message}`);
      return host.request(REQUESTS.FAIL);
    } finally {
      this.depth--;
    }
  }

  private print(unit: number, line: string): void {
    this.host.requestWithText(REQUESTS.PRINT, unit, line);
  }

  /** Messages go through the program's own streams, so that they keep their place in its output. */
  private connect(unit: number): void {
    this.connectedUnit = unit;
    connections.set(unit, (line) => {
      this.print(unit, line);
    });
  }
}
