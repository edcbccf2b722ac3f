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

const FORTRAN_SOURCE = /\.(f|for|ftn|fpp|f77|f90|f95|f03|f08)$/i;
const OTHER_SOURCE = /\.(c|cc|cpp|cxx|h|hpp|inc)$/i;
/** The flags whose value is the next word. */
const TAKES_A_WORD =
  /^-(o|x|I|J|L|D|U|T|u|e|z|s|MF|MT|MQ|include|isystem|iquote|idirafter|Xlinker|Xpreprocessor|Xassembler)$/;
const STOPS_BEFORE_LINKING = /^-(c|S|E|M|MM|fsyntax-only)$/;
const NAG_LIBRARY = /^(-l:?(lib)?nag|[^-].*\blibnag[^/]*\.(a|so)$|libnag[^/]*\.(a|so)$)/;

const CHANGES_SIZES =
  /^-(fdefault-integer-8|finteger-4-integer-\d+|freal-8-real-\d+|fdefault-real-1\d|i8|r16|m32|mx32|fshort-enums|fpack-struct(=.*)?|sMEMORY64(=[12])?)$/;

/** Flags of a link that the executable can do without, and why. */
const UNFIT: readonly (readonly [RegExp, string])[] = [
  [/^-static(-pie)?$/, "the executable needs Node, and so cannot be static"],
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
  private readonly all: string[];
  private readonly inputs: string[];

  constructor(private readonly words: readonly string[]) {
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
    return this.inputs.length > 0;
  }

  get compilesFortran(): boolean {
    return this.inputs.some((input) => FORTRAN_SOURCE.test(input)) || this.has(/^(-x)?f(77|95)/);
  }

  get links(): boolean {
    return !this.has(STOPS_BEFORE_LINKING);
  }

  /** A shared library leaves D01 to the executable that loads it. */
  get makesProgram(): boolean {
    return this.links && !this.has(/^-(shared|r)$/);
  }

  get complaint(): string | undefined {
    const widensDoubles = this.has(/^-fdefault-real-8$/) && !this.has(/^-fdefault-double-8$/);
    if (widensDoubles) {
      return "-fdefault-real-8 makes DOUBLE PRECISION 16 bytes long. Add -fdefault-double-8.";
    }
    const flag = this.all.find((word) => CHANGES_SIZES.test(word));
    if (flag) {
      return `${flag} changes the size of a type. The routines take 32-bit integers and 64-bit doubles, so leave it out.`;
    }
    const sanitizer = this.all.find((word) =>
      /^-fsanitize=.*\b(address|thread|leak|memory)/.test(word),
    );
    if (sanitizer) return `${sanitizer} cannot work in a program that Node loads. Leave it out.`;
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
    return joined.filter((word) => {
      const isMissing = NAG_LIBRARY.test(word) && !this.findsLibrary(compiler, word);
      const reason = isMissing
        ? "there is no such library, and D01 does not need it"
        : UNFIT.find(([flag]) => this.makesProgram && flag.test(word))?.[1];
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
      ...this.all.flatMap((flag, i) =>
        flag === "-L" ? this.all[i + 1] : flag.startsWith("-L") ? flag.slice(2) : [],
      ),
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
