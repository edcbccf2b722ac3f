// The lines of a user's file, without holding the file in memory.

import { readFileSync, statSync } from "node:fs";
import { chunksOf } from "./chunks.js";
import { decoded, type Lines } from "./encodings.js";

export function openText(path: string): Lines {
  // A pipe can be read only once.
  const whole = statSync(path).isFile() ? undefined : readFileSync(path);
  return decoded(() => (whole ? [whole] : chunksOf(path)));
}

export function findIn<Item>(
  items: Iterable<Item>,
  isWanted: (item: Item) => boolean,
): Item | undefined {
  for (const item of items) if (isWanted(item)) return item;
  return undefined;
}
