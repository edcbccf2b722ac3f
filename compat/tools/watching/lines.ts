import { closeSync, openSync, readdirSync, readSync } from "node:fs";
import { join } from "node:path";

const CHUNK_BYTES = 2 ** 18;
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
  from = 0,
  separator = NEWLINE,
  longest = Infinity,
}: LineSource): Generator<Buffer, Buffer> {
  const file = openSync(path, "r");
  try {
    let buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    for (let kept = 0, position = from; ;) {
      if (kept > longest) throw new RangeError("it has a line that is far too long");
      if (kept === buffer.length) buffer = Buffer.concat([buffer], 2 * kept);
      const count = readSync(file, buffer, kept, buffer.length - kept, position);
      const filled = buffer.subarray(0, kept + count);
      if (count === 0) return filled;
      position += count;
      let start = 0;
      for (let end; (end = filled.indexOf(separator, start)) >= 0; start = end + 1) {
        yield filled.subarray(start, end);
      }
      kept = filled.copy(buffer, 0, start);
    }
  } finally {
    closeSync(file);
  }
}

/** The logs of a watched run, in the order in which their threads began to integrate. */
export function logsIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => name.endsWith(".log"))
    .sort()
    .map((name) => join(folder, name));
}
