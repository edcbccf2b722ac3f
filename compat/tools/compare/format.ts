// The lines of a record. docs/comparing.md describes the format, and ../watching/stored-problems.ts names the
// problems and their inputs. Users keep records, so a change needs a new version, and must still read the earlier ones.

import type { RECORD_FORMAT } from "../common/record-format.js";
import type { Termination } from "../watching/termination.js";

/** Each adds what its name says. A record gets the least that holds it, for earlier releases to read. */
export const VERSIONS = { first: 1, rules: 2, files: 3, exception: 4 } as const;

export const versionFor = ({ exception, files }: Run): number =>
  VERSIONS[exception ? "exception" : files ? "files" : "rules"];

/** The site of a call whose stack was not read. No record has one. */
export const UNREAD_SITE = "unread:0";

/** A number, or as text one that JSON lacks. */
export type Stored = number | string;

/** An array of reals, as the base64 of little-endian doubles. */
export interface Packed {
  readonly doubles: string;
  /** Set if there were more. */
  readonly cut?: boolean;
}

export type StoredInput = Stored | Packed;

/** What one callback was asked and has answered. */
export interface StoredSamples {
  /** The coordinates of a point, and the values at it. */
  readonly width: number;
  readonly components: number;
  /** Left out where they are those of the last such samples of this name. */
  readonly points?: string;
  readonly values: string;
  /** Set if there were more. */
  readonly cut?: true;
}

export interface Outcome {
  readonly values: readonly Stored[];
  readonly errors: readonly Stored[];
  readonly evaluations: number;
  /** Why it did not succeed. */
  readonly trouble?: string | undefined;
}

export interface HeaderLine {
  readonly format: typeof RECORD_FORMAT;
  readonly version: number;
  readonly program: string;
  readonly arguments: readonly string[];
}

/** Gives a number to a call stack of the program. */
export interface CallStackLine {
  readonly way: number;
  readonly site: string;
  readonly callers: readonly string[];
  readonly source: string;
}

/** A call begins. Until its end, the lines are those of the calls inside its integrand. */
export interface CallLine {
  readonly call: string;
  readonly problem: string;
  readonly at: number;
  readonly inputs: Readonly<Record<string, StoredInput>>;
  /** For a reverse-communication run, which has no calls inside it, and whose end may come after any others. */
  readonly dialogue?: number;
}

/** The calls that follow were made for the batch of points that begins and ends so. */
export interface BatchLine {
  readonly batch: readonly Stored[];
}

export interface EndLine {
  /** Null if the call was left by an exception, or by the end of the program. */
  readonly end: Outcome | null;
  readonly samples: Readonly<Record<string, StoredSamples>>;
  readonly dialogue?: number;
}

/** So many more calls were made after the record had reached its limit. */
export interface SkippedLine {
  readonly skipped: number;
}

/** The lines of another thread or process follow. */
export interface ThreadLine {
  readonly thread: number;
}

/** What a program has printed or written. */
export interface Text {
  readonly sha256: string;
  readonly bytes: number;
  readonly start: string;
}

export interface Run extends Termination {
  /** Its standard output. */
  readonly output: Text;
  /** By their paths, those that were asked for and that it has written. */
  readonly files?: Readonly<Partial<Record<string, Text>>> | undefined;
}

export type Line = CallStackLine | CallLine | BatchLine | EndLine | SkippedLine | ThreadLine;

export const stored = (x: number): Stored => (Number.isFinite(x) ? x : String(x));

export const pack = (numbers: Float64Array, length = numbers.length): string =>
  Buffer.from(numbers.buffer, numbers.byteOffset, length * numbers.BYTES_PER_ELEMENT).toString(
    "base64",
  );

export function unpack(text: string): Float64Array {
  // Node places even a short buffer at a multiple of 8.
  const bytes = Buffer.from(text, "base64");
  return new Float64Array(
    bytes.buffer,
    bytes.byteOffset,
    Math.floor(bytes.length / Float64Array.BYTES_PER_ELEMENT),
  );
}
