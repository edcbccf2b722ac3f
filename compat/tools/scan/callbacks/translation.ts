// Some callbacks, with all that they use, as the text of one module.

import type * as intrinsics from "quadrature-d01/intrinsics";
import type { CallbackForm } from "../../../shared/signatures/parameters.js";
import { constantSizeOf } from "../../fortran/data.js";
import { type Entity, placeOf, type Scope, type Step } from "../../fortran/scope.js";
import { sourceTextOf, type WholeProgram } from "../../fortran/whole-program.js";
import { commentOf } from "../port/porter.js";
import { calleeOf, takeForm } from "./callees.js";
import { define } from "./definitions.js";
import { declarationOf, objectOf } from "./first-values.js";
import { outerFrame } from "./frame.js";
import { wrapped } from "./lines.js";
import { Facts, type Group, Named, Procedure, type Variable } from "./model.js";
import { Names } from "./names.js";
import { Storage } from "./storage.js";

export type IntrinsicName = keyof typeof intrinsics | "Complex";

const REASONS_TO_STAND_OUTSIDE: readonly (readonly [
  holds: (variable: Variable) => boolean,
  reason: (procedure: string) => string,
])[] = [
  [({ isKept }) => !isKept, (name) => `What ${name} saves between its calls.`],
  [
    ({ isKept, isArray }) => isKept && isArray,
    (name) => `The local arrays of ${name}, which are made only once.`,
  ],
  [
    ({ isKept, isArray }) => isKept && !isArray,
    (name) => `What ${name} may be meant to save, though it has no SAVE.`,
  ],
];

export class Translation {
  readonly facts = new Facts();
  readonly storage = new Storage(this.facts);
  readonly names: Names;
  /** Those that stand in no other, in the order in which they were met. */
  readonly procedures = new Map<Scope | Step | string, Procedure>();
  /** The routines of the package and of `Math` that are called or passed. */
  readonly given = new Map<string, Procedure>();
  /** What the first value of each variable uses. */
  readonly initialisers = new Map<Variable, Procedure>();
  /** What the text imports from `quadrature-d01`. */
  readonly routines = new Set<string>();
  /** Where the sources define one name in two ways, in sentences. */
  readonly conflicts = new Set<string>();
  /** Whether anything in it can tell -0 from 0. */
  heedsSignOfZero = false;
  private readonly intrinsics = new Map<IntrinsicName, Named>();
  private readonly texts = new Map<Named, readonly string[]>();
  private anyScope: Scope | undefined;

  /** @param reserved - The names of the text that will stand beside it. */
  constructor(
    readonly program: WholeProgram,
    reserved: ReadonlySet<string> = new Set(),
  ) {
    this.names = new Names(reserved);
  }

  /** The procedure that a call in a scope passes, with why it may be another. Throws `Untranslatable`. */
  add(
    entity: Entity,
    scope: Scope,
    form: CallbackForm,
  ): { procedure: Procedure; doubts: string[] } {
    const frame = outerFrame(this, (this.anyScope = scope));
    const procedure = calleeOf(entity, frame) as Procedure;
    // The port of the call has the outline of a callback that is missing.
    if (procedure.origin.kind === "missing") this.procedures.delete(entity.name);
    else takeForm(procedure, form, frame);
    return { procedure, doubts: [...frame.doubts] };
  }

  intrinsic(name: IntrinsicName): Named {
    return this.facts.entry(this.intrinsics, name, () => new Named(name, "fortran"));
  }

  /** Writes all that has been added, again and again until a pass learns nothing. */
  write(): this {
    const { facts, anyScope } = this;
    if (!anyScope) return this;
    for (let isFirst = true; isFirst || facts.haveGrown || this.keepLocals(); isFirst = false) {
      facts.haveGrown = false;
      this.routines.clear();
      this.giveNames();
      // Most facts go from a callee to its callers.
      const order = isFirst ? this.procedures.values() : [...this.procedures.values()].reverse();
      for (const procedure of order) define(procedure, this, anyScope);
      for (const variable of [...this.constants, ...this.outerVariables]) {
        this.texts.set(variable, declarationOf(variable, this));
      }
      for (const group of this.groups) this.texts.set(group, objectOf(group, this));
    }
    this.findConflicts();
    return this;
  }

  get groups(): Group[] {
    return [...this.storage.blocks.values(), ...this.storage.groups.values()];
  }

  /** What the text imports from `quadrature-d01/intrinsics`. */
  get importedIntrinsics(): string[] {
    return [...this.intrinsics.values()].map(
      ({ ownName, name }) =>
        `${ownName === "Complex" ? "type " : ""}${ownName}${name === ownName ? "" : ` as ${name}`}`,
    );
  }

  /** If a procedure saves values between its calls, the places at which untranslated code calls it. */
  otherCallsOf(procedure: Procedure): string[] {
    const { origin } = procedure;
    const saves = this.outerVariablesOf(procedure).some(
      ({ isSet, isKept, isArray }) => isSet && !(isKept && isArray),
    );
    if (!saves || origin.kind !== "source") return [];
    const translated = new Set(
      this.families.map((each) => "scope" in each.origin && each.origin.scope),
    );
    const steps = this.program.callsOf(origin.scope).map(([step]) => step);
    return [
      ...new Set(
        steps
          .filter(({ scope }) => !translated.has(scope.unit))
          .map(({ statement }) => placeOf(statement)),
      ),
    ];
  }

  /** Without the imports. */
  paragraphs(isModule: boolean): string[][] {
    const textOf = (item: Named): readonly string[] => this.texts.get(item) ?? [];
    const exported = (lines: readonly string[], isExported: boolean): string[] =>
      lines.map((line) =>
        isExported && /^(?:function|const) /.test(line) ? `export ${line}` : line,
      );
    const functions = [...this.procedures.values()].flatMap((procedure) => {
      const { origin, forms, text } = procedure;
      const variables = this.outerVariablesOf(procedure);
      const place =
        origin.kind === "source" ? [commentOf(`From ${placeOf(origin.scope.statement)}.`)] : [];
      const outer = REASONS_TO_STAND_OUTSIDE.flatMap(([holds, reason]) => {
        const lines = variables.filter(holds).flatMap(textOf);
        return lines.length > 0 ? [commentOf(reason(procedure.name)), ...lines] : [];
      });
      const isExported = isModule && (forms.size > 0 || this.otherCallsOf(procedure).length > 0);
      return [outer, exported([...place, ...text], isExported)];
    });
    return [
      this.constants.flatMap(textOf),
      ...this.groups.map((group) => exported(textOf(group), isModule)),
      ...functions,
    ]
      .filter((lines) => lines.length > 0)
      .map((lines) => lines.flatMap(wrapped));
  }

  private get constants(): Variable[] {
    return [...this.storage.constants.values()].filter(({ isRead }) => isRead);
  }

  private get families(): Procedure[] {
    return [...this.procedures.values()].flatMap(({ family }) => family);
  }

  private get outerVariables(): Variable[] {
    const kept = this.families.flatMap(({ ownVariables }) =>
      ownVariables.filter(({ isKept }) => isKept),
    );
    return [...this.storage.saved, ...kept];
  }

  private outerVariablesOf({ family }: Procedure): Variable[] {
    return this.outerVariables.filter(({ owner }) => family.some((each) => each === owner));
  }

  private giveNames(): void {
    const procedures = [...this.procedures.values()];
    const [callbacks, others] = [true, false].map((isCallback) =>
      procedures.filter(({ forms }) => forms.size > 0 === isCallback),
    );
    this.names.give(
      [
        ...callbacks,
        ...this.groups,
        ...others,
        ...this.intrinsics.values(),
        ...this.constants,
        ...this.outerVariables,
      ],
      procedures,
    );
  }

  /**
   * Moves locals out of each procedure that cannot run within itself: an array, which is dear to make, and a scalar
   * that an old program expects to keep its value. Returns whether it has moved any.
   */
  private keepLocals(): boolean {
    for (const procedure of this.families) {
      const { origin, callees, effects, unsure, result } = procedure;
      if (
        origin.kind !== "source" ||
        callees.has(procedure) ||
        origin.scope.prefixes.includes("recursive")
      ) {
        continue;
      }
      const hasState = [...effects.sets].some(({ kind }) => kind === "saved" || kind === "field");
      for (const variable of procedure.ownVariables) {
        const { kind, entity, isArray } = variable;
        if (kind !== "local" || !entity || variable === result) continue;
        const isKept = isArray
          ? !Number.isNaN(constantSizeOf(entity))
          : hasState && unsure.includes(variable);
        if (isKept) this.facts.learn(variable, "isKept");
      }
    }
    return this.facts.haveGrown;
  }

  private findConflicts(): void {
    const { program, storage } = this;
    const defined = [
      ...[...this.procedures.values()].flatMap(({ ownName, origin }) =>
        origin.kind === "source" ? { ownName, scope: origin.scope } : [],
      ),
      ...storage.groups.values(),
    ];
    const conflict = (name: string, ...places: string[]): unknown =>
      this.conflicts.add(`${name} is defined differently at ${places.join(" and ")}.`);
    defined.forEach(({ ownName, scope }, k) => {
      for (const { scope: other } of defined
        .slice(0, k)
        .filter((each) => each.ownName === ownName)) {
        const [unit, otherUnit] = [scope.outermost, other.outermost];
        const areAlternatives =
          (unit !== otherUnit && unit.name === otherUnit.name) || !program.canLink(scope, other);
        if (areAlternatives && sourceTextOf(unit) !== sourceTextOf(otherUnit)) {
          conflict(ownName, placeOf(other.statement), placeOf(scope.statement));
        }
      }
    });
    for (const block of storage.blocks.values()) {
      const pair = block.differsAmongPrograms(program);
      if (pair) conflict(block.description, ...pair.map(({ statement }) => placeOf(statement)));
    }
  }
}
