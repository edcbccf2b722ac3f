// A pool's `f`, on a worker's side: it claims slices of each batch until none is left.

import { availableParallelism } from "node:os";
import { receiveMessageOnPort } from "node:worker_threads";
import { Sampler } from "../../src/common/sampler.js";
import type { AnyFunction } from "../shared/callbacks/loop-bank.js";
import {
  kindOfReturned,
  refusePromise,
  refuseTransfer,
  UNSET,
} from "../shared/callbacks/returns.js";
import { watched } from "./inner-calls.js";
import type { Place } from "./printing.js";
import { serializeError } from "./serialized-errors.js";
import {
  BATCH,
  CALL,
  type Call,
  finish,
  POINTS,
  POLLING,
  type Report,
  type Interruption,
  SLICES,
  UNCLAIMED,
  WATCHED,
  type WorkerData,
} from "./protocol.js";

/** The next batch of a call comes within microseconds, and it takes far longer to wake a thread. */
const POLLING_MS = 0.3;
/** The caller's thread needs a core between the batches. */
const MOST_POLLING = availableParallelism() - 1;

export class Slices {
  private seen = 0;
  private call: Call | undefined;
  /** It lends the callback its arrays, so that it never sees the shared memory. */
  private readonly sampler = new Sampler();

  /** @param load - Gives the module's `f` as it now is, or throws. */
  constructor(
    private readonly shared: WorkerData,
    private readonly place: Place,
    private readonly load: (routine: string) => AnyFunction,
  ) {}

  async serve(): Promise<never> {
    for (;;) {
      await Atomics.waitAsync(this.shared.counters, BATCH, this.seen).value;
      while (this.awaitBatch(this.takePart()));
    }
  }

  /** Returns whether it has ended the batch, and so woken the caller. */
  private takePart(): boolean {
    const { counters } = this.shared;
    this.seen = Atomics.load(counters, BATCH);
    this.catchUp();
    for (let left; (left = Atomics.load(counters, UNCLAIMED)) > 0;) {
      const size = Math.ceil(left / counters[SLICES]);
      if (Atomics.compareExchange(counters, UNCLAIMED, left, left - size) !== left) continue;
      // The batch may be a later one than was seen, but it cannot end before this slice does.
      const interruption = this.evaluate(this.catchUp(), counters[POINTS] - left, size);
      if (interruption) this.shared.port.postMessage(interruption satisfies Report);
      // Earlier slices are all claimed and will be finished, so the earliest interruption is still found.
      const dropped = interruption ? Atomics.exchange(counters, UNCLAIMED, 0) : 0;
      if (finish(counters, size + dropped)) return true;
    }
    return false;
  }

  /** Returns whether another batch has come soon. If not, the worker goes back to its event loop, and uses no processor. */
  private awaitBatch(hasWokenCaller: boolean): boolean {
    const { counters } = this.shared;
    const mayPoll = Atomics.add(counters, POLLING, 1) < MOST_POLLING && !hasWokenCaller;
    const end = mayPoll ? performance.now() + POLLING_MS : 0;
    while (Atomics.load(counters, BATCH) === this.seen && performance.now() < end);
    Atomics.sub(counters, POLLING, 1);
    return Atomics.load(counters, BATCH) !== this.seen;
  }

  /** Takes the arguments of the present call, if it lacks them. */
  private catchUp(): Call {
    const { counters, calls } = this.shared;
    for (
      let next;
      this.call?.number !== Atomics.load(counters, CALL) && (next = receiveMessageOnPort(calls));
    ) {
      this.call = next.message as Call;
    }
    return this.call as Call;
  }

  private evaluate(
    { routine, list, at }: Call,
    chunk: number,
    size: number,
  ): Interruption | undefined {
    const { counters, points, values, port } = this.shared;
    const { points: x, values: fv } = this.sampler.batch(size);
    for (let i = 0; i < size; i++) {
      x[i] = points[chunk + i];
      fv[i] = values[chunk + i];
    }
    const flag = { value: 0 };
    list[0] = x;
    list[at.values] = fv;
    list[at.count] = size;
    if (at.flag >= 0) list[at.flag] = flag;

    let cause: Omit<Interruption, "chunk"> | undefined;
    this.place.begin(chunk);
    const inner = watched(counters[WATCHED], () => {
      try {
        const f = this.load(routine);
        const returned: unknown = f(...list);
        refusePromise(routine, returned);
        if (flag.value < 0) cause = { flag: flag.value };
        else if (fv.length === 0) refuseTransfer(routine);
        else if (chunk === 0 && fv[0] === UNSET) cause = { returned: kindOfReturned(returned, fv) };
      } catch (thrown) {
        cause = { thrown: serializeError(thrown) };
      }
    });
    this.place.end();
    if (inner?.count) port.postMessage({ chunk, inner } satisfies Report);
    values.set(fv.length > 0 ? fv : [], chunk);
    return cause && { ...cause, chunk, end: chunk + size };
  }
}
