// From a frame or a return address to a line of the program's source.

import type { SourceMap, SourceMapPayload } from "node:module";
import type { CodeAddress } from "../../shared/problems/watch.js";
import { attempt } from "../common/attempt.js";
import { builtin } from "./builtins.js";
import { type Frame, parseFrame } from "./frames.js";
import type { Place } from "./statements.js";

/** Any other name stays as it is: a path, a URL that names no file here, or any URL in a browser. */
const pathOf = (file: string): string =>
  file.startsWith("file:") ? (attempt(() => builtin("url")?.fileURLToPath(file)) ?? file) : file;

const read = (path: string | URL): string => builtin("fs")?.readFileSync(path, "utf8") ?? "";

/** The map that a file names, which Node reads only under a flag. Its sources are made absolute. */
function mapNamedBy(path: string): SourceMap | undefined {
  const name = /\/\/# sourceMappingURL=(\S+)\s*$/.exec(read(path))?.[1];
  const module = builtin("module");
  const own = builtin("url")?.pathToFileURL(path);
  if (!name || !module || !own) return undefined;
  const isInline = name.startsWith("data:");
  const url = isInline ? own : new URL(name, own);
  const text = isInline
    ? Buffer.from(name.slice(name.indexOf(",") + 1), "base64").toString()
    : read(url);
  const payload = JSON.parse(text) as SourceMapPayload;
  const root = payload.sourceRoot ? payload.sourceRoot.replace(/\/?$/, "/") : "";
  return new module.SourceMap({
    ...payload,
    sources: payload.sources.map((source) => new URL(root + source, url).href),
  });
}

/** A test runner or a loader of TypeScript keeps its maps to itself, and applies them in `prepareStackTrace`. */
function placeByRunner(frame: Frame, path: string): Place | undefined {
  if (!/\.[cm]?tsx?$/.test(path) && !("__vitest_worker__" in globalThis)) return undefined;
  const { prepareStackTrace } = Error as unknown as {
    prepareStackTrace?: (error: Error, frames: Frame[]) => unknown;
  };
  const mapped = parseFrame(
    String(prepareStackTrace?.(new Error(), [frame]))
      .split("\n")
      .at(-1) ?? "",
  );
  return mapped && { file: pathOf(mapped.getFileName() ?? ""), line: mapped.getLineNumber() ?? 0 };
}

export class Places {
  private readonly maps = new Map<string, SourceMap | undefined>();

  ofFrame(frame: Frame): Place {
    const file = frame.getFileName() ?? "";
    const plain = { file: pathOf(file), line: frame.getLineNumber() ?? 0 };
    try {
      const known = builtin("module")?.findSourceMap(file);
      const byRunner = known ? undefined : placeByRunner(frame, plain.file);
      if (byRunner) return byRunner;
      if (!this.maps.has(file)) {
        this.maps.set(file, undefined).set(file, known ?? mapNamedBy(plain.file));
      }
      const entry = this.maps
        .get(file)
        ?.findEntry(plain.line - 1, (frame.getColumnNumber() ?? 1) - 1);
      return entry && "originalSource" in entry && entry.originalSource
        ? { file: pathOf(entry.originalSource), line: entry.originalLine + 1 }
        : plain;
    } catch {
      // The file is gone, or its map is broken.
      return plain;
    }
  }
}

/** The system's libraries are no part of the program, though they may have debugging information. */
const SYSTEM_LIBRARY = /^(\/usr)?\/lib(64)?\//;

/** Inlined calls have a place each. Those of code without debugging information, such as the bridge, have none. */
function placesInFile(file: string, offsets: readonly number[]): Place[] {
  if (file === "" || SYSTEM_LIBRARY.test(file)) return [];
  const words = [
    "--inlines",
    "--functions",
    "--exe",
    file,
    ...offsets.map((offset) => (offset - 1).toString(16)),
  ];
  const listing =
    builtin("child_process")?.spawnSync("addr2line", words, { encoding: "utf8" }).stdout ?? "";
  return (
    Array.from(listing.matchAll(/^(.*)\n(\/.*):([1-9]\d*)/gm))
      // gfortran's own `main` stands at the last line of the main program.
      .filter(([, name, source]) => name !== "main" || !/\.f\w*$/i.test(source))
      .map(([, , source, line]) => ({
        file: builtin("path")?.normalize(source) ?? source,
        line: Number(line),
      }))
  );
}

export function placesOfAddresses(addresses: readonly CodeAddress[]): Place[] {
  const places: Place[] = [];
  for (let first = 0, end = 0; first < addresses.length; first = end) {
    const { file } = addresses[first];
    while (addresses.at(end)?.file === file) end++;
    places.push(
      ...placesInFile(
        file,
        addresses.slice(first, end).map(({ offset }) => offset),
      ),
    );
  }
  return places.length > 0 ? places : [{ file: addresses.at(0)?.file ?? "unknown", line: 0 }];
}
