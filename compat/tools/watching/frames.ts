// The JavaScript stack.

import { builtin } from "./builtins.js";

/** Enough for wrappers of wrappers, inside an integrand. */
const MOST_FRAMES = 64;

/** What V8's own objects for frames have, and what is made from the text of a stack elsewhere. */
export interface Frame {
  getFileName(): string | null | undefined;
  getFunctionName(): string | null;
  getLineNumber(): number | null;
  getColumnNumber(): number | null;
  getPosition(): number;
}

const NAMED_PLACE = /^\s*at (?:async )?([^(]*?) \((.*):(\d+):(\d+)\)$/;
const OTHER_PLACE = /^\s*(?:at (?:async )?|((?:[^\s@][^@]*)?)@)(.*):(\d+):(\d+)$/;

/** A line of a stack, as V8, Firefox and Safari write it. */
export function parseFrame(text: string): Frame | undefined {
  const match = NAMED_PLACE.exec(text) ?? OTHER_PLACE.exec(text);
  if (!match) return undefined;
  const [, name = null, file, line, column] = match as (string | undefined)[];
  return {
    getFileName: () => file,
    getFunctionName: () => name,
    getLineNumber: () => Number(line),
    getColumnNumber: () => Number(column),
    getPosition: () => Number(`${line ?? ""}.${column ?? ""}1`),
  };
}

function framesFromText(): Frame[] {
  const { stackTraceLimit } = Error;
  Reflect.set(Error, "stackTraceLimit", MOST_FRAMES);
  try {
    return String(new Error().stack)
      .split("\n")
      .flatMap((line) => parseFrame(line) ?? []);
  } finally {
    Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
  }
}

/** In Node the stack is read in a realm of its own, where nothing that the program does to `Error` matters. */
export function stackReader(): () => Frame[] {
  const source = `Error.stackTraceLimit = ${MOST_FRAMES};
    Error.prepareStackTrace = (_, frames) => frames;
    const Trace = Error;
    () => new Trace().stack`;
  return (
    (builtin("vm")?.runInNewContext(source, {}, { filename: "node:stack" }) as
      (() => Frame[]) | undefined) ?? framesFromText
  );
}
