// What is known of a MATLAB value without a run. A variable has what all its assignments agree on.

import { nagNameOf } from "../../calls/names.js";
import type { Expression, Of } from "../../syntax/expression.js";
import {
  CONSTANTS,
  COUNTS,
  ELEMENTWISE,
  FILLINGS,
  INTEGER_CLASSES,
  OTHER_CLASSES,
  WITH_BRANCH_CUTS,
} from "./library.js";
import type { Assignment, MatlabFile, Workspace } from "./workspaces.js";

/** A "vector" has one row or one column, and an "array" is any matrix of numbers. Undefined stands for anything. */
export type Shape = "scalar" | "vector" | "array" | undefined;

export interface Facts {
  readonly shape: Shape;
  /** "other" is single precision, or a narrow integer. */
  readonly class: "double" | "integer" | "logical" | "other" | undefined;
  /** Whether it is known to be no complex number. */
  readonly isReal: boolean;
}

const UNKNOWN: Facts = { shape: undefined, class: undefined, isReal: false };
const SCALAR: Facts = { shape: "scalar", class: "double", isReal: true };
const SHAPES: readonly Shape[] = ["scalar", "vector", "array", undefined];
/** Variables are followed through so many others. */
const MOST_DEPTH = 32;

export const isTest = (operator: string): boolean => /^[<>=~&|]/.test(operator);

export const isWholeNumber = (expression: Expression): boolean =>
  expression.kind === "unary"
    ? isWholeNumber(expression.operand)
    : expression.kind === "number" && Number.isInteger(Number(expression.text));

const widest = (all: readonly Facts[]): Shape =>
  SHAPES[Math.max(0, ...all.map(({ shape }) => SHAPES.indexOf(shape)))];

/** `*`, `/` and `^` are operations on matrices, unless the right operands are scalars. */
export function isElementwise(operator: string, operands: readonly Facts[]): boolean {
  const [left, right] = operands.map(({ shape }) => shape === "scalar");
  return { "*": left || right, "/": right, "^": left && right }[operator] ?? true;
}

/** Two vectors may be a row and a column, and then give a matrix. */
function elementwise(operands: readonly Facts[]): Facts {
  const shape = widest(operands);
  const classes = operands.map((each) => each.class);
  return {
    shape:
      shape === "vector" && operands.filter((each) => each.shape === shape).length > 1
        ? "array"
        : shape,
    isReal: operands.every(({ isReal }) => isReal),
    class: classes.includes("other")
      ? "other"
      : classes.includes("integer")
        ? "integer"
        : classes.includes(undefined)
          ? undefined
          : "double",
  };
}

export class Shapes {
  /** The parameters of the anonymous function that is being read. */
  readonly locals = new Map<string, Facts>();
  private readonly known = new Map<string, Facts>();
  private depth = 0;

  constructor(
    private readonly file: MatlabFile,
    private readonly workspace: Workspace,
    /** Those of the anonymous functions around the call. */
    private readonly formals: readonly string[],
  ) {}

  isVariable(name: string): boolean {
    return (
      this.locals.has(name) || this.formals.includes(name) || this.workspace.variables.has(name)
    );
  }

  /** Whether a name means a function or a constant of MATLAB's or of NAG's, if there is one. */
  isFree(name: string): boolean {
    return !this.isVariable(name) && !this.file.functions.has(name);
  }

  /** The only assignment of a variable, if it has one and that sets the whole. */
  onlyAssignment(name: string): Required<Pick<Assignment, "at" | "value">> | undefined {
    const all =
      this.locals.has(name) || this.formals.includes(name)
        ? []
        : (this.workspace.variables.get(name) ?? []);
    const { at = 0, value, isPartial, isLoop } = all.at(0) ?? {};
    return all.length === 1 && value && !isPartial && !isLoop ? { at, value } : undefined;
  }

  /** Whether some parentheses hold subscripts. Only those can have a colon by itself, or `end`. */
  isSubscripted({ target, list }: Of<"apply">): boolean {
    const showsIt = (item: Expression): boolean =>
      item.kind === "range"
        ? item.parts.some((part) => !part || showsIt(part))
        : item.kind === "binary"
          ? showsIt(item.left)
          : item.kind === "name" && item.text === "end";
    return (
      list.some(showsIt) ||
      (target.kind === "name" &&
        this.isVariable(target.text) &&
        this.of(target).shape !== undefined)
    );
  }

  /** The name of the function that is applied, if it is not the program's own. */
  functionOf({ target }: Of<"apply">): string {
    return target.kind === "name" && this.isFree(target.text) ? target.text : "";
  }

  of(expression: Expression): Facts {
    switch (expression.kind) {
      case "number":
        return SCALAR;
      case "name":
        return this.ofName(expression.text);
      case "unary": {
        const { operator, operand } = expression;
        if (operator === "@") return UNKNOWN;
        const facts = this.of(operand);
        return operator === "'"
          ? facts
          : { ...elementwise([facts]), ...(operator === "~" && { class: "logical" }) };
      }
      case "binary": {
        const operands = [expression.left, expression.right].map((side) => this.of(side));
        const isRoot = expression.operator.endsWith("^") && !isWholeNumber(expression.right);
        const facts = { ...elementwise(operands), ...(isRoot && { isReal: false }) };
        const isMatrixOperation =
          !isElementwise(expression.operator, operands) && facts.shape !== undefined;
        return isTest(expression.operator)
          ? { ...facts, class: "logical", isReal: true }
          : isMatrixOperation
            ? { ...facts, shape: "array" }
            : facts;
      }
      case "range":
        return {
          ...elementwise(expression.parts.map((part) => (part ? this.of(part) : UNKNOWN))),
          shape: "vector",
        };
      case "matrix": {
        const { rows } = expression;
        const items = rows.flat().map((item) => this.of(item));
        const isFlat =
          widest(items) === "scalar" && (rows.length === 1 || rows.length === items.length);
        const shape = isFlat
          ? items.length === 1
            ? "scalar"
            : "vector"
          : widest(items) && "array";
        const areTests = items.length > 0 && items.every((item) => item.class === "logical");
        return { ...elementwise(items), shape, ...(areTests && { class: "logical" }) };
      }
      case "apply":
        return this.ofApplication(expression);
      default:
        return UNKNOWN;
    }
  }

  private ofApplication(expression: Of<"apply">): Facts {
    const { target, list } = expression;
    const name = this.functionOf(expression);
    const operands = list.map((item) =>
      item.kind === "name" && item.text === "end" ? SCALAR : this.of(item),
    );
    if (ELEMENTWISE.get(name)?.count === list.length) {
      const facts = elementwise(operands);
      return {
        ...facts,
        isReal:
          name === "abs" ||
          (facts.isReal && (!WITH_BRANCH_CUTS.test(name) || list[0].kind === "number")),
        class: INTEGER_CLASSES.includes(name) ? "integer" : name === "double" ? name : facts.class,
      };
    }
    if (OTHER_CLASSES.test(name)) return { ...elementwise(operands), class: "other" };
    if (COUNTS.includes(name) || (list.length === 0 && this.ofName(name) === SCALAR)) return SCALAR;
    if (name === "linspace") return { ...elementwise(operands), shape: "vector" };
    if (FILLINGS.has(name)) {
      const isLine =
        list.length === 2 && list.some((item) => item.kind === "number" && item.text === "1");
      return {
        shape: isLine ? "vector" : "array",
        isReal: true,
        class: list.some(({ kind }) => kind === "text") ? undefined : "double",
      };
    }
    const array = name === "" && target.kind === "name" ? this.ofName(target.text) : UNKNOWN;
    if (!array.shape) return UNKNOWN;
    const isElement = operands.every((each) => each.shape === "scalar" && each.class !== "logical");
    const isSection = list.length === 1 && list[0].kind === "range";
    return { ...array, shape: isElement ? "scalar" : isSection ? "vector" : "array" };
  }

  private ofName(name: string): Facts {
    const local = this.locals.get(name);
    if (local ?? this.formals.includes(name)) return local ?? UNKNOWN;
    if (!this.isFree(name)) return this.ofVariable(name);
    if (name === "true" || name === "false") return { ...SCALAR, class: "logical" };
    const isConstant =
      CONSTANTS.has(name) || /^x0[12]$/.test(nagNameOf(name, "matlab")?.chapter ?? "");
    return isConstant || name === "end" ? SCALAR : UNKNOWN;
  }

  /** An assignment such as k = k + 1 is judged by what the others agree on. */
  private ofVariable(name: string): Facts {
    const assignments = this.workspace.variables.get(name);
    const known = this.known.get(name);
    if (known ?? !assignments) return known ?? UNKNOWN;
    if (this.workspace.doubt ?? this.depth > MOST_DEPTH) return UNKNOWN;

    const locals = [...this.locals];
    this.locals.clear();
    this.depth++;
    const before = new Map(this.known);
    const under = (assumed: Facts, some: readonly Assignment[]): Facts => {
      this.known.set(name, assumed);
      const all = some.map((assignment) => this.ofAssignment(assignment));
      return {
        shape: widest(all),
        isReal: all.every(({ isReal }) => isReal),
        class: all.every((each) => each.class === all[0].class) ? all[0].class : undefined,
      };
    };
    const first = under(UNKNOWN, assignments.slice(0, 1));
    const all = under(first, assignments);
    const holds =
      all.shape === first.shape && all.class === first.class && all.isReal === first.isReal;
    // What was found under a wrong assumption is forgotten.
    if (!holds) {
      for (const other of this.known.keys()) if (!before.has(other)) this.known.set(other, UNKNOWN);
    }
    const facts = holds ? all : under(UNKNOWN, assignments);
    this.known.set(name, facts);
    this.depth--;
    for (const [local, own] of locals) this.locals.set(local, own);
    return facts;
  }

  private ofAssignment({ value, isPartial, isLoop }: Assignment): Facts {
    const expression = value?.();
    const facts = expression ? this.of(expression) : UNKNOWN;
    if (isLoop) return expression?.kind === "range" ? { ...facts, shape: "scalar" } : UNKNOWN;
    return isPartial ? { ...facts, shape: facts.shape && "array" } : facts;
  }
}
