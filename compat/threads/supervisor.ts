// The supervisor thread. It tells its parent once: null when all workers are ready, or the error.
import { parentPort, workerData } from "node:worker_threads";
import { BUSY, DEAD, startThread, type SupervisorData, type WorkerData } from "./protocol.js";

const { lines, obituaries, ...shared } = workerData as SupervisorData;
let starting = lines.length;

function mourn(cause: unknown): void {
  if (Atomics.load(shared.counters, BUSY) < 0) return;
  // What Node hands to an "error" listener only looks like an Error, and would lose all in a clone.
  const { message = String(cause), stack } = Object(cause) as Partial<Error>;
  (starting > 0 ? parentPort : obituaries)?.postMessage(
    Object.assign(new Error(message), { stack }),
  );
  Atomics.store(shared.counters, BUSY, DEAD);
  Atomics.notify(shared.counters, BUSY);
  for (const worker of workers) void worker.terminate();
}

const workers = lines.map((line) =>
  startThread(new URL("./worker.js", import.meta.url), {
    workerData: { ...shared, ...line } satisfies WorkerData,
    transferList: [line.port, line.calls],
  })
    .on("message", (message) => {
      // The caller's module may post messages of its own.
      if (message === shared.module && --starting === 0) parentPort?.postMessage(null);
    })
    .on("error", mourn)
    .on("exit", (code) => {
      mourn(new Error(`A worker exited with code ${code}.`));
    }),
);
