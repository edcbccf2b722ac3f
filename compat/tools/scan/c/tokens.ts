// The tokens of a C source that may be compiled, with its macros expanded and its own headers in their places.

import { Conditions } from "../../syntax/conditions.js";
import { type Macro, Macros, MOST_INCLUDES, type SourceToken } from "../../syntax/macros.js";
import { textOf } from "../../syntax/parser.js";
import { lineCounter } from "../../syntax/snippet.js";

export interface CSource {
  readonly file: string;
  readonly text: string;
  /** Why another file may be meant. */
  readonly doubt?: string | undefined;
}

export interface Headers {
  /** The file that another includes by this name, if it is among the sources. */
  readonly include: (name: string, from: string) => CSource | undefined;
  readonly isSought: (word: string) => boolean;
}

const SPACE = String.raw`\/\/(?:\\\n|[^\n])*|\/\*[^]*?(?:\*\/|$)|\\\n|[^\S\n]+`;
const STRING = String.raw`(?:u8|[uUL])?R"([^ ()\\\n]{0,16})\([^]*?(?:\)\2"|$)|"(?:\\[^]|[^"\\\n])*"?|'(?:\\.|[^'\\\n])+'`;
const NUMBER = String.raw`\.?\d(?:[eEpP][-+]|'\w|[\w.])*`;
const TOKEN = new RegExp(
  String.raw`(${SPACE})|${STRING}|${NUMBER}|[\w$]+|::|->|##|\+\+|--|&&|\|\||\.\.\.|(?:<<|>>|[-+*/%&|^<>=!])=?|[^]`,
  "g",
);

export class Tokenizer {
  readonly tokens: SourceToken[] = [];
  /** Those that the source itself defines. */
  readonly defined: { macro: Macro; line: number }[] = [];
  readonly macros: Macros;
  /** The names that its #include lines have. */
  readonly headers = new Set<string>();
  private readonly conditions = new Conditions();
  private readonly files = new Set<string>();
  /** The braces that are open, and the number that were at the start of each open condition. */
  private depth = 0;
  private readonly depths: number[] = [];

  constructor(
    private readonly main: CSource,
    private readonly options: Headers,
  ) {
    this.macros = new Macros(options.isSought);
    this.read(main, 0);
  }

  private read({ file, text, doubt }: CSource, level: number): void {
    const { conditions } = this;
    const lineOf = lineCounter(text);
    let [run, line, followsSpace] = [[] as SourceToken[], [] as SourceToken[], true];
    const endLine = (): void => {
      if (line.at(0)?.text === "#") {
        this.add(run);
        run = [];
        this.obey(line, level);
      } else if (!conditions.isHidden) for (const token of line) run.push(token);
      line = [];
    };
    this.files.add(file);
    for (const match of text.matchAll(TOKEN)) {
      const [word] = match;
      const isSpace = match.at(1) !== undefined || word === "\n";
      if (word === "\n") endLine();
      if (!isSpace) {
        line.push({
          text: word,
          followsSpace,
          file,
          line: lineOf(match.index),
          branch: conditions.branch,
          doubt,
        });
      }
      followsSpace = isSpace;
    }
    endLine();
    this.add(run);
  }

  private add(run: readonly SourceToken[]): void {
    for (const token of this.macros.isEmpty ? run : this.macros.expand(run)) {
      this.depth += Number(token.text === "{") - Number(token.text === "}");
      this.tokens.push(token);
    }
  }

  private obey([mark, ...words]: readonly SourceToken[], level: number): void {
    const { conditions, macros } = this;
    const [word, rest] = [words.at(0)?.text ?? "", words.slice(1)];
    this.balance(word, mark);
    conditions.follow(word, textOf(rest));
    const { branch, isHidden } = conditions;
    if (isHidden) return;
    if (word === "undef") macros.undefine(textOf(rest), branch);
    if (word === "define") {
      const macro = macros.define(
        rest.map((token) => ({ ...token, branch: mark.doubt ? "?" : branch })),
      );
      if (macro && mark.file === this.main.file) this.defined.push({ macro, line: mark.line });
    }
    if (word !== "include") return;
    const name = textOf(rest).slice(1, -1);
    this.headers.add(name);
    // NAG's own headers only rename its routines, and those names are known.
    const header =
      level < MOST_INCLUDES && !/^nag(?:_\w+|[a-z]\d*|mk\d+|ad)?\.h$/.test(name)
        ? this.options.include(name, mark.file)
        : undefined;
    if (header && !this.files.has(header.file)) this.read(header, level + 1);
  }

  /** Where each branch of a condition opens or closes a brace, that must count only once. */
  private balance(word: string, place: SourceToken): void {
    if (word.startsWith("if")) this.depths.push(this.depth);
    if (word === "endif") this.depths.pop();
    const excess = word.startsWith("el") ? this.depth - (this.depths.at(-1) ?? this.depth) : 0;
    const doubt = "the branches of a preprocessor condition differ in their braces";
    this.add(
      Array.from({ length: Math.abs(excess) }, () => ({
        ...place,
        text: excess > 0 ? "}" : "{",
        doubt,
      })),
    );
  }
}
