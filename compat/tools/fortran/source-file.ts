// A file as a source. This is the only part of the front end that needs Node.

import { startOf } from "../common/chunks.js";
import type { Lines } from "../common/encodings.js";
import { openText } from "../common/text-file.js";
import type { Source } from "./preprocessor.js";

/** Throws if the file is no text. */
export function linesOf(path: string): Lines {
  const lines = openText(path);
  const isWide = lines.encoding.startsWith("utf-16");
  const [first = ""] = isWide ? lines() : [];
  if (isWide ? /[^\t -\u052f]/.test(first) : startOf(path).includes("\0")) {
    throw new Error("it is a binary file, not text");
  }
  return lines;
}

export function sourceOf(file: string, doubt?: string): Source {
  const lines = linesOf(file);
  return { file, lines, isUtf8: lines.encoding === "utf-8", doubt };
}
