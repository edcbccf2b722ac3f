// A worker thread: loads the caller's module, and then sums chunks of a lattice or evaluates slices of batches.
import {
  getEnvironmentData,
  parentPort,
  setEnvironmentData,
  workerData,
} from "node:worker_threads";
import { Abort } from "../../src/common/result.js";
import { ChunkSummer } from "../../src/lattice/chunk-summer.js";
import { requireFunction } from "../shared/arguments/checks.js";
import { fromVectorCallbacks, type Vecfun, type Vecreg } from "../shared/callbacks/lattice.js";
import type { AnyFunction } from "../shared/callbacks/loop-bank.js";
import { pack } from "./parcels.js";
import { divertOutput } from "./printing.js";
import {
  ANCESTRY,
  fileOf,
  finish,
  NEXT_CHUNK,
  type Report,
  type Round,
  type Update,
  type WorkerData,
} from "./protocol.js";
import { Slices } from "./slices.js";

interface Model {
  readonly vecfun: Vecfun;
  readonly vecreg: Vecreg;
  readonly f?: unknown;
  readonly setup?: (data: unknown) => unknown;
}

const shared = workerData as WorkerData;
const { module, counters, sums, port } = shared;
/** The work in hand, by which the caller orders the reports. */
const place = { chunk: 0 };

setEnvironmentData(ANCESTRY, [getEnvironmentData(ANCESTRY), fileOf(module)].flat());
divertOutput((target, text) => {
  port.postMessage({ chunk: place.chunk, target, text } satisfies Report);
});

const model = (await import(module)) as Model;

function requireExports(routine: string, ...names: (keyof Model)[]): void {
  for (const name of names) {
    requireFunction(routine, `the export ${name} of ${module}`, model[name]);
  }
}

function sumChunks({ lattice, first, count }: Round): void {
  let summer: ChunkSummer | undefined;
  try {
    requireExports("d01gdf", "vecfun", "vecreg");
    const ndim = lattice.vector.length;
    summer = new ChunkSummer(
      lattice,
      fromVectorCallbacks("d01gdf", ndim, model.vecfun, model.vecreg),
    );
    while ((place.chunk = Atomics.add(counters, NEXT_CHUNK, 1)) < count) {
      sums[place.chunk] = summer.sum(first + place.chunk);
    }
  } catch (thrown) {
    // Earlier chunks are all claimed and will be finished, so the earliest setback is still found.
    Atomics.store(counters, NEXT_CHUNK, count);
    const { chunk } = place;
    port.postMessage(
      (thrown instanceof Abort
        ? { chunk, nonFinite: thrown.nonFinite }
        : { chunk, thrown: pack(thrown) }) satisfies Report,
    );
  }
  summer?.release();
  place.chunk = 0;
  finish(counters, 1);
}

async function setUpAgain({ update, data }: Update): Promise<void> {
  try {
    await model.setup?.(data);
  } catch (thrown) {
    port.postMessage({ chunk: update, failure: pack(thrown) } satisfies Report);
  }
  finish(counters, 1);
}

if ("vecfun" in model || "vecreg" in model) requireExports("threaded", "vecfun", "vecreg");
else if ("f" in (model as object)) requireExports("threaded", "f");
else throw new TypeError(`threaded: ${module} must export f, or vecfun and vecreg.`);
await model.setup?.(shared.data);

let updates = Promise.resolve();
port.on("message", (order: Round | Update) => {
  if ("lattice" in order) sumChunks(order);
  else updates = updates.then(() => setUpAgain(order));
});
void new Slices(shared, place, (routine) => {
  requireExports(routine, "f");
  return model.f as AnyFunction;
}).serve();
parentPort?.postMessage(module);
