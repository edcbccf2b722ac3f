// The calls of one program that have no partner yet.

import { checksum, mix } from "../../shared/stored/checksum.js";
import type { Call, EndedCall } from "./reader.js";

/** Two calls can be paired across at most so many unpaired calls, or so many bytes of their points and values. */
const MOST_WAITING = 10_000;
const MOST_WAITING_BYTES = 2 ** 26;
/** Of the waiting calls that look alike, so many are tried as a partner. */
const MOST_TRIED = 8;

export interface Counts {
  /** The original's calls that agree wholly, and those of which only the first points were kept. */
  whole: number;
  inPart: number;
}

export interface Waiting {
  readonly ended: EndedCall;
  readonly fingerprint: number;
  /** It is found only if the call has to wait. */
  likeness: string;
  /** How many calls of both programs had been read before it. */
  readonly position: number;
  /** How many of them agreed. */
  readonly agreeing: Counts;
  /** The calls before it from its line, and from any. */
  readonly earlier: readonly EndedCall[];
  /** The log of the thread that made it. */
  readonly log: { waiting: number };
  /** Its repeats that have come meanwhile. */
  copies: number;
  /** A repeat that the other program has made in its place. */
  otherRepeat?: EndedCall;
  /** The call that the other program made at the point where they fell out of step. */
  opposite?: Waiting;
}

/** Two words of hash, of which so many bits make one whole number that a double holds. */
const SECOND_WORD = 2 ** 21;

function hashOfText(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return hash;
}

function hashOfInputs({ problem, inputs }: Call): number {
  let hash = hashOfText(problem);
  for (const name in inputs) {
    const input = inputs[name];
    if (name === "room") continue;
    hash =
      typeof input === "number"
        ? checksum([input], 0, 1, hash)
        : mix(hash, hashOfText(typeof input === "object" ? input.doubles : input));
  }
  return hash;
}

/** The same for two calls of one program that have the same bits. */
export function fingerprintOf({ call, outcome, samples }: EndedCall): number {
  const ofInputs = hashOfInputs(call);
  const result = Number(outcome?.values[0]);
  let hash = ofInputs;
  for (const { values } of samples.values()) hash = checksum(values, 0, values.length, hash);
  return hash * SECOND_WORD + (checksum([result], 0, 1, ofInputs) & (SECOND_WORD - 1));
}

/** Nearly always the same for two calls that agree. */
export function likenessOf({ call, outcome, samples }: EndedCall): string {
  const values = samples.get("f")?.values;
  const signs = [
    values?.at(0),
    values?.at(1),
    values ? 0 : outcome?.values[0],
    call.inputs.a,
    call.inputs.b,
    call.inputs.n,
  ];
  return `${call.problem} ${signs.map((sign) => (typeof sign === "number" ? Math.fround(sign) : "")).join()}`;
}

const bytesOf = ({ call, samples }: EndedCall): number =>
  [...samples.values()].reduce(
    (sum, { points, values }) => sum + points.byteLength + values.byteLength,
    0,
  ) +
  Object.values(call.inputs).reduce(
    (sum: number, input) => sum + (typeof input === "object" ? input.doubles.length : 0),
    0,
  );

export class Backlog {
  /** By fingerprint, oldest first. */
  readonly waiting = new Map<number, Waiting>();
  newest: Waiting | undefined;
  /** How many are waiting at each depth of nesting. */
  private readonly byDepth: number[] = [];
  private readonly alike = new Map<string, Set<Waiting>>();
  private bytes = 0;

  get oldest(): Waiting | undefined {
    return this.waiting.values().next().value;
  }

  get isOverfull(): boolean {
    return (
      this.waiting.size > MOST_WAITING || (this.bytes > MOST_WAITING_BYTES && this.waiting.size > 1)
    );
  }

  /** Positive if its program is ahead of the other's. Outer calls count before those inside them. */
  leadOver({ byDepth }: Backlog): number {
    let lead = 0;
    for (
      let depth = 0;
      lead === 0 && depth < Math.max(byDepth.length, this.byDepth.length);
      depth++
    ) {
      lead = (this.byDepth.at(depth) ?? 0) - (byDepth.at(depth) ?? 0);
    }
    return lead;
  }

  /** The oldest of the most deeply nested calls. */
  get oldestInnermost(): Waiting | undefined {
    const deepest = this.byDepth.findLastIndex((count) => count > 0);
    for (const entry of this.waiting.values()) if (entry.ended.call.depth === deepest) return entry;
    return undefined;
  }

  add(entry: Waiting): void {
    const { depth } = entry.ended.call;
    this.byDepth[depth] = (this.byDepth.at(depth) ?? 0) + 1;
    this.waiting.set(entry.fingerprint, (this.newest = entry));
    this.alike.set(
      entry.likeness,
      (this.alike.get(entry.likeness) ?? new Set<Waiting>()).add(entry),
    );
    this.bytes += bytesOf(entry.ended);
    entry.log.waiting++;
  }

  remove(entry: Waiting): void {
    const alike = this.alike.get(entry.likeness);
    this.waiting.delete(entry.fingerprint);
    alike?.delete(entry);
    if (alike?.size === 0) this.alike.delete(entry.likeness);
    if (this.newest === entry) this.newest = undefined;
    this.bytes -= bytesOf(entry.ended);
    entry.log.waiting--;
    this.byDepth[entry.ended.call.depth]--;
  }

  /** The likely partners of a call of the other program. */
  *candidates(likeness: string): Generator<Waiting> {
    let left = MOST_TRIED;
    for (const entry of this.alike.get(likeness) ?? []) {
      if (left-- === 0) break;
      yield entry;
    }
    if (this.newest && (left < 0 || this.newest.likeness !== likeness)) yield this.newest;
  }
}
