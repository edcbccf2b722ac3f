// A pool's `f`, on the caller's side. To a routine it is one more vector callback. slices.ts is the workers' side.

import { isObject } from "../shared/arguments/checks.js";
import type { Ref } from "../shared/arguments/ref.js";
import { renewForEachCall } from "../shared/callbacks/vector.js";
import { watch } from "../shared/problems/watch.js";
import { copyOf } from "./copies.js";
import type { Workers } from "./workers.js";
import { deserializeError } from "./serialized-errors.js";
import {
  BATCH,
  BUSY,
  CALL,
  type Call,
  MAX_BATCH,
  POINTS,
  type Interruption,
  SLICES,
  UNCLAIMED,
  WATCHED,
  WATCHING,
} from "./protocol.js";

type Callback = (x: Float64Array, ...rest: unknown[]) => unknown;

/** A thread claims this share of its part of what is left. So the last slices are single points, and all end together. */
const SLICES_FOR_EACH_THREAD = 2;

/** For the routine's own advice on a callback that returns its values. */
const LIKE = { number: 0, array: [], other: undefined };

/** The forms are f(x, fv, n), f(x, fv, n, …data, istop) and f(x, nx, fv, iflag, …data). */
function placesIn(list: readonly unknown[], routine: string): Call["at"] {
  const at =
    typeof list[1] === "number"
      ? { count: 1, values: 2, flag: 3 }
      : { values: 1, count: 2, flag: list.length > 3 ? list.length - 1 : -1 };
  if (isObject(list[0]) && isObject(list[at.values]) && typeof list[at.count] === "number") {
    return at;
  }
  throw new TypeError(
    `${routine}: a pool's f works only as a vector callback in one dimension, of the Fortran or the C interface, as in d01atf.`,
  );
}

export class Batches {
  /** Called by itself, as from a wrapper, it copies the caller's data for each batch. */
  readonly callback: Callback = (...list) => this.forOneCall("pool.f")(...list);
  private calls = 0;
  /** The one whose arguments the workers have. */
  private sent: Call | undefined;

  constructor(private readonly workers: Workers) {
    renewForEachCall(this.callback, (routine) => this.forOneCall(routine));
  }

  private forOneCall(routine: string): (...list: unknown[]) => unknown {
    let call: Call | undefined;
    return (...list) => {
      this.workers.prepare(routine);
      this.send((call ??= this.callOf(routine, list)));
      const { at } = call;
      const [x, fv] = [list[0], list[at.values]] as Float64Array[];
      const count = list[at.count] as number;
      for (let first = 0; first < count; first += MAX_BATCH) {
        const interruption = this.evaluate(
          routine,
          x,
          fv,
          first,
          Math.min(count - first, MAX_BATCH),
        );
        if (!interruption) continue;
        if (interruption.thrown) throw deserializeError(interruption.thrown);
        if (interruption.flag) (list[at.flag] as Ref).value = interruption.flag;
        return LIKE[interruption.returned ?? "other"];
      }
      return undefined;
    };
  }

  private callOf(routine: string, given: readonly unknown[]): Call {
    const at = placesIn(given, routine);
    const gaps = [0, at.values, at.count, at.flag];
    const names = given.length - gaps.length === 1 ? ["comm"] : ["iuser", "ruser", "cpuser"];
    const list = given.map((value, k) => {
      if (gaps.includes(k)) return undefined;
      const name = names.shift() ?? `argument ${k + 1}`;
      return value === null ? value : copyOf(value, routine, name);
    });
    // Without data to copy, the threads need not be told of each call.
    const { sent } = this;
    const isAsBefore =
      sent?.routine === routine &&
      sent.at.values === at.values &&
      sent.list.length === list.length &&
      list.every((value, k) => Object.is(value, sent.list[k]));
    return isAsBefore ? sent : { number: (this.calls = (this.calls + 1) | 0), routine, list, at };
  }

  private send(call: Call): void {
    if (this.sent === call) return;
    for (const { calls } of this.workers.channels) calls.postMessage(call);
    Atomics.store(this.workers.counters, CALL, call.number);
    this.sent = call;
  }

  /** The values after an interruption stay as they were, as a plain callback would not have come to them. */
  private evaluate(
    routine: string,
    x: Float64Array,
    fv: Float64Array,
    first: number,
    count: number,
  ): Interruption | undefined {
    const { workers } = this;
    const { counters, points, values, channels } = workers;
    const share = (slices: number): Interruption | undefined => {
      for (let i = 0; i < count; i++) {
        points[i] = x[first + i];
        values[i] = fv[first + i];
      }
      counters[POINTS] = count;
      counters[SLICES] = slices;
      counters[WATCHED] = WATCHING[watch.isMuted ? "checking" : watch.watcher ? "yes" : "no"];
      Atomics.add(counters, BUSY, count);
      Atomics.store(counters, UNCLAIMED, count);
      Atomics.add(counters, BATCH, 1);
      Atomics.notify(counters, BATCH);
      return workers.complete(routine);
    };
    let interruption = share(channels.length > 1 ? SLICES_FOR_EACH_THREAD * channels.length : 1);
    // The routine tells from the whole batch why its first value was not set.
    if (interruption?.returned && interruption.end !== count) interruption = share(1);
    for (let i = 0; i < (interruption?.end ?? count); i++) fv[first + i] = values[i];
    return interruption;
  }
}
