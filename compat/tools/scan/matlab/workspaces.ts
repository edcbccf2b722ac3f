// The statements of a MATLAB file, and all that they assign to the variables of each function.

import { append } from "../../common/append.js";
import type { Expression } from "../../syntax/expression.js";
import { blanked, blankedString, lineCounter, part, type Snippet } from "../../syntax/snippet.js";
import { parse } from "./expressions.js";

export interface Assignment {
  /** The place of its statement. */
  readonly at: number;
  /** Undefined where the value is not in view, as that of an argument is not. */
  readonly value?: () => Expression;
  /** Whether it sets only some elements or fields. */
  readonly isPartial?: boolean;
  /** Whether the variable takes the columns of the value in turn. */
  readonly isLoop?: boolean;
}

/** That of a script, or that of a function and those nested in it. */
export class Workspace {
  readonly variables = new Map<string, Assignment[]>();
  /** Why any variable may have been set in some other way. */
  doubt: string | undefined;
  hasLoops = false;

  assign(name: string, assignment: Assignment): void {
    append(this.variables, name, assignment);
  }
}

export interface MatlabFunction {
  readonly name: string;
  readonly line: number;
  readonly formals: readonly string[];
  /** Only the one that begins a file can be called from others. */
  readonly isPublic: boolean;
}

export interface MatlabStatement {
  readonly from: number;
  readonly to: number;
  readonly workspace: Workspace;
}

const KEYWORDS =
  "if|elseif|else|while|for|parfor|switch|case|otherwise|try|catch|end|return|break|continue|function|global|persistent";
/** A continuation, a comment, or a string. A quote straight after an operand is a transpose, but a keyword is no operand. */
const HIDDEN =
  /\.\.\..*\n?|[%#].*|(?:(?<![\w)\]}.'"])|(?<=(?<![\w.])(?:case|if|elseif|while|switch)))'(?:[^'\n]|'')*'?|"(?:[^"\n]|"")*"?/g;
const KEYWORD = new RegExp(String.raw`^(?:${KEYWORDS})\b`);
/** In `help d01aj` the second word is a text. */
const COMMAND = /^([a-z]\w*)(?:$|[ \t]+(?:[\w"]|-[a-z]))/i;
const HEADER = /^function\b(?:([^=(]*)=)?[ \t]*([a-z][\w.]*)[ \t]*(?:\(([^)]*)\))?/i;
const ASSIGNMENT =
  /(?<![\w.])(?:\[([^[\]]*)\]|([a-z]\w*)((?:\([^=]*\)|\{[^={}]*\}|\.\w+)*))[ \t]*([-+*/]?)=(?!=)/i;
/** The usual commands that set no variable. Any other word by itself may be a script that does. */
const HARMLESS =
  /^(?:clc|clear(?:vars)?|close|format|figure|clf|hold|grid|box|axis|legend|colorbar|drawnow|pause|tic|toc|warning|disp|help|doc|which|diary|more|echo|save|print|addpath|pkg|end\w+)$/;
const SETS_ANYTHING = /(?<![\w.])(?:eval[c]?|evalin|assignin)\s*\(|^(?:load|run)\s*\(/;

function withoutBlockComments(raw: string): string {
  let depth = 0;
  const lines = raw.split("\n").map((line) => {
    const mark = line.trim();
    if (mark === "%{") depth++;
    const kept = depth > 0 ? blanked(line) : line;
    if (mark === "%}" && depth > 0) depth--;
    return kept;
  });
  return lines.join("\n");
}

const namesIn = (list = ""): string[] => list.match(/(?<![\w.({])[a-z]\w*|~/gi) ?? [];

/** The places of the statements, which end at a line end, a semicolon or a comma outside all brackets. */
function rangesIn(code: string): [from: number, to: number][] {
  const ranges: [number, number][] = [];
  const open: string[] = [];
  let from = 0;
  for (const { 0: mark, index } of `${code}\n`.matchAll(/[()[\]{};,\n]/g)) {
    if ("([{".includes(mark)) open.push(mark);
    else if (")]}".includes(mark)) open.pop();
    else if (
      open.length === 0 ||
      (mark === "\n" && (open.at(-1) === "(" || index === code.length))
    ) {
      const start = code.slice(from, index).search(/\S/);
      if (start >= 0) ranges.push([from + start, index]);
      [from, open.length] = [index + 1, 0];
    }
  }
  return ranges;
}

/** How a statement changes the number of open blocks. */
const depthChange = (statement: string): number =>
  /^(?:function|if|for|parfor|while|switch|try|arguments\s*$)\b/.test(statement) ||
  statement.trim() === "arguments"
    ? 1
    : /^end(?:function|if|for|while|switch)?\b/.test(statement)
      ? -1
      : 0;

export class MatlabFile {
  readonly text: Snippet;
  /** Those that may call something. */
  readonly statements: MatlabStatement[] = [];
  readonly functions = new Map<string, MatlabFunction>();

  constructor(raw: string) {
    const code = withoutBlockComments(raw).replace(HIDDEN, (text) =>
      /^['"]/.test(text) ? blankedString(text) : " ".repeat(text.length),
    );
    this.text = { code, raw };
    const ranges = rangesIn(code);
    const changes = ranges.map((range) => depthChange(code.slice(...range)));
    // Functions can be nested only in a file in which each has its `end`.
    const mayNest = changes.reduce((sum, change) => sum + change, 0) === 0;
    const lineOf = lineCounter(raw);
    let [workspace, depth] = [new Workspace(), 0];
    ranges.forEach(([from, to], i) => {
      const header = HEADER.exec(code.slice(from, to));
      if (header) {
        const formals = namesIn(header.at(3));
        this.functions.set(header[2], {
          name: header[2],
          line: lineOf(from),
          formals,
          isPublic: i === 0,
        });
        if (depth === 0 || !mayNest) workspace = new Workspace();
        for (const name of formals) workspace.assign(name, { at: from });
      } else this.take(from, to, workspace);
      depth += changes[i];
    });
  }

  private take(from: number, to: number, workspace: Workspace): void {
    const statement = part(this.text, from, to);
    const code = statement.code.trimEnd();
    const keyword = KEYWORD.exec(code)?.[0];
    const command = keyword ? null : COMMAND.exec(code);
    if (command && !workspace.variables.has(command[1]) && !HARMLESS.test(command[1])) {
      workspace.doubt ??= `${command[1]} may set any variable`;
    }
    if (SETS_ANYTHING.test(code)) {
      workspace.doubt ??= `${SETS_ANYTHING.exec(code)?.[0].replace(/\W+/, "")} may set any variable`;
    }
    if (command && command[0] !== command[1]) return;
    this.statements.push({ from, to, workspace });
    workspace.hasLoops ||= /^(?:(?:par)?for|while)$/.test(keyword ?? "");
    if (keyword === "global" || keyword === "persistent" || keyword === "catch") {
      for (const name of namesIn(code.slice(keyword.length))) workspace.assign(name, { at: from });
      return;
    }
    for (let rest = statement, match; (match = ASSIGNMENT.exec(rest.code));) {
      const [whole = "", outputs, name, subscripts, operator] = match as (string | undefined)[];
      const right = (rest = part(rest, match.index + whole.length));
      const isLoop = keyword?.endsWith("for");
      const value = (): Expression =>
        parse(
          isLoop && /^\w+\s*\(/.test(code) ? part(right, 0, right.code.lastIndexOf(")")) : right,
        );
      for (const output of namesIn(outputs)) workspace.assign(output, { at: from });
      if (name) {
        workspace.assign(
          name,
          operator ? { at: from } : { at: from, value, isPartial: subscripts !== "", isLoop },
        );
      }
    }
  }
}
