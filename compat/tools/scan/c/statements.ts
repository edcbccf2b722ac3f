// The statements of C: their scopes, and the order in which their expressions can run.

import { isName } from "../../syntax/parser.js";
import { DeclarationReader } from "./declarations.js";
import { type CFunction, CScope, type CStep, type Range } from "./scope.js";

/** What is open in the function that is being read. */
interface Flow {
  /** The steps from which control goes on to the next. */
  falling: CStep[];
  breaks: CStep[];
  continues: CStep[];
  switch?: { readonly start: CStep; hasDefault: boolean } | undefined;
  readonly labels: Map<string, CStep>;
  readonly jumps: [label: string, from: CStep][];
}

const newFlow = (): Flow => ({
  falling: [],
  breaks: [],
  continues: [],
  labels: new Map(),
  jumps: [],
});

export abstract class StatementReader extends DeclarationReader {
  /** In the order of their first tokens, but for those of a function within an expression. */
  readonly steps: CStep[] = [];
  /** The bodies of such functions, by the place of their first token. */
  readonly lambdas = new Map<number, number>();
  private flow = newFlow();

  /** Each returns the place after its statement, or undefined if that is of another kind. */
  protected abstract outline(range: Range, scope: CScope): number | undefined;
  protected abstract declaration(range: Range, scope: CScope): number | undefined;

  protected members(range: Range, scope: CScope): void {
    this.block(range, scope);
  }

  protected block([from, to]: Range, scope: CScope): void {
    for (let at = from; at < to;) at = Math.max(this.statement([at, to], scope), at + 1);
  }

  private step(range: Range, scope: CScope, isEntry = false): CStep {
    const step = { range, scope, before: this.flow.falling, isEntry };
    this.flow.falling = [step];
    this.steps.push(step);
    scope.within?.steps.push(step);
    return step;
  }

  protected expression(range: Range, scope: CScope): void {
    for (const part of this.split(range)) {
      this.step(part, scope);
      for (let at = part[0]; at < part[1]; at++) at = this.lambdaAt(at, scope) ?? at;
    }
  }

  /** Reads a function that stands in an expression, or GNU's statement there. Returns the place of its last token. */
  private lambdaAt(at: number, scope: CScope): number | undefined {
    const isCapture =
      this.text(at) === "[" && !/[\w)\]"]$/.test(this.text(at - 1).replace("return", ""));
    const isStatement = this.text(at) === "{" && this.text(at - 1) === "(";
    if (!isCapture && !isStatement) return undefined;
    const next = isCapture ? this.after(at) : at;
    const open = this.seek([next, this.tokens.length], "{", ";", ",", ")", "=");
    if (this.text(open) !== "{" || (isStatement && this.text(this.after(open) - 2) !== ";")) {
      return undefined;
    }
    const outer = new CScope(this.tokens, scope);
    if (
      isCapture &&
      this.seek(this.inside(at), "=") > at + 1 &&
      this.seek(this.inside(at), "=") < next - 1
    ) {
      outer.doubt = { at, reason: "a lambda gives names to what it captures" };
    }
    this.body(this.text(next) === "(" ? this.inside(next) : [at, at], [open, open], outer);
    this.lambdas.set(at, this.after(open));
    return this.after(open) - 1;
  }

  /** @param between - What stands between the parameters and the brace that opens the body. */
  protected body(parameters: Range, between: Range, outer: CScope): string[] {
    const { flow } = this;
    const open = between[1];
    const within: CFunction = {
      steps: [],
      range: [parameters[0], this.after(open)],
      isTangled: false,
    };
    const scope = new CScope(this.tokens, outer, within);
    const formals = this.parameters(parameters, scope).map(({ name }) => name);
    this.flow = newFlow();
    this.step([open, open], scope, true);
    // Old definitions declare their parameters there, and constructors set their members.
    if (this.text(open - 1) === ";") this.block(between, scope);
    else this.expression([this.seek(between, ":"), open], scope);
    this.nested(() => {
      this.block(this.inside(open), scope);
    });
    for (const [label, from] of this.flow.jumps) {
      this.flow.labels.get(label)?.before.push(from);
      within.isTangled ||= !this.flow.labels.has(label);
    }
    this.flow = flow;
    return formals;
  }

  /** Returns the place after it. */
  protected statement(range: Range, scope: CScope): number {
    return this.nested(
      () =>
        this.control(range, scope) ??
        this.outline(range, scope) ??
        this.declaration(range, scope) ??
        this.plain(range, scope),
    );
  }

  /** A condition or a first clause, which may declare a name. */
  private clause(range: Range, scope: CScope): void {
    const isDeclaring = this.seek(range, "=", ":", "{") < range[1] || this.text(range[1]) === ";";
    if (!isDeclaring || this.declaration(range, scope) === undefined) this.expression(range, scope);
  }

  private control([at, to]: Range, outer: CScope): number | undefined {
    const { flow } = this;
    const word = this.text(at);
    if (word === "{") {
      const scope = new CScope(this.tokens, outer);
      const reason = this.tokens[at].doubt;
      if (reason) this.giveUp(at, scope, reason);
      this.block(this.inside(at), scope);
      return this.after(at);
    }
    if (word === "if") return this.ifStatement([at, to], outer);
    if (word === "while" || word === "for" || word === "do" || word === "switch") {
      return this.loop([at, to], new CScope(this.tokens, outer));
    }
    if (word === "catch" && this.text(at + 1) === "(") {
      const scope = new CScope(this.tokens, outer);
      this.parameters(this.inside(at + 1), scope);
      this.step([at, at], scope, true);
      return this.statement([this.after(at + 1), to], scope);
    }
    if (word === "else" && outer.within) outer.within.isTangled = true;
    if (word === ";" || word === "else" || (word === "try" && this.text(at + 1) === "{")) {
      return at + 1;
    }
    if (word === "case" || (isName(word) && this.text(at + 1) === ":")) {
      const isCase = word === "case" || word === "default";
      if (isCase && flow.switch) flow.falling.push(flow.switch.start);
      if (word === "default" && flow.switch) flow.switch.hasDefault = true;
      flow.labels.set(word, this.step([at, at], outer));
      return this.seek([at, to], ":") + 1;
    }
    if (!/^(?:goto|break|continue|return|co_return|throw)$/.test(word)) return undefined;
    const end = this.seek([at, to], ";");
    if (word !== "goto") this.expression([at + 1, end], outer);
    const last = this.step([end, end], outer);
    if (word === "goto") flow.jumps.push([this.text(at + 1), last]);
    if (word === "break" || word === "continue") flow[`${word}s`].push(last);
    // Conditionally compiled code may be left out, and then does not interrupt the flow.
    if (this.tokens[at].branch === this.tokens.at(outer.within?.range[0] ?? 0)?.branch) {
      flow.falling = [];
    }
    return end + 1;
  }

  /** A chain of `else if` is read in a loop, as it can be long. */
  private ifStatement([from, to]: Range, outer: CScope): number {
    const { flow } = this;
    const scope = new CScope(this.tokens, outer);
    const ends: CStep[] = [];
    let at = from;
    do {
      const open = this.seek([at, to], "(");
      for (const clause of this.split(this.inside(open), ";")) this.clause(clause, scope);
      const tested = [...flow.falling];
      at = this.statement([this.after(open), to], scope);
      ends.push(...flow.falling);
      flow.falling = tested;
      if (this.text(at) !== "else" || at >= to) break;
      if (this.tokens[at].branch !== this.tokens[from].branch && scope.within) {
        scope.within.isTangled = true;
      }
      if (this.text(++at) !== "if") {
        at = this.statement([at, to], scope);
        break;
      }
    } while (at < to);
    flow.falling = [...flow.falling, ...ends];
    return at;
  }

  /** A `switch` is left by `break` as a loop is, but does not repeat. */
  private loop([at, to]: Range, scope: CScope): number {
    const { flow } = this;
    const word = this.text(at);
    const around = { breaks: flow.breaks, continues: flow.continues, switch: flow.switch };
    const clauses = word === "do" ? [] : this.split(this.inside(at + 1), ";");
    const [first, test, next] =
      clauses.length > 1 ? clauses : ([undefined, ...clauses] as (Range | undefined)[]);
    if (first) this.clause(first, scope);
    const start = this.step([at, at], scope);
    if (test) this.clause(test, scope);
    const tested = this.step([at, at], scope);
    flow.breaks = [];
    if (word === "switch") [flow.switch, flow.falling] = [{ start: tested, hasDefault: false }, []];
    else flow.continues = [];
    let end = this.statement([word === "do" ? at + 1 : this.after(at + 1), to], scope);

    if (word !== "switch") {
      flow.falling = [...flow.falling, ...flow.continues];
      if (next) this.expression(next, scope);
      if (word === "do" && this.text(end) === "while") {
        this.expression(this.inside(end + 1), scope);
        end = this.after(end + 1) + 1;
      }
      start.before.push(...flow.falling);
    }
    const skips = word === "switch" ? !flow.switch?.hasDefault : word !== "do";
    flow.falling = [
      ...(word === "switch" || word === "do" ? flow.falling : []),
      ...(skips ? [tested] : []),
      ...flow.breaks,
    ];
    Object.assign(flow, around);
    return end;
  }

  /** An expression and its semicolon. If another statement follows without one, it is a macro that is not in view. */
  private plain([from, to]: Range, scope: CScope): number {
    const afterName = this.qualifiedName(from).end;
    const afterMacro =
      afterName > from && this.text(afterName) === "(" ? this.after(afterName) : afterName;
    const follower = this.text(afterMacro);
    const isOperator =
      /^(?:sizeof|new|delete)$/.test(this.text(from)) || /^(?:and|or)$/.test(follower);
    if (afterMacro > from && (isName(follower) || follower === "{") && !isOperator) {
      this.expression([from, afterMacro], scope);
      this.giveUp(from, scope, `the meaning of ${this.text(from)} is not known`);
      return afterMacro;
    }
    const end = this.seek([from, to], ";");
    this.expression([from, end], scope);
    return end + 1;
  }

  protected giveUp(at: number, scope: CScope, reason: string): void {
    scope.doubt ??= { at, reason };
    if (scope.within) scope.within.isTangled = true;
  }
}
