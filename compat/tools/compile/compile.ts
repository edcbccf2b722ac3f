// `quadrature-d01 compile`: the user's own compiler, with the headers, the module and the bridge added.

import { spawnSync } from "node:child_process";
import { basename, delimiter, resolve } from "node:path";
import { distFile } from "../common/package.js";
import { note, Refusal } from "../common/refusal.js";
import { printable } from "../common/words.js";
import { readArguments } from "./arguments.js";
import { builtOnce } from "./cache.js";
import { checkCalls } from "./check/sources.js";
import { CommandLine, WIDE_INTEGERS } from "./flags.js";
import { type Build, linkForEmscripten, linkForHelper, linkInProcess } from "./linking.js";
import { warningsOfOwnDefinitions } from "./own-definitions.js";
import { runCompiler } from "./run-compiler.js";

/** Programs that stand before a compiler's name. */
const LAUNCHER = /^(s?ccache|distcc)$/;
const EMSCRIPTEN = /^em(cc|\+\+)/;
/** Their modules, flags and run-time libraries are not gfortran's. A wrapper such as mpif90 is known by its version. */
const OTHER_FORTRAN =
  /\b(\w*flang|ifort|ifx|nvfortran|pgf(90|95|ortran)|nagfor|lfortran|xlf\w*)\b/i;

export interface CompileOptions {
  readonly isInProcess: boolean;
  readonly checksCalls: boolean;
}

function versionOf(compiler: string): string {
  const { error, stdout } = spawnSync(compiler, ["--version"], { encoding: "utf8" });
  const other = OTHER_FORTRAN.exec(
    `${basename(compiler)} ${error ? "" : stdout.trim().split("\n")[0]}`.replaceAll(/[-_]/g, " "),
  );
  if (other) {
    throw new Refusal(
      `${other[0]} is not supported by compile, which wraps gfortran, gcc, g++, clang, clang++ and emcc. Run \`quadrature-d01 library DIR\`, and link that as any other library.`,
    );
  }
  if (!error) return stdout;
  throw new Refusal(
    `there is no compiler "${compiler}". Install it (on Debian: apt-get install gfortran g++ emscripten), or give its path.`,
  );
}

/** The user's words, with what the library needs. */
function completed(
  compiler: string,
  version: string,
  line: CommandLine,
  { isInProcess }: CompileOptions,
): string[] {
  const build: Build = (source, flags) =>
    builtOnce(compiler, version, distFile("kit", source), flags);
  const isEmscripten = EMSCRIPTEN.test(basename(compiler));
  const link = isEmscripten ? linkForEmscripten : isInProcess ? linkInProcess : linkForHelper;
  const integers = line.wordsOf(WIDE_INTEGERS);
  // Our headers come first, since the codes and structures are ours. Any other nag_library comes before ours.
  const headers = [
    `-I${distFile("kit", "include")}`,
    ...(line.has(/^-W?pedantic/) ? ["-DQUADRATURE_D01_PEDANTIC"] : []),
  ];
  return [
    ...(line.preprocesses ? headers : []),
    // For an audit to name the lines of a call and of its callers.
    ...(line.takesCompilerFlags && !isEmscripten ? ["-g1", "-fno-optimize-sibling-calls"] : []),
    ...(line.needsBridge ? link(build, line, /fortran/i.test(version)) : []),
    ...(line.links ? line.forLinking(compiler, note) : line.words),
    // Off x86, the bridge needs fesetenv.
    ...(line.needsBridge && link === linkInProcess && process.arch !== "x64" ? ["-lm"] : []),
    ...(line.compilesFortran ? [`-I${build("nag_library.f90", integers)}`] : []),
    // For the link to learn the size of the integers.
    ...(line.compilesFortran ? ["-frecord-gcc-switches"] : []),
    ...(link === linkInProcess || (line.makesLibrary && !isEmscripten) ? ["-fPIC"] : []),
  ];
}

/** Returns the compiler's exit status. */
export async function compile(
  command: readonly string[],
  options: CompileOptions,
): Promise<number> {
  const launchers = LAUNCHER.test(basename(command[0])) ? 1 : 0;
  const [name = "", ...words] = command.slice(launchers);
  const compiler = name.includes("/") ? resolve(name) : name;
  const version = versionOf(compiler);
  const isEmscripten = EMSCRIPTEN.test(basename(compiler));
  const read = (given: readonly string[]): CommandLine =>
    new CommandLine(
      given,
      readArguments(given, isEmscripten) ?? [],
      options.isInProcess || isEmscripten,
    );
  const line = read(words);
  if (line.complaint) throw new Refusal(line.complaint);

  const all = line.hasInputs ? completed(compiler, version, line, options) : words;
  // Debian's emcc looks for its own modules there, which only Debian's Node does by itself.
  const NODE_PATH = [process.env.NODE_PATH ?? [], "/usr/share/nodejs"].flat().join(delimiter);
  const env = { ...process.env, ...(isEmscripten && { NODE_PATH }) };
  const whole = [...command.slice(0, launchers), compiler, ...all];
  const { status, messages } = await runCompiler(whole, line, env);
  if (status !== 0) {
    const { adviceOnMissing } = await import("./missing.js");
    for (const advice of adviceOnMissing(messages)) note(advice);
  }
  if (status === 0 && !line.has(/^-(E|M|MM)$/)) {
    const findings = options.checksCalls ? checkCalls(compiler, read(all)) : [];
    for (const warning of [...warningsOfOwnDefinitions(line), ...findings]) {
      console.error(printable(warning));
    }
  }
  return status;
}
