// The text of one procedure.

import { nameOf } from "../../calls/rules.js";
import { append } from "../../common/append.js";
import { counted, listed } from "../../common/words.js";
import { equalsAt } from "../../fortran/actions.js";
import { hasOwnLength, isDynamic } from "../../fortran/allocations.js";
import { converted, termOf } from "../../fortran/analysis.js";
import { treeOf } from "../../fortran/constructs.js";
import { placeOf, type Scope, type Step } from "../../fortran/scope.js";
import { allNodes, type Node, stepOf } from "../../fortran/tree.js";
import { areAlike, DOUBLE, INTEGER, isInteger } from "../../fortran/types.js";
import { part } from "../../syntax/snippet.js";
import { whole } from "../port/code.js";
import { commentOf } from "../port/porter.js";
import { commentsByStatement, commentsOf, declarationCommentsOf } from "./comments.js";
import { Constructs } from "./constructs.js";
import { Declarations } from "./declarations.js";
import { Frame, stopAt } from "./frame.js";
import { indented, type Line, printed, returnDirectly } from "./lines.js";
import type { Procedure, Variable } from "./model.js";
import { keptValueOf, wholeValueOf } from "./operands.js";
import { notNegative, Shape } from "./places.js";
import {
  arrayTypeOf,
  isCPointer,
  newArray,
  parametersOf,
  resultTypeOf,
  unallocated,
} from "./spelling.js";
import type { Translation } from "./translation.js";

const trees = new WeakMap<Scope, readonly Node[]>();

function cachedTreeOf(scope: Scope): readonly Node[] {
  const tree = trees.get(scope) ??
    treeOf(scope) ?? [{ kind: "refused", reason: "Its constructs do not nest." }];
  trees.set(scope, tree);
  return tree;
}

/** Where a callback differs from what its routine calls, the compiled program reads garbage. */
function mistakesOf({ ownName, formals, result, forms }: Procedure): string[] {
  return [...forms].flatMap(({ parameters, isFunction = false }) => {
    if (formals.length > parameters.length) {
      return `${ownName} has ${counted(formals.length, "argument")}, but its routine gives it ${parameters.length}.`;
    }
    if (isFunction ? !areAlike(result?.type, DOUBLE) || result?.rank !== 0 : result) {
      return `Its routine calls ${ownName} as ${isFunction ? "a DOUBLE PRECISION function" : "a subroutine"}, which it is not.`;
    }
    return formals.flatMap((formal, k) => {
      const { type, nativeType, length, intent } = parameters[k];
      const expected = [type, nativeType].includes("integer") ? INTEGER : DOUBLE;
      const isArray = length !== undefined || type === "data";
      if (isCPointer(formal) || !(formal.isRead || formal.isSet)) return [];
      const isOfType =
        areAlike(formal.type, expected) ||
        (expected === INTEGER && isInteger(formal.type) && !isArray);
      const isOfShape =
        formal.isArray === isArray &&
        (isArray || formal.isRef === (intent !== "in")) &&
        !(formal.entity && hasOwnLength(formal.entity));
      if (isOfType && isOfShape) return [];
      return `Its routine gives ${ownName} ${isArray ? "the address of an array" : "a scalar"} of ${nameOf(expected)} for ${formal.ownName}, which is declared otherwise.`;
    });
  });
}

/** What bears on the whole of a procedure. */
function doubtsAbout(procedure: Procedure, scope: Scope, tree: readonly Node[]): string[] {
  const written = new Set(allNodes(tree).map(stepOf));
  const conditional = scope.steps.find(
    (step) =>
      step.statement.branch !== scope.branch &&
      !written.has(step) &&
      !["end", "plain"].includes(step.kind),
  );
  return [
    ...mistakesOf(procedure),
    ...(scope.doubt ? [`It is not certain what ${scope.name} does, because ${scope.doubt}.`] : []),
    ...(scope.entries.length > 0 ? [`${scope.name} has an ENTRY, which is not translated.`] : []),
    ...(scope.formals.includes("*")
      ? [`${scope.name} has alternate returns, which are not translated.`]
      : []),
    ...(conditional
      ? [`The statement at ${placeOf(conditional.statement)} depends on a preprocessor condition.`]
      : []),
  ];
}

function makeArray(variable: Variable, frame: Frame): void {
  const { name, type, entity } = variable;
  if (entity && !isDynamic(entity)) {
    const size = notNegative(new Shape(entity, frame).size());
    frame.write(`const ${name} = ${newArray(type, size, frame).text}`);
  } else {
    frame.write(`let ${name}: ${arrayTypeOf(type, frame)} = ${unallocated(variable, frame).text}`);
  }
}

function aliasesOf({ taken, procedure }: Frame): Line[] {
  const byGroup = new Map<string, string[]>();
  for (const field of taken) {
    const name = procedure.aliases.get(field)?.name ?? "";
    append(byGroup, field.owner?.name ?? "", name === field.name ? name : `${field.name}: ${name}`);
  }
  return Array.from(byGroup, ([group, names]) => ({
    kind: "simple",
    text: `const { ${names.join(", ")} } = ${group}`,
  }));
}

function sourceBodyOf(procedure: Procedure, scope: Scope, frame: Frame): Line[] {
  const tree = cachedTreeOf(scope);
  const comments = commentsByStatement(scope, tree);
  frame.translation.storage.noteDeclarations(scope);
  const statements = new Constructs(frame, comments).linesOf(tree);
  if (procedure.result) returnDirectly(statements, procedure.result);
  const last = statements.at(-1);
  if (last?.kind === "end" && last.text === "return") statements.pop();
  for (const text of comments.get(undefined) ?? []) statements.push({ kind: "comment", text });

  const locals = procedure.ownVariables.filter(({ kind }) => kind === "local");
  const start = frame.block(() => {
    frame.step = scope.start;
    for (const [variable, bound] of procedure.entryValues.values()) {
      frame.translation.facts.learn(variable, "isSet");
      frame.guarded(undefined, () =>
        frame.push({ kind: "assignment", variable, value: wholeValueOf(bound, frame).text }),
      );
    }
    for (const variable of locals.filter((each) => each.isArray && !each.isKept)) {
      if (frame.guarded(undefined, () => (makeArray(variable, frame), true))) continue;
      frame.write(`const ${variable.name} = ${newArray(variable.type, whole(0), frame).text}`);
    }
  });
  const body = [...start, ...statements];
  const declarations = new Declarations(body, frame);
  procedure.unsure = locals.filter(
    (variable) => !variable.isArray && !variable.isKept && declarations.place(variable),
  );

  const unset = locals
    .filter(({ isRead, isSet }) => isRead && !isSet)
    .map(({ ownName }) => ownName);
  if (
    unset.length > 0 &&
    procedure.family.every(({ reasons }, k) => k === 0 || reasons.length === 0) &&
    frame.reasons.size + frame.doubts.size === 0
  ) {
    frame.doubts.add(
      `${listed(unset)} ${unset.length > 1 ? "are" : "is"} used but never set, so the original has no certain value.`,
    );
  }
  for (const doubt of doubtsAbout(procedure, scope, tree)) frame.doubts.add(doubt);
  return [...aliasesOf(frame), ...body];
}

function formulaBodyOf(procedure: Procedure, step: Step, frame: Frame): Line[] {
  return frame.block(() => {
    frame.guarded(step, () => {
      const term = converted(
        termOf(part(step, equalsAt(step) + 1), step.scope),
        procedure.result?.type,
      );
      frame.push({ kind: "end", text: `return ${keptValueOf(term, frame).text}` });
    });
  });
}

function bodyOf(procedure: Procedure, frame: Frame): string[] {
  const { origin } = procedure;
  try {
    if (origin.kind === "source") return printed(sourceBodyOf(procedure, origin.scope, frame));
    return origin.kind === "formula" ? printed(formulaBodyOf(procedure, origin.step, frame)) : [];
  } catch (thrown) {
    if (!(thrown instanceof RangeError)) throw thrown;
    frame.doubts.add("An expression or a construct in it is too deep to be translated.");
    return [];
  }
}

/** Writes it anew, with the procedures within it. */
export function define(procedure: Procedure, translation: Translation, anyScope: Scope): void {
  const { origin } = procedure;
  const frame = new Frame(translation, procedure, "scope" in origin ? origin.scope : anyScope);
  const statement = origin.kind === "formula" ? origin.step.statement : frame.scope.statement;
  const place = origin.kind === "missing" ? "" : `${placeOf(statement)}: `;
  if (origin.kind === "missing") frame.doubts.add(origin.reason);
  const body = bodyOf(procedure, frame);
  const children = [...procedure.children.values()];
  for (const child of children) define(child, translation, anyScope);
  const textOf = (kind: string): string[][] =>
    children.filter((child) => child.origin.kind === kind).map(({ text }) => [...text]);

  const doubts = [...frame.doubts].map((doubt) => place + doubt);
  const remarks = origin.kind === "source" ? declarationCommentsOf(origin.scope) : [];
  procedure.reasons = [...doubts, ...frame.reasons];
  procedure.text = [
    ...(origin.kind === "missing" ? [] : commentsOf(statement).map(commentOf)),
    `function ${procedure.name}(${parametersOf(procedure, frame)}): ${resultTypeOf(procedure, frame)} {`,
    ...indented([
      ...remarks.map(commentOf),
      ...(doubts.length > 0 ? printed(stopAt(doubts)) : []),
      ...textOf("formula").flat(),
      ...body,
      ...textOf("source").flatMap((text) => ["", ...text]),
    ]),
    "}",
  ];
}
