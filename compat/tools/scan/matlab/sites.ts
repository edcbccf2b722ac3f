// Finds the uses of the NAG Toolbox in MATLAB.

import { type NagName, nagNameOf } from "../../calls/names.js";
import type { Expression } from "../../syntax/expression.js";
import { lineCounter, listAt, part } from "../../syntax/snippet.js";
import type { Define } from "../site.js";
import { parse } from "./expressions.js";
import { MatlabFile, type MatlabStatement } from "./workspaces.js";

export interface MatlabSite {
  readonly language: "matlab";
  readonly line: number;
  readonly name: NagName;
  readonly actuals: readonly Expression[] | undefined;
  readonly doubts: readonly string[];
  /** What takes its outputs. */
  readonly outputs: readonly string[];
  /** The parameters of the anonymous functions in its statement. */
  readonly formals: readonly string[];
  readonly file: MatlabFile;
  readonly statement: MatlabStatement;
}

const WORD = /(?<![\w.])[a-z]\w*/gi;

/** What takes the outputs of a call that is all of the right side of an assignment. */
function outputsOf(before: string, after: string): string[] {
  if (!/(?<![<>=~])=$/.test(before.trimEnd()) || after.trim() !== "") return [];
  const left = before.trimEnd().slice(0, -1).trim();
  if (!left.endsWith("]")) return left.match(/[a-z][\w.]*(?:\([^()]*\))?$/i) ?? [];
  return left.slice(left.lastIndexOf("[") + 1, -1).match(/(?:[^\s,()]|\([^()]*\))+/g) ?? [];
}

export function* sitesInMatlab(path: string, raw: string, define: Define): Generator<MatlabSite> {
  const file = new MatlabFile(raw);
  for (const { name, line, formals, isPublic } of file.functions.values()) {
    define(name, { file: path, line, formals }, isPublic);
  }
  const lineOf = lineCounter(raw);
  for (const statement of file.statements) {
    const text = part(file.text, statement.from, statement.to);
    const { code } = text;
    const formals = Array.from(
      code.matchAll(/@\s*\(([^()]*)\)/g),
      ([, list]) => list.match(/\w+/g) ?? [],
    ).flat();
    for (const { 0: word, index } of code.matchAll(WORD)) {
      const isIndirect = word === "feval" || word === "str2func";
      if (!isIndirect && !nagNameOf(word, "matlab")) continue;
      if (statement.workspace.variables.has(word) || formals.includes(word)) continue;
      const end = index + word.length;
      const gap = /^[ \t]*\(/.exec(code.slice(end))?.[0].length;
      const list = gap ? listAt(text, end + gap - 1) : undefined;
      const first = isIndirect ? list?.items.at(0) : undefined;
      const quote = first?.code.indexOf('"') ?? -1;
      const written =
        first && quote >= 0 ? first.raw.slice(quote + 1, first.code.lastIndexOf('"')) : word;
      const name = file.functions.has(written) ? undefined : nagNameOf(written, "matlab");
      if (!name) continue;
      const isHandle = code[index - 1] === "@" || word === "str2func";
      yield {
        language: "matlab",
        line: lineOf(statement.from + (first && gap ? end + gap + quote : index)),
        name,
        actuals: isHandle ? undefined : gap ? list?.items.slice(isIndirect ? 1 : 0).map(parse) : [],
        doubts: [],
        outputs: outputsOf(code.slice(0, index), code.slice(list?.end ?? end)),
        formals,
        file,
        statement,
      };
    }
  }
}
