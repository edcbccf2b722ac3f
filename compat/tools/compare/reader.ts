// The lines of a record as events, one at a time.

import type { Samples } from "../../../src/compare/samples.js";
import {
  type CallLine,
  type EndLine,
  type Line,
  type Outcome,
  unpack,
  type WayLine,
} from "./format.js";

export interface Call
  extends Omit<WayLine, "way">, Pick<CallLine, "problem" | "inputs" | "dialogue"> {
  readonly kind: "call";
  /** From 1, in the order in which the calls begin. */
  readonly number: number;
  readonly routine: string;
}

export interface End {
  readonly kind: "end";
  readonly outcome: Outcome | null;
  readonly samples: ReadonlyMap<string, Samples & { readonly isCut: boolean }>;
}

export type Event =
  | Call
  | End
  | { readonly kind: "batch"; readonly ends: readonly number[] }
  | { readonly kind: "last" };

const UNFINISHED: End = { kind: "end", outcome: null, samples: new Map() };

export class Reader {
  /** All that have begun so far, recorded or not. */
  calls = 0;
  /** Those that came after the record's limit. */
  skipped = 0;
  /** The ends of dialogues that have been read and not yet taken, by the numbers of their calls. */
  readonly dialogueEnds = new Map<number, End>();
  private readonly events: Iterator<Event>;
  private ahead: Event | undefined;

  constructor(lines: Iterable<string>) {
    this.events = this.eventsOf(lines);
  }

  peek(): Event {
    return (this.ahead ??= (this.events.next().value as Event | undefined) ?? { kind: "last" });
  }

  take(): Event {
    const event = this.peek();
    this.ahead = undefined;
    return event;
  }

  /** Every call has an end, even where its thread was killed before it. */
  private *eventsOf(lines: Iterable<string>): Generator<Event> {
    const ways = new Map<number, WayLine>();
    const lastPoints = new Map<string, Float64Array>();
    const dialogues = new Map<number, number>();
    let depth = 0;
    const endOf = ({ end, samples }: EndLine): End => ({
      kind: "end",
      outcome: end,
      samples: new Map(
        Object.entries(samples).map(([name, { width, components, points, values, cut }]) => {
          if (points !== undefined) lastPoints.set(name, unpack(points));
          return [
            name,
            {
              width,
              components,
              points: lastPoints.get(name) as Float64Array,
              values: unpack(values),
              isCut: cut ?? false,
            },
          ];
        }),
      ),
    });

    for (const text of lines) {
      const line = JSON.parse(text) as Line;
      if ("call" in line) {
        const { site, callers, source } = ways.get(line.at) as WayLine;
        const { call: routine, problem, inputs, dialogue } = line;
        if (dialogue === undefined) depth++;
        else dialogues.set(dialogue, this.calls + 1);
        yield {
          kind: "call",
          number: ++this.calls,
          routine,
          problem,
          inputs,
          dialogue,
          site,
          callers,
          source,
        };
      } else if ("end" in line && line.dialogue !== undefined) {
        this.dialogueEnds.set(dialogues.get(line.dialogue) as number, endOf(line));
        dialogues.delete(line.dialogue);
      } else if ("end" in line) {
        depth--;
        yield endOf(line);
      } else if ("batch" in line) yield { kind: "batch", ends: line.batch.map(Number) };
      else if ("way" in line) ways.set(line.way, line);
      else if ("skipped" in line) {
        this.calls += line.skipped;
        this.skipped += line.skipped;
      } else for (; depth > 0; depth--) yield UNFINISHED;
    }
    for (; depth > 0; depth--) yield UNFINISHED;
  }
}
