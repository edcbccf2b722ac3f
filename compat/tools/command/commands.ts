// The table of commands. Their options are read by it, and the help is written from it.

import { compile } from "../compile/compile.js";
import { makeLibrary } from "../compile/library.js";
import { Misuse } from "../common/refusal.js";
import { type Option, type Syntax, type Values } from "./options.js";

export interface Command<
  Options extends Record<string, Option> = Record<string, Option>,
> extends Syntax<Options> {
  readonly help: string;
  /** Returns the exit status. */
  run(values: Values<Options>): number | Promise<number>;
}

/** Has the compiler check a command's function against its options. */
const command = <const Options extends Record<string, Option>>(row: Command<Options>): Command =>
  row;

const json = { help: "Writes the report as JSON." } as const;
const html = { value: "FILE", help: "Also writes the report as a page with plots." } as const;
const RECORDING = {
  "max-mb": { value: "N", help: "Keeps at most this many megabytes of a run's calls." },
  file: {
    value: "PATH",
    isRepeatable: true,
    help: "Names a text file that the program writes, whose numbers must agree.",
  },
} as const;

/** Most are loaded on demand, as a build starts `compile` for every file. */
export const COMMANDS: Readonly<Record<string, Command>> = {
  scan: command({
    help: "Lists the NAG calls in Fortran, C, C++ and MATLAB source. Exits with 1 if this package lacks a routine, and with 2 if a path is missing or holds no source.",
    options: {
      json,
      port: {
        help: "Writes each call as TypeScript, with the translation of its callbacks if they are Fortran.",
      },
      callbacks: {
        value: "FILE.ts",
        help: "Implies --port, and writes the translations once, into this new module.",
      },
    },
    operands: "PATH...",
    leastOperands: [1, "scan needs a file or a folder."],
    run: async (values) => (await import("./scan.js")).scanCommand(values),
  }),
  verify: command({
    help: "Checks the library against files of expected values: JSON Lines, a JSON array or CSV. Without a file it uses its own reference data. The integrands in a file are run as code. Exits with 1 if a case fails, and with 2 if a file is malformed.",
    options: {
      json,
      strict: {
        help: "Fails a case that ends with a code which it does not mention, and a comment that may be a case.",
      },
      junit: { value: "FILE.xml", help: "Also writes the results as JUnit XML." },
      module: {
        value: "FILE",
        isRepeatable: true,
        help: "Lets the expressions name the exports of this module.",
      },
      ignore: { value: "COLUMN,...", isRepeatable: true, help: "Leaves these columns unread." },
      examples: {
        help: "Shows the examples of NAG's manual instead, with our values beside the printed ones.",
      },
    },
    operands: "[FILE...]",
    run: async (values) => (await import("./verify.js")).verifyCommand(values),
  }),
  audit: command({
    help: "Runs a program, and reports on standard error which of its integrals are wrong. Exits as the program does if that fails, else with 1 if an integral is wrong.",
    options: {
      json,
      strict: { help: "Exits with 1 for any finding, and for a run in which nothing was checked." },
      html,
      report: { value: "FILE", help: "Writes the report to this file, and not to standard error." },
    },
    operands: "PROGRAM [ARGUMENTS]",
    runsProgram: true,
    leastOperands: [1, "audit needs a program to run."],
    run: async (values) => (await import("./audit.js")).auditCommand(values),
  }),
  compile: command({
    help: "Runs gfortran, cc, c++ or emcc, so that the program's D01 calls run on this library.",
    options: {
      "in-process": { help: "Makes the calls faster, with limits." },
      "no-check": { help: "Leaves out the check of Fortran calls." },
    },
    operands: "COMPILER ARGUMENTS",
    runsProgram: true,
    leastOperands: [1, "compile needs a compiler."],
    run: (values) =>
      compile(values.operands, {
        isInProcess: values["in-process"],
        checksCalls: !values["no-check"],
      }),
  }),
  library: command({
    help: "Builds a shared and a static library in DIR, with headers, for any compiler or build system.",
    options: { int64: { help: "Builds it for integers of 64 bits." } },
    operands: "DIR",
    run({ int64, operands }) {
      if (operands.length !== 1 || operands[0] === "") {
        throw new Misuse("library needs one folder.");
      }
      makeLibrary(operands[0], int64 ? 64 : 32);
      return 0;
    },
  }),
  compare: command({
    help: "Runs both programs, and names the first integration in which they differ. Either may be a record. Exits with 1 if they differ, and with 2 if neither that nor their agreement is shown.",
    options: {
      json,
      strict: { help: "Requires the numbers that they print to agree too." },
      html,
      tol: { value: "RELATIVE", help: "Sets the relative difference that counts as rounding." },
      ...RECORDING,
      "skip-lines": {
        value: "REGEXP",
        isRepeatable: true,
        help: "Leaves out the printed or written lines that match, such as dates and timings.",
      },
    },
    operands: "ORIGINAL PORT [ARGUMENTS]",
    runsProgram: true,
    leastOperands: [2, "compare needs an original and a port."],
    run: async (values) => (await import("./compare.js")).compareCommand(values),
  }),
  record: command({
    help: "Runs a program, and keeps its integrations for compare.",
    options: {
      out: { value: "FILE.jsonl", isRequired: true, help: "Names the record." },
      ...RECORDING,
    },
    operands: "PROGRAM [ARGUMENTS]",
    runsProgram: true,
    leastOperands: [1, "record needs a program to run."],
    run: async (values) => (await import("./record.js")).recordCommand(values),
  }),
  probe: command({
    help: "Writes a Fortran program that asks a NAG library about the facts that are not verified. Given that program's output as FILE, it exits with 1 if that differs from this library, and with 2 if it is incomplete.",
    options: {
      json,
      without: { value: "ROUTINE,...", help: "Leaves these routines out of the program." },
    },
    operands: "[FILE]",
    run: async (values) => (await import("./probe.js")).probeCommand(values),
  }),
};
