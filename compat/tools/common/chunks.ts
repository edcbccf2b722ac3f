// The bytes of a file, in memory that does not grow with its length.

import { closeSync, openSync, readSync } from "node:fs";

const CHUNK_BYTES = 2 ** 16;

/**
 * Each chunk is valid until the next is asked for.
 * @param from - The first byte. Without it nothing seeks, so the file may be a pipe.
 */
export function* chunksOf(path: string, from?: number): Generator<Buffer> {
  const file = openSync(path, "r");
  try {
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    for (let done = 0; ;) {
      const size = readSync(file, buffer, 0, CHUNK_BYTES, from === undefined ? null : from + done);
      if (size === 0) return;
      done += size;
      yield buffer.subarray(0, size);
    }
  } finally {
    closeSync(file);
  }
}

/** Enough of a file to tell its kind. */
const START_BYTES = 512;

/** The first bytes of a file, up to one chunk, with a character for each. */
export function startOf(path: string, length = START_BYTES): string {
  for (const chunk of chunksOf(path)) return chunk.toString("latin1", 0, length);
  return "";
}
