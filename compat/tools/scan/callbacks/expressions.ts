// A scalar term as TypeScript. The front end has made each conversion a node, so nothing here decides a type.

import { constantOf, converted } from "../../fortran/analysis.js";
import { integerTerm, type Term, type TermOf } from "../../fortran/terms.js";
import { DOUBLE, isComplex, isInteger, isReal, isSingle, SINGLE } from "../../fortran/types.js";
import { rounded, truncated } from "../port/arithmetic.js";
import {
  atom,
  called,
  type Code,
  decimal,
  joined,
  memberOf,
  prefixed,
  whole,
} from "../port/code.js";
import { functionValueOf } from "./calls.js";
import { conditionOf, isCondition, variableIn } from "./conditions.js";
import type { Frame } from "./frame.js";
import { intrinsicValueOf } from "./intrinsics.js";
import { refuse, type Variable } from "./model.js";
import {
  isConstant,
  isNarrow,
  isPlain,
  keptValueOf,
  narrowed,
  numberOf,
  operation,
  type Ready,
  ready,
  unroundedValueOf,
  withoutParentheses,
} from "./operands.js";
import { locationOf } from "./places.js";
import { isNumber, isSingleComplex } from "./spelling.js";

type Operation = TermOf<"operation">;

/** The whole statement stands under the Check. */
const LONGEST_QUOTE = 80;

const COMPLEX_OPERATIONS = { "+": "cadd", "-": "csub", "*": "cmul", "/": "cdiv" } as const;

const isPowerOfTwo = (term: Term): boolean => Number.isInteger(Math.log2(Math.abs(numberOf(term))));

/** Whether single precision holds its value as it is. */
function isExact(term: Term, frame: Frame): boolean {
  if (numberOf(term) === unroundedValueOf(term)) return true;
  if (term.kind === "conversion") {
    const operand = withoutParentheses(term.operands[0]);
    return operand.kind === "name" && frame.smallIndices.has(frame.variableOf(operand.entity));
  }
  if (term.kind !== "operation") return false;
  const { operator, operands } = term;
  return operator === "*"
    ? operands.some(isPowerOfTwo)
    : operator === "/" && isPowerOfTwo(operands[1]);
}

const inItsPrecision = (term: Term, code: Code, frame: Frame): Code =>
  isSingle(term.type) && !isExact(term, frame) ? rounded(code) : code;

/** The last argument of a function that must round each of its steps. */
const kindOf = ({ type }: Term): Code[] =>
  type?.bytes === SINGLE.bytes ? [whole(SINGLE.bytes)] : [];

function literalOf(term: TermOf<"number">, frame: Frame): Code {
  const { value, text, type } = term;
  if (isInteger(type)) {
    return Number.isSafeInteger(value)
      ? whole(value)
      : refuse(`${text}, which has more digits than a number holds,`);
  }
  return inItsPrecision(term, decimal(value, text), frame);
}

/** The functions of complex arithmetic take a real as it is. */
function complexOperandOf(term: Term, frame: Frame): Code {
  if (term.kind !== "conversion" || isComplex(term.operands[0].type) || !term.type) {
    return frame.value(term);
  }
  return frame.value({ ...term, type: { base: "REAL", bytes: term.type.bytes } });
}

function conversionOf(term: TermOf<"conversion">, frame: Frame): Code {
  const [operand] = term.operands;
  const [from, to] = [operand.type, term.type];
  if (![from, to].every((type) => isNumber(type) || isComplex(type))) {
    frame.value(operand);
    refuse(
      `A conversion from ${from?.base ?? "an unknown type"} to ${to?.base ?? "an unknown type"}`,
    );
  }
  const narrows = to?.bytes === SINGLE.bytes && (isInteger(from) || from?.bytes !== SINGLE.bytes);
  if (isComplex(to)) {
    if (!isComplex(from)) return called(frame.intrinsic("cmplx"), complexOperandOf(term, frame));
    return narrows
      ? called(frame.intrinsic("cfround"), frame.value(operand))
      : frame.value(operand);
  }
  const given = isInteger(to) ? frame.value(operand) : keptValueOf(operand, frame);
  const code = isComplex(from) ? memberOf(given, "re") : given;
  if (isInteger(to)) return isInteger(from) ? code : truncated(code);
  return narrows ? inItsPrecision(term, code, frame) : code;
}

/** The compiler multiplies for a whole power. `**` has the same bits only for a square. */
function powerOf(term: Operation, frame: Frame): Code {
  const [base, exponent] = term.operands;
  const n = constantOf(exponent);
  if (isComplex(term.type)) {
    if (n === 1) return frame.value(base);
    if (n === -1) {
      return frame.value(operation("/", term.type, converted(integerTerm(1), term.type), base));
    }
    if (n === 2) {
      const z = frame.value(base);
      const factor = ready(isPlain(z) ? z : frame.named("base", z), term.type);
      return frame.value(operation("*", term.type, factor, factor));
    }
    if (isInteger(exponent.type)) {
      return called(
        frame.intrinsic("cpowi"),
        frame.value(base),
        frame.value(exponent),
        ...kindOf(term),
      );
    }
    const power = called(
      frame.intrinsic("cpow"),
      ...term.operands.map((each) => complexOperandOf(each, frame)),
    );
    return isSingleComplex(term.type) ? called(frame.intrinsic("cfround"), power) : power;
  }
  const [x, y] = term.operands.map((operand) => frame.value(operand));
  if (isInteger(term.type)) return n >= 0 ? joined(x, "**", y) : truncated(joined(x, "**", y));
  if (isReal(exponent.type) || n === 2 || isConstant(term)) {
    return inItsPrecision(term, joined(x, "**", y), frame);
  }
  if (term.type?.bytes === DOUBLE.bytes) {
    const square = joined(x, "**", whole(2));
    if (n === 3 && isPlain(x)) return joined(joined(x, "*", x), "*", x);
    if (n === 4) return joined(square, "**", whole(2));
    if (n === -1 || n === -2) return joined(whole(1), "/", n === -1 ? x : square);
  }
  return called(frame.intrinsic("powi"), x, y, ...kindOf(term));
}

/** The product without a minus sign before its first factor, if it has one. */
function unsigned(term: Term): Term | undefined {
  if (term.kind === "conversion" && !term.entity) {
    const operand = unsigned(term.operands[0]);
    return operand && { ...term, operands: [operand] };
  }
  if (term.kind !== "operation") return undefined;
  const { operator, operands } = term;
  if (operator === "-" && operands.length === 1) return operands[0];
  const first = operator === "*" || operator === "/" ? unsigned(operands[0]) : undefined;
  return first && { ...term, operands: [first, operands[1]] };
}

function complexOperationOf(term: Operation, frame: Frame): Code {
  const { operator, operands, type } = term;
  if (operands.length === 1) return called(frame.intrinsic("cneg"), frame.value(operands[0]));
  // -A*B is -(A*B), which shows in the sign of a zero, and so on a branch cut.
  const product = unsigned(term);
  if (product) return frame.value(operation("-", type, product));
  const name = COMPLEX_OPERATIONS[operator as keyof typeof COMPLEX_OPERATIONS];
  return called(
    frame.intrinsic(name),
    ...operands.map((each) => complexOperandOf(each, frame)),
    ...kindOf(term),
  );
}

/** No generator that lets 32 bits wrap has a smaller factor, and a double holds 31 bits times any smaller one. */
const SAFE_FACTORS = { narrow: 2 ** 10, wide: 2 ** 22 };

/** Whether it is the step of a random number generator, whose product is meant to be huge: a seed times a large factor. */
function mayOverflow(given: Term, frame: Frame): boolean {
  const term = withoutParentheses(given);
  if (term.kind !== "operation" || !isInteger(term.type) || isConstant(term)) return false;
  const { operator, operands, type } = term;
  if (/^[-+]$/.test(operator)) {
    return isNarrow(type) && operands.some((each) => mayOverflow(each, frame));
  }
  if (operator !== "*") return false;
  const variables = operands.map((each) => variableIn(each, frame));
  const isSeed = variables.some((each) => each && each.kind !== "local" && each.isSet);
  const isLarge = (each: Term): boolean =>
    Math.abs(constantOf(each)) >= SAFE_FACTORS[isNarrow(type) && isSeed ? "narrow" : "wide"];
  // The factor may come from DATA.
  const isStored = (each?: Variable): boolean =>
    each !== undefined && !each.isSet && ["saved", "field"].includes(each.kind);
  return operands.some(isLarge) || (isSeed && variables.some(isStored));
}

function operationOf(term: Operation, frame: Frame): Code {
  const { operator, operands, type } = term;
  if (operator === "(" || (operator === "+" && operands.length === 1)) {
    return frame.value(operands[0]);
  }
  if (isCondition(term)) return conditionOf(term, frame);
  if (type && operator === "**") return powerOf(term, frame);
  if (isComplex(type)) return complexOperationOf(term, frame);
  const [left, right] = operands.map((operand) => frame.value(operand));
  if (!type) refuse(`This use of ${operator}`);
  if (operands.length === 1) return prefixed("-", left);
  const code = joined(left, operator === "//" ? "+" : operator, right);
  if (mayOverflow(term, frame)) {
    if (!isNarrow(type)) refuse("This product, which may have more digits than a number holds,");
    return operator === "*" ? called("Math.imul", left, right) : narrowed(code);
  }
  if (!isInteger(type) || operator !== "/") return inItsPrecision(term, code, frame);
  // The engine then divides integers, which is several times as fast.
  return isNarrow(type) ? narrowed(code) : truncated(code);
}

/** The program may give a field any number, where Fortran would have rounded it. */
function variableValueOf(term: TermOf<"name" | "part">, frame: Frame): Code {
  const index = term.kind === "name" ? frame.impliedIndices.get(term.entity.name) : undefined;
  if (index) return index;
  const { code, variable } = locationOf(term, "read", frame);
  if (variable.kind !== "field") return code;
  if (isSingleComplex(term.type)) return called(frame.intrinsic("cfround"), code);
  return isSingle(term.type) && term.kind === "name" ? rounded(code) : code;
}

export function valueOf(term: Term | Ready, frame: Frame): Code {
  if ("code" in term) return term.code;
  const { type } = term;
  if (isComplex(type)) frame.translation.facts.learn(frame.translation, "heedsSignOfZero");
  if (
    type &&
    (isReal(type) || isComplex(type)) &&
    ![SINGLE.bytes, DOUBLE.bytes].includes(type.bytes)
  ) {
    refuse(
      Number.isNaN(type.bytes)
        ? "A number of an unknown kind"
        : `A number of the kind ${type.bytes}`,
    );
  }
  switch (term.kind) {
    case "number":
      return literalOf(term, frame);
    case "text":
      return atom(JSON.stringify(term.value));
    case "logical":
      return atom(String(term.value));
    case "complex":
      return called(frame.intrinsic("cmplx"), ...term.operands.map((part) => frame.value(part)));
    case "name":
    case "part":
      return variableValueOf(term, frame);
    case "operation":
      return operationOf(term, frame);
    case "conversion":
      return conversionOf(term, frame);
    case "intrinsic":
      return intrinsicValueOf(term, frame);
    case "call":
      return functionValueOf(term, frame);
    case "component":
      return isComplex(term.parent.type)
        ? memberOf(frame.value(term.parent), term.name)
        : refuse(`${term.name}, which is a component of a derived type,`);
    case "unknown":
      return refuse(
        term.what.length > LONGEST_QUOTE ? `${term.what.slice(0, LONGEST_QUOTE)}…` : term.what,
      );
    default:
      return refuse("An array in place of a scalar");
  }
}
