// The calls of one program that have no partner yet, and those that it may yet repeat.

import { createHash } from "node:crypto";
import { mix } from "../../shared/stored/checksum.js";
import type { Agreement } from "./judge.js";
import type { EndedCall } from "./reader.js";

/** Two calls can be paired across at most so many unpaired calls, or so many bytes of their points and values. */
const MOST_WAITING = 10_000;
const MOST_WAITING_BYTES = 2 ** 26;
/** A repeat is recognised among at least so many different calls. */
const MOST_REMEMBERED = 50_000;
/** Of the waiting calls that look alike, so many are tried as a partner. */
const MOST_TRIED = 8;
/** Longer arguments are known by their hash. */
const LONGEST_INPUTS = 200;

export interface Counts {
  /** The original's calls that agree wholly, and those of which only the first points were kept. */
  whole: number;
  inPart: number;
}

export interface Waiting {
  readonly ended: EndedCall;
  readonly fingerprint: string;
  readonly likeness: string;
  /** How many calls of both programs had been read before it. */
  readonly position: number;
  /** How many of them agreed. */
  readonly agreeing: Counts;
  /** The calls before it from its line, and from any. */
  readonly earlier: readonly EndedCall[];
  /** The lane from which it came. */
  readonly lane: { waiting: number };
  /** Its repeats that have come meanwhile. */
  copies: number;
  /** A repeat that the other program has made in its place. */
  rival?: EndedCall;
}

/** Two calls that agree. */
export interface Pair {
  readonly agreement: Agreement;
  /** How many more times the original has made its call than the port. */
  surplus: number;
}

/** The same for two calls of one program that have the same bits. */
export function fingerprintOf({ call, outcome, samples }: EndedCall): string {
  let hash = 0;
  for (const { values } of samples.values()) {
    const words = new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
    for (let i = 0; i < words.length; i++) hash = mix(hash, words[i]);
  }
  const inputs = JSON.stringify({ ...call.inputs, room: undefined });
  const short =
    inputs.length > LONGEST_INPUTS ? createHash("sha1").update(inputs).digest("base64") : inputs;
  return `${call.problem} ${short} ${outcome?.values[0] ?? ""} ${hash}`;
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
  readonly waiting = new Map<string, Waiting>();
  newest: Waiting | undefined;
  /** How many are waiting at each depth of nesting. */
  private readonly byDepth: number[] = [];
  private readonly alike = new Map<string, Set<Waiting>>();
  private bytes = 0;
  private recent = new Map<string, Pair>();
  private older = new Map<string, Pair>();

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
    entry.lane.waiting++;
  }

  remove(entry: Waiting): void {
    const alike = this.alike.get(entry.likeness);
    this.waiting.delete(entry.fingerprint);
    alike?.delete(entry);
    if (alike?.size === 0) this.alike.delete(entry.likeness);
    if (this.newest === entry) this.newest = undefined;
    this.bytes -= bytesOf(entry.ended);
    entry.lane.waiting--;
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

  remember(fingerprint: string, pair: Pair): void {
    if (this.recent.size === MOST_REMEMBERED) {
      [this.older, this.recent] = [this.recent, new Map<string, Pair>()];
    }
    this.recent.set(fingerprint, pair);
  }

  recall(fingerprint: string): Pair | undefined {
    const pair = this.recent.get(fingerprint) ?? this.older.get(fingerprint);
    if (pair) this.remember(fingerprint, pair);
    return pair;
  }
}
