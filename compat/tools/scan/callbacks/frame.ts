// The state in which one procedure is being written: its lines so far, and what they use.

import { placeOf, type Entity, type Scope, type Step } from "../../fortran/scope.js";
import type { Term } from "../../fortran/terms.js";
import { atom, type Code, memberOf } from "../port/code.js";
import { valueOf } from "./expressions.js";
import type { Line } from "./lines.js";
import { Effects, Group, Named, Procedure, Untranslatable, type Variable } from "./model.js";
import type { IntrinsicName, Translation } from "./translation.js";

export class Frame {
  /** Absent in an initialiser. */
  step: Step | undefined;
  /** Why places in it are not translated, and why the whole may be wrong. Each is a sentence. */
  readonly reasons = new Set<string>();
  readonly doubts = new Set<string>();
  /** The variables that TypeScript's compiler now takes for one literal, after a comparison. */
  readonly narrowed = new Set<Variable>();
  /** The indices of the loops that are open, if single precision holds all their values. */
  readonly smallIndices = new Set<Variable>();
  /** The indices of the implied DOs that are open, by their names in the source. */
  readonly impliedIndices = new Map<string, Code>();
  /** The fields that it reads by their aliases. */
  readonly taken = new Set<Variable>();
  private lines: Line[] = [];
  private readonly watchers: Effects[] = [];
  private readonly temporaries = new Set<string>();
  /** While it is true, a variable is only handed to an argument that is never read. */
  private isIdle = false;

  constructor(
    readonly translation: Translation,
    readonly procedure: Procedure,
    private readonly ownScope: Scope,
  ) {}

  get scope(): Scope {
    return this.step?.scope ?? this.ownScope;
  }

  value(term: Term): Code {
    return valueOf(term, this);
  }

  push(...lines: Line[]): void {
    if (lines.some(({ kind }) => kind === "loop")) {
      this.translation.facts.learn(this.procedure, "hasLoop");
    }
    this.lines.push(...lines);
  }

  write(text: string): void {
    this.push({ kind: "simple", text });
  }

  /** The lines that an action writes, kept apart from the others. */
  block(action: () => void): Line[] {
    const outer = this.lines;
    const lines = (this.lines = []);
    try {
      action();
    } finally {
      this.lines = outer;
    }
    return lines;
  }

  /** If a step's own part cannot be translated, a Check and a `throw` stand in its place. */
  guarded<Result>(step: Step | undefined, action: () => Result): Result | undefined {
    this.step = step ?? this.step;
    const statement = step?.statement ?? this.ownScope.statement;
    try {
      const isConditional = statement.branch !== this.ownScope.branch;
      const doubt =
        statement.doubt ?? (isConditional ? "it depends on a preprocessor condition" : undefined);
      if (doubt) throw new Untranslatable(`The compiler may read this otherwise, since ${doubt}.`);
      let result: Result | undefined;
      this.push(...this.block(() => (result = action())));
      return result;
    } catch (thrown) {
      if (!(thrown instanceof Untranslatable)) throw thrown;
      const reason = `${placeOf(statement)}: ${thrown.message}`;
      const source = step ? step.statement.written.map((line) => `  ${line.trim()}`) : [];
      this.reasons.add(reason);
      this.push(...stopAt([reason], source));
      return undefined;
    }
  }

  watch(action: () => void): Effects {
    const effects = new Effects();
    this.watchers.push(effects);
    try {
      action();
    } finally {
      this.watchers.pop();
    }
    return effects;
  }

  idly<Result>(isIdle: boolean, action: () => Result): Result {
    const before = this.isIdle;
    this.isIdle = isIdle;
    try {
      return action();
    } finally {
      this.isIdle = before;
    }
  }

  /** @param isPassed - Whether they are those of a dummy procedure, which count for its caller's caller. */
  cause({ reads, sets, prints }: Effects, isPassed = false): void {
    const { facts } = this.translation;
    const { effects } = this.procedure;
    for (const watcher of this.watchers) {
      for (const variable of reads) watcher.reads.add(variable);
      for (const variable of sets) watcher.sets.add(variable);
      watcher.prints ||= prints;
    }
    if (isPassed) return;
    const isOuter = ({ kind, owner }: Variable): boolean =>
      kind === "saved" || owner !== this.procedure;
    facts.include(effects.reads, ...[...reads].filter(isOuter));
    facts.include(effects.sets, ...[...sets].filter(isOuter));
    if (prints) facts.learn(effects, "prints");
  }

  variableOf(entity: Entity): Variable {
    return this.translation.storage.variableOf(entity, this);
  }

  /** The `Ref`, the array or the plain variable. */
  holderOf(variable: Variable, use: "read" | "set"): Code {
    const { facts } = this.translation;
    const { owner, kind } = variable;
    if (use === "set" || !this.isIdle) facts.learn(variable, use === "set" ? "isSet" : "isRead");
    const effects = new Effects();
    if (kind !== "constant") effects[use === "set" ? "sets" : "reads"].add(variable);
    this.cause(effects);
    for (const problem of variable.problems) this.doubts.add(problem);
    if (owner instanceof Group) return this.fieldOf(variable, owner);
    if (owner !== this.procedure && kind !== "saved" && kind !== "constant") {
      facts.learn(variable, "isCaptured");
    }
    const isOwn = owner === this.procedure && kind !== "saved" && !variable.isKept;
    const name = isOwn ? variable.name : this.nameOf(variable);
    return atom(variable.has("optional") ? `${name}!` : name);
  }

  private fieldOf(field: Variable, group: Group): Code {
    const { origin, hasLoop, callees, aliases } = this.procedure;
    const object = atom(this.nameOf(group));
    const mayChange = field.isArray
      ? field.has("allocatable")
      : field.isSet || [...callees].some((callee) => callee.origin.kind === "missing");
    if (origin.kind !== "source" || !hasLoop || mayChange) return memberOf(object, field.name);
    this.taken.add(field);
    return atom(this.translation.facts.entry(aliases, field, () => new Named(field.ownName)).name);
  }

  nameOf(item: Named): string {
    for (const { uses } of this.procedure.chain) this.translation.facts.include(uses, item);
    return item.name;
  }

  /** An export of `quadrature-d01/intrinsics`. */
  intrinsic(name: IntrinsicName): string {
    return this.nameOf(this.translation.intrinsic(name));
  }

  /** An export of `quadrature-d01`, with `type` before it if it is one. */
  routine(name: string): string {
    this.translation.routines.add(name);
    return name.replace(/^type /, "");
  }

  /** A name that nothing here has: the first of these words that is free, or else the first with a number. */
  fresh(...words: string[]): string {
    const isFree = (name: string): boolean =>
      !this.temporaries.has(name) && !this.translation.names.isTaken(name, this.procedure);
    let name = words.find(isFree);
    for (let k = 2; name === undefined; k++) name = [`${words[0]}${k}`].find(isFree);
    this.temporaries.add(name);
    return name;
  }

  /** Gives a name to a value, so that it is computed once and now. */
  named(word: string, { text }: Code): Code {
    const name = this.fresh(word);
    this.write(`const ${name} = ${text}`);
    return atom(name);
  }

  /** Writes a loop from 0 up to a length. */
  repeat(length: Code, body: (index: Code) => void): void {
    const k = this.fresh("k", "i", "j");
    const lines = this.block(() => body(atom(k)));
    this.push({
      kind: "loop",
      start: `let ${k} = 0`,
      test: `${k} < ${length.text}`,
      advance: `${k}++`,
      body: lines,
    });
    this.temporaries.delete(k);
  }
}

/** A `Check:` for each reason, and a statement that throws. */
export const stopAt = (reasons: readonly string[], source: readonly string[] = []): Line[] => [
  ...[...reasons.map((reason) => `Check: ${reason}`), ...source].map((text) => ({
    kind: "comment" as const,
    text,
  })),
  { kind: "end", text: `throw new Error(${JSON.stringify(reasons[0])})` },
];

/** For what stands in no procedure: the first value of a variable, or the call that passes a callback. */
export function outerFrame(translation: Translation, scope: Scope, variable?: Variable): Frame {
  const make = (): Procedure => new Procedure("", { kind: "given" });
  const { facts, initialisers } = translation;
  return new Frame(
    translation,
    variable ? facts.entry(initialisers, variable, make) : make(),
    scope,
  );
}
