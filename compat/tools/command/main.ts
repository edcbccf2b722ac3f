// The command `quadrature-d01`.
import { compile } from "../compile/compile.js";
import { makeLibrary } from "../compile/library.js";
import { printable } from "../common/words.js";
import { auditCommand } from "./audit.js";
import { compareCommand } from "./compare.js";
import { type Options, readOptions, unknown } from "./options.js";
import { packageVersion } from "../common/package.js";
import { recordCommand } from "./record.js";
import { Misuse, Refusal } from "../common/refusal.js";

const USAGE = `Usage:
  quadrature-d01 scan [--json] [--port] PATH ...
      Lists the NAG calls in Fortran, C, C++ and MATLAB source. --port writes each as TypeScript.
      Exits with 1 if this package lacks a routine, and with 2 if a path is missing or holds no source.
  quadrature-d01 verify [--json] [--strict] [--junit FILE.xml] [--module FILE] [--ignore COLUMN,...] [FILE ...]
      Checks the library against files of expected values: JSON Lines, a JSON array or CSV.
      Without a file, against its own reference data. The integrands in a file are run as code.
      They can name the exports of --module. With --strict, a code that its case does not mention fails it.
      Exits with 1 if a case fails, and with 2 if a file is malformed.
  quadrature-d01 verify --examples
      Shows the examples of NAG's manual, with our values beside the printed ones.
  quadrature-d01 audit [--json] [--strict] [--html FILE] PROGRAM [ARGUMENTS]
      Runs a program, and reports on standard error which of its integrals are wrong.
      Exits as the program does if that fails, else with 1 if an integral is wrong.
      With --strict, any finding gives 1, and so does a run in which nothing was checked.
  quadrature-d01 compile [--in-process] [--no-check] COMPILER ARGUMENTS
      Runs gfortran, cc, c++ or emcc, so that the program's D01 calls run on this library.
      --in-process makes calls faster, with limits. --no-check skips the check of Fortran calls.
  quadrature-d01 library [--int64] DIR
      Builds a shared and a static library in DIR, with headers, for any compiler or build system.
  quadrature-d01 compare [--json] [--strict] [--html FILE] [--tol RELATIVE] [--max-mb N] [--file PATH]... ORIGINAL PORT [ARGUMENTS]
      Runs both programs, and names the first integration in which they differ. Either may be a record.
      Exits with 1 if they differ, and with 2 if neither that nor their agreement is shown.
      With --strict, a difference in the numbers that they print gives 1 too.
      --file names a text file that both write, whose numbers must agree.
  quadrature-d01 record --out FILE.jsonl [--max-mb N] [--file PATH]... PROGRAM [ARGUMENTS]
      Runs a program, and keeps its integrations for compare.
  quadrature-d01 probe [--without ROUTINE,...]
      Writes a Fortran program that asks a NAG library about the facts that are not verified.
  quadrature-d01 probe [--json] FILE
      Reads that program's output. Exits with 1 if it differs from this library, and with 2 if it is incomplete.
  quadrature-d01 --help | --version

A PROGRAM is JavaScript, TypeScript, an executable made by compile or linked with the library, or a command such as a test runner.
The manual is in the package: docs/*.md and reference-data/README.md.`;

const HELP = ["--help", "-h", "help"];
const VERSION = ["--version", "-v"];

async function probe(words: readonly string[]): Promise<number> {
  const { reportProbe, writeProbe } = await import("../probe/probe.js");
  const { flags, values, operands } = readOptions(words, ["--json"], ["--without"]);
  const without = values.get("--without");
  if (operands.length > 1) throw new Misuse("probe reads one file, which comes after the options.");
  if (operands.length === 0) {
    if (flags.has("--json")) throw new Misuse("--json needs the output of the probe's program.");
    return writeProbe(without?.toLowerCase().split(",") ?? []);
  }
  if (without !== undefined) {
    throw new Misuse("--without is for writing the program, and takes no file.");
  }
  return reportProbe(operands[0], flags.has("--json"));
}

function library(words: readonly string[]): number {
  const { flags, operands } = readOptions(words, ["--int64"], []);
  if (operands.length !== 1 || operands[0] === "") {
    throw new Misuse("library needs one folder, after its options.");
  }
  makeLibrary(operands[0], flags.has("--int64") ? 64 : 32);
  return 0;
}

function withOperands(options: Options, least: number, complaint: string): Options {
  if (options.operands.length < least) throw new Misuse(complaint);
  return options;
}

/** The larger ones are loaded on demand, as a build starts `compile` for every file. */
const COMMANDS = new Map<string, (words: string[]) => number | Promise<number>>([
  [
    "compile",
    (words) => {
      const options = readOptions(words, ["--in-process", "--no-check"], []);
      return compile(withOperands(options, 1, "compile needs a compiler.").operands, {
        isInProcess: options.flags.has("--in-process"),
        checksCalls: !options.flags.has("--no-check"),
      });
    },
  ],
  [
    "audit",
    (words) =>
      auditCommand(
        withOperands(
          readOptions(words, ["--json", "--strict"], ["--html"]),
          1,
          "audit needs a program to run.",
        ),
      ),
  ],
  [
    "compare",
    (words) =>
      compareCommand(
        withOperands(
          readOptions(words, ["--json", "--strict"], ["--html", "--tol", "--max-mb", "--file"]),
          2,
          "compare needs an original and a port.",
        ),
      ),
  ],
  [
    "record",
    (words) =>
      recordCommand(
        withOperands(
          readOptions(words, [], ["--out", "--max-mb", "--file"]),
          1,
          "record needs a program to run.",
        ),
      ),
  ],
  ["scan", async (words) => (await import("./scan.js")).scanCommand(words)],
  ["library", library],
  ["probe", probe],
  ["verify", async (words) => (await import("./verify.js")).verifyCommand(words)],
]);

async function main([name, ...words]: string[]): Promise<number> {
  // Only among a command's own options: what follows a program is the program's.
  const own = words.findIndex((word) => !word.startsWith("-") || word === "--");
  const asked = [
    name,
    ...(name === "verify"
      ? words.filter((word) => word !== "help")
      : words.slice(0, own < 0 ? undefined : own)),
  ];
  if (asked.some((word) => HELP.includes(word))) console.log(USAGE);
  else if (asked.some((word) => VERSION.includes(word))) console.log(packageVersion());
  else {
    const command = COMMANDS.get(name);
    if (command) return command(words);
    // CMake drops the words after ours when it asks a compiler what it is.
    if (/^-[A-Za-z]/.test(name)) {
      throw new Refusal(`${name} is no command. A compiler's options follow "compile COMPILER".`);
    }
    throw name
      ? unknown(name, [...COMMANDS.keys()])
      : new Misuse(`choose one of ${[...COMMANDS.keys()].join(", ")}.`);
  }
  return 0;
}

process.exitCode = await main(process.argv.slice(2)).catch((thrown: unknown) => {
  if (!(thrown instanceof Refusal)) throw thrown;
  const complaint = thrown.message.split("\n").map(printable).join("\n");
  console.error(`quadrature-d01: ${complaint}${thrown instanceof Misuse ? `\n\n${USAGE}` : ""}`);
  return 2;
});
