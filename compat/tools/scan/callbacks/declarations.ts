// Where each scalar local is declared: as late and as deep as it can be, and with `const` where it is set once.

import type { Label } from "../../fortran/tree.js";
import { isReal } from "../../fortran/types.js";
import { type Code, loose } from "../port/code.js";
import type { Frame } from "./frame.js";
import { type Assignment, bodiesIn, hasDefault, isStatement, type Line } from "./lines.js";
import type { Variable } from "./model.js";
import { isLogical, newRef, typeOfVariable, zeroOf } from "./spelling.js";

/** A string, a property's name, or a variable's. */
const WORD = /"(?:[^"\\]|\\.)*"|(?<!\.)\.[\w$]+|\{ (?:value|length):|\d[\w.]*|[a-z_$][\w$]*/gi;

const assignmentIn = (line: Line): Assignment | undefined =>
  line.kind === "assignment"
    ? line
    : line.kind === "loop" && typeof line.start === "object"
      ? line.start
      : undefined;

/** What a line reads before anything else, and what it reads later, without its bodies. */
function textsOf(line: Line): [first: string, later: string] {
  if (line.kind === "comment") return ["", ""];
  if (line.kind === "loop") {
    const { start = "", test = "", advance = "" } = line;
    return [typeof start === "object" ? start.value : start, `${test} ${advance}`];
  }
  return [
    "text" in line ? line.text : "value" in line ? line.value : "test" in line ? line.test : "",
    "",
  ];
}

const allLines = (lines: readonly Line[]): Line[] =>
  lines.flatMap((line) => [line, ...bodiesIn(line).flatMap(allLines)]);

/** Before a line, and its comments. */
function insert(lines: Line[], at: number, text: string, comment?: string): void {
  const start = lines.findLastIndex((line, k) => k < at && isStatement(line)) + 1;
  lines.splice(start, 0, { kind: "simple", text });
  if (comment) lines.splice(start, 0, { kind: "comment", text: comment });
}

export class Declarations {
  private readonly words = new Map<string, ReadonlySet<string>>();
  private readonly names = new Map<Line, ReadonlySet<string>>();

  constructor(
    private readonly body: Line[],
    private readonly frame: Frame,
  ) {}

  /** Returns whether it may be read before it is set. */
  place(variable: Variable): boolean {
    const { body, frame } = this;
    const at = body.findIndex((line) => this.mentions(line, variable));
    if (at < 0 && !variable.isCaptured) return false;
    if (variable.isRef) return this.placeRef(variable, body);
    const isOwn = variable.isCaptured
      ? this.begins(body.at(at), variable)
      : this.isClosed(body, variable);
    if (isOwn) {
      this.declareIn(body, variable);
      return false;
    }
    const isUnsure = variable.isCaptured || this.mayBeUnset(variable);
    // A real that was never set is then no silent 0.
    const first = isReal(variable.type) ? "NaN" : zeroOf(variable.type, frame).text;
    const type = typeOfVariable(variable, frame);
    const text = isUnsure ? `let ${variable.name} = ${first}` : `let ${variable.name}: ${type}`;
    insert(body, at, text, isUnsure && !variable.isCaptured ? this.warningOn(variable) : undefined);
    return isUnsure && !variable.isCaptured;
  }

  /** It is made where it is first used. In a loop it may have to keep its value, and so is made before that. */
  private placeRef(variable: Variable, lines: Line[]): boolean {
    const { name, type, isCaptured } = variable;
    const [first, ...others] = lines.filter((line) => this.mentions(line, variable)) as (
      Line | undefined
    )[];
    const isWithin =
      first?.kind === "if" &&
      !isCaptured &&
      others.length === 0 &&
      !this.reads(first.test, variable);
    const branches = isWithin
      ? bodiesIn(first).filter((body) => body.some((line) => this.mentions(line, variable)))
      : [];
    if (branches.length === 1) return this.placeRef(variable, branches[0]);

    const at = first ? lines.indexOf(first) : 0;
    const made = (value?: Code): string =>
      `const ${name} = ${newRef(type, value, this.frame).text}`;
    const start = `${name}.value = `;
    const value =
      first?.kind === "simple" && first.text.startsWith(start)
        ? first.text.slice(start.length)
        : "";
    const isUnsure = first !== undefined && !this.isReached(variable, [first]);
    if (value && !this.reads(value, variable)) {
      lines[at] = { kind: "simple", text: made(loose(value)) };
    } else if (isUnsure) {
      insert(lines, at, made(isReal(type) ? loose("NaN") : undefined), this.warningOn(variable));
    } else insert(lines, at, made());
    return isUnsure;
  }

  /** Whether each way through some lines comes to a statement that may set a `Ref`, or else leaves. */
  private isReached(variable: Variable, lines: readonly Line[]): boolean {
    const first = lines.find((line) => line.kind === "end" || this.mentions(line, variable));
    const mayBeSkipped = first?.kind === "switch" && !hasDefault(first.cases);
    return (
      first !== undefined &&
      !mayBeSkipped &&
      bodiesIn(first).every((body) => this.isReached(variable, body))
    );
  }

  private warningOn({ name }: Variable): string {
    return `Some paths may read ${name} before they set it.`;
  }

  private wordsOf(text: string): ReadonlySet<string> {
    const words = this.words.get(text) ?? new Set(text.match(WORD));
    this.words.set(text, words);
    return words;
  }

  private namesIn(line: Line): ReadonlySet<string> {
    const known = this.names.get(line);
    if (known) return known;
    const names = new Set([
      ...textsOf(line).flatMap((text) => [...this.wordsOf(text)]),
      assignmentIn(line)?.variable.name ?? "",
      ...bodiesIn(line).flatMap((body) => body.flatMap((inner) => [...this.namesIn(inner)])),
    ]);
    this.names.set(line, names);
    return names;
  }

  /** A reference to an internal procedure counts for all that those use. */
  private isAmong(words: ReadonlySet<string>, { name, isCaptured }: Variable): boolean {
    const children = isCaptured ? [...this.frame.procedure.children.values()] : [];
    return words.has(name) || children.some((child) => words.has(child.name));
  }

  private mentions(line: Line, variable: Variable): boolean {
    return this.isAmong(this.namesIn(line), variable);
  }

  private reads(text: string, variable: Variable): boolean {
    return this.isAmong(this.wordsOf(text), variable);
  }

  private begins(line: Line | undefined, variable: Variable): line is Assignment {
    return (
      line?.kind === "assignment" && line.variable === variable && !this.reads(line.value, variable)
    );
  }

  /** Whether the lines need no value of it from before them. */
  private isClosed(lines: readonly Line[], variable: Variable): boolean {
    const mentioning = lines.filter((line) => this.mentions(line, variable));
    const isClosed = (line: Line): boolean => {
      const [first, later] = textsOf(line);
      if (this.reads(first, variable)) return false;
      if (assignmentIn(line)?.variable === variable) return line.kind === "loop";
      return (
        !this.reads(later, variable) &&
        bodiesIn(line).every((body) => this.isClosed(body, variable))
      );
    };
    return this.begins(mentioning.at(0), variable) || mentioning.every(isClosed);
  }

  private declareIn(lines: readonly Line[], variable: Variable): void {
    const mentioning = lines.filter((line) => this.mentions(line, variable));
    const [first] = mentioning;
    if (!this.begins(first, variable)) {
      for (const line of mentioning) {
        const start = assignmentIn(line);
        if (start?.variable === variable) start.declaration = `let ${variable.name}`;
        else for (const body of bodiesIn(line)) this.declareIn(body, variable);
      }
      return;
    }
    const sets = (line: Line): boolean =>
      (assignmentIn(line)?.variable ?? (line.kind === "simple" && line.updates)) === variable;
    const children = [...this.frame.procedure.children.values()];
    const isConstant =
      allLines(mentioning).filter(sets).length === 1 &&
      !children.some(({ effects }) => effects.sets.has(variable));
    // The compiler would take a literal for its type, and then refuse to compare it with another.
    const needsType =
      isLogical(variable.type) || (variable.isCompared && /^-?[\w.]+$|\?/.test(first.value));
    const type = needsType ? `: ${typeOfVariable(variable, this.frame)}` : "";
    first.declaration = `${isConstant ? "const" : "let"} ${variable.name}${type}`;
  }

  /** It follows the ways that the compiler follows, so that this accepts a declaration without a value. */
  private mayBeUnset(variable: Variable): boolean {
    let isReadUnset = false;
    const unsetAt = new Set<Label | undefined>();
    const follow = (lines: readonly Line[], isUnsetBefore: boolean): boolean =>
      lines.reduce((given, line) => {
        const [first, later] = textsOf(line);
        isReadUnset ||= given && this.reads(first, variable);
        const isUnset = given && assignmentIn(line)?.variable !== variable;
        if (line.kind === "jump" && isUnset) unsetAt.add(line.to);
        if (!isUnset || line.kind === "jump" || line.kind === "end") return false;
        const ends = bodiesIn(line).map((body) => follow(body, true));
        const byExit = "exit" in line && line.exit !== undefined && unsetAt.has(line.exit);
        if (line.kind !== "loop") {
          const mayBeSkipped = line.kind === "switch" && !hasDefault(line.cases);
          return byExit || mayBeSkipped || ends.length === 0 || ends.includes(true);
        }
        const atTest = !line.testsLast || ends[0] || unsetAt.has(line.next);
        isReadUnset ||= atTest && this.reads(later, variable);
        return byExit || (atTest && line.test !== undefined);
      }, isUnsetBefore);
    follow(this.body, true);
    return isReadUnset;
  }
}
