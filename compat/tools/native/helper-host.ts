// The helper process that answers the calls of one thread of a compiled program. It cannot see the
// program's memory: what it reads comes with a message, and what it writes goes with the next.

import { closeSync, openSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { output } from "../../shared/exits/output.js";
import { type CodeAddress, watch } from "../../shared/problems/watch.js";
import { BUSY_ENDING, SETTINGS_VARIABLE, type WatchSettings } from "../watching/settings.js";
import { Channel, Message } from "./channel.js";
import type { MemoryWindow, Numbers } from "./host.js";
import { EVENTS, HEADER, MAIL, REQUESTS } from "./protocol.js";
import { TurnTakingHost } from "./turns.js";

const STANDARD_ERROR = 2;

/** A batch system sends these to every process of a job. The program may still want to finish its integral. */
const JOB_SIGNALS = [
  "SIGUSR1",
  "SIGUSR2",
  "SIGTERM",
  "SIGINT",
  "SIGHUP",
  "SIGQUIT",
  "SIGALRM",
  "SIGXCPU",
];

/** An audit or a record is completed at Node's exit event. The rest of Node's ending would only take time. */
function end(): never {
  process.emit("exit", 0);
  process.kill(process.pid, "SIGKILL");
  throw new Error("The helper process failed to terminate.");
}

class HelperHost extends TurnTakingHost {
  readonly sharesMemory = false;
  override epoch = 0;
  private readonly channel = new Channel(end);
  private readonly incoming = new Message();
  private readonly outgoing = new Message();
  readonly mail = new Float64Array(MAIL.LENGTH);
  private hasBegun = false;

  protected resume(): void {
    const { channel, incoming, outgoing, mail } = this;
    const polls = incoming.doubles[HEADER.POLLS] === 1;
    if (this.hasBegun) {
      outgoing.doubles.set(mail);
      outgoing.doubles[HEADER.ERROR_UNIT] = output.errorUnit;
      channel.send(outgoing, polls);
    } else channel.announce();
    this.hasBegun = true;
    outgoing.clearTransfers();
    channel.receive(incoming, polls);
    const { doubles } = incoming;
    for (let i = 0; i < MAIL.LENGTH; i++) mail[i] = doubles[i];
    output.errorUnit = doubles[HEADER.ERROR_UNIT];
    // The copy of the program in which an audit was evaluating has ended, with all that was allocated there.
    if (mail[MAIL.KIND] === EVENTS.ESCAPED) this.epoch++;
  }

  windowAt(address: number, bytes: number): MemoryWindow {
    const shown = this.incoming.findTransfer(address, bytes);
    if (shown) return shown;
    this.request(REQUESTS.READ, address, bytes);
    return this.incoming.findTransfer(address, bytes) as MemoryWindow;
  }

  protected override windowToSet(address: number, bytes: number): MemoryWindow {
    this.incoming.clearTransfers();
    return this.outgoing.addTransfer(address, bytes, false);
  }

  override reserve(bytes: number): number {
    return this.allocate(bytes, REQUESTS.RESERVE);
  }

  override handOver(pointerAddress: number, { buffer, byteOffset, byteLength }: Numbers): void {
    const { base, data } = this.outgoing.addTransfer(pointerAddress, byteLength, true);
    new Uint8Array(data.buffer).set(
      new Uint8Array(buffer, byteOffset, byteLength),
      pointerAddress - base,
    );
  }

  locate(address: number): CodeAddress {
    const offset = this.request(REQUESTS.LOCATE, address);
    const { base, end: length, data } = this.windowAt(0, 0);
    return { file: Buffer.from(data.buffer, -base, length).toString(), offset };
  }

  override mute(isMuted: boolean): void {
    try {
      super.mute(isMuted);
    } finally {
      this.epoch++;
    }
  }
}

/** Makes a command that watches the program wait for this helper's log. */
function markBusy({ folder }: WatchSettings): void {
  const mark = join(folder, `${process.pid}${BUSY_ENDING}`);
  try {
    writeFileSync(mark, "");
  } catch {
    // The command has ended already.
  }
  process.on("exit", () => {
    rmSync(mark, { force: true });
  });
}

export function serveAsHelper(): void {
  for (const signal of JOB_SIGNALS) process.on(signal, () => undefined);
  const settings = process.env[SETTINGS_VARIABLE];
  if (settings) markBusy(JSON.parse(settings) as WatchSettings);

  // Until now standard error was the socket, for the case that Node could not start.
  closeSync(STANDARD_ERROR);
  openSync("/dev/null", "w");

  const host = new HelperHost();
  watch.program = host;
  host.deliver();
}
