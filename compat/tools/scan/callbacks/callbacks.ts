// The callbacks of each call in Fortran: translated within the call's port, or once for all in a module.

import type { CallbackForm } from "../../../shared/signatures/parameters.js";
import type { FortranCall } from "../../calls/fortran-calls.js";
import { listed } from "../../common/words.js";
import { isProcedure } from "../../fortran/analysis.js";
import { lookUp } from "../../fortran/lookup.js";
import { type Entity, has, type Scope } from "../../fortran/scope.js";
import type { WholeProgram } from "../../fortran/whole-program.js";
import { namesIn } from "../../syntax/expression.js";
import { identifier } from "../port/code.js";
import { type Callback, commentOf, importOf, type Supplied } from "../port/porter.js";
import { wrapped } from "./lines.js";
import { type Procedure, Untranslatable } from "./model.js";
import { preparationFor } from "./preparation.js";
import { Translation } from "./translation.js";

/** One name that a call passes for a callback. */
interface Passed {
  readonly name: string;
  /** Several if it is an argument of the procedure that makes the call. */
  readonly procedures: readonly Procedure[];
  /** Why the port of the call must have an outline for it, or cannot be sure of it. */
  readonly reasons: readonly string[];
  readonly needsOutline: boolean;
}

/** What is passed for a dummy procedure, through however many calls. */
function originsOf(
  entity: Entity,
  scope: Scope,
  program: WholeProgram,
  seen = new Set<Scope>(),
): (readonly [Entity, Scope])[] {
  if (!has(entity, "dummy")) return [[entity, scope]];
  if (seen.has(entity.scope)) return [];
  const actuals = program
    .actualsFor(entity)
    .filter(([actual]) => isProcedure(actual) || has(actual, "dummy"));
  return actuals.flatMap(([actual, caller]) =>
    originsOf(actual, caller, program, new Set(seen).add(entity.scope)),
  );
}

function passedAs(
  name: string,
  form: CallbackForm,
  scope: Scope,
  translation: Translation,
): Passed {
  const entity = lookUp(scope, name);
  try {
    const added = originsOf(entity, scope, translation.program).map(([origin, caller]) =>
      translation.add(origin, caller, form),
    );
    const all = [
      ...new Map(
        added.map(({ procedure }) => [
          procedure.origin.kind === "missing" ? procedure.ownName : procedure,
          procedure,
        ]),
      ).values(),
    ];
    const procedures = all.filter(({ origin }) => origin.kind !== "missing");
    const given =
      all.length > 0
        ? `which is given ${listed(all.map(({ ownName }) => ownName))}`
        : "and no call that gives it is among the sources";
    const reasons = [
      ...(all.length === 1 ? [] : [`${name} is an argument of ${entity.scope.name}, ${given}.`]),
      ...all.flatMap(({ origin }) => (origin.kind === "missing" ? origin.reason : [])),
      ...added.flatMap(({ doubts }) => doubts),
    ];
    return { name, procedures, reasons, needsOutline: all.length !== 1 || procedures.length !== 1 };
  } catch (thrown) {
    if (!(thrown instanceof Untranslatable)) throw thrown;
    return { name, procedures: [], reasons: [thrown.message], needsOutline: true };
  }
}

function callbacksOf({ name, procedures, reasons, needsOutline }: Passed): Callback[] {
  const describe = (own: string, all: readonly string[]): Callback => ({
    name: own,
    isTranslated: all.length === 0,
    reasons: [...new Set(all)],
  });
  const translated = procedures
    .filter(({ origin }) => origin.kind === "source")
    .map((procedure) =>
      describe(procedure.name, [
        ...(needsOutline ? [] : reasons),
        ...[procedure, ...procedure.callees].flatMap((each) => each.reasons),
      ]),
    );
  return needsOutline ? [describe(name, reasons), ...translated] : translated;
}

export class Callbacks {
  private readonly shared: Translation | undefined;

  /**
   * @param scopeOf - That of a call, in the program's own reading of its file.
   * @param module - What the ports import the translations from, if they do not hold them.
   */
  constructor(
    private readonly program: WholeProgram,
    private readonly scopeOf: (call: FortranCall) => Scope | undefined,
    private readonly module?: string,
  ) {
    this.shared = module === undefined ? undefined : new Translation(program);
  }

  /** The module for all of these calls, and the names that its sources define in two ways. Its text is empty if they have no callback. */
  moduleFor(calls: Iterable<FortranCall>): { text: string; conflicts: string[] } {
    const translation = this.shared as Translation;
    for (const call of calls) this.passedBy(call, translation);
    const paragraphs = translation.write().paragraphs(true);
    const imports = [
      ...importOf("fortran", translation.routines),
      ...importOf("intrinsics", translation.importedIntrinsics),
    ];
    const text = [...(imports.length > 0 ? [imports.flatMap(wrapped)] : []), ...paragraphs]
      .map((lines) => `${lines.join("\n")}\n`)
      .join("\n");
    return { text, conflicts: [...translation.conflicts] };
  }

  suppliedFor(call: FortranCall): Supplied {
    const { module, program } = this;
    const names = new Set((call.actuals ?? []).flatMap(namesIn).map(identifier));
    const reserved = new Set([...names, "value"]);
    for (const [name] of this.formsOf(call)) reserved.delete(identifier(name));
    const translation = this.shared ?? new Translation(program, reserved);
    const all = this.passedBy(call, translation);
    if (!this.shared) translation.write();

    const sure = all.filter(
      ({ needsOutline, procedures }) => !needsOutline && procedures[0].origin.kind === "source",
    );
    const pairs = new Map(
      sure.map(({ name, procedures }) => [identifier(name), procedures[0].name]),
    );
    const procedures = sure.map((passed) => passed.procedures[0]);
    const { objects, comments } = preparationFor(procedures, names, translation);
    const imports = [...pairs, ...objects].map(([local, own]) =>
      local === own ? own : `${own} as ${local}`,
    );
    const aliases = [...pairs].flatMap(([local, own]) =>
      local === own ? [] : `const ${local} = ${own};`,
    );
    const isInline = module === undefined && sure.length > 0;
    return {
      callbacks: all.flatMap(callbacksOf),
      names: new Set(pairs.keys()),
      imports: {
        fortran: isInline ? [...translation.routines] : [],
        intrinsics: isInline ? translation.importedIntrinsics : [],
      },
      moduleImport:
        module !== undefined && imports.length > 0
          ? [`import { ${imports.sort().join(", ")} } from ${JSON.stringify(module)};`]
          : [],
      paragraphs: isInline
        ? [...translation.paragraphs(false), ...(aliases.length > 0 ? [aliases] : [])]
        : [],
      remarks: [
        ...comments,
        // The outline of a callback whose source is missing says so itself.
        ...all.flatMap(({ procedures: found, reasons }) =>
          reasons
            .filter((reason) => found.length > 0 || translation.conflicts.has(reason))
            .map((reason) => commentOf(`Check: ${reason}`)),
        ),
      ],
    };
  }

  private formsOf({
    name,
    actuals = [],
  }: FortranCall): (readonly [name: string, form: CallbackForm])[] {
    return (name.procedure?.parameters ?? []).flatMap(({ form }, k) => {
      const actual = actuals.at(k);
      return form && actual?.kind === "name" ? [[actual.text, form] as const] : [];
    });
  }

  private passedBy(call: FortranCall, translation: Translation): Passed[] {
    const forms = this.formsOf(call);
    const scope = forms.length > 0 ? this.scopeOf(call) : undefined;
    return forms.map(([name, form]) =>
      scope
        ? passedAs(name, form, scope, translation)
        : {
            name,
            procedures: [],
            reasons: ["Its file could not be read again."],
            needsOutline: true,
          },
    );
  }
}
