// Branches, loops and jumps.

import { attempt } from "../../common/attempt.js";
import { equalsAt } from "../../fortran/actions.js";
import { constantOf as integerOf, converted, termOf } from "../../fortran/analysis.js";
import type { Statement } from "../../fortran/joiner.js";
import type { Step } from "../../fortran/scope.js";
import { integerTerm, type Term } from "../../fortran/terms.js";
import {
  type Case,
  fallsThrough,
  type Loop,
  type Node,
  stepOf,
  type Test,
} from "../../fortran/tree.js";
import { isInteger, LOGICAL } from "../../fortran/types.js";
import { itemsOf, part } from "../../syntax/snippet.js";
import { truncated } from "../port/arithmetic.js";
import { atom, chosen, type Code, joined, whole } from "../port/code.js";
import { comparableOf, narrowedBy, narrowing, negationOf, variableIn } from "./conditions.js";
import type { Frame } from "./frame.js";
import type { Line, Loop as LoopLine } from "./lines.js";
import { type Effects, refuse, Untranslatable, type Variable } from "./model.js";
import { isPlain, keptValueOf, numberOf, operation, ready } from "./operands.js";
import { locationOf } from "./places.js";
import { isLogical, isNumber } from "./spelling.js";
import { assignmentOf, stop, writeStep } from "./statements.js";

/** Single precision holds every whole number up to this. */
const LARGEST_SINGLE_INTEGER = 2 ** 24;

/** A test that is not translated throws before it, and its construct is still written. */
const NEVER = "false";

export class Constructs {
  constructor(
    private readonly frame: Frame,
    private readonly comments: Map<Statement | undefined, string[]>,
  ) {}

  linesOf(nodes: readonly Node[], narrowed: readonly Variable[] = []): Line[] {
    const { frame } = this;
    return narrowing(narrowed, frame, () =>
      frame.block(() => nodes.forEach((node) => this.write(node))),
    );
  }

  private comment(statement: Statement | undefined): void {
    for (const text of this.comments.get(statement) ?? []) {
      this.frame.push({ kind: "comment", text });
    }
    this.comments.delete(statement);
  }

  private write(node: Node): void {
    const { frame } = this;
    const step = stepOf(node);
    if (step && !(node.kind === "loop" && node.testsLast)) this.comment(step.statement);
    switch (node.kind) {
      case "step":
        return frame.guarded(step, () => writeStep(node.step, frame));
      case "refused":
        return frame.guarded(step, () => {
          throw new Untranslatable(node.reason);
        });
      case "jump":
        return frame.guarded(step, () => frame.push({ kind: "jump", to: node.to }));
      case "return":
        return frame.guarded(step, () => this.leave(step));
      case "if":
        return this.branches(node);
      case "select":
        return this.selection(node);
      case "loop":
        return node.step ? this.countedLoop(node, node.step) : this.testedLoop(node);
      case "block":
        return frame.push({ kind: "block", body: this.linesOf(node.body), exit: node.exit });
    }
  }

  private leave(step: Step | undefined): void {
    const { frame } = this;
    const { result } = frame.procedure;
    if (step?.keyword.endsWith("stop")) return stop(step, frame);
    if (step?.code) refuse("An alternate RETURN");
    if (!result) return frame.push({ kind: "end", text: "return" });
    const holder = frame.holderOf(result, "read").text;
    frame.push({ kind: "end", text: `return ${holder}${result.isRef ? ".value" : ""}` });
  }

  private conditionOf({ step, text, isNegated }: Test): { term?: Term; text: string } {
    const { frame } = this;
    const found = frame.guarded(step, () => {
      const given = termOf(text, step.scope);
      const term = isNegated ? negationOf(given) : given;
      const code = frame.value(term);
      return isLogical(given.type)
        ? { term, text: code.text }
        : refuse("A condition that is not LOGICAL");
    });
    return found ?? { text: NEVER };
  }

  /** What the compiler has narrowed on the only way that goes on stays so. */
  private keepNarrowed(term: Term | undefined, outcome: boolean): void {
    for (const variable of narrowedBy(term, outcome, this.frame)) this.frame.narrowed.add(variable);
  }

  private branches({ test, then, otherwise }: Node & { kind: "if" }): void {
    const { frame } = this;
    const { term, text } = this.conditionOf(test);
    frame.push({
      kind: "if",
      test: text,
      then: this.linesOf(then, narrowedBy(term, true, frame)),
      otherwise: this.linesOf(otherwise, narrowedBy(term, false, frame)),
    });
    if (!fallsThrough(then)) this.keepNarrowed(term, false);
    if (!fallsThrough(otherwise)) this.keepNarrowed(term, true);
  }

  /** Whole numbers give a `switch`, and ranges a chain of `if`. */
  private selection({ step, selector, cases }: Node & { kind: "select" }): void {
    const { frame } = this;
    const term = termOf(selector, step.scope);
    const usual = cases.find(({ ranges }) => !ranges);
    const named = cases.filter((each) => each !== usual);
    const isSwitch =
      isInteger(term.type) &&
      named.every(({ ranges = [] }) => ranges.flat().every(([operator]) => operator === "=="));
    const head = frame.guarded(step, () => {
      const value = isNumber(term.type) ? comparableOf(term, frame) : frame.value(term);
      if (!isNumber(term.type) && !isLogical(term.type)) refuse("A selection by a CHARACTER value");
      const code = isSwitch || isPlain(value) ? value : frame.named("selector", value);
      const testsOf = ({ ranges = [] }: Case): string[] =>
        ranges.map((range) =>
          range
            .map(([operator, text]) => {
              const bound = termOf(text, step.scope);
              if (isSwitch) return frame.value(bound).text;
              if (isLogical(term.type)) {
                return frame.value(operation(".eqv.", LOGICAL, ready(code, LOGICAL), bound)).text;
              }
              return joined(code, operator === "==" ? "===" : operator, frame.value(bound)).text;
            })
            .join(" && "),
        );
      return {
        text: code.text,
        tests: new Map(named.map((each) => [each, testsOf(each)])),
        variable: variableIn(term, frame),
      };
    });
    const narrowed = head?.variable ? [head.variable] : [];
    if (isSwitch && head) {
      const lines = cases.map((each) => ({
        values: head.tests.get(each) ?? [],
        body: this.linesOf(each.body, each === usual ? [] : narrowed),
      }));
      frame.push({ kind: "switch", test: head.text, cases: lines });
    } else {
      const bodies = new Map(cases.map((each) => [each, this.linesOf(each.body, narrowed)]));
      const chain = named.reduceRight<Line[]>(
        (otherwise, each) => [
          {
            kind: "if",
            test: head?.tests.get(each)?.join(" || ") ?? NEVER,
            then: bodies.get(each) ?? [],
            otherwise,
          },
        ],
        (usual && bodies.get(usual)) ?? [],
      );
      frame.push(...chain);
    }
    if (usual && !fallsThrough(usual.body)) {
      for (const variable of narrowed) frame.narrowed.add(variable);
    }
  }

  private testedLoop({ test, testsLast = false, body, exit, next }: Loop): void {
    const { frame } = this;
    const early = testsLast ? this.linesOf(body) : undefined;
    let condition: ReturnType<Constructs["conditionOf"]> | undefined;
    const before = frame.block(() => {
      if (test && testsLast) this.comment(test.step.statement);
      condition = test && this.conditionOf(test);
    });
    const lines = early ?? this.linesOf(body, narrowedBy(condition?.term, true, frame));
    if (!condition || before.every(({ kind }) => kind === "comment")) {
      frame.push({
        kind: "loop",
        test: condition?.text,
        testsLast,
        body: testsLast ? [...lines, ...before] : [...before, ...lines],
        exit,
        next,
      });
    } else {
      // The test needs statements of its own.
      const guard: Line[] = [
        ...before,
        {
          kind: "if",
          test: `!(${condition.text})`,
          then: [{ kind: "jump", to: exit }],
          otherwise: [],
        },
      ];
      frame.push({
        kind: "loop",
        body: testsLast ? [...lines, ...guard] : [...guard, ...lines],
        exit,
        next,
      });
    }
    this.keepNarrowed(condition?.term, false);
  }

  private countedLoop({ body, exit, next }: Loop, step: Step): void {
    const { frame } = this;
    const equals = equalsAt(part(step, 0, step.code.indexOf("=") + 1));
    const index = termOf(part(step, 0, Math.max(equals, 0)), step.scope);
    const bounds = itemsOf(part(step, equals + 1)).map((bound) =>
      converted(termOf(bound, step.scope), index.type),
    );
    const isSmall = bounds
      .slice(0, 2)
      .every((bound) => Math.abs(integerOf(bound)) < LARGEST_SINGLE_INTEGER);
    const variable = attempt(() => variableIn(index, frame));
    if (variable && isSmall) frame.smallIndices.add(variable);
    let lines: Line[] = [];
    const effects = frame.watch(() => (lines = this.linesOf(body)));
    if (variable) frame.smallIndices.delete(variable);
    const head = frame.guarded(step, () => {
      if (index.kind !== "name" || !variable || bounds.length < 2) refuse("This form of DO");
      effects.sets.add(variable);
      return this.headOf(index, bounds, effects);
    });
    frame.push({ kind: "loop", test: NEVER, ...head, body: lines, exit, next });
  }

  /** Fortran takes the bounds and the step once, before the first turn. */
  private headOf(
    index: Term & { kind: "name" },
    [first, last, by = integerTerm(1)]: (Term | undefined)[],
    body: Effects,
  ): Partial<LoopLine> {
    const { frame } = this;
    const fixed = (term: Term, word: string): Code => {
      let code = whole(0);
      const { reads, sets } = frame.watch(() => (code = keptValueOf(term, frame)));
      const changes = sets.size > 0 || [...reads].some((variable) => body.sets.has(variable));
      return changes || /(?<![\w.])[a-z][\w$]*\(/.test(code.text)
        ? frame.named(`${index.name}${word}`, code)
        : code;
    };
    if (!first || !last) refuse("This form of DO");
    const from = isInteger(index.type) ? keptValueOf(first, frame) : fixed(first, "First");
    const [to, stride] = [fixed(last, "Last"), fixed(by, "Step")];
    const start = assignmentOf(index, from, frame);
    const { code: i } = locationOf(index, "read", frame);
    const size = numberOf(by);
    const inDirection = (x: Code): Code => {
      const [up, down] = [joined(x, "<=", to), joined(x, ">=", to)];
      return size > 0 ? up : size < 0 ? down : chosen(joined(stride, ">", whole(0)), up, down);
    };
    if (isInteger(index.type)) {
      const advance = size === 1 ? "++" : size === -1 ? "--" : ` += ${stride.text}`;
      return { start, test: inDirection(i).text, advance: i.text + advance };
    }
    // A real index is not compared, since it gathers rounding errors. The turns are counted first.
    const { type } = index;
    const [a, b, h, x] = [from, to, stride, i].map((code) => ready(code, type));
    const quotient = frame.value(operation("/", type, operation("-", type, b, a), h));
    const turns = atom(frame.fresh(`${index.name}Turns`));
    frame.write(
      `let ${turns.text} = ${chosen(inDirection(from), joined(truncated(quotient), "+", whole(1)), whole(0)).text}`,
    );
    return {
      start,
      test: `${turns.text}-- > 0`,
      advance: `${i.text} = ${frame.value(operation("+", type, x, h)).text}`,
    };
  }
}
