// The value of an integer variable at a step, where every way to that step gives it the same.

import { nagNameOf } from "../../calls/names.js";
import { holdsIn } from "../../syntax/conditions.js";
import type { Expression } from "../../syntax/expression.js";
import { agreedValue, KnownValues, lastBefore } from "../../syntax/flow.js";
import { isName } from "../../syntax/parser.js";
import { parse } from "./expressions.js";
import type { CReader } from "./reader.js";
import type { CStep, Declaration, Range } from "./scope.js";

const CHANGES = /^(?:(?:[-+*/%&|^]|<<|>>)?=|\+\+|--)$/;
/** They neither set an argument that is given by name, nor keep an address. */
const HARMLESS = /^(?:if|while|switch|sizeof|f?printf)$/;

export class CValues {
  private readonly known = new KnownValues<CStep, Declaration>();
  private readonly shared = new Map<Declaration, boolean>();

  constructor(private readonly reader: CReader) {}

  /** The whole number that an expression is just before a step, or NaN. */
  of(expression: Expression, step: CStep): number {
    if (expression.kind === "number") {
      return /^(?:0|[1-9]\d*)l*$/.test(expression.text) ? parseInt(expression.text) : NaN;
    }
    if (expression.kind === "unary") {
      return (
        ({ "-": -1, "+": 1 }[expression.operator] ?? NaN) * this.of(expression.operand, step) + 0
      );
    }
    if (expression.kind === "binary") {
      const [x, y] = [expression.left, expression.right].map((operand) => this.of(operand, step));
      const value = { "+": x + y, "-": x - y, "*": x * y, "/": Math.trunc(x / y) }[
        expression.operator
      ];
      return Number.isSafeInteger(value) ? (value as number) + 0 : NaN;
    }
    if (expression.kind !== "name") return NaN;
    const { declaration, doubt } = step.scope.lookUp(expression.text, step.range[0]);
    const type = declaration?.type;
    if (!declaration || doubt || type?.kind !== "integer" || type.bytes < 4 || type.isUnsigned) {
      return NaN;
    }
    return this.known.at(step, declaration, () => this.ofVariable(declaration, step));
  }

  /** The last steps before this one that name a variable in some way. Undefined if they are not known. */
  lastMentions(name: string, step: CStep, isSought: (at: number) => boolean): CStep[] | undefined {
    return lastBefore(step, ({ range }) => this.mentions(name, range).some(isSought));
  }

  private ofVariable(declaration: Declaration, step: CStep): number {
    const { reader } = this;
    const { name, words, value, scope } = declaration;
    if (value && (words.has("const") || words.has("constexpr")) && !scope.within) {
      return this.ofRange(value, { range: value, scope, before: [] }, step);
    }
    if (step.scope.within?.isTangled || words.has("volatile") || words.has("&")) return NaN;
    const changesIn = ({ range, scope: own }: CStep): number[] =>
      this.mentions(name, range).filter(
        (at) => this.mayChange(at) && own.lookUp(name, at).declaration === declaration,
      );
    const isShared = !words.has("const") && this.isShared(declaration, step);
    if (changesIn(step).length > 1 || (isShared && this.callsIn(step.range) > 1)) return NaN;

    const last = lastBefore(
      step,
      (each) => changesIn(each).length > 0 || (isShared && this.mayChangeAnything(each)),
    );
    return agreedValue(
      last?.map((each) => {
        const [from, to] = each.range;
        const isPlain = reader.text(from + 1) === "=" && changesIn(each).join() === String(from);
        return isPlain ? this.ofRange([from + 2, to], each, step) : NaN;
      }),
    );
  }

  private ofRange(range: Range, step: CStep, use: CStep): number {
    const { tokens } = this.reader;
    const isSure = tokens
      .slice(...range)
      .every(({ doubt, branch }) => !doubt && holdsIn(branch, tokens[use.range[0]].branch));
    return isSure ? this.of(parse(this.reader, range, step.scope), step) : NaN;
  }

  private mentions(name: string, [from, to]: Range): number[] {
    const { reader } = this;
    const places: number[] = [];
    for (let at = from; at < to; at++) {
      if (reader.text(at) === name && !/^(?:\.|->)$/.test(reader.text(at - 1))) places.push(at);
    }
    return places;
  }

  /** The word before the parentheses that a token stands in. */
  private calleeAround(at: number): string {
    const { reader } = this;
    for (let open = at - 1, depth = 0; open >= 0 && reader.text(open) !== ";"; open--) {
      depth += Number(reader.text(open) === ")") - Number(reader.text(open) === "(");
      if (depth < 0) return reader.text(open - 1);
    }
    return "";
  }

  /** Whether a mention may give away its variable: by its address, to a reference of C++, or to a macro. */
  private mayEscape(at: number): boolean {
    const [before, after] = [this.reader.text(at - 1), this.reader.text(at + 1)];
    if (before === "&") return true;
    if (before === "=") return after === ";" && this.reader.text(at - 3) === "&";
    return (
      /^[(,?:]$/.test(before) && /^[),:]$/.test(after) && !HARMLESS.test(this.calleeAround(at))
    );
  }

  private mayChange(at: number): boolean {
    const { reader } = this;
    if (CHANGES.test(reader.text(at + 1)) || /^(?:\+\+|--|>>)$/.test(reader.text(at - 1))) {
      return true;
    }
    return (
      this.mayEscape(at) && (reader.text(at - 1) === "&" || !nagNameOf(this.calleeAround(at), "c"))
    );
  }

  /** Whether it can be set where it is not named. */
  private isShared(declaration: Declaration, step: CStep): boolean {
    const { name, words, scope } = declaration;
    const { within } = scope;
    if (!within || within !== step.scope.within || words.has("static") || words.has("extern")) {
      return true;
    }
    const isInLambda = (at: number): boolean =>
      [...this.reader.lambdas].some(([from, to]) => from > declaration.at && from < at && at < to);
    const isShared =
      this.shared.get(declaration) ??
      this.mentions(name, [declaration.at + 1, within.range[1]]).some(
        (at) => isInLambda(at) || (this.mayEscape(at) && !nagNameOf(this.calleeAround(at), "c")),
      );
    this.shared.set(declaration, isShared);
    return isShared;
  }

  private callsIn([from, to]: Range): number {
    const { reader } = this;
    return reader.tokens
      .slice(from, to)
      .filter(({ text }, i) => text === "(" && i > 0 && /[\w)\]]$/.test(reader.text(from + i - 1)))
      .length;
  }

  /** Anything but an assignment to a plain variable may reach another one. */
  private mayChangeAnything({ range, scope }: CStep): boolean {
    const { reader } = this;
    const isPlain = (at: number): boolean => {
      const name = reader.text(at - 1);
      const { declaration } = scope.lookUp(name, at);
      return (
        isName(name) &&
        declaration !== undefined &&
        !declaration.words.has("&") &&
        at - 1 === range[0]
      );
    };
    const stores = reader.tokens
      .slice(...range)
      .some(({ text }, i) => (CHANGES.test(text) || text === ">>") && !isPlain(range[0] + i));
    return stores || this.callsIn(range) > 0;
  }
}
