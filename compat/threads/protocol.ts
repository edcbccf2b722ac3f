// What the caller's thread, the supervisor and the workers share.
//
// The caller blocks while it waits, and so cannot hear a worker's "exit" event. The workers
// therefore belong to a supervisor thread, which does nothing but listen and wake the caller.
import { type MessagePort, Worker, type WorkerOptions } from "node:worker_threads";
import type { NonFinite } from "../../src/common/result.js";
import type { Lattice } from "../../src/lattice/lattice.js";
import type { InnerCalls } from "../shared/problems/watch.js";
import type { SerializedError } from "./serialized-errors.js";
import type { Printed } from "./printing.js";

// The cells of the shared counters.
/** The next chunk of the round that nobody has claimed. */
export const NEXT_CHUNK = 0;
/** What the caller waits for: workers in a round or an update, or points of a batch. It is negative for good once one has died. */
export const BUSY = 1;
/** The number of the latest batch. Idle workers wait for it to change. */
export const BATCH = 2;
/** The points of that batch, those that nobody has claimed, and the slices into which each claim would cut those. */
export const POINTS = 3;
export const UNCLAIMED = 4;
export const SLICES = 5;
/** The number of the {@link Call} that it belongs to. */
export const CALL = 6;
/** One of {@link WATCHING}. */
export const WATCHED = 7;
/** The workers that are polling for the next batch. */
export const POLLING = 8;
/** 1 while the caller is inside `withMessages`. */
export const COLLECTS = 9;
/** 1 if the module exports `setup`. */
export const HAS_SETUP = 10;
export const COUNTER_CELLS = 11;

/** The routines' own batches have up to 64 points. A longer one is shared in pieces. */
export const MAX_BATCH = 256;

/** Whether a tool watches the caller's thread. While an audit checks a call, the calls inside are not the program's. */
export const WATCHING = { no: 0, yes: 1, checking: 2 } as const;

/** So far below 0 that no later count brings {@link BUSY} back. */
export const DEAD = -(2 ** 30);

export interface Shared {
  readonly module: string;
  readonly data: unknown;
  readonly counters: Int32Array;
  /** The sum of each chunk of the round. */
  readonly sums: Float64Array;
  /** Those of the batch. */
  readonly points: Float64Array;
  readonly values: Float64Array;
}

export interface SupervisorData extends Shared {
  readonly channels: WorkerPorts[];
  /** Carries the error with which a worker has died to the caller. */
  readonly crashPort: MessagePort;
}

/** The message ports of one worker. */
export interface WorkerPorts {
  /** Carries rounds and updates to it, and its reports back. */
  readonly port: MessagePort;
  /** Carries each {@link Call}. It is read only when a batch needs that. */
  readonly calls: MessagePort;
}

export interface WorkerData extends Shared, WorkerPorts {}

/** The arguments that `f` gets in one call of a routine. */
export interface Call {
  readonly number: number;
  readonly routine: string;
  /** With the caller's data, and gaps for those that change from batch to batch. The points come first. */
  readonly list: unknown[];
  /** The places of those gaps. A form without a flag has it at -1. */
  readonly at: Readonly<Record<"values" | "count" | "flag", number>>;
}

export interface Update {
  /** From 1. It is the `chunk` of its reports. */
  readonly update: number;
  readonly data: unknown;
}

/** A round of chunks, which the workers share out among themselves. */
export interface Round {
  readonly lattice: Lattice;
  readonly first: number;
  readonly count: number;
}

/** Why a chunk of a round has no sum, or the slice of a batch that begins at this point is its last. */
export interface Interruption {
  readonly chunk: number;
  readonly nonFinite?: NonFinite;
  readonly thrown?: SerializedError;
  /** The end of the slice. */
  readonly end?: number;
  /** The negative value that `f` gave its flag. */
  readonly flag?: number;
  /** The kind of thing that `f` returned, where it has set no first value. */
  readonly returned?: "number" | "array" | "other";
}

export interface Nested {
  readonly chunk: number;
  readonly inner: InnerCalls;
}

export interface FailedUpdate {
  readonly chunk: number;
  readonly failure: SerializedError;
}

/** What a worker sends on its port. */
export type Report = Interruption | Printed | Nested | FailedUpdate;

/** In a worker, counts some of what the caller waits for as done. Returns whether that was the last of it. */
export function finish(counters: Int32Array, count: number): boolean {
  const isLast = Atomics.sub(counters, BUSY, count) === count;
  if (isLast) Atomics.notify(counters, BUSY);
  return isLast;
}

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
    argv: process.argv.slice(2),
  });
}
