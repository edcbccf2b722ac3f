import { once } from "node:events";
import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  type Worker,
} from "node:worker_threads";
import { Abort } from "../../src/common/result.js";
import { type Lattice, MAX_ROUND } from "../../src/lattice/lattice.js";
import { output } from "../shared/exits/output.js";
import { watch } from "../shared/problems/watch.js";
import { copyOf } from "./copies.js";
import { deserializeError } from "./serialized-errors.js";
import { replay } from "./printing.js";
import {
  BUSY,
  COLLECTS,
  COUNTER_CELLS,
  DEAD,
  HAS_SETUP,
  type WorkerPorts,
  MAX_BATCH,
  NEXT_CHUNK,
  type Report,
  type Round,
  type Interruption,
  startThread,
  type SupervisorData,
  type Update,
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

const doubles = (length: number): Float64Array =>
  new Float64Array(new SharedArrayBuffer(length * Float64Array.BYTES_PER_ELEMENT));

/** The threads of a pool, as the caller's thread sees them. */
export class Workers {
  readonly counters = new Int32Array(
    new SharedArrayBuffer(COUNTER_CELLS * Int32Array.BYTES_PER_ELEMENT),
  );
  readonly points = doubles(MAX_BATCH);
  readonly values = doubles(MAX_BATCH);
  readonly channels: WorkerPorts[] = [];
  private readonly sums = doubles(MAX_ROUND);
  private readonly crashPort: MessagePort;
  private readonly supervisor: Worker;
  private death: Error | undefined;
  private closing: Promise<unknown> | undefined;
  private updates = 0;
  private awaitedUpdates = 0;
  /** These succeed even if the pool ends before their promises are settled. */
  private finishedUpdates = 0;
  /** What `setup` has thrown, by the number of its update. */
  private readonly failedUpdates = new Map<number, unknown>();

  constructor(module: string, threads: number, data: unknown) {
    const channels = Array.from({ length: threads }, (): WorkerPorts => {
      const [orders, calls] = [new MessageChannel(), new MessageChannel()];
      this.channels.push({ port: orders.port1, calls: calls.port1 });
      return { port: orders.port2, calls: calls.port2 };
    });
    const { port1, port2: crashPort } = new MessageChannel();
    this.crashPort = port1;
    const { counters, sums, points, values } = this;
    this.supervisor = startThread(new URL("./supervisor.js", import.meta.url), {
      workerData: {
        module,
        data,
        counters,
        sums,
        points,
        values,
        channels,
        crashPort,
      } satisfies SupervisorData,
      transferList: [...channels.flatMap(({ port, calls }) => [port, calls]), crashPort],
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
    for (const { port } of this.channels) {
      port.on("message", (report: Report) => this.take(report)).unref();
    }
  }

  async close(): Promise<void> {
    this.collectReports();
    if (Atomics.load(this.counters, BUSY) === 0) this.finishedUpdates = this.updates;
    this.closing ??= this.supervisor.terminate();
    // An update may be waiting.
    Atomics.store(this.counters, BUSY, DEAD);
    Atomics.notify(this.counters, BUSY);
    await this.closing;
  }

  async update(given: unknown): Promise<void> {
    this.requireOpen("update");
    if (!this.counters[HAS_SETUP]) {
      throw new TypeError(
        "update: the pool's module exports no setup, so nothing can take the data.",
      );
    }
    const data = copyOf(given, "update", "data");
    const { counters, channels, supervisor } = this;
    const update = ++this.updates;
    Atomics.add(counters, BUSY, channels.length);
    for (const { port } of channels) port.postMessage({ update, data } satisfies Update);
    if (this.awaitedUpdates++ === 0) supervisor.ref();
    for (let busy; (busy = Atomics.load(counters, BUSY)) > 0;) {
      await Atomics.waitAsync(counters, BUSY, busy).value;
    }
    if (--this.awaitedUpdates === 0 && !this.closing) supervisor.unref();
    this.collectReports();
    if (update > this.finishedUpdates) this.requireOpen("update");
    if (this.failedUpdates.has(update)) throw this.failedUpdates.get(update);
  }

  /** The workers as a `ChunkSource`. It blocks until the round is done. */
  sum(lattice: Lattice, first: number, sums: Float64Array): void {
    const { counters, channels } = this;
    this.prepare("d01gdf");
    Atomics.store(counters, NEXT_CHUNK, 0);
    Atomics.add(counters, BUSY, channels.length);
    for (const { port } of channels) {
      port.postMessage({ lattice, first, count: sums.length } satisfies Round);
    }
    const interruption = this.complete("d01gdf");
    if (interruption) {
      throw interruption.thrown
        ? deserializeError(interruption.thrown)
        : new Abort(interruption.nonFinite);
    }
    sums.set(this.sums.subarray(0, sums.length));
  }

  /** Comes before any work. It waits for the updates that are under way, so that all threads have the same data. */
  prepare(routine: string): void {
    this.complete(routine);
    this.finishedUpdates = this.updates;
    this.counters[COLLECTS] = Number(output.collect !== undefined);
    if (!this.failedUpdates.has(this.updates)) return;
    throw new Error(
      `${routine}: the pool's last update failed, so its threads may have different data. Update it again.`,
      { cause: this.failedUpdates.get(this.updates) },
    );
  }

  /** Blocks until the workers are done, and returns the earliest interruption. */
  complete(routine: string): Interruption | undefined {
    const { counters } = this;
    for (let busy; (busy = Atomics.load(counters, BUSY)) > 0;) Atomics.wait(counters, BUSY, busy);
    const interruption = this.collectReports(routine);
    this.requireOpen(routine);
    return interruption;
  }

  /** Prints what a plain call would have printed, in its order, and returns the earliest interruption. */
  private collectReports(routine = ""): Interruption | undefined {
    const reports: Report[] = [];
    for (const { port } of this.channels) {
      for (let next; (next = receiveMessageOnPort(port));) reports.push(next.message as Report);
    }
    for (const report of reports.sort((one, other) => one.chunk - other.chunk)) {
      if (!this.take(report, routine)) return report;
    }
    return undefined;
  }

  /** Returns false for an interruption. */
  private take(report: Report, routine = ""): boolean {
    if ("target" in report) replay(report);
    else if ("inner" in report) watch.watcher?.adopt?.(routine, report.inner);
    else if ("failure" in report) {
      this.failedUpdates.set(report.chunk, deserializeError(report.failure));
    } else return false;
    return true;
  }

  private requireOpen(routine: string): void {
    if (this.closing) {
      throw new Error(`${routine}: the thread pool is closed. Open another with threaded().`);
    }
    if (Atomics.load(this.counters, BUSY) >= 0) return;
    const cause = (this.death ??= receiveMessageOnPort(this.crashPort)?.message as Error);
    throw new Error(
      `${routine}: a worker thread died, and the pool is unusable. ${cause.message}`,
      {
        cause,
      },
    );
  }
}
