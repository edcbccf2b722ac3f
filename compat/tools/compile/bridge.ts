// Building the native bridge, for `compile` and for `library` alike.

import { readFileSync } from "node:fs";
import { engineComplaint } from "../common/engine.js";
import { Refusal } from "../common/refusal.js";

/** The one file of JavaScript that a bridge runs. */
export const RUNTIME_FILE = "runtime.cjs";

/** The dynamic loader that started this process. It refuses a system on which no bridge can work. */
export function loaderPath(): string {
  const complaint = engineComplaint();
  if (complaint) throw new Refusal(complaint);
  const maps = process.platform === "linux" ? readFileSync("/proc/self/maps", "utf8") : "";
  const path = /\/\S*\/ld-(linux|\d)[^/\s]*$/m.exec(maps)?.[0];
  if (path) return path;
  const system = maps.includes("ld-musl") ? "Linux with musl" : process.platform;
  throw new Refusal(
    `native programs need Linux with the GNU C library, and this is ${system}. \`compile emcc\` works anywhere.`,
  );
}

/**
 * The compiler's flags for a bridge.
 *
 * @param texts - The macros that are strings. RUNTIME is the path of the JavaScript, and REBUILD says how to replace the bridge.
 */
export function bridgeFlags(
  texts: Record<"RUNTIME" | "REBUILD", string> & Record<string, string>,
): string[] {
  const definitions = Object.entries({
    LOADER: loaderPath(),
    NODE: process.execPath,
    NODE_LIBRARIES: process.env.LD_LIBRARY_PATH ?? "",
    ...texts,
  }).map(([name, text]) => `-D${name}=${JSON.stringify(text)}`);
  return ["-x", "c", "-std=gnu11", "-O2", "-fPIC", "-U_FORTIFY_SOURCE", ...definitions];
}

/** Why a compiler has failed on a source of ours. The bridge itself says what it needs. */
export function refusalOf(compiler: string, source: string, errors: string): Refusal {
  const own = /error: (?:#error )?"quadrature-d01: (.*)"/.exec(errors)?.[1];
  return new Refusal(
    own ?? `${compiler} cannot compile ${source}, which is part of the package:\n${errors}`,
  );
}
