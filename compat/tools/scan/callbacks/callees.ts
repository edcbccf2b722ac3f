// Which procedure a name means: one of the sources, one of the package, or one that is missing.

import type {
  CallbackForm,
  Parameter,
  Procedure as Routine,
} from "../../../shared/signatures/parameters.js";
import { adviceOn } from "../../calls/equivalents.js";
import { routineOf } from "../../calls/fortran-calls.js";
import { listed } from "../../common/words.js";
import { hasOwnLength } from "../../fortran/allocations.js";
import { isProcedure, isStatementFunction, rankOf, typeOf } from "../../fortran/analysis.js";
import { INTRINSICS } from "../../fortran/intrinsics.js";
import { lookUp } from "../../fortran/lookup.js";
import { type Entity, has, placeOf, type Scope, type Step } from "../../fortran/scope.js";
import { DOUBLE, INTEGER, TEXT } from "../../fortran/types.js";
import { isFormula } from "../../fortran/values.js";
import { ELEMENTARY } from "../port/arithmetic.js";
import type { Frame } from "./frame.js";
import { type Origin, Procedure, refuse, Untranslatable, Variable } from "./model.js";

/** A variable is a dummy procedure. */
export type Callee = Procedure | Variable;

export const targetsOf = (callee: Callee): Procedure[] =>
  callee instanceof Procedure ? [callee] : [...callee.targets];

function formalFor(parameter: Parameter, owner: Procedure): Variable {
  const { name, type, nativeType, length, intent } = parameter;
  const types = { real: DOUBLE, integer: INTEGER, text: TEXT } as Partial<
    Record<string, typeof DOUBLE>
  >;
  const isArray = length !== undefined || type === "data";
  const formal = new Variable(
    name,
    "formal",
    types[type] ?? types[nativeType ?? ""],
    Number(isArray),
    owner,
  );
  return Object.assign(formal, {
    parameter,
    isRead: intent !== "out" && type !== "data",
    isSet: intent !== "in" || type === "data",
    isProcedure: type === "callback" || type === "selector",
    mayBePlain: isArray && (owner.origin.kind === "given" || type === "data"),
  });
}

function adopt(procedure: Procedure, { parameters, isFunction }: Routine): Procedure {
  procedure.formals = parameters.map((parameter) => formalFor(parameter, procedure));
  if (isFunction) procedure.result = new Variable(procedure.ownName, "local", DOUBLE, 0, procedure);
  return procedure;
}

/** Takes note that one of the package's routines calls it in this form, which settles the types of its arguments. */
export function takeForm(procedure: Procedure, form: CallbackForm, frame: Frame): void {
  const { facts } = frame.translation;
  if (procedure.origin.kind === "given") return;
  if (procedure.origin.kind === "missing" && procedure.formals.length === 0) adopt(procedure, form);
  facts.include(procedure.forms, form);
  procedure.formals.slice(0, form.parameters.length).forEach((formal, k) => {
    formal.parameter ??= form.parameters[k];
    if (formal.parameter.type === "data") facts.learn(formal, "mayBePlain");
  });
}

const extentsOf = ({ ownName, rank, owner }: Variable): Variable[] =>
  Array.from({ length: rank }, (_, k) => {
    const word = rank === 2 ? ["Rows", "Columns"][k] : `Extent${k + 1}`;
    return new Variable(ownName + word, "formal", INTEGER, 0, owner);
  });

/** It is written within its host if that is translated too. */
function defined(name: string, origin: Extract<Origin, { scope: Scope }>, frame: Frame): Procedure {
  const { translation } = frame;
  const { scope } = origin;
  const around = origin.kind === "formula" ? scope : scope.parent?.unit;
  const host = frame.procedure.chain.find(
    (each) => each.origin.kind === "source" && each.origin.scope === around,
  );
  const key = origin.kind === "formula" ? origin.step : scope;
  const make = (): Procedure => {
    const procedure = new Procedure(name, origin, host);
    const isSource = origin.kind === "source";
    const own = new Map<string, Variable>();
    const declare = (formal: string, kind: "formal" | "local"): Variable => {
      const entity = lookUp(scope, formal);
      // The argument of a statement function has only the type of the variable of its name.
      const variable = new Variable(
        formal,
        kind,
        typeOf(entity),
        isSource ? rankOf(entity) : 0,
        procedure,
        isSource ? entity : undefined,
      );
      variable.isProcedure = isSource && kind === "formal" && isProcedure(entity);
      if (kind === "formal" && variable.rank > 1 && hasOwnLength(entity)) {
        variable.extents = extentsOf(variable);
      }
      own.set(formal, variable);
      return variable;
    };
    const formals = isSource
      ? scope.formals
      : (/\(([^)]*)/.exec(origin.step.code)?.[1].split(",") ?? []);
    procedure.formals = formals
      .filter((formal) => /^[a-z]/.test(formal))
      .map((formal) => declare(formal, "formal"));
    const result = isSource ? scope.result : name;
    if (result) procedure.result = declare(result, "local");
    if (!isSource) own.delete(name);
    procedure.variables.set(scope, own);
    return procedure;
  };
  return translation.facts.entry<Scope | Step | string, Procedure>(
    host?.children ?? translation.procedures,
    key,
    make,
  );
}

function formulaOf(name: string, scope: Scope): Extract<Origin, { scope: Scope }> {
  const step = scope.steps.find((each) => each.code.startsWith(`${name}(`) && isFormula(each));
  if (step) return { kind: "formula", scope, step };
  return formulaOf(name, scope.parent ?? refuse(`This statement function ${name}`));
}

function missing(name: string, why: string, { translation, step }: Frame): Procedure {
  const reason = step ? `${placeOf(step.statement)}: ${why}` : why;
  return translation.facts.entry(
    translation.procedures,
    name,
    () => new Procedure(name, { kind: "missing", reason }),
  );
}

function given(name: string, routine: Routine, { translation }: Frame): Procedure {
  return translation.facts.entry(translation.given, name, () =>
    Object.assign(adopt(new Procedure(name, { kind: "given" }), routine), { name }),
  );
}

const OF_ONE_REAL: Routine = {
  parameters: [{ name: "x", type: "real", intent: "in" }],
  isFunction: true,
};

function externalOf(entity: Entity, frame: Frame): Procedure {
  const { name } = entity;
  const { translation, scope } = frame;
  const found = entity.binding === undefined ? translation.program.externalsNamed(name, scope) : [];
  if (found.length === 1) return defined(name, { kind: "source", scope: found[0] }, frame);
  if (found.length > 1) {
    const reason = `${name} is defined differently at ${listed(found.map(({ statement }) => placeOf(statement)))}.`;
    translation.conflicts.add(reason);
    return missing(name, reason, frame);
  }
  const routine = entity.binding === undefined ? routineOf(entity, scope) : undefined;
  if (routine?.procedure && routine.exported) {
    return given(frame.routine(routine.exported), routine.procedure, frame);
  }
  const reason = routine
    ? `${name} is not in this package. ${adviceOn(routine.routine, routine.chapter)}`
    : `No function or subroutine ${name} is among the sources, so the port must supply it.`;
  return missing(name, reason, frame);
}

export function calleeOf(entity: Entity, frame: Frame): Callee {
  const { name, definition } = entity;
  if (entity.specifics) refuse(`The generic name ${name}`);
  if (has(entity, "pointer")) refuse(`The procedure pointer ${name}`);
  // Whatever else a scope holds, what it declares EXTERNAL is that.
  if (entity.doubt && !has(entity, "external")) {
    frame.doubts.add(`It is not certain what ${name} is, because ${entity.doubt}.`);
  }
  if (has(entity, "dummy")) {
    const variable = frame.translation.storage.formalOf(entity, frame);
    if (!variable) {
      return missing(
        name,
        `${name} is an argument of ${entity.scope.name}, so the port must supply it.`,
        frame,
      );
    }
    frame.translation.facts.learn(variable, "isProcedure");
    return variable;
  }
  if (has(entity, "intrinsic")) {
    const generic = INTRINSICS.get(name)?.name ?? name;
    if (!ELEMENTARY.has(generic) || generic === "atan2" || name !== `d${generic}`) {
      throw new Untranslatable(
        `The intrinsic ${name} is translated only where it is a function that is called.`,
      );
    }
    return given(`Math.${generic}`, OF_ONE_REAL, frame);
  }
  if (isStatementFunction(entity, frame.scope)) {
    return defined(name, formulaOf(name, frame.scope), frame);
  }
  if (definition && !definition.isInterfaceBody && definition.kind !== "procedure") {
    return defined(name, { kind: "source", scope: definition }, frame);
  }
  if (definition?.kind === "procedure" || definition?.prefixes.includes("module")) {
    refuse(`${name}, whose body is in a submodule,`);
  }
  return externalOf(entity, frame);
}

export function nameOfCallee(callee: Callee, frame: Frame): string {
  if (callee instanceof Variable) return frame.holderOf(callee, "read").text;
  return callee.origin.kind === "given" ? callee.name : frame.nameOf(callee);
}

/** Takes note that the procedure which is being written may run this one. */
export function noteRun(callee: Callee, frame: Frame): void {
  for (const target of targetsOf(callee)) {
    frame.translation.facts.include(frame.procedure.callees, target, ...target.callees);
    frame.cause(target.effects, callee instanceof Variable);
  }
}
