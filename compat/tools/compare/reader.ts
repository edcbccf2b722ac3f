// The calls of one thread, in the order in which they end. So those inside an integrand come before their outer call.

import type { Samples } from "../../../src/compare/samples.js";
import { RULE_PREFIX } from "../watching/stored-problems.js";
import { linesOf } from "../watching/lines.js";
import {
  type CallLine,
  type EndLine,
  type Line,
  type Outcome,
  unpack,
  type CallStackLine,
} from "./format.js";
import type { ThreadLog } from "./thread-logs.js";

/** What a call asks for, wherever it stands. */
export type PosedCall = Pick<CallLine, "problem" | "inputs" | "dialogue">;

export interface Call extends Omit<CallStackLine, "way">, PosedCall {
  /** From 1, in the order in which the calls begin. */
  readonly number: number;
  readonly routine: string;
  /** The call in whose integrand it is made. */
  readonly outer: Call | undefined;
  /** The number of calls around it. */
  readonly depth: number;
  /** Once it is paired: whether its partner took the same points, so that the calls inside must have partners. */
  isInStep: boolean | undefined;
}

export interface End {
  readonly outcome: Outcome | null;
  readonly samples: ReadonlyMap<string, Samples & { readonly isCut: boolean }>;
}

export interface PosedEnd extends End {
  readonly call: PosedCall;
}

export interface EndedCall extends End {
  readonly call: Call;
}

function samplesOf({ samples }: EndLine, lastPoints: Map<string, Float64Array>): End["samples"] {
  const read = new Map<string, Samples & { isCut: boolean }>();
  for (const name in samples) {
    const { width, components, points, values, cut = false } = samples[name];
    if (points !== undefined) lastPoints.set(name, unpack(points));
    read.set(name, {
      width,
      components,
      points: lastPoints.get(name) as Float64Array,
      values: unpack(values),
      isCut: cut,
    });
  }
  return read;
}

/** Every call has an end, even where its thread was killed before it. */
export function* callsOf(
  { source, before }: ThreadLog,
  hasRules: boolean,
): Generator<EndedCall, undefined> {
  const callStacks = new Map<number, CallStackLine>();
  const lastPoints = new Map<string, Float64Array>();
  const stack: Call[] = [];
  const reverseRuns = new Map<number, Call>();
  const isWanted = ({ problem }: Pick<Call, "problem">): boolean =>
    hasRules || !problem.startsWith(RULE_PREFIX);
  let count = before;
  let lastCall: { text: string; line: Line } | undefined;
  for (const bytes of linesOf(source)) {
    const text = bytes.toString();
    if (text.trim() === "") continue;
    // A loop begins its calls with one line again and again.
    const line = text === lastCall?.text ? lastCall.line : (JSON.parse(text) as Line);
    if ("thread" in line) break;
    if ("way" in line) callStacks.set(line.way, line);
    else if ("call" in line) {
      lastCall = { text, line };
      const { site, callers, source } = callStacks.get(line.at) as CallStackLine;
      const { call: routine, problem, inputs, dialogue: reverseRun } = line;
      if (isWanted(line)) count++;
      // What a caller integrates between the steps of its one reverse-communication run is for the values that it supplies.
      const outer =
        stack.at(-1) ??
        (reverseRuns.size === 1 && reverseRun === undefined
          ? [...reverseRuns.values()][0]
          : undefined);
      const call = {
        number: count,
        routine,
        problem,
        inputs,
        dialogue: reverseRun,
        site,
        callers,
        source,
        outer,
        depth: outer ? outer.depth + 1 : 0,
        isInStep: undefined,
      };
      if (reverseRun === undefined) stack.push(call);
      else reverseRuns.set(reverseRun, call);
    } else if ("end" in line) {
      const call = (
        line.dialogue === undefined ? stack.pop() : reverseRuns.get(line.dialogue)
      ) as Call;
      reverseRuns.delete(line.dialogue ?? NaN);
      const samples = samplesOf(line, lastPoints);
      if (isWanted(call)) yield { call, outcome: line.end, samples };
    }
  }
  for (const call of [...stack.reverse(), ...reverseRuns.values()]) {
    if (isWanted(call)) yield { call, outcome: null, samples: new Map() };
  }
}
