// From bytes to lines, in whatever encoding a user's file was saved. Every tool reads text by this.
// It imports nothing of Node's, as the audit must load in a browser.

/** Can be gone through any number of times. */
export interface Lines {
  (): Iterable<string>;
  readonly encoding: string;
}

type Chunks = () => Iterable<Buffer>;

/** A line is held whole, and V8's strings end at 537 million characters. */
const LONGEST_LINE = 5e8;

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

export function decoded(chunks: Chunks): Lines {
  const encoding = encodingOf(chunks);
  return Object.assign(() => linesIn(chunks, encoding), { encoding });
}
