// The names and the numbers that stand in an executable statement.

import { isNumber } from "../syntax/parser.js";
import { listAt, type Snippet } from "../syntax/snippet.js";
import { NAME, NUMBER } from "./expressions.js";
import type { Step } from "./scope.js";

export interface Mention {
  readonly name: string;
  /** Its place in the step's code. */
  readonly at: number;
  /** Whether it follows a percent sign. */
  readonly isComponent: boolean;
  /** Whether it stands before an equals sign in a list, as a keyword or as the index of an implied DO. */
  readonly isKeyword: boolean;
  readonly hasList: boolean;
}

const WORD = new RegExp(String.raw`${NUMBER}|\.[a-z]+\.|(${NAME})`, "g");

export function mentionsIn({ code }: Snippet, isWanted?: (name: string) => boolean): Mention[] {
  const mentions: Mention[] = [];
  // `matchAll` copies its pattern at each call, which took a tenth of a scan's time.
  WORD.lastIndex = 0;
  for (let match; (match = WORD.exec(code));) {
    const name = match[1] as string | undefined;
    const at = match.index;
    if (!name || isWanted?.(name) === false) continue;
    const before = code[at - 1];
    const end = at + name.length;
    const isKeyword =
      (before === "(" || before === ",") && code[end] === "=" && code[end + 1] !== "=";
    mentions.push({ name, at, isComponent: before === "%", isKeyword, hasList: code[end] === "(" });
  }
  return mentions;
}

/** The numbers in a statement, with their places. */
export const numbersIn = ({ code }: Snippet): { text: string; at: number }[] =>
  Array.from(code.matchAll(new RegExp(WORD))).flatMap(({ 0: text, index }) =>
    isNumber(text) ? { text, at: index } : [],
  );

/** The list after a name. */
export const listAfter = (step: Snippet, { name, at }: Mention): ReturnType<typeof listAt> =>
  step.code[at + name.length] === "(" ? listAt(step, at + name.length) : undefined;

export const isMentioned = (name: string, steps: readonly Step[]): boolean =>
  steps.some(
    (step) =>
      step.code.includes(name) &&
      mentionsIn(step, (each) => each === name).some(
        ({ isComponent, isKeyword }) => !isComponent && !isKeyword,
      ),
  );
