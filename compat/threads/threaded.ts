import { availableParallelism } from "node:os";
import { getEnvironmentData } from "node:worker_threads";
import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import type { ChunkSource } from "../../src/lattice/lattice.js";
import { mistake, requireInteger } from "../shared/arguments/checks.js";
import { POOL } from "../shared/arguments/marks.js";
import type { Vecfun, Vecreg } from "../shared/callbacks/lattice.js";
import { Batches } from "./batches.js";
import { Workers } from "./workers.js";
import { ANCESTRY, fileOf } from "./protocol.js";

/** Each thread is an engine of its own, of about 10 MB. More than this is surely a slip. */
const MAX_THREADS = 1024;

/**
 * The settings of {@link threaded}.
 *
 * @public
 */
export interface ThreadOptions {
  /** The number of worker threads, from 1 to 1024. The default is the number of cores. */
  threads?: number;
  /** Each thread gets a structured clone of this, as the argument of the module's `setup`. A clone has no methods or getters of your classes. */
  data?: unknown;
}

/**
 * Worker threads that have loaded a module, as `d01gdf` needs them. An open pool does not keep the process alive.
 *
 * @public
 */
export interface ThreadPool {
  /** Pass it to `d01gdf` in place of the module's `vecfun`. It cannot be called directly. */
  readonly vecfun: Vecfun;
  /** Pass it to `d01gdf` in place of the module's `vecreg`. It cannot be called directly. */
  readonly vecreg: Vecreg;
  /** Ends the threads. A later call with this pool throws. */
  close(): Promise<void>;
}

/**
 * The pool that {@link threaded} gives. It also serves the routines in one dimension, and can take new data.
 *
 * @public
 */
export interface VectorPool extends ThreadPool {
  /**
   * Pass it in place of the module's `f`, to any routine in one dimension of the Fortran or the C interface
   * that takes a vector callback. Each thread calls the module's `f`, in that routine's form, on some of a
   * batch's points. So each value must depend on its own point alone.
   *
   * Each thread has its own copy of `iuser`, `ruser`, `cpuser` or `comm`, made when the routine is called, and
   * what it writes there is not handed back. A negative `iflag` from any thread stops the call.
   */
  readonly f: (x: Float64Array, ...rest: unknown[]) => void;
  /**
   * Each thread runs and awaits the module's `setup` again, with a structured clone of `data`. A routine that is
   * called meanwhile waits for that. If `setup` fails, this rejects, and calls throw until an update succeeds.
   * It also rejects if the module has no `setup`, or if `data` holds a function or an instance of a class with methods.
   */
  update(data: unknown): Promise<void>;
}

function addressOf(module: URL | string): string {
  if (module instanceof URL) return module.href;
  if (typeof module === "string" && isAbsolute(module)) return pathToFileURL(module).href;
  if (URL.canParse(module)) return module;
  const fix = 'Write new URL("./model.js", import.meta.url).';
  throw new TypeError(mistake("threaded", "module", "a URL or an absolute path", module, fix));
}

function standIn(source: ChunkSource): () => never {
  const refuse = (): never => {
    throw new TypeError(
      "A pool's vecfun and vecreg work only in d01gdf, passed together, from one pool and unwrapped.",
    );
  };
  return Object.assign(refuse, { [POOL]: source });
}

/**
 * Starts worker threads that share the points of a costly integrand. Node only. They serve `d01gdf`, and every
 * routine in one dimension that has a vector callback, such as `d01atf`, `d01rmf`, `d01uaf` and `d01rjc`.
 *
 * The call stays synchronous, and every output has the bits of a plain call for any number of threads.
 * What the workers print is printed before the call returns, in the order of a plain call. An exception
 * in a worker is thrown by the routine as a copy. If several points throw or ask to stop, the earliest decides.
 * If a worker exits or dies, that call and all later ones throw.
 *
 * @param module - A module that exports `f`, or `vecfun` and `vecreg`, or all three, as a URL or an absolute
 * path. If it exports `setup(data)`, each thread runs and awaits that at its start, and at each update.
 * @param options - The number of threads, and their data.
 * @returns The pool. It rejects if the module fails to load, lacks an export, or fails in `setup`.
 * @example
 * {@includeCode threads/model.ts}
 * {@includeCode threads/main.ts}
 * @public
 */
export async function threaded(
  module: URL | string,
  options: ThreadOptions = {},
): Promise<VectorPool> {
  const { threads = availableParallelism(), data } = options;
  requireInteger("threaded", "threads", threads);
  if (threads < 1 || threads > MAX_THREADS) {
    throw new RangeError(mistake("threaded", "threads", `from 1 to ${MAX_THREADS}`, threads));
  }
  const address = addressOf(module);
  if ([getEnvironmentData(ANCESTRY)].flat().includes(fileOf(address))) {
    throw new Error(
      `threaded: ${address} calls threaded on itself, so each thread would start more without end. Move the model to a file of its own, or guard the call with isMainThread.`,
    );
  }
  const workers = new Workers(address, threads, data);
  await workers.ready();
  const source: ChunkSource = workers.sum.bind(workers);
  return {
    vecfun: standIn(source),
    vecreg: standIn(source),
    f: new Batches(workers).callback,
    update: (newData) => workers.update(newData),
    close: () => workers.close(),
  };
}
