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
import { serializeError } from "./serialized-errors.js";
import { Place } from "./printing.js";
import {
  ANCESTRY,
  fileOf,
  finish,
  HAS_SETUP,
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
const place = new Place(port, counters);

setEnvironmentData(ANCESTRY, [getEnvironmentData(ANCESTRY), fileOf(module)].flat());

const model = (await import(module)) as Model;

function requireExports(routine: string, ...names: (keyof Model)[]): void {
  for (const name of names) {
    const subject = `the export ${name} of ${module}`;
    if (model[name] === undefined) throw new TypeError(`${routine}: ${subject} is missing.`);
    requireFunction(routine, subject, model[name]);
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
    for (let chunk; (chunk = Atomics.add(counters, NEXT_CHUNK, 1)) < count;) {
      place.begin(chunk);
      sums[chunk] = summer.sum(first + chunk);
    }
  } catch (thrown) {
    // Earlier chunks are all claimed and will be finished, so the earliest interruption is still found.
    Atomics.store(counters, NEXT_CHUNK, count);
    const { chunk } = place;
    port.postMessage(
      (thrown instanceof Abort
        ? { chunk, nonFinite: thrown.nonFinite }
        : { chunk, thrown: serializeError(thrown) }) satisfies Report,
    );
  }
  summer?.release();
  place.end();
  finish(counters, 1);
}

async function setUpAgain({ update, data }: Update): Promise<void> {
  try {
    await model.setup?.(data);
  } catch (thrown) {
    port.postMessage({ chunk: update, failure: serializeError(thrown) } satisfies Report);
  }
  finish(counters, 1);
}

if ("vecfun" in model || "vecreg" in model) requireExports("threaded", "vecfun", "vecreg");
else if (!("f" in (model as object))) {
  throw new TypeError(`threaded: ${module} must export f, or vecfun and vecreg.`);
}
counters[HAS_SETUP] = Number(model.setup !== undefined);
await model.setup?.(shared.data);
// It may be `setup` that makes it.
if (!("vecfun" in (model as object))) requireExports("threaded", "f");

let updates = Promise.resolve();
port.on("message", (order: Round | Update) => {
  if ("lattice" in order) sumChunks(order);
  else updates = updates.then(() => setUpAgain(order));
});
let checked: unknown;
void new Slices(shared, place, (routine) => {
  if (!checked || checked !== model.f) requireExports(routine, "f");
  checked = model.f;
  return model.f as AnyFunction;
}).serve();
parentPort?.postMessage(module);
