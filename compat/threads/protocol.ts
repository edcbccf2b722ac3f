// What the caller's thread, the supervisor and the workers share.
//
// The caller blocks while it waits, and so cannot hear a worker's "exit" event. The workers
// therefore belong to a supervisor thread, which does nothing but listen and wake the caller.
import { type MessagePort, Worker, type WorkerOptions } from "node:worker_threads";
import type { NonFinite } from "../../src/common/result.js";
import type { Lattice } from "../../src/lattice/lattice.js";
import type { Parcel } from "./parcels.js";
import type { Printed } from "./printing.js";

// The cells of the shared counters.
/** The next chunk of the round that nobody has claimed. */
export const NEXT_CHUNK = 0;
/** The workers that have yet to finish the round. It is negative for good once one has died. */
export const BUSY = 1;
export const COUNTER_CELLS = 2;

/** So far below 0 that no later count brings {@link BUSY} back. */
export const DEAD = -(2 ** 30);

export interface Shared {
  readonly module: string;
  readonly data: unknown;
  readonly counters: Int32Array;
  /** The sum of each chunk of the round. */
  readonly sums: Float64Array;
}

export interface SupervisorData extends Shared {
  readonly ports: MessagePort[];
  /** Carries the cause of a death to the caller. */
  readonly obituaries: MessagePort;
}

export interface WorkerData extends Shared {
  readonly port: MessagePort;
}

/** A round of chunks, which the workers share out among themselves. */
export interface Round {
  readonly lattice: Lattice;
  readonly first: number;
  readonly count: number;
}

/** Why a chunk has no sum: a value that is not finite, or else an exception from a callback. */
export interface Setback {
  readonly chunk: number;
  readonly nonFinite?: NonFinite;
  readonly thrown?: Parcel;
}

/** What a worker sends on its port. */
export type Report = Setback | Printed;

/** The key of the environment data that lists the modules whose workers this thread descends from. */
export const ANCESTRY = "quadrature-d01 pools";

/** A module by its file, whatever query has been added to get another copy. */
export function fileOf(module: string): string {
  return module.startsWith("file:") ? module.replace(/[?#].*/, "") : module;
}

/** Starts a thread through `import()`: a file name would fail under `node --input-type`. */
export function startThread(script: URL, options: WorkerOptions): Worker {
  const rethrow = "(error) => process.nextTick(() => { throw error; })";
  return new Worker(`import(${JSON.stringify(script.href)}).catch(${rethrow});`, {
    ...options,
    eval: true,
  });
}
