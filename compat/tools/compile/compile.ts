// `quadrature-d01 compile`: the user's own compiler, with the headers, the module and the bridge added.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, delimiter, join, resolve } from "node:path";
import { packageFolder } from "../common/package.js";
import { Refusal } from "../common/refusal.js";
import { builtOnce } from "./cache.js";
import { CommandLine, ENDINGS } from "./flags.js";

/** Programs that stand before a compiler's name. */
const LAUNCHER = /^(s?ccache|distcc)$/;
const EMSCRIPTEN = /^em(cc|\+\+)/;

const distFile = (...names: string[]): string => join(packageFolder(), "dist", ...names);

function versionOf(compiler: string): string {
  const { error, stdout } = spawnSync(compiler, ["--version"], { encoding: "utf8" });
  if (!error) return stdout;
  throw new Refusal(
    `there is no compiler "${compiler}". Install it (on Debian: apt-get install gfortran g++ emscripten), or give its path.`,
  );
}

/** The dynamic loader that started this process, which will start the executable too. */
function loaderPath(): string {
  const maps = process.platform === "linux" ? readFileSync("/proc/self/maps", "utf8") : "";
  const path = /\/\S*\/ld-(linux|\d)[^/\s]*$/m.exec(maps)?.[0];
  if (!path) {
    throw new Refusal("executables can be made only on Linux with glibc. emcc works anywhere.");
  }
  return path;
}

type Build = (source: string, flags: string[]) => string;

/** What the link needs before the user's words, so that our routines come first. */
function linkForNode(build: Build, line: CommandLine): string[] {
  const paths = { LOADER: loaderPath(), NODE: process.execPath, RUNTIME: distFile("native.js") };
  const bridge = build("node.c", [
    ...[
      "-x",
      "c",
      "-O2",
      "-fPIC",
      "-U_FORTIFY_SOURCE",
      "-fno-stack-protector",
      "-fno-semantic-interposition",
    ],
    ...Object.entries(paths).map(([name, path]) => `-D${name}=${JSON.stringify(path)}`),
  ]);
  // The bridge refers to these weakly, which would not draw them from an archive.
  const wrapped = ENDINGS.filter(
    (name) => !line.has(/^-static-lib/) || !/^(_gfortran|__cxa)/.test(name),
  );
  const linker = [
    "-Bsymbolic",
    "--no-undefined",
    "--no-allow-shlib-undefined",
    "--entry=quadrature_start",
    ...wrapped.map((name) => `--wrap=${name}`),
  ];
  return [
    "-shared",
    join(bridge, "built.o"),
    `-Wl,${linker.join()}`,
    "-T",
    distFile("kit", "node.ld"),
  ];
}

function linkForEmscripten(build: Build, line: CommandLine): string[] {
  return [
    join(build("emscripten.c", ["-x", "c", "-O2"]), "built.o"),
    ...[
      "--js-library",
      distFile("kit", "emscripten.js"),
      "--extern-pre-js",
      distFile("kit", "library.js"),
    ],
    "-sSINGLE_FILE=1",
    // A program's streams must be flushed at its end. A module that exports functions lives on.
    ...(line.has(/EXPORTED_|^--bind$|^-lembind$/) ? [] : ["-sEXIT_RUNTIME=1"]),
  ];
}

/** Returns the compiler's exit status. */
export function compile(command: readonly string[]): number {
  const launchers = LAUNCHER.test(basename(command[0])) ? 1 : 0;
  const [name = "", ...words] = command.slice(launchers);
  const compiler = name.includes("/") ? resolve(name) : name;
  const version = versionOf(compiler);
  const line = new CommandLine(words);
  if (line.complaint) throw new Refusal(line.complaint);

  const build: Build = (source, flags) =>
    builtOnce(compiler, version, distFile("kit", source), flags);
  const isEmscripten = EMSCRIPTEN.test(basename(compiler));
  const note = (text: string): void => {
    console.error(`quadrature-d01: ${text}`);
  };
  const completed = (): string[] => [
    // Our headers come first, since the codes and structures are ours. Any other nag_library comes before ours.
    `-I${distFile("kit", "include")}`,
    // For an audit to name the lines of a call and of its callers.
    ...(isEmscripten ? [] : ["-g1", "-fno-optimize-sibling-calls"]),
    ...(line.makesProgram ? (isEmscripten ? linkForEmscripten : linkForNode)(build, line) : []),
    ...(line.links ? line.forLinking(compiler, note) : words),
    // Off x86, the bridge needs fesetenv.
    ...(line.makesProgram && !isEmscripten && process.arch !== "x64" ? ["-lm"] : []),
    ...(line.compilesFortran ? [`-I${build("nag_library.f90", [])}`] : []),
    ...(isEmscripten ? [] : ["-fPIC"]),
  ];
  const [program, ...rest] = [
    ...command.slice(0, launchers),
    compiler,
    ...(line.hasInputs ? completed() : words),
  ];
  // Debian's emcc looks for its own modules there, which only Debian's Node does by itself.
  const NODE_PATH = [process.env.NODE_PATH ?? [], "/usr/share/nodejs"].flat().join(delimiter);
  return (
    spawnSync(program, rest, {
      stdio: "inherit",
      env: { ...process.env, ...(isEmscripten && { NODE_PATH }) },
    }).status ?? 1
  );
}
