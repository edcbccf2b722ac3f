// What a compiler's command line asks for, and what in it cannot be had.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { basename, delimiter, isAbsolute, join } from "node:path";
import { FORTRAN_FILE } from "../fortran/source-form.js";
import type { Argument } from "./arguments.js";
import { type Input, type InputKind, inputsOf } from "./inputs.js";
import { optionsInForce, sanitizersInForce } from "./overrides.js";

/** The functions by which an integrand ends the program or leaves its call. An audit's evaluations must not get through them. */
export const ENDINGS = [
  ...["exit", "abort", "__assert_fail", "longjmp", "__longjmp_chk", "__cxa_throw"],
  ...["stop_string", "stop_numeric", "error_stop_string", "error_stop_numeric"].map(
    (name) => `_gfortran_${name}`,
  ),
];

const OTHER_SOURCE = /\.(c|cc|cpp|cxx|h|hpp|inc)$/i;
const STOPS_BEFORE_LINKING = /^-(c|S|E|M|MM|fsyntax-only)$/;
const NAG_LIBRARY = /^(-l:?(lib)?nag|[^-].*\blibnag[^/]*\.(a|so)$|libnag[^/]*\.(a|so)$)/;

const CHANGES_SIZES =
  /^-(finteger-4-integer-16|freal-8-real-\d+|fdefault-real-1\d|r16|m32|mx32|fshort-enums|fpack-struct(=.*)?|sMEMORY64(=[12])?)$/;

/** The run-time libraries that NAG's own library needs when it was built with Intel's compiler. */
const INTEL_LIBRARY =
  /^(-l:?(lib)?|(.*\/)?lib)(ifcore(mt)?(_pic)?|ifport|svml|imf|irc(_s)?|intlc|irng|ipgo|iomp5|mkl_\w+)(\.(a|so[.\d]*))?$/;

export const WIDE_INTEGERS = /^-(fdefault-integer-8|finteger-4-integer-8)$/;
export const NARROW_INTEGERS = /^-fno-default-integer-8$/;

type Unfit = readonly (readonly [flag: RegExp, reason: string])[];

/** Flags of a link that the executable can do without, and why. */
const UNFIT: Unfit = [
  [/^-fuse-ld=mold$/, "that linker cannot read the script that puts D01 first"],
];
const UNFIT_IN_PROCESS: Unfit = [
  [/^-static(-pie)?$/, "Node loads the executable, which therefore cannot be static"],
  [/^-fuse-ld=(gold|mold)$/, "that linker cannot read the script that puts D01 first"],
  [/^-(no-)?pie$/, ""],
];

/** The linker's own options that take a name, which a careless `-Wl,-soname libnag.so` leaves looking like an input. */
const AWAITS_A_NAME =
  /^(-Wl,(.*,)?|-Xlinker)--?([ohRT]|output|soname|Map|rpath(-link)?|exclude-libs|out-implib|dependency-file)$/;

export const isSource = (path: string): boolean =>
  FORTRAN_FILE.test(path) || OTHER_SOURCE.test(path);

/** @param name - The value of `-l`. */
const filesOfLibrary = (name: string): string[] =>
  name.startsWith(":") ? [name.slice(1)] : [`lib${name}.so`, `lib${name}.a`];

const findIn = (folders: readonly string[], names: readonly string[]): string | undefined =>
  folders.flatMap((folder) => names.map((name) => join(folder, name))).find(existsSync);

export class CommandLine {
  /** Those in force, each with its value joined on. */
  readonly options: string[];
  readonly inputs: Input[];
  /** Those of the inputs. */
  readonly paths: string[];

  /** @param words - As they were given, with any response files still in them. */
  constructor(
    readonly words: readonly string[],
    private readonly list: readonly Argument[],
    private readonly isInProcess: boolean,
  ) {
    this.options = optionsInForce(list.flatMap(({ option }) => option || []));
    this.inputs = inputsOf(list);
    this.paths = this.inputs.map(({ path }) => path);
  }

  has(pattern: RegExp): boolean {
    return this.options.some((option) => pattern.test(option));
  }

  /** The values of an option, in order. */
  valuesOf(name: string): string[] {
    return this.options.flatMap((option) =>
      option.startsWith(name) ? option.slice(name.length) : [],
    );
  }

  /** The words of the options in force that match. */
  wordsOf(pattern: RegExp): string[] {
    return this.list.flatMap(({ option, words }) =>
      pattern.test(option) && this.options.includes(option) ? words : [],
    );
  }

  /** False for a question such as `--version`. */
  get hasInputs(): boolean {
    return this.inputs.length > 0 || this.has(/^-l/);
  }

  hasInput(...kinds: InputKind[]): boolean {
    return this.inputs.some(({ kind }) => kinds.includes(kind));
  }

  get compilesFortran(): boolean {
    return this.hasInput("fortran");
  }

  /** Whether the flags for headers and macros are of use. clang warns of any flag that is not. */
  get preprocesses(): boolean {
    return this.hasInput("fortran", "header", "source");
  }

  /** Whether the flags for code and for messages are of use. A link takes them too, unless it assembles. */
  get takesCompilerFlags(): boolean {
    return this.preprocesses || this.hasInput("preprocessed") || !this.hasInput("assembly");
  }

  /** A header is only precompiled. */
  get links(): boolean {
    const hasObject =
      this.inputs.some(({ kind }) => kind !== "header") || this.has(/^-(l|Wl,|Xlinker)/);
    return hasObject && !this.has(STOPS_BEFORE_LINKING);
  }

  get makesLibrary(): boolean {
    return this.links && this.has(/^-shared$/);
  }

  /** With --in-process, a shared library leaves D01 to the executable that loads it. */
  get needsBridge(): boolean {
    return this.links && !this.has(/^-r$/) && !(this.isInProcess && this.makesLibrary);
  }

  /** The objects and libraries that are named by path, and those that `-l` would find in the folders of `-L`. */
  get linkedFiles(): string[] {
    const forLinker = [
      ...this.valuesOf("-Wl,").flatMap((list) => list.split(",")),
      ...this.valuesOf("-Xlinker"),
    ].filter((word) => /\.[ao]$/.test(word));
    const libraries = this.valuesOf("-l").flatMap(
      (name) => findIn(this.valuesOf("-L"), filesOfLibrary(name)) ?? [],
    );
    return [...this.paths, ...forLinker, ...libraries].filter(
      (path) => !isSource(path) && existsSync(path),
    );
  }

  get complaint(): string | undefined {
    const widensDoubles = this.has(/^-fdefault-real-8$/) && !this.has(/^-fdefault-double-8$/);
    if (widensDoubles) {
      return "-fdefault-real-8 makes DOUBLE PRECISION 16 bytes long. Add -fdefault-double-8.";
    }
    const flag = this.options.find((word) => CHANGES_SIZES.test(word));
    if (flag) {
      return `${flag} changes the size of a type. The routines take integers of 32 or 64 bits and doubles of 64 bits, so leave it out.`;
    }
    const sanitizer = sanitizersInForce(this.options).find((name) =>
      /\b(address|thread|leak|memory)/.test(name),
    );
    if (sanitizer && this.isInProcess) {
      return `-fsanitize=${sanitizer} cannot work in a program that Node loads. Leave out --in-process.`;
    }
    const output = this.valuesOf("-o").at(-1) ?? "";
    return isSource(output) && !this.has(/^-(E|M|MM)$/) && existsSync(output)
      ? `-o names the source file ${output}, which would be overwritten.`
      : undefined;
  }

  /** The words without those that would only fail the link, of each of which `note` is told. */
  forLinking(compiler: string, note: (text: string) => void): readonly string[] {
    const { list } = this;
    const nameOf = ({ option, words }: Argument): string => option || words[0];
    const lacks = (kind: RegExp, argument: Argument, i: number): boolean =>
      /^(-l|$)/.test(argument.option) &&
      kind.test(nameOf(argument)) &&
      !AWAITS_A_NAME.test(list[i - 1]?.option ?? "") &&
      !this.findsLibrary(compiler, nameOf(argument));
    const lacksNag = list.some((argument, i) => lacks(NAG_LIBRARY, argument, i));
    const unfit = this.isInProcess ? UNFIT_IN_PROCESS : UNFIT;
    const kept = list.filter((argument, i) => {
      const isMissing =
        lacksNag && (lacks(NAG_LIBRARY, argument, i) || lacks(INTEL_LIBRARY, argument, i));
      const reason = isMissing
        ? "there is no such library, and D01 does not need it"
        : unfit.find(([flag]) => this.needsBridge && flag.test(argument.option))?.[1];
      if (reason && (isMissing || this.options.includes(argument.option))) {
        note(`${argument.option || basename(nameOf(argument))} is dropped: ${reason}.`);
      }
      return reason === undefined;
    });
    return kept.length === list.length ? this.words : kept.flatMap(({ words }) => words);
  }

  private findsLibrary(compiler: string, word: string): boolean {
    if (!word.startsWith("-l")) return existsSync(word);
    const names = filesOfLibrary(word.slice(2));
    const folders = [
      ...this.valuesOf("-L"),
      ...(process.env.LIBRARY_PATH?.split(delimiter) ?? []),
      "/usr/local/lib",
    ];
    const isCompilersOwn = (name: string): boolean =>
      isAbsolute(spawnSync(compiler, [`-print-file-name=${name}`], { encoding: "utf8" }).stdout);
    return findIn(folders, names) !== undefined || names.some(isCompilersOwn);
  }
}
