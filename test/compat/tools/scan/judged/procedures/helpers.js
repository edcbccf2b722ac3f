// The functions and subroutines that a callback calls.
import { blend, callOf } from "./actions.js";
import { digest, furnish, scalarDigest } from "./bodies.js";
import { Flow } from "./control.js";
import { someType } from "./expressions.js";
import { Scope, extentOf, variableOf } from "./scope.js";
import { complexOf, confined, isComplex } from "./terms.js";
import { assignOnEntry, boundsFor, valueOf } from "./variables.js";

function newDummy(scope, role, type, more, options) {
  const dummy = variableOf(scope.newName(), type, { role, isReadOnly: true, ...more });
  const intent = dummy.isReadOnly ? "in" : dummy.isOut ? "out" : "inout";
  const attribute = scope.chance.is(0.25) ? `intent(${intent})` : undefined;
  scope.declare(dummy, { attribute, ...options });
  scope.variables.push(dummy);
  return dummy;
}

/** An array, with the dummy that gives its extent if it is adjustable. */
function arrayDummies(scope, { type, hasInterface }) {
  const { chance } = scope;
  const bounds = boundsFor(chance, chance.of([[2], [3], [3], [4], [2, 2], [3, 2]]));
  const isAssumedShape = hasInterface && chance.is(0.6);
  const isAssumedSize = !isAssumedShape && chance.is(0.4);
  const uppers = bounds.map(([, upper]) => (isAssumedShape ? "" : upper));
  const extents = [];
  if (!isAssumedShape && !(isAssumedSize && bounds.length === 1) && chance.is(0.8)) {
    extents.push(newDummy(scope, "extent", "integer", { value: extentOf(bounds[0]) }));
    const [[lower]] = bounds;
    uppers[0] = extents[0].name + (lower === 1 ? "" : `${lower > 1 ? "+" : ""}${lower - 1}`);
  }
  if (isAssumedSize) uppers[bounds.length - 1] = "*";
  const shape = bounds.map(([lower], i) =>
    lower === 1 ? uppers[i] || ":" : `${lower}:${uppers[i]}`,
  );
  const more = { bounds, isAssumedShape, isAssumedSize, isReadOnly: Boolean(type) };
  return [newDummy(scope, "array", someType(scope), more, { shape }), ...extents];
}

function procedureDummy(scope) {
  const dummy = { name: scope.newName(), type: "double", role: "procedure" };
  scope.declare(dummy, { isExplicit: true });
  scope.declarations.push(`external ${dummy.name}`);
  const dummies = [variableOf("x", "double")];
  scope.procedures.push({ ...dummy, dummies, touches: [], isPure: true, isPassable: true });
  return dummy;
}

function dummiesOf(scope, procedure, isRecursive) {
  const { chance } = scope;
  const { type, isPassable } = procedure;
  scope.source = newDummy(scope, "value", isPassable || chance.is(0.7) ? "double" : "single");
  const dummies = [scope.source];
  if (isPassable) return dummies;
  if (chance.is(0.3)) dummies.push(newDummy(scope, "value", someType(scope)));
  if (!type) {
    dummies.push(
      newDummy(scope, "result", chance.of(["double", someType(scope)]), { isReadOnly: false }),
    );
  }
  if (!type && chance.is(0.3)) {
    dummies.push(newDummy(scope, "result", someType(scope), { isReadOnly: false, isOut: true }));
    assignOnEntry(scope, dummies.at(-1));
  }
  if (chance.is(0.4)) dummies.push(...arrayDummies(scope, procedure));
  if (isRecursive) dummies.push(newDummy(scope, "depth", "integer"));
  if (scope.procedures.some((each) => each.isPassable)) dummies.push(procedureDummy(scope));
  return dummies;
}

/** Calls each procedure that the scope can call and that nothing has called. */
export function outstandingCalls(scope) {
  return scope.procedures
    .filter(({ isPure }) => isPure || !scope.isPure)
    .reverse()
    .flatMap((procedure) => (procedure.isUsed ? [] : callOf(scope, procedure)));
}

/**
 * @param host - The scope that contains it, if there is one.
 * @param isPassable - Whether it is a double function of one double, which shares nothing and can be an argument.
 * @returns What its callers need to know, and its `lines`.
 */
export function newHelper(program, name, { host, isPassable = false }) {
  const { chance } = program;
  const type = isPassable
    ? "double"
    : chance.of([undefined, undefined, "double", chance.of(program.types)]);
  const isPure = isPassable || chance.is(type ? 0.7 : 0.2);
  const isRecursive = !isPassable && chance.is(0.25);
  const scope = new Scope(program, { host, isPure });
  const { touches } = scope;
  const procedure = {
    name,
    type,
    scope,
    touches,
    isPure,
    isPassable,
    isExternal: !host,
    hasInterface: Boolean(host),
  };
  if (!isPassable) program.connect(scope, 0.6);
  procedure.dummies = dummiesOf(scope, procedure, isRecursive);
  furnish(scope, isPassable ? 0 : 0.3, { mayShadow: true });

  const result = type && (isRecursive || chance.is(0.2)) ? scope.newName() : name;
  const prefix = type && chance.is(0.5) ? `${scope.spelling(type)} ` : "";
  if (type && !prefix) scope.declare({ name: result, type });
  const own = () => scope.variables.filter(({ isShared, role }) => !isShared && role !== "result");
  const finish = (value) => {
    if (!type) {
      return blend(
        scope,
        value,
        procedure.dummies.find(({ role }) => role === "result"),
      );
    }
    const narrow = confined(chance, value);
    const wide = isComplex(type) ? complexOf(chance, type, narrow, valueOf(scope.source)) : narrow;
    return `${result} = ${confined(chance, wide)}`;
  };
  const leave = () => (type ? [finish(scalarDigest(own())), "return"] : ["return"]);
  const body = new Flow(scope, isPassable ? 0 : chance.integer(0, 1), leave).statements(1);
  const shared = chance.of(
    scope.variables.filter((each) => each.isShared && each.type !== "logical"),
  );
  if (shared?.isReadOnly === false) body.push(blend(scope, valueOf(scope.source), shared));
  const dummyProcedure = procedure.dummies.find(({ role }) => role === "procedure");
  if (dummyProcedure) {
    body.push(
      callOf(
        scope,
        scope.procedures.find((each) => each.name === dummyProcedure.name),
      ),
    );
  }
  if (isRecursive) {
    const depth = procedure.dummies.find(({ role }) => role === "depth");
    body.push(`if (${depth.name} > 0) ${callOf(scope, procedure)}`);
    procedure.isUsed = false;
  }
  const { lines, value } = digest(scope, [...own(), ...(shared ? [shared] : [])]);
  body.push(...lines, finish(value), ...chance.some(["return"], 0.3));

  const kind = type ? "function" : "subroutine";
  const formals = procedure.dummies.map((each) => each.name).join(", ");
  procedure.lines = [
    `${isRecursive ? "recursive " : ""}${prefix}${kind} ${name}(${formals})${result === name ? "" : ` result(${result})`}`,
    ...scope.lines([...scope.entry, ...body]),
    host ? `end ${kind}` : chance.of(["end", `end ${kind} ${name}`]),
  ];
  return procedure;
}
