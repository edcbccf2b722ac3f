// The expressions that stand as arguments, in Fortran, C or MATLAB.

import type { Language } from "../calls/names.js";
import type { Snippet } from "./source.js";

export type Expression =
  | { readonly kind: "number" | "text" | "name"; readonly text: string }
  | { readonly kind: "unary"; readonly operator: string; readonly operand: Expression }
  | { readonly kind: "cast"; readonly operator: string; readonly operand: Expression }
  | {
      readonly kind: "binary";
      readonly operator: string;
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: "choice"; readonly parts: readonly Expression[] }
  /** Parentheses after a name, which hold arguments or subscripts. C's brackets are an index. */
  | { readonly kind: "apply"; readonly target: Expression; readonly list: readonly Expression[] }
  | { readonly kind: "index"; readonly target: Expression; readonly list: readonly Expression[] }
  | { readonly kind: "member"; readonly target: Expression; readonly text: string }
  /** The parts between the colons. */
  | { readonly kind: "range"; readonly parts: readonly (Expression | undefined)[] }
  | { readonly kind: "matrix"; readonly rows: readonly (readonly Expression[])[] }
  | { readonly kind: "lambda"; readonly formals: readonly string[]; readonly body: Expression }
  /** What could not be read. */
  | { readonly kind: "unknown"; readonly text: string };

interface Token {
  readonly text: string;
  readonly raw: string;
  readonly followsSpace: boolean;
}

/** Deeper brackets, and longer expressions, are not read. */
const MOST_DEPTH = 100;
const MOST_TOKENS = 2000;

const TOKENS: Record<Language, RegExp> = {
  fortran:
    /"[^"]*"|(?:\d+(?:\.(?![a-z]+\.)\d*)?|\.\d+)(?:[edq][-+]?\d+)?(?:_\w+)?|\.[a-z]+\.|[a-z][\w$]*|\*\*|\(\/|\/[)=/]|[<>=]=|\S/g,
  c: /"[^"]*"|0x[\da-f]+[ul]*|(?:\d[\d']*(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?[ulf]*|[a-z_]\w*(?:::\w+)*|->|&&|\|\||\+\+|--|<<|>>|[<>=!]=|\S/gi,
  matlab:
    /"[^"]*"|(?:\d+(?:\.(?![*/^'])\d*)?|\.\d+)(?:[ed][-+]?\d+)?|[a-z]\w*|\.[*/^']|&&|\|\||[<>=~]=|\S|\n/gi,
};

/** Each language's spellings of JavaScript's operators. */
const SPELLINGS = new Map(
  Object.entries({
    ...{
      ".eq.": "===",
      ".ne.": "!==",
      ".lt.": "<",
      ".le.": "<=",
      ".gt.": ">",
      ".ge.": ">=",
      ".and.": "&&",
      ".or.": "||",
      ".not.": "!",
    },
    ...{
      "==": "===",
      "/=": "!==",
      "!=": "!==",
      "~=": "!==",
      "//": "+",
      ".*": "*",
      "./": "/",
      ".^": "**",
    },
  }),
);
const MATLAB_SPELLINGS = new Map(Object.entries({ "^": "**", "~": "!", "&": "&&", "|": "||" }));

export const PRECEDENCE: Readonly<Partial<Record<string, number>>> = {
  ...{ "||": 2, "&&": 3, "===": 4, "!==": 4, "<": 5, "<=": 5, ">": 5, ">=": 5, "<<": 6, ">>": 6 },
  ...{ "+": 7, "-": 7, "*": 8, "/": 8, "%": 8, "**": 10 },
};
export const [LOOSEST, UNARY, TIGHTEST] = [1, 9, 11];

const C_TYPE =
  /^(?:const|unsigned|double|float|int|long|short|char|void|size_t|Integer|Pointer|Nag_?[A-Z]\w*|\*)$/;

class Parser {
  private at = 0;
  private depth = 0;
  /** Between MATLAB's brackets, a blank parts the elements. */
  private isInMatrix = false;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly language: Language,
  ) {}

  whole(): Expression {
    const expression = this.range();
    if (this.at < this.tokens.length) throw new SyntaxError();
    return expression;
  }

  private peek(ahead = 0): string {
    return this.tokens.at(this.at + ahead)?.text ?? "";
  }

  private accept(text: string): boolean {
    const isNext = this.peek() === text;
    if (isNext) this.at++;
    return isNext;
  }

  private expect(text: string): void {
    if (!this.accept(text)) throw new SyntaxError();
  }

  private range(): Expression {
    if (this.language === "c") return this.choice();
    const bound = (): Expression | undefined =>
      [":", ",", ")", ""].includes(this.peek()) ? undefined : this.binary(LOOSEST);
    const parts = [bound()];
    while (this.accept(":")) parts.push(bound());
    if (parts.length > 1) return { kind: "range", parts };
    if (!parts[0]) throw new SyntaxError();
    return parts[0];
  }

  private choice(): Expression {
    const condition = this.binary(LOOSEST);
    if (!this.accept("?")) return condition;
    const ifTrue = this.choice();
    this.expect(":");
    return { kind: "choice", parts: [condition, ifTrue, this.choice()] };
  }

  private get beginsElement(): boolean {
    const [next, after] = [this.tokens.at(this.at), this.tokens.at(this.at + 1)];
    return (
      this.isInMatrix &&
      next?.followsSpace === true &&
      (next.text === "(" || (/^[-+]$/.test(next.text) && after?.followsSpace === false))
    );
  }

  private binary(least: number): Expression {
    if (++this.depth > MOST_DEPTH) throw new SyntaxError();
    let left = this.unary();
    for (let level; (level = PRECEDENCE[this.peek()] ?? 0) >= least && !this.beginsElement;) {
      const operator = this.tokens[this.at++].text;
      const bindsRight = operator === "**" && this.language === "fortran";
      left = { kind: "binary", operator, left, right: this.binary(bindsRight ? level : level + 1) };
    }
    this.depth--;
    return left;
  }

  private unary(): Expression {
    const operator = this.peek();
    if (["-", "+", "!", ...(this.language === "c" ? ["&", "*"] : [])].includes(operator)) {
      this.at++;
      // Fortran's .NOT. takes a whole comparison.
      const level =
        operator === "!" && this.language === "fortran" ? (PRECEDENCE["==="] as number) : UNARY;
      return { kind: "unary", operator, operand: this.binary(level) };
    }
    let words = 0;
    while (this.language === "c" && operator === "(" && C_TYPE.test(this.peek(words + 1))) words++;
    if (words === 0 || this.peek(words + 1) !== ")") return this.postfix(this.primary());
    const type = this.tokens.slice(this.at + 1, (this.at += words + 2) - 1).map(({ text }) => text);
    return { kind: "cast", operator: type.join(" "), operand: this.binary(UNARY) };
  }

  private postfix(start: Expression): Expression {
    for (let target = start; ;) {
      if (this.beginsElement) return target;
      if (this.accept("(")) target = { kind: "apply", target, list: this.list(")") };
      else if (this.language === "c" && this.accept("[")) {
        target = { kind: "index", target, list: this.list("]") };
      } else if (
        this.language === "fortran" ? this.accept("%") : this.accept(".") || this.accept("->")
      ) {
        target = { kind: "member", target, text: this.name() };
      } else if (this.accept("'") || this.accept(".'")) {
        target = { kind: "unary", operator: "'", operand: target };
      } else return target;
    }
  }

  private name(): string {
    if (!/^[a-z_~!]/i.test(this.peek())) throw new SyntaxError();
    return this.tokens[this.at++].raw;
  }

  private inside<Value>(isInMatrix: boolean, read: () => Value): Value {
    const before = this.isInMatrix;
    this.isInMatrix = isInMatrix;
    const value = read();
    this.isInMatrix = before;
    return value;
  }

  private list(close: string): Expression[] {
    return this.inside(false, () => {
      const list: Expression[] = [];
      while (!this.accept(close)) {
        if (list.length > 0) this.expect(",");
        list.push(this.range());
      }
      return list;
    });
  }

  private matrix(): Expression {
    const rows: Expression[][] = [[]];
    while (!this.accept("]")) {
      if (this.accept(";") || this.accept("\n")) rows.push([]);
      else if (!this.accept(",")) rows[rows.length - 1].push(this.range());
    }
    return { kind: "matrix", rows: rows.filter((row) => row.length > 0) };
  }

  private primary(): Expression {
    const token = this.tokens.at(this.at++);
    if (!token) throw new SyntaxError();
    const { text, raw } = token;
    if (/^\.?\d/.test(text)) return { kind: "number", text: text.toLowerCase() };
    if (text.startsWith('"')) return { kind: "text", text: raw };
    if (/^(?:[a-z_]|\.(?:true|false)\.)/i.test(text)) return { kind: "name", text };
    if (text === "(/" || (text === "[" && this.language === "fortran")) {
      return { kind: "matrix", rows: [this.list(text === "[" ? "]" : "/)")] };
    }
    if (text === "[" && this.language === "matlab") return this.inside(true, () => this.matrix());
    if (text === "@") {
      if (!this.accept("(")) return { kind: "name", text: this.name() };
      const formals: string[] = [];
      while (!this.accept(")")) if (!this.accept(",")) formals.push(this.name());
      return { kind: "lambda", formals, body: this.binary(LOOSEST) };
    }
    const [inner, ...more] = text === "(" ? this.list(")") : [];
    if (text !== "(" || more.length > 0 || !(inner as Expression | undefined)) {
      throw new SyntaxError();
    }
    return inner;
  }
}

export function parse({ code, raw }: Snippet, language: Language): Expression {
  const word = code.trim();
  if (/^[a-z]\w*$/i.test(word)) return { kind: "name", text: word };
  const tokens: Token[] = [];
  const pattern = TOKENS[language];
  for (let match; (match = pattern.exec(code));) {
    const [text] = match;
    tokens.push({
      text:
        (language === "matlab" ? MATLAB_SPELLINGS.get(text) : undefined) ??
        SPELLINGS.get(text) ??
        text,
      raw: raw.slice(match.index, match.index + text.length),
      followsSpace: match.index > 0 && code[match.index - 1] <= " ",
    });
  }
  try {
    if (tokens.length > MOST_TOKENS) throw new SyntaxError();
    return new Parser(tokens, language).whole();
  } catch (thrown) {
    if (!(thrown instanceof SyntaxError)) throw thrown;
    return {
      kind: "unknown",
      text: tokens
        .map((token) => (token.followsSpace ? " " : "") + token.raw)
        .join("")
        .trim(),
    };
  }
}
