// What only the compiler can see: the output of its preprocessor, and the contents of modules that it has compiled.

import { spawnSync } from "node:child_process";
import type { File } from "../../fortran/code-base.js";
import type { Source } from "../../fortran/preprocessor.js";
import { isPreprocessed } from "../../fortran/source-form.js";
import type { CommandLine } from "../flags.js";
import type { Input } from "../inputs.js";
import { moduleFrom } from "./module-dump.js";

/** The flags that decide how a source is read. */
const READING = [
  /^-(Xpreprocessor-)?[IDU].|^-Wp(,-[IDU][^,]+)+$/,
  /^-(B|m|O|-sysroot|i(system|dirafter|quote))|^-(nostdinc|undef|pthread)$/,
  /^-f(?!dump|plugin|lto|max-errors|diagnostics|profile|test-coverage|c-prototypes|stack-usage|opt-info)/,
];
const MOST_OUTPUT_BYTES = 2 ** 28;

/** Throws if it fails. */
function outputOf(
  compiler: string,
  line: CommandLine,
  words: readonly string[],
  input = "",
): string {
  const reading = line.wordsOf(RegExp(READING.map((pattern) => pattern.source).join("|")));
  const folders = line.valuesOf("-J").map((folder) => `-I${folder}`);
  const { error, status, signal, stdout, stderr } = spawnSync(
    compiler,
    [...folders, ...reading, ...words],
    {
      input,
      encoding: "utf8",
      env: { ...process.env, LC_ALL: "C" },
      maxBuffer: MOST_OUTPUT_BYTES,
    },
  );
  if (error) throw error;
  if (status === 0) return stdout;
  throw new Error(
    /(?:internal compiler |fatal )?error: .*/i.exec(stderr)?.[0] ??
      `the compiler ended with ${signal ?? status}`,
  );
}

/** Undefined for a source that is compiled as it stands. */
export function preprocessed(
  compiler: string,
  line: CommandLine,
  { path, language }: Input,
): Source | undefined {
  const flag = line.options.findLast((option) => /^-(?:no)?cpp$/.test(option));
  const isUsual = language === "none" ? isPreprocessed(path) : language.endsWith("cpp-input");
  if (flag ? flag !== "-cpp" : !isUsual) return undefined;
  const lines = outputOf(compiler, line, ["-E", "-cpp", `-x${language}`, path]).split(/\r?\n/);
  return { file: path, lines: () => lines, isUtf8: true };
}

/** A source with the declarations of some compiled modules, from the dump of procedures that only use them. */
export function compiledModules(
  compiler: string,
  line: CommandLine,
  names: readonly string[],
): File {
  const users = names.map((name, i) => `subroutine user_${i}_\nuse ${name}\nend\n`).join("");
  const words = ["-fsyntax-only", "-fdump-fortran-original", "-ffree-form", "-xf95", "-"];
  const dumps = outputOf(compiler, line, words, users).split(/^Namespace:/m);
  const lines = names.flatMap((name, i) => {
    const dump = dumps.find((each) => each.includes(`procedure name = user_${i}_`));
    return dump ? moduleFrom(name, dump) : [];
  });
  return { source: { file: "a compiled module", lines: () => lines }, options: { form: "free" } };
}
