// Comparisons and logical operations.
//
// After `k === 1`, TypeScript's compiler takes k to be that literal, even past a call that sets it, and refuses
// to compare it with another. So the variables that it has narrowed are followed here.

import { rootOf, type Term, type TermOf } from "../../fortran/terms.js";
import { isComplex, isInteger, LOGICAL } from "../../fortran/types.js";
import { COMPARISONS } from "../port/arithmetic.js";
import { called, type Code, joined, prefixed } from "../port/code.js";
import type { Frame } from "./frame.js";
import { refuse, type Variable } from "./model.js";
import { isConstant, operation, withoutParentheses } from "./operands.js";
import { isLogical, isNumber } from "./spelling.js";

type Operation = TermOf<"operation">;

const OPPOSITES: Readonly<Partial<Record<string, string>>> = {
  ...{ "==": "/=", "/=": "==", ".eqv.": ".neqv.", ".neqv.": ".eqv." },
  ...{ "<": ">=", ">=": "<", ">": "<=", "<=": ">" },
};

export const isCondition = ({ operator }: Operation): boolean =>
  operator in COMPARISONS || operator.startsWith(".");

/** With NaN, x >= 0 is not the opposite of x < 0. */
export function negationOf(given: Term): Term {
  const term = withoutParentheses(given);
  if (term.kind !== "operation") return operation(".not.", LOGICAL, term);
  const { operator, operands } = term;
  if (operator === ".not.") return operands[0];
  const opposite =
    /^[<>]/.test(operator) && !isInteger(operands[0].type) ? undefined : OPPOSITES[operator];
  return opposite ? { ...term, operator: opposite } : operation(".not.", LOGICAL, term);
}

/** The term as the compiler sees its code, which has neither these conversions nor a plus sign. */
function bare(term: Term): Term {
  const isUnseen =
    term.kind === "conversion" ||
    (term.kind === "operation" && term.operands.length === 1 && /[(+]/.test(term.operator));
  return isUnseen ? bare(term.operands[0]) : term;
}

export function variableIn(term: Term, frame: Frame): Variable | undefined {
  const root = rootOf(bare(term));
  return root && !frame.impliedIndices.has(root.entity.name)
    ? frame.variableOf(root.entity)
    : undefined;
}

function mayBeLiteral(given: Term, frame: Frame): boolean {
  const term = bare(given);
  const variable = variableIn(term, frame);
  const isChoice = term.kind === "intrinsic" && term.name === "merge";
  return isChoice || isConstant(term) || (variable !== undefined && frame.narrowed.has(variable));
}

/** The variables that the compiler narrows when a condition has an outcome. */
export function narrowedBy(given: Term | undefined, outcome: boolean, frame: Frame): Variable[] {
  const term = given && withoutParentheses(given);
  if (term?.kind !== "operation") return [];
  const { operator, operands } = term;
  if (operator === (outcome ? "==" : "/=")) {
    return operands.flatMap((operand) => variableIn(operand, frame) ?? []);
  }
  if (![".not.", ".and.", ".or."].includes(operator)) return [];
  return operands.flatMap((operand) =>
    narrowedBy(operand, outcome !== (operator === ".not."), frame),
  );
}

export function narrowing<Result>(
  variables: readonly Variable[],
  frame: Frame,
  action: () => Result,
): Result {
  const added = variables.filter((variable) => !frame.narrowed.has(variable));
  for (const variable of added) frame.narrowed.add(variable);
  try {
    return action();
  } finally {
    for (const variable of added) frame.narrowed.delete(variable);
  }
}

/** The code of a number that is to be compared with literals. */
export function comparableOf(term: Term, frame: Frame): Code {
  const code = frame.value(term);
  const variable = variableIn(term, frame);
  if (variable) frame.translation.facts.learn(variable, "isCompared");
  return mayBeLiteral(term, frame) ? called("Number", code) : code;
}

/**
 * The values of operands of which JavaScript may skip all but the first. The compiled program computes all, which
 * shows if a function among them sets a variable.
 */
export function eagerly(operands: readonly (() => Code)[], frame: Frame): Code[] {
  const codes: Code[] = [];
  const effects = operands.map((operand) => frame.watch(() => codes.push(operand())));
  const acts = effects.slice(1).some(({ sets, prints }) => sets.size > 0 || prints);
  return acts ? codes.map((code) => frame.named("operand", code)) : codes;
}

function comparisonOf({ operator, operands }: Operation, frame: Frame): Code {
  const [left, right] = operands;
  const isEquality = operator === "==" || operator === "/=";
  if (isEquality && isComplex(left.type)) {
    const equal = called(frame.intrinsic("cequal"), frame.value(left), frame.value(right));
    return operator === "==" ? equal : prefixed("!", equal);
  }
  const other = isEquality ? variableIn(right, frame) : undefined;
  if (other) frame.translation.facts.learn(other, "isCompared");
  const first =
    isEquality && (mayBeLiteral(right, frame) || !isConstant(left))
      ? comparableOf(left, frame)
      : frame.value(left);
  const code = joined(first, COMPARISONS[operator] as string, frame.value(right));
  return operands.every(({ type }) => isNumber(type))
    ? code
    : refuse("A comparison of values that are not numbers");
}

export function conditionOf(term: Operation, frame: Frame): Code {
  const { operator, operands } = term;
  const [left, right] = operands;
  if (operator in COMPARISONS) return comparisonOf(term, frame);
  if (!operands.every(({ type }) => isLogical(type))) {
    for (const operand of operands) frame.value(operand);
    refuse(`This use of ${operator}`);
  }
  if (operator === ".not.") return prefixed("!", frame.value(left));
  if (operator.endsWith("eqv.")) {
    return joined(
      called("Boolean", frame.value(left)),
      operator === ".eqv." ? "===" : "!==",
      frame.value(right),
    );
  }
  const isAnd = operator === ".and.";
  const second = (): Code =>
    narrowing(narrowedBy(left, isAnd, frame), frame, () => frame.value(right));
  const [one, other] = eagerly([() => frame.value(left), second], frame);
  return joined(one, isAnd ? "&&" : "||", other);
}
