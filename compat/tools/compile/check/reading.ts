// gfortran reads a source once more. Its parse tree has the calls, and its warnings of implicit interfaces have their lines.

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Place } from "../../watching/statements.js";
import type { CommandLine } from "../flags.js";
import type { Input } from "../inputs.js";

/** The flags that decide how a source is read. */
const READING = [
  /^-(Xpreprocessor-)?[IDU].|^-Wp(,-[IDU][^,]+)+$/,
  /^-(B|m|-?std|-sysroot|i(system|dirafter|quote))|^-(cpp|nocpp|nostdinc|undef|pthread)$/,
  /^-f(?!dump|plugin|lto|max-errors|diagnostics|profile|test-coverage|c-prototypes|stack-usage|opt-info)/,
];
/** These leave the calls as they are written, and give each a warning of one line. */
const LISTING = [
  "-fsyntax-only",
  "-fno-frontend-optimize",
  "-Wimplicit-interface",
  "-fno-diagnostics-show-caret",
  "-fshow-column",
  "-fmessage-length=0",
];
const IMPLICIT_CALL =
  /^(.*?):(\d+):([-\d]+): Warning: Procedure '(d01\w+)' called with an implicit/gm;
const MOST_DUMP_BYTES = 2 ** 28;

export interface CallSite extends Place {
  readonly column: string;
  readonly routine: string;
}

export interface Reading {
  /** The parse tree, as far as it has been written. */
  readonly dump: string;
  /** The calls of D01 routines that have no explicit interface. */
  readonly sites: readonly CallSite[];
  /** Why the dump is not whole. */
  readonly failure?: string;
}

const sitesIn = (warnings: string): CallSite[] =>
  Array.from(warnings.matchAll(IMPLICIT_CALL), ([, file, line, column, routine]) => ({
    file,
    line: Number(line),
    column,
    routine,
  }));

/** Throws if the compiler cannot read the source at all. */
export function readSource(compiler: string, line: CommandLine, source: Input): Reading {
  const modules = mkdtempSync(join(tmpdir(), "quadrature-d01-"));
  const words = [
    ...line.valuesOf("-J").map((folder) => `-I${folder}`),
    ...line.wordsOf(RegExp(READING.map((pattern) => pattern.source).join("|"))),
    ...LISTING,
    ...[`-J${modules}`, `-x${source.language}`, source.path],
  ];
  const run = (...more: string[]): { dump: string; messages: string; failure?: string } => {
    const { error, status, signal, stdout, stderr } = spawnSync(compiler, [...more, ...words], {
      encoding: "utf8",
      env: { ...process.env, LC_ALL: "C" },
      maxBuffer: MOST_DUMP_BYTES,
    });
    if (error) throw error;
    const output = { dump: stdout.slice(0, stdout.lastIndexOf("\n") + 1), messages: stderr };
    if (status === 0) return output;
    const said = /(?:internal compiler |fatal )?error: .*/i.exec(stderr)?.[0];
    return { ...output, failure: said ?? `it ended with ${signal ?? status}` };
  };
  try {
    const { dump, messages, failure } = run("-fdump-fortran-original");
    if (failure === undefined) return { dump, sites: sitesIn(messages) };
    const withoutDump = run();
    if (withoutDump.failure !== undefined) throw new Error(withoutDump.failure);
    return { dump, sites: sitesIn(withoutDump.messages), failure };
  } finally {
    rmSync(modules, { recursive: true, force: true });
  }
}
