// The sources under some paths. Each is read twice: for what it defines, and then for what it calls.

import { readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { type Language, nagNameOf } from "../calls/names.js";
import { startOf } from "../common/files.js";
import { type Lines, openText } from "../common/text-file.js";
import { sitesInC } from "./c-reader.js";
import { FortranReader } from "./fortran/reader.js";
import type { Scope } from "./fortran/scope.js";
import { type Form, formOf, type Statement, statementsOf } from "./fortran/statements.js";
import { sitesInMatlab } from "./matlab-reader.js";
import type { Define, Definition, Site } from "./source.js";

const ENDINGS: Readonly<Record<Language, RegExp>> = {
  fortran: /\.(f|for|ftn|fpp|f77|f9\d|f[012]\d|inc|fi|fh)$/i,
  c: /\.(c|cc|cpp|cxx|c\+\+|cu|h|hh|hpp|hxx|inl|ipp|tpp)$/i,
  matlab: /\.m$/i,
};
const SKIPPED = [".git", "node_modules"];
/** C and MATLAB are held a file at a time, where Fortran is held a program unit at a time. */
const MOST_WHOLE_BYTES = 2 ** 26;
const MOST_INCLUDES = 16;
/** A header with such a line is Fortran's. */
const FORTRAN_HEADER =
  /^[ \t]+(?:call\s+\w+\s*\(.*[^;\s]|common\s*\/.*|double\s+precision\b.*|implicit\s.*)$/im;

interface Source {
  language: Language;
  /** That of the Fortran source which includes it. */
  form?: Form;
}

export interface Unread {
  readonly file: string;
  readonly reason: string;
}

export const shown = (path: string): string => relative(".", path);

const reasonOf = (thrown: unknown): string => {
  const { code, syscall, message } = thrown as NodeJS.ErrnoException;
  return syscall ? `it cannot be read (${code ?? ""})` : message;
};

function languageOf(path: string): Language | undefined {
  if (/\.h$/i.test(path) && FORTRAN_HEADER.test(startOf(path, 2 ** 12))) return "fortran";
  return (Object.keys(ENDINGS) as Language[]).find((language) => ENDINGS[language].test(path));
}

export class Project {
  readonly sources = new Map<string, Source>();
  readonly unread: Unread[] = [];
  /** The paths that are missing or hold no source. */
  readonly barren: Unread[] = [];
  /** The routines of NAG's names that the sources define themselves. */
  readonly standIns = new Map<string, Definition>();
  private readonly definitions = new Map<string, Definition>();
  private readonly modules = new Map<string, Scope>();
  private readonly aliases = { fortran: new Map<string, string>(), c: new Map<string, string>() };
  /** For each real path that was met, whether it holds a source. */
  private readonly visited = new Map<string, boolean>();
  private readonly byName = new Map<string, string>();

  /** @param keepsDefinitions - Whether every procedure's parameters are kept, for the outlines of callbacks. */
  constructor(
    paths: readonly string[],
    private readonly keepsDefinitions: boolean,
  ) {
    for (const path of paths) {
      if (this.visit(resolve(path))) continue;
      const isThere = this.attempt(() => statSync(path)) !== undefined;
      this.barren.push({
        file: path,
        reason: isThere ? "holds no Fortran, C, C++ or MATLAB source" : "does not exist",
      });
    }
    // Fortran comes first, since it may include a file of any name.
    for (const isFortran of [true, false]) {
      for (const [path, source] of this.sources) {
        if ((source.language === "fortran") !== isFortran) continue;
        try {
          for (const sites = this.sitesIn(path, source, true); !sites.next().done;);
        } catch (thrown) {
          this.sources.delete(path);
          this.unread.push({ file: shown(path), reason: reasonOf(thrown) });
        }
      }
    }
  }

  /** One in the caller's own file comes before any other. */
  definitionOf(name: string, file: string): Definition | undefined {
    return this.definitions.get(`${file} ${name}`) ?? this.definitions.get(name);
  }

  *sites(): Generator<[file: string, site: Site]> {
    for (const [path, source] of this.sources) {
      const file = shown(path);
      try {
        for (const site of this.sitesIn(path, source, false)) {
          if (!this.standIns.has(site.name.routine)) yield [file, site];
        }
      } catch (thrown) {
        this.unread.push({ file, reason: reasonOf(thrown) });
      }
    }
  }

  private attempt<Value>(action: () => Value): Value | undefined {
    try {
      return action();
    } catch {
      return undefined;
    }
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
      const isSource = Object.values(ENDINGS).some((ending) => ending.test(path));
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
    this.byName.set(basename(path), path);
    const language = languageOf(path);
    if (language) this.sources.set(path, { language });
    return language !== undefined;
  }

  private linesOf(path: string): Lines {
    const lines = openText(path);
    const isWide = lines.encoding.startsWith("utf-16");
    const [first = ""] = isWide ? lines() : [];
    if (isWide ? /[^\t -\u052f]/.test(first) : startOf(path).includes("\0")) {
      throw new Error("it is binary, and no text");
    }
    return lines;
  }

  private sitesIn(path: string, source: Source, isFirstPass: boolean): Generator<Site> {
    const { language } = source;
    const file = shown(path);
    const define: Define = (name, line, formals) => {
      if (!isFirstPass) return;
      const definition = { file, line, formals };
      const routine = nagNameOf(name, language)?.routine;
      if (routine && !this.standIns.has(routine)) this.standIns.set(routine, definition);
      if (this.keepsDefinitions) {
        this.definitions.set(name, definition).set(`${file} ${name}`, definition);
      }
    };
    const lines = this.linesOf(path);
    if (language === "fortran") {
      return this.sitesInFortran(path, source.form ?? formOf(path, lines), define, isFirstPass);
    }
    if (statSync(path).size > MOST_WHOLE_BYTES) {
      throw new Error(`it is larger than ${MOST_WHOLE_BYTES / 2 ** 20} MB`);
    }
    const text = [...lines()].join("\n");
    return language === "c" ? sitesInC(text, this.aliases.c, define) : sitesInMatlab(text, define);
  }

  private sitesInFortran(
    path: string,
    form: Form,
    define: Define,
    isFirstPass: boolean,
  ): Generator<Site> {
    const { modules, aliases } = this;
    const noteMacro = (line: string): void => {
      const macro = /^\s*#\s*define\s+(\w+)\s+(\w+)\s*$/.exec(line.toLowerCase());
      if (macro && nagNameOf(macro[2], "fortran")) aliases.fortran.set(macro[1], macro[2]);
    };
    const open: string[] = [];
    const statementsIn = (file: string): Generator<Statement> =>
      statementsOf(this.linesOf(file), form, noteMacro, (line) => reader.skips(line));
    function* whileOpen(file: string): Generator<Statement> {
      open.push(file);
      yield* statementsIn(file);
      open.pop();
    }
    const include = (name: string): Iterable<Statement> | undefined => {
      const file = [
        resolve(dirname(open.at(-1) ?? path), name),
        this.byName.get(basename(name)),
      ].find(
        (candidate) =>
          candidate && this.attempt(() => statSync(candidate).isFile() && this.linesOf(candidate)),
      );
      if (!file || open.includes(file) || open.length > MOST_INCLUDES) return undefined;
      if (isFirstPass) this.sources.set(file, { language: "fortran", form });
      return whileOpen(file);
    };
    const isIncluded = this.sources.get(path)?.form !== undefined || /\.(inc|fi|fh|h)$/i.test(path);
    // What an included file defines is noted when it is read by itself, with its own lines.
    const defineOwn: Define = (...facts) => {
      if (open.length === 1) define(...facts);
    };
    const reader: FortranReader = new FortranReader({
      modules,
      aliases: aliases.fortran,
      define: defineOwn,
      include,
      isIncluded,
      seeksSites: !isFirstPass,
    });
    return reader.sitesIn(whileOpen(path));
  }
}
