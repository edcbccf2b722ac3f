import { once } from "node:events";
import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  type Worker,
} from "node:worker_threads";
import { Abort } from "../../src/common/result.js";
import { type Lattice, MAX_ROUND } from "../../src/lattice/lattice.js";
import { unpack } from "./parcels.js";
import { replay } from "./printing.js";
import {
  BUSY,
  COUNTER_CELLS,
  NEXT_CHUNK,
  type Report,
  type Round,
  type Setback,
  startThread,
  type SupervisorData,
} from "./protocol.js";

function explainMissing(cause: NodeJS.ErrnoException): never {
  if (cause.code !== "ERR_MODULE_NOT_FOUND") throw cause;
  throw new Error(
    "threaded: the threads' own files are missing. If a bundler made this program, mark quadrature-d01 as external.",
    { cause },
  );
}

/** Threads load a model as plain Node would, whatever loader the main program was started with. */
function withHint(failure: Error): Error {
  if (!/\.[cm]?ts\b/.test(failure.message)) return failure;
  const hint =
    "If the model is TypeScript, compile it and pass the .js file, or use Node 22.18 or later.";
  return new Error(`${failure.message}\n${hint}`, { cause: failure });
}

/** The threads of a pool, as the caller's thread sees them. */
export class Crew {
  private readonly counters = new Int32Array(
    new SharedArrayBuffer(COUNTER_CELLS * Int32Array.BYTES_PER_ELEMENT),
  );
  private readonly sums = new Float64Array(
    new SharedArrayBuffer(MAX_ROUND * Float64Array.BYTES_PER_ELEMENT),
  );
  private readonly ports: MessagePort[];
  private readonly obituaries: MessagePort;
  private readonly supervisor: Worker;
  private death: Error | undefined;
  private closing: Promise<unknown> | undefined;

  constructor(module: string, threads: number, data: unknown) {
    const channels = Array.from({ length: threads }, () => new MessageChannel());
    const { port1, port2: obituaries } = new MessageChannel();
    const ports = channels.map((channel) => channel.port2);
    this.ports = channels.map((channel) => channel.port1);
    this.obituaries = port1;
    const { counters, sums } = this;
    this.supervisor = startThread(new URL("./supervisor.js", import.meta.url), {
      workerData: { module, data, counters, sums, ports, obituaries } satisfies SupervisorData,
      transferList: [...ports, obituaries],
    });
  }

  /** Resolves when every worker has loaded the module. From then on none keeps the process alive. */
  async ready(): Promise<void> {
    const [failure] = (await once(this.supervisor, "message").catch(explainMissing)) as [
      Error | null,
    ];
    this.collectReports();
    if (failure) {
      await this.close();
      throw withHint(failure);
    }
    this.supervisor.unref();
    // Between calls, a worker can only print.
    for (const port of this.ports) port.on("message", replay).unref();
  }

  async close(): Promise<void> {
    this.collectReports();
    await (this.closing ??= this.supervisor.terminate());
  }

  /** The crew as a `ChunkSource`. It blocks until the round is done. */
  sum(lattice: Lattice, first: number, sums: Float64Array): void {
    if (this.closing) {
      throw new Error("d01gdf: the thread pool is closed. Open another with threaded().");
    }
    const { counters, ports } = this;
    this.requireAlive();
    this.collectReports();
    Atomics.store(counters, NEXT_CHUNK, 0);
    Atomics.add(counters, BUSY, ports.length);
    for (const port of ports) {
      port.postMessage({ lattice, first, count: sums.length } satisfies Round);
    }
    for (let busy; (busy = Atomics.load(counters, BUSY)) > 0;) Atomics.wait(counters, BUSY, busy);
    const setback = this.collectReports();
    this.requireAlive();
    if (setback) throw setback.thrown ? unpack(setback.thrown) : new Abort(setback.nonFinite);
    sums.set(this.sums.subarray(0, sums.length));
  }

  /** Prints what a plain call would have printed, in its order, and returns the earliest setback. */
  private collectReports(): Setback | undefined {
    const reports: Report[] = [];
    for (const port of this.ports) {
      for (let next; (next = receiveMessageOnPort(port));) reports.push(next.message as Report);
    }
    for (const report of reports.sort((one, other) => one.chunk - other.chunk)) {
      if (!("target" in report)) return report;
      replay(report);
    }
    return undefined;
  }

  private requireAlive(): void {
    if (Atomics.load(this.counters, BUSY) >= 0) return;
    const cause = (this.death ??= receiveMessageOnPort(this.obituaries)?.message as Error);
    throw new Error(`d01gdf: a worker thread died, and the pool is unusable. ${cause.message}`, {
      cause,
    });
  }
}
