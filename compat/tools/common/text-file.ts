// The lines of a user's file, in whatever encoding it was saved, without holding the file in memory.
import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";

/** Can be gone through any number of times. */
export interface Lines {
  (): Iterable<string>;
  readonly encoding: string;
}

type Chunks = () => Iterable<Buffer>;

/** A line is held whole, and V8's strings end at 537 million characters. */
const LONGEST_LINE = 5e8;

const CHUNK_BYTES = 2 ** 16;

/** Each is valid until the next is asked for. */
export function* chunksOf(path: string): Generator<Buffer> {
  const file = openSync(path, "r");
  try {
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    for (let size; (size = readSync(file, buffer)) > 0;) yield buffer.subarray(0, size);
  } finally {
    closeSync(file);
  }
}

function isUtf8(chunks: Chunks): boolean {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  try {
    for (const chunk of chunks()) decoder.decode(chunk, { stream: true });
    decoder.decode();
    return true;
  } catch {
    return false;
  }
}

/** UTF-8 or UTF-16, with or without a byte-order mark. Any other code page can differ only in remarks. */
function encodingOf(chunks: Chunks): string {
  const [first = Buffer.alloc(0)] = chunks();
  const start = first.toString("hex", 0, 4);
  if (/^(fffe0000|0000feff)/.test(start)) throw new Error("it is in UTF-32. Save it as UTF-8");
  if (/^(504b0304|d0cf11e0)/.test(start)) {
    throw new Error("it is a workbook or an archive. Save it as CSV");
  }
  if (/^(fffe|..00)/.test(start)) return "utf-16le";
  if (/^(feff|00)/.test(start)) return "utf-16be";
  return isUtf8(chunks) ? "utf-8" : "windows-1252";
}

function* linesIn(chunks: Chunks, encoding: string): Generator<string> {
  const decoder = new TextDecoder(encoding);
  let unfinished = "";
  let followsReturn = false;
  for (const chunk of chunks()) {
    const text = decoder.decode(chunk, { stream: true }).replaceAll("\ufeff", "");
    const lines = text
      .slice(followsReturn && text.startsWith("\n") ? 1 : 0)
      .split(text.includes("\r") ? /\r\n?|\n/ : "\n");
    followsReturn = text.endsWith("\r");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? "";
    if (unfinished.length > LONGEST_LINE) {
      throw new Error(
        `it has a line of more than ${LONGEST_LINE / 1e6} million characters. Break it into lines`,
      );
    }
    yield* lines;
  }
  // DOS ends a file with a control character.
  yield unfinished.replace(/\p{Cc}$/u, "");
}

export function openText(path: string): Lines {
  // A pipe can be read only once.
  const whole = statSync(path).isFile() ? undefined : readFileSync(path);
  const chunks: Chunks = () => (whole ? [whole] : chunksOf(path));
  const encoding = encodingOf(chunks);
  return Object.assign(() => linesIn(chunks, encoding), { encoding });
}

export function findIn<Item>(
  items: Iterable<Item>,
  isWanted: (item: Item) => boolean,
): Item | undefined {
  for (const item of items) if (isWanted(item)) return item;
  return undefined;
}
