// Links each step of a procedure to those that can run just before it.

import type { Scope, Step } from "./scope.js";

interface Construct {
  readonly start: Step;
  /** The step from which its next branch is entered, until one takes all that is left. */
  test: Step | undefined;
  /** The ends of its branches. */
  readonly ends: Step[];
  readonly exits: Step[];
  readonly cycles: Step[];
}

/** The labels to which a step can jump, and whether it can also go on. */
function jumpsOf(
  { kind, keyword, code }: Step,
  all: Iterable<number>,
): [Iterable<number>, boolean] {
  const numbers = (list: readonly string[] | null | undefined): number[] =>
    (list ?? []).map(Number);
  if (kind === "call") return [numbers(code.match(/(?<=[(,][*&])\d+/g)), true];
  if (kind === "input" || kind === "output") {
    return [numbers(code.match(/(?<=[(,](?:err|end|eor)=)\d+/g)), true];
  }
  if (kind !== "go-to") return [[], kind !== "return"];
  if (keyword === "if") return [numbers(/\d+,\d+,\d+$/.exec(code)?.[0].split(",")), false];
  if (/^\d+$/.test(code)) return [[Number(code)], false];
  const computed = /^\(([\d,]+)\)/.exec(code)?.[1];
  return [computed ? numbers(computed.split(",")) : all, true];
}

class Linker {
  /** The steps from which control goes on to the next. */
  private falling: Step[] = [];
  private readonly open: Construct[] = [];
  private readonly labels = new Map<number, Step[]>();

  constructor(private readonly procedure: Scope) {
    for (const step of procedure.steps) {
      if (step.label > 0) {
        this.labels.set(step.label, [...(this.labels.get(step.label) ?? []), step]);
      }
    }
  }

  link(): boolean {
    return this.procedure.steps.every((step) => this.take(step)) && this.open.length === 0;
  }

  /** False if the constructs do not nest. */
  private take(step: Step): boolean {
    const { kind, statement, before } = step;
    const { open, labels } = this;
    const inner = open.at(-1);
    const fallen = this.falling;
    // Conditionally compiled code may be left out, and then does not interrupt the flow.
    const mayBeAbsent = statement.branch !== this.procedure.branch;
    const [targets, goesOn] = jumpsOf(step, labels.keys());
    for (const label of targets) {
      for (const target of labels.get(label) ?? []) target.before.push(step);
    }
    this.falling = goesOn || mayBeAbsent ? [step] : [];

    if (kind === "else-if" || kind === "else" || kind === "case" || kind === "default") {
      if (!inner || (mayBeAbsent && statement.branch !== inner.start.statement.branch)) {
        return false;
      }
      const isSelect = inner.start.kind === "select";
      inner.ends.push(...fallen.filter((end) => !isSelect || end !== inner.start));
      before.push(isSelect ? inner.start : (inner.test ?? inner.start));
      if (kind !== "case") inner.test = kind === "else-if" ? step : undefined;
      return true;
    }
    for (const earlier of fallen) before.push(earlier);
    if (kind === "if" || kind === "select" || kind === "do" || kind === "block") {
      const test = kind === "if" || kind === "select" ? step : undefined;
      open.push({ start: step, test, ends: [], exits: [], cycles: [] });
    } else if (kind === "exit" || kind === "cycle") {
      const target = open.findLast(({ start }) =>
        step.code ? start.name === step.code : start.kind === "do",
      );
      if (!target) return false;
      target[kind === "exit" ? "exits" : "cycles"].push(step);
      if (!mayBeAbsent) this.falling = [];
    } else if (kind === "end" && !(step.keyword === "enddo" && this.endsLoop(step))) {
      if (!inner || (inner.start.kind === "do") !== (step.keyword === "enddo")) return false;
      before.push(...inner.ends, ...(inner.test ? [inner.test] : []));
      this.close();
    }
    while (step.endsStatement && this.endsLoop(step)) this.close();
    return true;
  }

  /** Whether the innermost construct is a DO that names the label of this step's statement. */
  private endsLoop({ statement }: Step): boolean {
    const start = this.open.at(-1)?.start;
    return start?.kind === "do" && parseInt(start.keyword.slice("do".length)) === statement.label;
  }

  private close(): void {
    const { start, exits, cycles } = this.open.pop() as Construct;
    if (start.kind === "do") start.before.push(...this.falling, ...cycles);
    this.falling = [...(start.kind === "do" ? [start] : this.falling), ...exits];
  }
}

const linked = new WeakMap<Scope, boolean>();

/** Whether the ways through a procedure are known. The first call finds them. */
export function hasFlow(procedure: Scope): boolean {
  const known = linked.get(procedure) ?? new Linker(procedure).link();
  linked.set(procedure, known);
  return known;
}
