// A native program and the library take turns, each on a stack of its own. So no exception of either
// ever unwinds the frames of the other.

import type { CodeAddress, CompiledProgram } from "../../shared/problems/watch.js";
import { Dispatcher } from "./dispatcher.js";
import { Host } from "./host.js";
import { EVENTS, MAIL, REQUESTS } from "./protocol.js";

/** Unwinds calls that the program has left by an exception or by `longjmp`. */
const ABANDONED = new Error("The program has left the call.");
/** The program tried to end while an audit was evaluating its integrand. */
const ESCAPED = new Error("The integrand has stopped.");

export abstract class TurnTakingHost extends Host implements CompiledProgram {
  readonly pointerBytes = 8;
  private readonly dispatcher = new Dispatcher(this);
  /** Of the innermost call that is being answered. */
  private frame = Infinity;
  caller = 0;

  /** Lets the program run until it next speaks. */
  protected abstract resume(): void;

  abstract locate(address: number): CodeAddress;

  /** Runs the program until it has served the request, and answers the calls that it makes meanwhile. */
  deliver(): void {
    const { frame, caller } = this;
    this.resume();
    for (;;) {
      const { mail } = this;
      const event = mail[MAIL.KIND];
      if (event !== EVENTS.CALLED && mail[MAIL.FRAME] === frame) {
        if (event === EVENTS.ESCAPED) throw ESCAPED;
        return;
      }
      // The stack grows downwards, so this is no call from within the callback.
      if (mail[MAIL.FRAME] >= frame) throw ABANDONED;
      this.answer();
      this.frame = frame;
      this.caller = caller;
    }
  }

  private answer(): void {
    this.frame = this.mail[MAIL.FRAME];
    this.caller = this.mail[MAIL.CALLER];
    try {
      const value = this.dispatcher.answer();
      this.mail[MAIL.VALUE] = value;
    } catch (thrown) {
      // The event that has ended the call is still in the mail.
      if (thrown === ABANDONED) return;
      throw thrown;
    }
    this.mail[MAIL.KIND] = REQUESTS.RETURN;
    this.resume();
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
