// The statements of a translation, as a tree, and their text.

import type { Label } from "../../fortran/tree.js";
import { identifier } from "../port/code.js";
import { commentOf } from "../port/porter.js";
import type { Variable } from "./model.js";

/** To a local that is a plain scalar. It may come to declare it. */
export interface Assignment {
  readonly kind: "assignment";
  readonly variable: Variable;
  readonly value: string;
  /** Such as `const x`. */
  declaration?: string;
}

export interface Case {
  /** Empty for the default. */
  readonly values: readonly string[];
  readonly body: Line[];
}

export interface Loop {
  readonly kind: "loop";
  readonly start?: Assignment | string;
  /** Absent if it is endless. */
  readonly test?: string | undefined;
  readonly advance?: string;
  readonly testsLast?: boolean;
  readonly body: Line[];
  readonly exit?: Label;
  readonly next?: Label;
}

export type Line =
  | { readonly kind: "comment"; readonly text: string }
  /** @param updates - The local that it changes, as `s += x` does. */
  | { readonly kind: "simple"; readonly text: string; readonly updates?: Variable }
  /** `return` or `throw`. */
  | { readonly kind: "end"; readonly text: string }
  | Assignment
  | {
      readonly kind: "if";
      readonly test: string;
      readonly then: Line[];
      readonly otherwise: Line[];
    }
  | { readonly kind: "switch"; readonly test: string; readonly cases: readonly Case[] }
  | Loop
  | { readonly kind: "block"; readonly body: Line[]; readonly exit: Label }
  | { readonly kind: "jump"; readonly to: Label };

export const isStatement = ({ kind }: Line): boolean => kind !== "comment";

export function bodiesIn(line: Line): Line[][] {
  if (line.kind === "if") return [line.then, line.otherwise];
  if (line.kind === "switch") return line.cases.map(({ body }) => body);
  return "body" in line ? [line.body] : [];
}

export const hasDefault = (cases: readonly Case[]): boolean =>
  cases.some(({ values }) => values.length === 0);

function endsWithJump(lines: readonly Line[]): boolean {
  const last = lines.findLast(isStatement);
  return last?.kind === "if"
    ? bodiesIn(last).every(endsWithJump)
    : last?.kind === "end" || last?.kind === "jump";
}

/** Makes `f = x; return f` into `return x`, and so in each branch before the `return`. */
export function returnDirectly(lines: Line[], result: Variable): void {
  const setsLast = (body: readonly Line[]): boolean => {
    const last = body.findLast(isStatement);
    if (last?.kind === "if" || (last?.kind === "switch" && hasDefault(last.cases))) {
      return bodiesIn(last).every(setsLast);
    }
    return last?.kind === "end" || (last?.kind === "assignment" && last.variable === result);
  };
  const returnLast = (body: Line[]): void => {
    const at = body.findLastIndex(isStatement);
    const last = body[at];
    if (last.kind === "assignment") body[at] = { kind: "end", text: `return ${last.value}` };
    else bodiesIn(last).forEach(returnLast);
  };
  const at = lines.findIndex(
    (line) => line.kind === "end" && line.text === `return ${result.name}`,
  );
  if (at > 0 && setsLast(lines.slice(0, at))) {
    const before = lines.slice(0, at);
    returnLast(before);
    lines.splice(0, at + 1, ...before);
  }
  for (const body of lines.flatMap(bodiesIn)) returnDirectly(body, result);
}

export const indented = (lines: readonly string[]): string[] =>
  lines.map((line) => line && `  ${line}`);

const textOf = ({ variable, value, declaration = variable.name }: Assignment): string =>
  `${declaration} = ${value}`;

/** A construct that is being printed. It gets a label if a jump needs one. */
interface Open {
  readonly line: Line;
  label?: string;
}

function jumpTo(to: Label, open: readonly Open[]): string {
  const at = open.findLastIndex(
    ({ line }) => ("exit" in line && line.exit === to) || ("next" in line && line.next === to),
  );
  const target = open[at];
  const isExit = "exit" in target.line && target.line.exit === to;
  const isInTheWay = ({ line }: Open): boolean =>
    line.kind === "loop" || (isExit && line.kind === "switch");
  const word = isExit ? "break" : "continue";
  if (target.line.kind === "loop" && !open.slice(at + 1).some(isInTheWay)) return `${word};`;
  const name = identifier(to.name);
  const isRepeated = open.some(
    ({ line }, k) => k < at && "exit" in line && line.exit?.name === to.name,
  );
  target.label = isRepeated ? `${name}_${at}` : name;
  return `${word} ${target.label};`;
}

function loopOf({ start, test, advance, testsLast }: Loop, body: readonly string[]): string[] {
  if (testsLast) return ["do {", ...body, `} while (${test ?? "true"});`];
  const first = typeof start === "object" ? textOf(start) : start;
  const head = first
    ? `for (${first}; ${test ?? ""}; ${advance ?? ""})`
    : test
      ? `while (${test})`
      : "for (;;)";
  return [`${head} {`, ...body, "}"];
}

function construct(line: Line, open: readonly Open[]): string[] {
  const own: Open = { line };
  const inner = (body: readonly Line[]): string[] => indented(printed(body, [...open, own]));
  let lines: string[];
  if (line.kind === "loop") lines = loopOf(line, inner(line.body));
  else if (line.kind === "switch") {
    const cases = line.cases.flatMap(({ values, body }) => {
      const heads = values.length > 0 ? values.map((value) => `case ${value}:`) : ["default:"];
      const text = [...inner(body), ...(endsWithJump(body) ? [] : ["  break;"])];
      const declares = text.some((each) => /^ {2}(?:const|let) /.test(each));
      return declares
        ? [...heads.slice(0, -1), `${heads[heads.length - 1]} {`, ...text, "}"]
        : [...heads, ...text];
    });
    lines = [`switch (${line.test}) {`, ...indented(cases), "}"];
  } else lines = ["{", ...inner(bodiesIn(line)[0]), "}"];
  return own.label ? [`${own.label}: ${lines[0]}`, ...lines.slice(1)] : lines;
}

/** Longer statements after an `if` get a line of their own. */
const SHORT_IF = 80;

function branches(line: Line & { kind: "if" }, open: readonly Open[], isChained = false): string[] {
  const { test, then, otherwise } = line;
  const body = printed(then, open);
  const isShort =
    body.length === 1 &&
    /^(?!const |let |\/\/|if )/.test(body[0]) &&
    test.length + body[0].length < SHORT_IF;
  if (isShort && otherwise.length === 0 && !isChained) return [`if (${test}) ${body[0]}`];
  const start = [`if (${test}) {`, ...indented(body)];
  if (otherwise.length === 0) return [...start, "}"];
  const last = otherwise[otherwise.length - 1];
  const comments = otherwise.slice(0, -1);
  if (last.kind !== "if" || comments.some(({ kind }) => kind !== "comment")) {
    return [...start, "} else {", ...indented(printed(otherwise, open)), "}"];
  }
  const [head, ...rest] = branches({ ...last, then: [...comments, ...last.then] }, open, true);
  return [...start, `} else ${head}`, ...rest];
}

export function printed(lines: readonly Line[], open: readonly Open[] = []): string[] {
  return lines.flatMap((line) => {
    switch (line.kind) {
      case "comment":
        return commentOf(line.text);
      case "simple":
      case "end":
        return `${line.text};`;
      case "assignment":
        return `${textOf(line)};`;
      case "jump":
        return jumpTo(line.to, open);
      case "if":
        return branches(line, open);
      default:
        return construct(line, open);
    }
  });
}

const [WIDTH, LEAST_FILL] = [100, 40];
/** A string, a bracket, or a blank at which a line may end. */
const MARKS = /"(?:[^"\\]|\\.)*"|[()[\]{}]|(?<=,| [-+*/?:]| &&| \|\|) /g;

const BY_TIGHTNESS = [",", "?:", "|", "&", "+-", "*/"];

/** Breaks a long line, each time at the outermost operator or comma that leaves it full enough. */
export function wrapped(line: string): string[] {
  if (line.length <= WIDTH || /^\s*\/\//.test(line)) return [line];
  const margin = `${/^ */.exec(line)?.[0] ?? ""}  `;
  const pieces: string[] = [];
  let [from, depth] = [0, 0];
  let best: { at: number; tightness: number } | undefined;
  const isFull = (at: number): boolean => (from > 0 ? margin.length : 0) + at - from > WIDTH;
  for (const { 0: mark, index } of line.matchAll(MARKS)) {
    if (best && isFull(index + mark.length)) {
      pieces.push(line.slice(from, best.at));
      [from, best] = [best.at + 1, undefined];
    }
    depth += Number("([{".includes(mark)) - Number(")]}".includes(mark));
    if (mark !== " ") continue;
    const tightness =
      depth +
      BY_TIGHTNESS.findIndex((signs) => signs.includes(line[index - 1])) / BY_TIGHTNESS.length;
    if (!best || tightness <= best.tightness || best.at - from < LEAST_FILL) {
      best = { at: index, tightness };
    }
  }
  pieces.push(line.slice(from));
  return pieces.map((piece, k) => (k > 0 ? margin + piece : piece));
}
