// The command `quadrature-d01`.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { nearestName } from "../arguments/nearest.js";
import { compile } from "../compile/compile.js";
import { showExamples } from "../verify/examples.js";
import { verifyFiles } from "../verify/report.js";
import type { AuditSettings } from "./audit-settings.js";
import { packageFolder } from "./package.js";
import { Refusal } from "./refusal.js";
import { runAudited } from "./run-audited.js";

const USAGE = `Usage:
  quadrature-d01 verify [--json] [FILE ...]
      Checks the library against files of expected values: JSON Lines, a JSON array or CSV.
      Without a file, against its own reference data. The integrands in a file are run as code.
      Exits with 1 if a case fails, and with 2 if a file is malformed.
  quadrature-d01 verify --examples
      Shows the examples of NAG's manual, with our values beside the printed ones.
  quadrature-d01 audit [--json] [--html FILE] PROGRAM [ARGUMENTS]
      Runs a program, and reports on standard error which of its integrals are wrong.
      Exits as the program does if that fails, else with 1 if an integral is wrong.
  quadrature-d01 compile COMPILER ARGUMENTS
      Runs gfortran, cc, c++ or emcc, so that the program's D01 calls run on this library.
  quadrature-d01 --help | --version

The formats are in reference-data/README.md and docs/auditing.md, in the package.`;

function refuse(complaint: string): number {
  console.error(`quadrature-d01: ${complaint}\n\n${USAGE}`);
  return 2;
}

/** Answers --help and --version, and refuses any other option. */
function answerOption(option: string, known: readonly string[]): number {
  if (option === "--help" || option === "-h" || option === "help") {
    console.log(USAGE);
  } else if (option === "--version" || option === "-v") {
    console.log(
      (
        JSON.parse(readFileSync(join(packageFolder(), "package.json"), "utf8")) as {
          version: string;
        }
      ).version,
    );
  } else {
    return refuse(
      `"${option}" is unknown. The nearest is "${nearestName(option, [...known, "--help", "--version"])}".`,
    );
  }
  return 0;
}

function verify(words: readonly string[]): number {
  const flags = ["--json", "--examples"];
  const other = words.find((word) => word.startsWith("-") && !flags.includes(word));
  if (other) return answerOption(other, flags);
  const files = words.filter((word) => !flags.includes(word));
  if (words.includes("--examples")) {
    return files.length > 0 ? refuse("--examples takes no file.") : showExamples();
  }
  // `npm run verify` in a clone runs in its top folder, and keeps a --json that came without "--".
  const {
    npm_lifecycle_event: script,
    npm_package_name: owner,
    npm_config_json: json,
    INIT_CWD = ".",
  } = process.env;
  const isOwnScript = script === "verify" && owner === "quadrature-d01";
  const paths = files.map((file) => resolve(isOwnScript ? INIT_CWD : ".", file));
  return verifyFiles(paths, words.includes("--json") || (isOwnScript && json === "true"));
}

async function audit(words: string[]): Promise<number> {
  const settings: AuditSettings = { asJson: false, html: undefined };
  while (words.at(0)?.startsWith("-")) {
    const [option, ...value] = (words.shift() as string).split("=");
    if (option === "--") break;
    if (option === "--json") settings.asJson = true;
    else if (option !== "--html") return answerOption(option, ["--json", "--html"]);
    else settings.html = resolve((value.length > 0 ? value.join("=") : words.shift()) ?? "");
  }
  return words.length > 0
    ? runAudited(words[0], words.slice(1), settings)
    : refuse("audit needs a program to run.");
}

async function main([command, ...words]: (string | undefined)[]): Promise<number> {
  if (command === undefined) return refuse("choose verify or audit.");
  if (command === "compile")
    return words.length > 0 ? compile(words as string[]) : refuse("compile needs a compiler.");
  if (command === "verify") return verify(words as string[]);
  return command === "audit"
    ? audit(words as string[])
    : answerOption(command, ["verify", "audit"]);
}

process.exitCode = await main(process.argv.slice(2)).catch((thrown: unknown) => {
  if (!(thrown instanceof Refusal)) throw thrown;
  console.error(`quadrature-d01: ${thrown.message}`);
  return 2;
});
