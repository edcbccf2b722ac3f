// The source files under some paths, and the files that they include.

import { readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import type { Language } from "../calls/names.js";
import { append } from "../common/append.js";
import { attempt } from "../common/attempt.js";
import { openText } from "../common/text-file.js";
import { FORTRAN_FILE, INCLUDED_FILE } from "../fortran/source-form.js";
import { CPP_FILE } from "./c/sites.js";

const ENDINGS: readonly (readonly [Language, RegExp])[] = [
  ["fortran", FORTRAN_FILE],
  ["fortran", INCLUDED_FILE],
  ["c", /\.[ch]$/i],
  ["c", CPP_FILE],
  ["matlab", /\.m$/i],
];
const SKIPPED = [".git", "node_modules"];
/** A header with such a line is Fortran's. */
const FORTRAN_HEADER =
  /^[ \t]+(?:call\s+\w+\s*\(.*[^;\s]|common\s*\/.*|double\s+precision\b.*|implicit\s.*)$/im;

/** Unless it has such a one too. */
const C_HEADER = /^[ \t]*\/\*|;$/m;

export interface Unread {
  readonly file: string;
  readonly reason: string;
}

export const shown = (path: string): string => relative(".", path);

export const reasonOf = (thrown: unknown): string => {
  const { code, syscall, message } = thrown as NodeJS.ErrnoException;
  return syscall ? `it cannot be read (${code ?? ""})` : message;
};

/** So many characters of a header tell its language. */
const OPENING_LENGTH = 2 ** 12;

function openingOf(path: string): string {
  let opening = "";
  for (const line of openText(path)()) {
    opening += `${line}\n`;
    if (opening.length >= OPENING_LENGTH) break;
  }
  return opening.slice(0, OPENING_LENGTH);
}

function languageOf(path: string): Language | undefined {
  // A header that is no text counts as C, whose reader reports it.
  const start = (/\.h$/i.test(path) && attempt(() => openingOf(path))) || "";
  if (FORTRAN_HEADER.test(start) && !C_HEADER.test(start)) return "fortran";
  return ENDINGS.find(([, ending]) => ending.test(path))?.[0];
}

/** All paths are as they are shown, from the working folder. */
export class Files {
  readonly sources = new Map<string, Language>();
  readonly unread: Unread[] = [];
  /** The paths that are missing or hold no source. */
  readonly barren: Unread[] = [];
  /** For each real path that was met, whether it holds a source. */
  private readonly visited = new Map<string, boolean>();
  private readonly byName = new Map<string, string[]>();

  constructor(paths: readonly string[]) {
    for (const path of paths) {
      if (this.visit(resolve(path))) continue;
      const isThere = attempt(() => statSync(path)) !== undefined;
      this.barren.push({
        file: path,
        reason: isThere ? "holds no Fortran, C, C++ or MATLAB source" : "does not exist",
      });
    }
  }

  /** The file beside the one that includes it, or else one of that name anywhere. */
  included(name: string, from: string): { file: string; doubt?: string } | undefined {
    const beside = shown(resolve(dirname(from), name));
    if (attempt(() => statSync(beside).isFile())) return { file: beside };
    const others = this.byName.get(basename(name)) ?? [];
    const fitting = others.filter((file) =>
      `/${file}`.endsWith(`/${name.replace(/^(?:\.+\/)+/, "")}`),
    );
    const [file, ...more] = fitting.length > 0 ? fitting : others;
    return others.length === 0
      ? undefined
      : more.length > 0
        ? { file, doubt: `several files are named ${name}` }
        : { file };
  }

  /** Returns whether the path holds a source. */
  private visit(path: string): boolean {
    try {
      const real = realpathSync(path);
      const known = this.visited.get(real);
      if (known !== undefined) return known;
      this.visited.set(real, false);
      const holds = this.holdsSource(path);
      this.visited.set(real, holds);
      return holds;
    } catch (thrown) {
      const isLost = ["ENOENT", "ELOOP"].includes((thrown as NodeJS.ErrnoException).code ?? "");
      const isSource = ENDINGS.some(([, ending]) => ending.test(path));
      if (isSource || !isLost) this.unread.push({ file: shown(path), reason: reasonOf(thrown) });
      return false;
    }
  }

  private holdsSource(path: string): boolean {
    const stats = statSync(path);
    if (stats.isDirectory()) {
      const entries = readdirSync(path, { withFileTypes: true }).filter(
        ({ name }) => !SKIPPED.includes(name),
      );
      // A file is known by its own name, rather than by that of a link to it.
      entries.sort(
        (one, other) =>
          Number(one.isSymbolicLink()) - Number(other.isSymbolicLink()) ||
          (one.name < other.name ? -1 : 1),
      );
      return entries.map(({ name }) => this.visit(join(path, name))).includes(true);
    }
    if (!stats.isFile()) return false;
    append(this.byName, basename(path), shown(path));
    const language = languageOf(path);
    if (language) this.sources.set(shown(path), language);
    return language !== undefined;
  }
}
