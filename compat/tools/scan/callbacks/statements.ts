// The statements that hold no others.

import { boundsOf, isDynamic } from "../../fortran/allocations.js";
import { equalsAt } from "../../fortran/actions.js";
import { analyse, converted, termOf } from "../../fortran/analysis.js";
import { keywordOf } from "../../fortran/effects.js";
import { parse } from "../../fortran/expressions.js";
import { lookUp } from "../../fortran/lookup.js";
import { has, placeOf, type Step } from "../../fortran/scope.js";
import { integerTerm, type Term } from "../../fortran/terms.js";
import { isComplex, isSingle } from "../../fortran/types.js";
import { valueAt } from "../../fortran/values.js";
import { itemsOf, listAt, part, type Snippet } from "../../syntax/snippet.js";
import { type Code, multiplied, PRECEDENCE, whole } from "../port/code.js";
import { Arrays, assignArray, countOf, elementValueOf, isDesignator } from "./arrays.js";
import { callOf } from "./calls.js";
import type { Frame } from "./frame.js";
import type { Assignment } from "./lines.js";
import { Effects, refuse, Untranslatable, type Variable } from "./model.js";
import { keptValueOf, wholeValueOf, withoutParentheses } from "./operands.js";
import { locationOf, notNegative, shapeOf } from "./places.js";
import { isCPointer, isNumber, isText, newArray, unallocated } from "./spelling.js";

/** The streams that gfortran connects to the terminal, by their units. */
const TERMINAL: Readonly<Partial<Record<string, string>>> = {
  ...{ "*": "log", 6: "log", output_unit: "log" },
  ...{ 0: "error", error_unit: "error" },
};
const STOPPERS = ["exit", "abort"];

/** Its declaration is placed by where it is set. */
const isOwnPlainLocal = (variable: Variable, frame: Frame): boolean =>
  variable.kind === "local" &&
  variable.owner === frame.procedure &&
  !variable.isRef &&
  !variable.isArray &&
  !variable.isKept;

const asWritten = ({ statement }: Step): string =>
  statement.written.map((line) => line.trim()).join(" ");

export function assignmentOf(target: Term, value: Code, frame: Frame): Assignment | string {
  if (!isDesignator(target)) return refuse("An assignment to anything but a variable");
  const { code, variable } = locationOf(target, "set", frame);
  return isOwnPlainLocal(variable, frame)
    ? { kind: "assignment", variable, value: value.text }
    : `${code.text} = ${value.text}`;
}

export function assign(target: Term, given: Term, frame: Frame): void {
  if (
    target.kind === "name" &&
    isCPointer(frame.variableOf(target.entity)) &&
    given.kind === "name"
  ) {
    return;
  }
  if (target.kind === "component" && isComplex(target.parent.type) && target.rank === 0) {
    const { parent, type } = target;
    const operands = ["re", "im"].map((name) =>
      name === target.name ? converted(given, type) : { ...target, name },
    );
    return assign(parent, { kind: "complex", operands, type: parent.type, rank: 0 }, frame);
  }
  if (!isDesignator(target)) {
    frame.value(target);
    refuse("An assignment to anything but a variable");
  }
  if (isText(target.type)) refuse("An assignment to a CHARACTER variable");
  if (target.rank > 0) return assignArray(target, given, frame);
  const term = converted(withoutParentheses(given), target.type);
  const value =
    target.kind === "part" ? elementValueOf(term, target.type, frame) : keptValueOf(term, frame);
  const { code, variable } = locationOf(target, "set", frame);
  const operator =
    term.kind === "operation" && isNumber(term.type) && !isSingle(term.type) ? term.operator : "";
  const start = `${code.text} ${operator} `;
  const isUpdate =
    term.kind === "operation" &&
    /^[-+*/]$/.test(operator) &&
    value.text.startsWith(start) &&
    isDesignator(term.operands[0]) &&
    value.level === PRECEDENCE[operator];
  if (isUpdate) {
    const rest = value.text.slice(start.length);
    const isBracketed =
      term.operands[1].kind === "operation" &&
      term.operands[1].operator === "(" &&
      rest.startsWith("(");
    frame.push({
      kind: "simple",
      text: `${code.text} ${operator}= ${isBracketed && isOneGroup(rest) ? rest.slice(1, -1) : rest}`,
      updates: variable,
    });
  } else if (isOwnPlainLocal(variable, frame)) {
    frame.push({ kind: "assignment", variable, value: value.text });
  } else frame.write(`${code.text} = ${value.text}`);
}

const isOneGroup = (code: string): boolean => listAt({ code, raw: code }, 0)?.end === code.length;

function callStatement(step: Step, frame: Frame): void {
  const expression = parse(step);
  const [named, list] =
    expression.kind === "apply" ? [expression.target, expression.list] : [expression, []];
  if (named.kind !== "name") {
    refuse(
      named.kind === "unknown"
        ? "A call with such arguments"
        : "A call of a procedure of a derived type",
    );
  }
  const entity = lookUp(step.scope, named.text);
  const isOwn =
    !has(entity, "implied", "intrinsic") ||
    frame.translation.program.externalsNamed(entity.name, step.scope).length > 0;
  if (!isOwn && STOPPERS.includes(entity.name)) return stop(step, frame);
  if (!isOwn && entity.name === "flush") {
    return frame.push({ kind: "comment", text: asWritten(step) });
  }
  const { code, afterwards } = callOf(entity, list, undefined, frame);
  frame.write(code.text);
  for (const after of afterwards) after();
}

/** The unit of an output statement, and its items. */
function outputOf(step: Step): [unit: Snippet | undefined, items: Snippet[]] {
  if (step.keyword !== "write") return [undefined, itemsOf(step).slice(1)];
  const { items = [], end = 0 } = listAt(step, 0) ?? {};
  const controls = items.map(keywordOf);
  const other = controls.find(
    ([keyword]) => keyword && !["unit", "fmt", "advance"].includes(keyword),
  );
  if (other) refuse(`WRITE with ${other[0]?.toUpperCase() ?? ""}=`);
  const [, unit] =
    controls.find(([keyword], k) => (keyword ?? (k === 0 && "unit")) === "unit") ?? [];
  return [unit, itemsOf(part(step, end)).filter(({ code }) => code !== "")];
}

function output(step: Step, frame: Frame): void {
  const [unit, items] = outputOf(step);
  const stream =
    TERMINAL[unit?.code ?? "*"] ?? (unit && TERMINAL[valueAt(termOf(unit, step.scope), step)]);
  if (!stream) {
    throw new Untranslatable(
      `Output to ${unit?.code ?? ""} is not translated, as that is not known to be the terminal.`,
    );
  }
  const arrays = new Arrays(frame);
  const list = items.map((item) => {
    const term = termOf(item, step.scope);
    if (term.rank === 0) return keptValueOf(term, frame).text;
    return `...${(arrays.exactViewOf(term, "read") ?? arrays.listOf([term], undefined)).text}`;
  });
  frame.cause(Object.assign(new Effects(), { prints: true }));
  frame.push({ kind: "comment", text: `Without its format: ${asWritten(step)}` });
  frame.write(`console.${stream}(${list.join(", ")})`);
}

export function stop(step: Step, frame: Frame): void {
  frame.push({
    kind: "end",
    text: `throw new Error(${JSON.stringify(`${placeOf(step.statement)}: ${asWritten(step)}`)})`,
  });
}

/** ALLOCATE and DEALLOCATE. */
function allocation(step: Step, frame: Frame): void {
  const { scope, kind, keyword } = step;
  const items = (listAt(step, 0)?.items ?? []).map(keywordOf);
  const [status, source] = ["stat", "source"].map(
    (word) => items.find(([each]) => each === word)?.[1],
  );
  for (const [word, item] of items) {
    if (word === "stat" || word === "source") continue;
    const object = parse(item);
    const [named, list] = object.kind === "apply" ? [object.target, object.list] : [object, []];
    const array = analyse(named, scope);
    const isSized = kind !== "allocate" || list.length > 0 || source;
    if (word !== undefined || array.kind !== "name" || !isDynamic(array.entity) || !isSized) {
      refuse(`This form of ${keyword.toUpperCase()}`);
    }
    const extents = list.map((bound) => {
      const [first, last] = Object.values(boundsOf(bound, scope)).map((end?: Term) =>
        wholeValueOf(end ?? refuse("This bound"), frame),
      );
      return notNegative(countOf(first, last, whole(1)));
    });
    const size = extents.length > 0 ? extents.reduce(multiplied) : undefined;
    const shape = shapeOf(array, frame);
    const value = source
      ? new Arrays(frame).copyOf(termOf(source, scope), array.type, size)
      : size
        ? newArray(array.type, size, frame)
        : unallocated(shape.variable, frame);
    frame.write(`${shape.array("set").text} = ${value.text}`);
  }
  if (status) assign(termOf(status, scope), integerTerm(0), frame);
}

export function writeStep(step: Step, frame: Frame): void {
  const { kind, keyword, scope } = step;
  if (kind === "assignment") {
    const equals = equalsAt(step);
    if (step.code[equals + 1] === ">") refuse("The assignment of a pointer");
    assign(termOf(part(step, 0, equals), scope), termOf(part(step, equals + 1), scope), frame);
  } else if (kind === "call") callStatement(step, frame);
  else if (kind === "output") output(step, frame);
  else if (kind === "allocate" || keyword === "deallocate") allocation(step, frame);
  else if (keyword === "pause") stop(step, frame);
  else if (keyword === "flush") frame.push({ kind: "comment", text: asWritten(step) });
  else if (kind === "unknown") throw new Untranslatable("This statement is not understood.");
  else refuse(keyword.toUpperCase());
}
