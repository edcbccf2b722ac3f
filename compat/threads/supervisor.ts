// The supervisor thread. It tells its parent once: null when all workers are ready, or the error.
import { parentPort, workerData } from "node:worker_threads";
import { BUSY, DEAD, startThread, type SupervisorData, type WorkerData } from "./protocol.js";

const { channels, crashPort, ...shared } = workerData as SupervisorData;
let starting = channels.length;

function reportCrash(cause: unknown): void {
  if (Atomics.load(shared.counters, BUSY) < 0) return;
  // What Node hands to an "error" listener only looks like an Error, and would lose all in a clone.
  const { message = String(cause), stack } = Object(cause) as Partial<Error>;
  (starting > 0 ? parentPort : crashPort)?.postMessage(
    Object.assign(new Error(message), { stack }),
  );
  Atomics.store(shared.counters, BUSY, DEAD);
  Atomics.notify(shared.counters, BUSY);
  for (const worker of workers) void worker.terminate();
}

const workers = channels.map((ports) =>
  startThread(new URL("./worker.js", import.meta.url), {
    workerData: { ...shared, ...ports } satisfies WorkerData,
    transferList: [ports.port, ports.calls],
  })
    .on("message", (message) => {
      // The caller's module may post messages of its own.
      if (message === shared.module && --starting === 0) parentPort?.postMessage(null);
    })
    .on("error", reportCrash)
    .on("exit", (code) => {
      reportCrash(new Error(`A worker exited with code ${code}.`));
    }),
);
