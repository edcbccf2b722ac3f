// How each kind of PROGRAM is started.

import { accessSync, constants, existsSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, extname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { attempt } from "../common/attempt.js";
import { startOf } from "../common/chunks.js";
import { Refusal } from "../common/refusal.js";
import { FORTRAN_FILE } from "../fortran/source-form.js";

/** The executable, then the words that come before the program's own arguments. */
export type Invocation = readonly [string, ...string[]];

/** Node would take a file of these for JavaScript, unless its first line names an interpreter. */
const OTHER_LANGUAGES: Partial<Record<string, string>> = {
  ".m": "MATLAB",
  ".mlx": "MATLAB",
  ".py": "Python",
  ".ipynb": "a notebook",
  ".r": "R",
  ".jl": "Julia",
};

const isFile = (path: string): boolean =>
  statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

const isExecutable = (path: string): boolean =>
  attempt(() => (accessSync(path, constants.X_OK), isFile(path))) ?? false;

export const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/.test(path);

/** The URL of the project's tsx, or undefined if Node needs none. */
export function loaderOfTypeScript(path: string): string | undefined {
  const tsx = [path, resolve("index.js")]
    .map((from) => attempt(() => createRequire(from).resolve("tsx")))
    .find(Boolean);
  if (tsx) return pathToFileURL(tsx).href;
  if ((process.features as { typescript?: unknown }).typescript) return undefined;
  throw new Refusal(
    `Node ${process.version} cannot run ${path} by itself. Install tsx in the project (npm install --save-dev tsx), or use Node 22.18 or later.`,
  );
}

export function invocationOf(name: string): Invocation {
  const path = resolve(name);
  if (isFile(path) && isTypeScript(path)) {
    const loader = loaderOfTypeScript(path);
    return loader ? [process.execPath, "--import", loader, path] : [process.execPath, path];
  }
  if (isFile(path) && (FORTRAN_FILE.test(path) || /\.(c|cc|cpp|cxx)$/i.test(path))) {
    throw new Refusal(
      `${name} is a source file. Build it with \`quadrature-d01 compile\`, and give the executable.`,
    );
  }
  // An executable, or a script for anything but Node.
  if (isFile(path) && /^(.ELF|#!(?!.*\bnode\b))/.test(startOf(path))) {
    if (!isExecutable(path)) {
      throw new Refusal(`${name} is not executable. Give it the permission with chmod +x.`);
    }
    return [name.includes("/") ? name : `./${name}`];
  }
  const language = OTHER_LANGUAGES[extname(path).toLowerCase()];
  if (isFile(path) && language) {
    throw new Refusal(
      `${name} is ${language}, which this command cannot run. A program is JavaScript, TypeScript, or an executable made by \`quadrature-d01 compile\`.`,
    );
  }
  if (attempt(() => createRequire(import.meta.url).resolve(path))) return [process.execPath, path];

  const folders = name.includes("/")
    ? []
    : ["node_modules/.bin", ...(process.env.PATH?.split(delimiter) ?? [])];
  const command = folders.map((folder) => resolve(join(folder, name))).find(isExecutable);
  if (command) return [command];
  throw new Refusal(
    existsSync(path) ? `${name} is not a program.` : `there is no program ${path}.`,
  );
}
