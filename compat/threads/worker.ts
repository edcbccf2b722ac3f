// A worker thread: loads the caller's module, then sums chunks of the lattice.
import { parentPort, workerData } from "node:worker_threads";
import { Halt } from "../../src/common/result.js";
import { ChunkSummer } from "../../src/lattice/chunk-summer.js";
import { requireFunction } from "../arguments/checks.js";
import { fromVectorCallbacks, type Vecfun, type Vecreg } from "../callbacks/lattice.js";
import { BUSY, NEXT_CHUNK, type Round, type Setback, type WorkerData } from "./protocol.js";

interface Model {
  readonly vecfun: Vecfun;
  readonly vecreg: Vecreg;
  readonly setup?: (data: unknown) => unknown;
}

const { module, data, counters, sums, port } = workerData as WorkerData;
const model = (await import(module)) as Model;
for (const name of ["vecfun", "vecreg"] as const) {
  requireFunction("threaded", `the export ${name} of ${module}`, model[name]);
}
await model.setup?.(data);

function send(chunk: number, thrown: unknown): void {
  try {
    port.postMessage(
      (thrown instanceof Halt
        ? { chunk, fault: thrown.fault }
        : { chunk, thrown }) satisfies Setback,
    );
  } catch {
    // What was thrown cannot be cloned, but its message can.
    const { message } = Object(thrown) as { message?: string };
    port.postMessage({ chunk, thrown: new Error(message ?? String(thrown)) } satisfies Setback);
  }
}

port.on("message", ({ lattice, first, count }: Round) => {
  const integrand = fromVectorCallbacks(
    "d01gdf",
    lattice.vector.length,
    model.vecfun,
    model.vecreg,
  );
  const summer = new ChunkSummer(lattice, integrand);
  let chunk = 0;
  try {
    while ((chunk = Atomics.add(counters, NEXT_CHUNK, 1)) < count) {
      sums[chunk] = summer.sum(first + chunk);
    }
  } catch (thrown) {
    // Earlier chunks are all claimed and will be finished, so the earliest setback is still found.
    Atomics.store(counters, NEXT_CHUNK, count);
    send(chunk, thrown);
  }
  summer.release();
  if (Atomics.sub(counters, BUSY, 1) === 1) Atomics.notify(counters, BUSY);
});
parentPort?.postMessage(module);
