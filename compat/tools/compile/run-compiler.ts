// The one run of the user's compiler. Its messages are passed on as they come, and kept for the advice on a failure.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";
import { Refusal } from "../common/refusal.js";
import type { CommandLine } from "./flags.js";

/** What a shell adds to the number of the signal that has ended a program. */
const KILLED_BY_SIGNAL = 128;
const CHOOSES_COLOURS = /^-f(no-)?(diagnostics-color|color-diagnostics|diagnostics-plain-output)/;
/** Node gives a child a socket for a pipe, and that cannot be opened by name. */
const STANDARD_ERROR_BY_NAME = /\/dev\/stderr|\/fd\/2\b/;

export interface Outcome {
  readonly status: number;
  /** Empty if they went straight to the user. */
  readonly messages: string;
}

/** The compiler no longer sees the terminal, and so is told of it. */
function colourFlags(line: CommandLine): string[] {
  const showsColours = process.stderr.isTTY && (process.env.TERM ?? "dumb") !== "dumb";
  const choice = line.options.findLast((option) => CHOOSES_COLOURS.test(option));
  const isLeftOpen = choice === undefined || choice.endsWith("=auto");
  return showsColours && isLeftOpen ? ["-fdiagnostics-color=always"] : [];
}

/** @param line - What the user has asked for, of which the command is the completed form. */
export async function runCompiler(
  [program, ...words]: readonly string[],
  line: CommandLine,
  env: NodeJS.ProcessEnv,
): Promise<Outcome> {
  const listens = line.hasInputs && line.takesCompilerFlags && !line.has(STANDARD_ERROR_BY_NAME);
  const child = spawn(program, [...words, ...(listens ? colourFlags(line) : [])], {
    stdio: ["inherit", "inherit", listens ? "pipe" : "inherit"],
    env,
  });
  const chunks: Buffer[] = [];
  child.stderr?.on("data", (chunk: Buffer) => chunks.push(chunk)).pipe(process.stderr);
  try {
    await once(child, "close");
  } catch (thrown) {
    throw new Refusal(`${program} cannot be run: ${(thrown as Error).message}.`);
  }
  return {
    status: child.signalCode
      ? KILLED_BY_SIGNAL + constants.signals[child.signalCode]
      : (child.exitCode ?? 1),
    messages: Buffer.concat(chunks).toString(),
  };
}
