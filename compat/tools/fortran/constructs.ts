// Reads a procedure's steps into the tree of its constructs.

import { itemsOf, listAt, part, type Snippet, snippetOf } from "../syntax/snippet.js";
import { finished, type Item, structured } from "./jumps.js";
import type { Scope, Step } from "./scope.js";
import { type Case, type Label, type Node, type Range, redirected, type Test } from "./tree.js";
import { isFormula } from "./values.js";

interface Open {
  readonly start: Step;
  readonly exit: Label;
  readonly next: Label;
}

const ENDS_LIST = ["else-if", "else", "case", "default", "end"];
const ZERO = snippetOf("0");

/** What stands in the parentheses with which a step begins, and what follows them. */
function headOf(step: Step): [head: Snippet, rest: Snippet] {
  const end = listAt(step, 0, Infinity)?.end ?? step.code.length;
  return [part(step, 1, end - 1), part(step, end)];
}

const testOf = (step: Step): Test => ({ step, text: headOf(step)[0], isNegated: false });

/** range = value | value? ":" value? */
function rangeOf(item: Snippet): Range {
  const colon = item.code.indexOf(":");
  if (colon < 0) return [["==", item]];
  const ends = [[">=", part(item, 0, colon)] as const, ["<=", part(item, colon + 1)] as const];
  return ends.filter(([, { code }]) => code !== "");
}

const refused = (step: Step, what: string): Node => ({
  kind: "refused",
  step,
  reason: `${what} is not translated.`,
});

class Reader {
  private at = 0;
  private readonly open: Open[] = [];
  private readonly labels = new Map<number, Label>();
  /** The numbers that stand in any GO TO. Other labels only end a loop. */
  private readonly targets: ReadonlySet<number>;

  constructor(
    private readonly procedure: Scope,
    private readonly steps: readonly Step[],
  ) {
    const jumps = steps.filter(({ kind }) => kind === "go-to");
    this.targets = new Set(jumps.flatMap(({ code }) => code.match(/\d+/g) ?? []).map(Number));
  }

  /** Throws a SyntaxError if the constructs do not nest. */
  whole(): Node[] {
    const items = this.list();
    if (this.at < this.steps.length) throw new SyntaxError();
    const end = this.marked(this.procedure.end?.label ?? 0);
    const all = [...items, ...end];
    if (all.at(-1)?.kind !== "return") all.push({ kind: "return" });
    return finished(structured(all));
  }

  private labelOf(number: number): Label {
    const label = this.labels.get(number) ?? { name: `label${number}` };
    this.labels.set(number, label);
    return label;
  }

  private marked(number: number): Item[] {
    return this.targets.has(number) && number > 0
      ? [{ kind: "label", label: this.labelOf(number) }]
      : [];
  }

  private peek(): Step | undefined {
    return this.steps.at(this.at);
  }

  /** Takes the END of a construct, and gives its label. */
  private end(keyword: RegExp): Item[] {
    const step = this.peek();
    if (step?.kind !== "end" || !keyword.test(step.keyword)) throw new SyntaxError();
    this.at++;
    return this.marked(step.label);
  }

  private hasPassed(terminal: number): boolean {
    const last = this.steps.at(this.at - 1);
    return terminal > 0 && last?.endsStatement === true && last.statement.label === terminal;
  }

  /** @param terminal - The label of the statement with which it ends, if it is the body of such a DO. */
  private list(terminal = 0): Item[] {
    const items: Item[] = [];
    for (let step; (step = this.peek()) && !ENDS_LIST.includes(step.kind);) {
      this.at++;
      items.push(...this.marked(step.label), ...this.statement(step));
      if (this.hasPassed(terminal)) break;
    }
    return items;
  }

  private statement(step: Step): Item[] {
    const { kind, keyword, code, name } = step;
    if (kind === "if" || kind === "select" || kind === "do" || kind === "block") {
      const words = name ?? (kind === "do" ? "loop" : "block");
      const open = { start: step, exit: { name: words }, next: { name: words } };
      this.open.push(open);
      const [node, ...after] = this.construct(step, open);
      this.open.pop();
      const body = node.kind === "block" ? node.body : [node];
      // EXIT can leave any construct that has a name.
      const block: Node = { kind: "block", body, exit: open.exit };
      return [...(name && kind !== "do" ? [block] : body), ...after];
    }
    if (kind === "exit" || kind === "cycle") {
      const target = this.open.findLast(({ start }) =>
        code ? start.name === code : start.kind === "do",
      );
      if (!target) throw new SyntaxError();
      return [{ kind: "jump", to: kind === "exit" ? target.exit : target.next, step }];
    }
    if (kind === "go-to") return this.jump(step);
    if (kind === "return") return [{ kind, step }];
    return keyword === "continue" ? [] : [{ kind: "step", step }];
  }

  /** With the label of its END, which leads to what follows it. */
  private construct(step: Step, open: Open): [Node, ...Item[]] {
    if (step.kind === "do") return [this.loop(step, open)];
    if (step.kind === "if") return [this.branches(step), ...this.end(/if$/)];
    if (step.kind === "select") return [this.selection(step), ...this.end(/select$/)];
    const body = structured([
      ...(step.keyword === "block" ? [] : [refused(step, step.keyword.toUpperCase())]),
      ...this.list(),
    ]);
    return [
      { kind: "block", body, exit: { name: "block" } },
      ...this.end(/block|associate|critical/),
    ];
  }

  private branches(step: Step): Node {
    const then = structured(this.list());
    const next = this.peek();
    if (next?.kind === "else-if" || next?.kind === "else") this.at++;
    const otherwise = next?.kind === "else-if" ? [this.branches(next)] : structured(this.list());
    return { kind: "if", test: testOf(step), then, otherwise };
  }

  private selection(step: Step): Node {
    const cases: Case[] = [];
    for (let next; (next = this.peek()) && ["case", "default"].includes(next.kind);) {
      this.at++;
      const body = structured(this.list());
      const ranges = next.kind === "case" && itemsOf(headOf(next)[0]).map(rangeOf);
      cases.push(ranges ? { ranges, body } : { body });
    }
    return step.keyword === "selectcase"
      ? { kind: "select", step, selector: headOf(step)[0], cases }
      : refused(step, "A selection by type or by rank");
  }

  private loop(step: Step, { exit, next }: Open): Node {
    const terminal = parseInt(step.keyword.slice("do".length)) || 0;
    const start = this.at;
    let items = this.list(terminal);
    if (this.at === start || !this.hasPassed(terminal)) items.push(...this.end(/do$/));
    // A jump to the end of the body goes on with the loop.
    for (let last = items.at(-1); last?.kind === "label"; last = items.at(-1)) {
      const { label } = last;
      items = items
        .slice(0, -1)
        .flatMap((item): Item[] =>
          item.kind === "label" ? [item] : redirected([item], label, next),
        );
    }
    const isWhile = step.keyword.endsWith("while");
    return {
      kind: "loop",
      step: isWhile || step.code === "" ? undefined : step,
      test: isWhile ? testOf(step) : undefined,
      body: structured(items),
      exit,
      next,
    };
  }

  private jump(step: Step): Node[] {
    const to = (label: string): Node => ({ kind: "jump", to: this.labelOf(Number(label)), step });
    if (/^\d+$/.test(step.code)) return [to(step.code)];
    if (!step.code.startsWith("(")) return [refused(step, "An assigned GO TO")];
    const [head, rest] = headOf(step);
    if (step.keyword === "goto") {
      const labels = head.code.split(",");
      const cases = [...new Set(labels)].map((label) => ({
        ranges: labels.flatMap((each, k) =>
          each === label ? [rangeOf(snippetOf(String(k + 1)))] : [],
        ),
        body: [to(label)],
      }));
      const selector = part(rest, Number(rest.code.startsWith(",")));
      return [{ kind: "select", step, selector, cases }];
    }

    const [below, zero, above] = rest.code.split(",");
    if (new Set([below, zero, above]).size === 3) {
      const cases: Case[] = [
        { ranges: [[["<", ZERO]]], body: [to(below)] },
        { ranges: [[["==", ZERO]]], body: [to(zero)] },
        { body: [to(above)] },
      ];
      return [{ kind: "select", step, selector: head, cases }];
    }
    const [comparison, taken, other] =
      below === zero
        ? ["<=0", below, above]
        : zero === above
          ? ["<0", below, above]
          : ["==0", zero, above];
    const text = { code: head.code + comparison, raw: head.raw + comparison };
    const test = { step, text, isNegated: false };
    return [{ kind: "if", test, then: [to(taken)], otherwise: [] }, to(other)];
  }
}

/** It has no GO TO. Undefined if the procedure's constructs do not nest. */
export function treeOf(procedure: Scope): Node[] | undefined {
  const steps = procedure.steps.filter((step) => step.kind !== "entry" && !isFormula(step));
  try {
    return new Reader(procedure, steps).whole();
  } catch (thrown) {
    if (thrown instanceof SyntaxError) return undefined;
    throw thrown;
  }
}
