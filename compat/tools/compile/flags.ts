// What a compiler's command line asks for, and what in it cannot be had.

import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { basename, delimiter, isAbsolute, join } from "node:path";

/** The functions by which an integrand ends the program or leaves its call. An audit's evaluations must not get through them. */
export const ENDINGS = [
  ...["exit", "abort", "__assert_fail", "longjmp", "__longjmp_chk", "__cxa_throw"],
  ...["stop_string", "stop_numeric", "error_stop_string", "error_stop_numeric"].map(
    (name) => `_gfortran_${name}`,
  ),
];

export const FORTRAN_SOURCE = /\.(f|for|ftn|fpp|f77|f90|f95|f03|f08)$/i;
export const OTHER_SOURCE = /\.(c|cc|cpp|cxx|h|hpp|inc)$/i;
/** The flags whose value is the next word. */
const TAKES_A_WORD =
  /^-(o|x|I|J|L|D|U|T|u|e|z|s|MF|MT|MQ|include|isystem|iquote|idirafter|Xlinker|Xpreprocessor|Xassembler)$/;
const STOPS_BEFORE_LINKING = /^-(c|S|E|M|MM|fsyntax-only)$/;
const NAG_LIBRARY = /^(-l:?(lib)?nag|[^-].*\blibnag[^/]*\.(a|so)$|libnag[^/]*\.(a|so)$)/;

const CHANGES_SIZES =
  /^-(finteger-4-integer-16|freal-8-real-\d+|fdefault-real-1\d|r16|m32|mx32|fshort-enums|fpack-struct(=.*)?|sMEMORY64(=[12])?)$/;

/** The run-time libraries that NAG's own library needs when it was built with Intel's compiler. */
const INTEL_LIBRARY =
  /^(-l:?(lib)?|(.*\/)?lib)(ifcore(mt)?(_pic)?|ifport|svml|imf|irc(_s)?|intlc|irng|ipgo|iomp5|mkl_\w+)(\.(a|so[.\d]*))?$/;

export const WIDE_INTEGERS = /^-(fdefault-integer-8|finteger-4-integer-8)$/;

type Unfit = readonly (readonly [flag: RegExp, reason: string])[];

/** Flags of a link that the executable can do without, and why. */
const UNFIT: Unfit = [
  [/^-fuse-ld=mold$/, "that linker cannot read the script that puts D01 first"],
];
const UNFIT_IN_PROCESS: Unfit = [
  [/^-static(-pie)?$/, "Node loads the executable, which so cannot be static"],
  [/^-fuse-ld=(gold|mold)$/, "that linker cannot read the script that puts D01 first"],
  [/^-(no-)?pie$/, ""],
];

/** With those of any response files, for inspection only. */
function expanded(words: readonly string[]): string[] {
  return words.flatMap((word) =>
    word.startsWith("@") && existsSync(word.slice(1))
      ? (readFileSync(word.slice(1), "utf8").replace(/["']/g, "").match(/\S+/g) ?? [])
      : word,
  );
}

export class CommandLine {
  readonly all: string[];
  readonly inputs: string[];

  constructor(
    readonly words: readonly string[],
    private readonly isInProcess: boolean,
  ) {
    const all = (this.all = expanded(words));
    this.inputs = all.filter(
      (word, i) => (word === "-" || !word.startsWith("-")) && !TAKES_A_WORD.test(all[i - 1] ?? ""),
    );
    // To gcc, -s strips and takes no value.
    this.inputs.push(...all.filter((word, i) => all[i - 1] === "-s" && existsSync(word)));
  }

  has(pattern: RegExp): boolean {
    return this.all.some((word) => pattern.test(word));
  }

  /** False for a question such as `--version`. */
  get hasInputs(): boolean {
    return this.inputs.length > 0 || this.has(/^-l/);
  }

  get compilesFortran(): boolean {
    return this.inputs.some((input) => FORTRAN_SOURCE.test(input)) || this.has(/^(-x)?f(77|95)/);
  }

  get links(): boolean {
    return !this.has(STOPS_BEFORE_LINKING);
  }

  get makesLibrary(): boolean {
    return this.links && this.has(/^-shared$/);
  }

  /** With --in-process, a shared library leaves D01 to the executable that loads it. */
  get needsBridge(): boolean {
    return this.links && !this.has(/^-r$/) && !(this.isInProcess && this.makesLibrary);
  }

  /** Those that `-l` would find in the folders of `-L`, and those that are named by path. */
  get objectsAndArchives(): string[] {
    const archives = this.all.flatMap((word, i) => {
      const name = word === "-l" ? this.all[i + 1] : word.startsWith("-l") ? word.slice(2) : "";
      const file = name.startsWith(":") ? name.slice(1) : `lib${name}.a`;
      return this.libraryFolders.map((folder) => join(folder, file)).find(existsSync) ?? [];
    });
    return [
      ...this.inputs.filter((input) => /\.(o|obj|a)$/.test(input) && existsSync(input)),
      ...archives,
    ];
  }

  private get libraryFolders(): string[] {
    return this.all.flatMap((flag, i) =>
      flag === "-L" ? this.all[i + 1] : flag.startsWith("-L") ? flag.slice(2) : [],
    );
  }

  get complaint(): string | undefined {
    const widensDoubles = this.has(/^-fdefault-real-8$/) && !this.has(/^-fdefault-double-8$/);
    if (widensDoubles) {
      return "-fdefault-real-8 makes DOUBLE PRECISION 16 bytes long. Add -fdefault-double-8.";
    }
    const flag = this.all.find((word) => CHANGES_SIZES.test(word));
    if (flag) {
      return `${flag} changes the size of a type. The routines take integers of 32 or 64 bits and doubles of 64 bits, so leave it out.`;
    }
    const sanitizer = this.all.find((word) =>
      /^-fsanitize=.*\b(address|thread|leak|memory)/.test(word),
    );
    if (sanitizer && this.isInProcess) {
      return `${sanitizer} cannot work in a program that Node loads. Leave out --in-process.`;
    }
    const output = this.all.at(this.all.lastIndexOf("-o") + 1) ?? "";
    const isSource = this.has(/^-o$/) && (FORTRAN_SOURCE.test(output) || OTHER_SOURCE.test(output));
    return isSource && !this.has(/^-(E|M|MM)$/) && existsSync(output)
      ? `-o names the source file ${output}, which would be overwritten.`
      : undefined;
  }

  /** The words without those that would only fail the link, of each of which `note` is told. */
  forLinking(compiler: string, note: (text: string) => void): string[] {
    const joined = this.words.flatMap((word, i) =>
      word === "-l" ? [] : this.words[i - 1] === "-l" ? `-l${word}` : word,
    );
    const lacks = (kind: RegExp, word: string): boolean =>
      kind.test(word) && !this.findsLibrary(compiler, word);
    const lacksNag = joined.some((word) => lacks(NAG_LIBRARY, word));
    const unfit = this.isInProcess ? UNFIT_IN_PROCESS : UNFIT;
    return joined.filter((word) => {
      const isMissing = lacksNag && (lacks(NAG_LIBRARY, word) || lacks(INTEL_LIBRARY, word));
      const reason = isMissing
        ? "there is no such library, and D01 does not need it"
        : unfit.find(([flag]) => this.needsBridge && flag.test(word))?.[1];
      if (reason) {
        note(
          `${isMissing && !word.startsWith("-") ? basename(word) : word} is dropped: ${reason}.`,
        );
      }
      return reason === undefined;
    });
  }

  private findsLibrary(compiler: string, word: string): boolean {
    if (!word.startsWith("-l")) return existsSync(word);
    const names = word.startsWith("-l:")
      ? [word.slice(3)]
      : [".so", ".a"].map((ending) => `lib${word.slice(2)}${ending}`);
    const folders = [
      ...this.libraryFolders,
      ...(process.env.LIBRARY_PATH?.split(delimiter) ?? []),
      "/usr/local/lib",
    ];
    return names.some(
      (name) =>
        folders.some((folder) => existsSync(join(folder, name))) ||
        isAbsolute(spawnSync(compiler, [`-print-file-name=${name}`], { encoding: "utf8" }).stdout),
    );
  }
}
