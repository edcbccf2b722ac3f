// The lines of a Fortran source that may be compiled, with its #include files in their places.

import { type Branch, Conditions } from "../syntax/conditions.js";
import { Macros, MOST_INCLUDES, type SourceToken } from "../syntax/macros.js";
import { textOf, tokensOf } from "../syntax/parser.js";
import { snippetOf } from "../syntax/snippet.js";

export interface Source {
  readonly file: string;
  readonly lines: () => Iterable<string>;
  /** Whether a letter beyond ASCII takes several columns. */
  readonly isUtf8?: boolean;
  /** Why another file may be meant. */
  readonly doubt?: string | undefined;
}

export interface Line {
  readonly text: string;
  readonly number: number;
  readonly source: Source;
  readonly branch: Branch;
}

export interface PreprocessorOptions {
  /** The file that another includes by this name, if it is found. */
  readonly include?: (name: string, from: string) => Source | undefined;
  /** Of a macro's several definitions, one that has such a word is taken. */
  readonly isSought?: (word: string) => boolean;
  /** Whether the source is a preprocessor's output, whose markers say where its lines come from. */
  readonly followsMarkers?: boolean;
}

const DIRECTIVE = /^\s*#\s*([a-z]*)(?![a-z])(.*)/;
const MARKER = /^(\d+) "(.*)"/;
const TOKEN = /"[^"]*"|'[^']*'|!.*|\w+|##|\S/g;
/** In fixed form, this is the mark of a continuation. */
const IN_COLUMN_6 = "     #";

function tokensIn(text: string, { source, number, branch }: Line): SourceToken[] {
  const place = { file: source.file, line: number, branch };
  return tokensOf(snippetOf(text), TOKEN).map((token) => ({ ...token, ...place }));
}

export class Preprocessor {
  private readonly conditions = new Conditions();
  private readonly macros: Macros;
  private readonly open: string[] = [];

  /** @param mayBeFixed - Whether a # in column 6 continues a line. */
  constructor(
    private readonly options: PreprocessorOptions = {},
    private readonly mayBeFixed = true,
  ) {
    this.macros = new Macros(options.isSought);
  }

  /** An #include whose file is not found becomes Fortran's own INCLUDE. */
  *linesOf(whole: Source): Generator<Line> {
    const { conditions, options } = this;
    let [source, number, directive, isInComment] = [whole, 0, "", false];
    this.open.push(source.file);
    for (const text of whole.lines()) {
      number++;
      const first = text.trimStart()[0];
      if (isInComment || (first === "/" && text.startsWith("/*"))) {
        isInComment = !text.includes("*/");
      } else if (
        directive ||
        (first === "#" && !(this.mayBeFixed && text.startsWith(IN_COLUMN_6)))
      ) {
        directive += text.replace(/\\$/, " ");
        if (text.endsWith("\\")) continue;
        const [, word = "", rest = ""] =
          DIRECTIVE.exec(directive.replace(/\/\*.*?\*\//g, " ")) ?? [];
        directive = "";
        const marker = options.followsMarkers && word === "" ? MARKER.exec(rest) : null;
        if (marker) [source, number] = [{ ...whole, file: marker[2] }, Number(marker[1]) - 1];
        conditions.follow(word, rest);
        if (!conditions.isHidden) {
          yield* this.obey(word, { text: rest, number, source, branch: conditions.branch });
        }
      } else if (!conditions.isHidden) yield { text, number, source, branch: conditions.branch };
    }
    this.open.pop();
  }

  /** Some text of a line, with its macros replaced. */
  expand(text: string, line: Line): { text: string; doubt?: string | undefined } {
    const { macros } = this;
    if (macros.isEmpty || !text.match(/\w+/g)?.some((word) => macros.has(word))) return { text };
    const tokens = macros.expand(tokensIn(text, line));
    return { text: textOf(tokens), doubt: tokens.find(({ doubt }) => doubt)?.doubt };
  }

  private *obey(word: string, line: Line): Generator<Line> {
    const { macros, open, options } = this;
    if (word === "define") macros.define(tokensIn(line.text, line));
    else if (word === "undef") macros.undefine(line.text.trim(), line.branch);
    else if (word === "include") {
      const name = line.text.trim().replace(/^["<]([^">]*)[">].*/, "$1");
      const found =
        open.length > MOST_INCLUDES ? undefined : options.include?.(name, line.source.file);
      if (found && !found.doubt && !open.includes(found.file)) yield* this.linesOf(found);
      else yield { ...line, text: `      include "${name}"` };
    }
  }
}
