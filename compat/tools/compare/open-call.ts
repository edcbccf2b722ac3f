import type { Claim } from "../../shared/exits/watched-call.js";
import { Samples } from "../watching/samples.js";
import type { Listen } from "../watching/wrapped-callbacks.js";
import { type Outcome, stored } from "./format.js";
import type { End, PosedCall } from "./reader.js";

/** A call that has begun. There is one object for each depth, with its storage. */
export class OpenCall {
  routine = "";
  posed: PosedCall = { problem: "", inputs: {} };
  /** Whether a callback of its own is running, so that a call which begins is inside it. */
  isAsking = false;
  /** The ends of the batch in hand, until a call inside it has had them written. */
  batch: [number, number] | undefined;
  readonly names: string[] = [];
  readonly storage: Samples[] = [];
  /** The most numbers to keep of each callback. */
  room = 0;

  constructor(private readonly onAnswered?: (call: OpenCall) => void) {}

  /** The points and values of its callbacks, as far as they are kept. */
  get samples(): End["samples"] {
    return new Map(
      this.names.map((name, i) => {
        const { count, width, components, points, values, isCut } = this.storage[i];
        const kept = {
          points: points.subarray(0, count * width),
          values: values.subarray(0, count * components),
        };
        return [name, { width, components, isCut, ...kept }];
      }),
    );
  }

  samplesOf(name: string, width: number, components: number): Samples {
    return (this.storage[this.names.push(name) - 1] ??= new Samples()).reset(
      width,
      components,
      this.room,
    );
  }

  /** Keeps the samples of a callback, and notes when it runs. */
  readonly listen: Listen = (name, width, components) => {
    const samples = this.samplesOf(name, width, components);
    return {
      asked: (count, coordinate) => {
        samples.asked(count, coordinate);
        this.isAsking = true;
        this.batch = [coordinate(0, 0), coordinate(count - 1, width - 1)];
      },
      answered: (count, value) => {
        samples.answered(count, value);
        this.isAsking = false;
        this.onAnswered?.(this);
      },
    };
  };
}

/** The results of more integrands than this are cut. */
const MOST_RESULTS = 100;

export type Ending = Omit<Claim, "routine" | "tolerance">;

export function outcomeOf({ values, errors, evaluations, diagnostic }: Ending): Outcome {
  const kept = (numbers: ArrayLike<number>): Outcome["values"] =>
    numbers.length === 1
      ? [stored(numbers[0])]
      : (Array.prototype.slice.call(numbers, 0, MOST_RESULTS) as number[]).map(stored);
  // Records call a value that is not finite a fault.
  const trouble = diagnostic?.reason === "non-finite" ? "fault" : diagnostic?.reason;
  return { values: kept(values), errors: kept(errors), evaluations, trouble };
}
