// A worker thread: loads the caller's module, then sums chunks of the lattice.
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
import { pack } from "./parcels.js";
import { divertOutput } from "./printing.js";
import {
  ANCESTRY,
  BUSY,
  fileOf,
  NEXT_CHUNK,
  type Report,
  type Round,
  type WorkerData,
} from "./protocol.js";

interface Model {
  readonly vecfun: Vecfun;
  readonly vecreg: Vecreg;
  readonly setup?: (data: unknown) => unknown;
}

const { module, data, counters, sums, port } = workerData as WorkerData;
let chunk = 0;

setEnvironmentData(ANCESTRY, [getEnvironmentData(ANCESTRY), fileOf(module)].flat());
divertOutput((target, text) => {
  port.postMessage({ chunk, target, text } satisfies Report);
});

const model = (await import(module)) as Model;
for (const name of ["vecfun", "vecreg"] as const) {
  requireFunction("threaded", `the export ${name} of ${module}`, model[name]);
}
await model.setup?.(data);

port.on("message", ({ lattice, first, count }: Round) => {
  const integrand = fromVectorCallbacks(
    "d01gdf",
    lattice.vector.length,
    model.vecfun,
    model.vecreg,
  );
  const summer = new ChunkSummer(lattice, integrand);
  try {
    while ((chunk = Atomics.add(counters, NEXT_CHUNK, 1)) < count) {
      sums[chunk] = summer.sum(first + chunk);
    }
  } catch (thrown) {
    // Earlier chunks are all claimed and will be finished, so the earliest setback is still found.
    Atomics.store(counters, NEXT_CHUNK, count);
    port.postMessage(
      (thrown instanceof Abort
        ? { chunk, nonFinite: thrown.nonFinite }
        : { chunk, thrown: pack(thrown) }) satisfies Report,
    );
  }
  summer.release();
  chunk = 0;
  if (Atomics.sub(counters, BUSY, 1) === 1) Atomics.notify(counters, BUSY);
});
parentPort?.postMessage(module);
