import { readdirSync } from "node:fs";
import { join } from "node:path";
import { chunksOf } from "../common/chunks.js";

export const NEWLINE = 10;

/** A part of a file, in bytes. */
export interface LineSource {
  readonly path: string;
  readonly from?: number;
  /** The byte that ends a line. */
  readonly separator?: number;
  readonly longest?: number;
}

/**
 * The lines of a file, without their ends, in memory that does not grow with its length. Each is valid
 * until the next is asked for. A last line that has no end is left out, and is the value of the return.
 */
export function* linesOf({
  path,
  from,
  separator = NEWLINE,
  longest = Infinity,
}: LineSource): Generator<Buffer, Buffer> {
  // Copies of the pieces of a line that began in earlier chunks.
  let pieces: Buffer[] = [];
  let held = 0;
  for (const chunk of chunksOf(path, from)) {
    let start = 0;
    for (let end; (end = chunk.indexOf(separator, start)) >= 0; start = end + 1) {
      const piece = chunk.subarray(start, end);
      yield held === 0 ? piece : Buffer.concat([...pieces, piece]);
      pieces = [];
      held = 0;
    }
    pieces.push(Buffer.from(chunk.subarray(start)));
    held += chunk.length - start;
    if (held > longest) throw new RangeError("it has a line that is far too long");
  }
  return Buffer.concat(pieces);
}

/** The logs of a watched run, in the order in which their threads began to integrate. */
export function logsIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => name.endsWith(".log"))
    .sort()
    .map((name) => join(folder, name));
}
