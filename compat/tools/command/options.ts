// A command's options, as its row in the table of commands declares them.

import { parseArgs } from "node:util";
import { suggestion } from "../../shared/arguments/nearest.js";
import { Misuse } from "../common/refusal.js";

export interface Option {
  /** What the help calls its value. A flag has none. */
  readonly value?: string;
  /** Whether each occurrence counts. Otherwise the last one does. */
  readonly isRepeatable?: true;
  readonly isRequired?: true;
  readonly help: string;
}

export interface Syntax<Options extends Record<string, Option> = Record<string, Option>> {
  readonly options: Options;
  /** As the help shows them. */
  readonly operands: string;
  /** Options come before a program, since what follows it is its own. Among files they may stand anywhere. */
  readonly runsProgram?: true;
  readonly leastOperands?: readonly [count: number, complaint: string];
}

type ValueOf<Declared extends Option> = Declared extends { isRepeatable: true }
  ? readonly string[]
  : Declared extends { isRequired: true }
    ? string
    : Declared extends { value: string }
      ? string | undefined
      : boolean;

export type Values<Options extends Record<string, Option>> = {
  readonly [Name in keyof Options]: ValueOf<Options[Name]>;
} & {
  readonly operands: readonly string[];
  /** Those of a program's arguments that look like options of the command. */
  readonly lateOptions: readonly string[];
};

/** Every command answers these, in place of its work. */
export const QUESTIONS = new Map<string, Question>([
  ["--help", "help"],
  ["-h", "help"],
  ["--version", "version"],
  ["-v", "version"],
]);
type Question = "help" | "version";

/** A flag takes no value, but one that only says "on" does no harm. */
const MEANS_ON = /^(true|yes|on|1)$/i;

export function unknown(word: string, known: readonly string[]): Misuse {
  return new Misuse(
    [`"${word}" is unknown.`, ...suggestion(word, [...known, "--help", "--version"])].join(" "),
  );
}

function split(
  words: string[],
  { options, runsProgram }: Syntax,
): { given: { word: string; value: string | undefined }[]; operands: string[] } {
  const types = Object.entries(options).map(
    ([name, { value }]) => [name, { type: value ? "string" : "boolean" }] as const,
  );
  // Its strict mode would refuse the options of the program that follows.
  const { tokens, positionals } = parseArgs({
    args: words,
    options: Object.fromEntries(types),
    strict: false,
    tokens: true,
  });
  const program = runsProgram && tokens.find(({ kind }) => kind === "positional");
  const given = tokens.flatMap((token) =>
    token.kind === "option" && token.index < (program?.index ?? Infinity)
      ? { word: words[token.index].split("=")[0], value: token.value }
      : [],
  );
  return { given, operands: program ? words.slice(program.index) : positionals };
}

function valueOf(
  name: string,
  option: Option,
  texts: (string | undefined)[],
  known: readonly string[],
): unknown {
  if (!option.value) {
    if (texts.every((text) => text === undefined || MEANS_ON.test(text))) return texts.length > 0;
    throw new Misuse(`--${name} takes no value. To turn it off, leave it out.`);
  }
  if (texts.some((text) => !text || known.includes(text))) {
    throw new Misuse(`--${name} needs a value.`);
  }
  if (option.isRequired && texts.length === 0) {
    throw new Misuse(`--${name} ${option.value} is needed, before the program.`);
  }
  return option.isRepeatable ? texts : texts.at(-1);
}

export function readOptions<Options extends Record<string, Option>>(
  words: string[],
  syntax: Syntax<Options>,
): Values<Options> | Question {
  const { given, operands } = split(words, syntax);
  const question = given.map(({ word }) => QUESTIONS.get(word)).find(Boolean);
  if (question) return question;

  const known = Object.keys(syntax.options).map((name) => `--${name}`);
  const stranger = given.find(({ word }) => !known.includes(word));
  if (stranger) throw unknown(stranger.word, known);
  const [least, complaint] = syntax.leastOperands ?? [0, ""];
  if (operands.length < least) throw new Misuse(complaint);
  const values = Object.entries(syntax.options).map(([name, option]) => {
    const texts = given.filter(({ word }) => word === `--${name}`).map(({ value }) => value);
    return [name, valueOf(name, option, texts, known)];
  });
  const lateOptions = operands.filter((word) => known.includes(word.split("=")[0]));
  return { ...Object.fromEntries(values), operands, lateOptions } as Values<Options>;
}

/** For a report, since a --strict in the wrong place would otherwise be lost in silence. */
export const remarksOnLate = (options: readonly string[]): string[] =>
  options.map(
    (option) =>
      `${option} came after the program, and so was passed to it. An option of this command comes before the program.`,
  );

export function numberOf(name: string, text: string | undefined, usual: number, least = 0): number {
  const value = text === undefined ? usual : Number(text.replace(/d/i, "e").trim() || NaN);
  if (!(value >= least && value < Infinity)) {
    throw new Misuse(`${name} needs a number of at least ${least}, but got "${text ?? ""}".`);
  }
  return value;
}
