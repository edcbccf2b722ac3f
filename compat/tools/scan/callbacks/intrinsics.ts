// References to Fortran's intrinsic functions: from `Math` where that has them, and else from `quadrature-d01/intrinsics`.

import { constantOf as integerOf, converted } from "../../fortran/analysis.js";
import { INTRINSICS } from "../../fortran/intrinsics.js";
import { has } from "../../fortran/scope.js";
import type { Term, TermOf } from "../../fortran/terms.js";
import { isComplex, isSingle } from "../../fortran/types.js";
import { SIGNED, spell, suppliedFor } from "../fortran/intrinsics.js";
import { rounded, truncated } from "../port/arithmetic.js";
import { atom, called, chosen, type Code, joined, memberOf, whole } from "../port/code.js";
import { eagerly, narrowedBy, narrowing } from "./conditions.js";
import type { Frame } from "./frame.js";
import { refuse } from "./model.js";
import { keptValueOf } from "./operands.js";
import { inquiryOf, reductionOf } from "./reductions.js";
import { isSingleComplex } from "./spelling.js";
import type { IntrinsicName } from "./translation.js";

type Reference = TermOf<"intrinsic">;

const OF_COMPLEX: readonly IntrinsicName[] = [
  ...(["abs", "conjg", "sqrt", "exp", "log", "sin", "cos", "tan", "sinh", "cosh", "tanh"] as const),
  ...(["asin", "acos", "atan", "asinh", "acosh", "atanh"] as const),
];
/** A call's port writes these out, which repeats their arguments. */
const BRIEFER: readonly IntrinsicName[] = ["sign", "nint", "anint", "modulo"];
/** Their result needs no rounding in the precision of their argument. */
const EXACT = ["sign", "anint", "aint", "conjg", "fraction"];

function complexFunctionOf({ name, type }: Reference, operand: Term, frame: Frame): Code {
  const z = frame.value(operand);
  if (name === "aimag") return memberOf(z, "im");
  const code = called(
    frame.intrinsic(
      OF_COMPLEX.find((each) => each === name) ?? refuse(`${name} of a complex number`),
    ),
    z,
  );
  if (EXACT.includes(name)) return code;
  return isSingleComplex(type)
    ? called(frame.intrinsic("cfround"), code)
    : isSingle(type)
      ? rounded(code)
      : code;
}

function cmplxOf({ type }: Reference, operands: readonly Term[], frame: Frame): Code {
  if (isComplex(operands[0].type)) return frame.value(converted(operands[0], type));
  const partType = type && { base: "REAL", bytes: type.bytes };
  return called(
    frame.intrinsic("cmplx"),
    ...operands.map((part) => frame.value(converted(part, partType))),
  );
}

function mergeOf([ifTrue, ifFalse, mask]: readonly Term[], frame: Frame): Code {
  const under = (outcome: boolean, term: Term) => (): Code =>
    narrowing(narrowedBy(mask, outcome, frame), frame, () => frame.value(term));
  const [test, one, other] = eagerly(
    [() => frame.value(mask), under(true, ifTrue), under(false, ifFalse)],
    frame,
  );
  return chosen(test, one, other);
}

/** What a reference depends on, apart from its arguments. */
function heed({ entity }: Reference, frame: Frame): void {
  if (entity.doubt) {
    frame.doubts.add(`It is not certain what ${entity.name} is, because ${entity.doubt}.`);
  }
  if (
    !has(entity, "intrinsic") &&
    frame.translation.program.externalsNamed(entity.name, frame.scope).length > 0
  ) {
    frame.push({
      kind: "comment",
      text: `The program has its own ${entity.name}. Without EXTERNAL, gfortran takes the intrinsic here.`,
    });
  }
}

export function intrinsicValueOf(term: Reference, frame: Frame): Code {
  const { name, type } = term;
  const operands = term.operands.filter((operand) => operand !== undefined);
  const [first] = operands;
  const kind = INTRINSICS.get(name)?.class;
  heed(term, frame);
  if (operands.length === 0) refuse(`This use of ${name}`);
  if (kind === "reduction") return reductionOf(term, frame);
  if (["size", "lbound", "ubound", "allocated"].includes(name)) return inquiryOf(term, frame);
  if (
    name === "present" &&
    first.kind === "name" &&
    frame.variableOf(first.entity).kind === "formal"
  ) {
    const holder = frame.idly(true, () => frame.holderOf(frame.variableOf(first.entity), "read"));
    return joined(atom(holder.text.replace("!", "")), "!==", atom("undefined"));
  }
  if (kind === "inquiry" && !Number.isNaN(integerOf(term))) return whole(integerOf(term));
  if (kind === "transformational" || operands.length < term.operands.length) {
    refuse(`This use of ${name}`);
  }
  if (name === "cmplx" || name === "dcmplx") return cmplxOf(term, operands, frame);
  if (name === "merge" && operands.length === 3) return mergeOf(operands, frame);
  if (isComplex(first.type)) return complexFunctionOf(term, first, frame);

  const isSigned = SIGNED.includes(name) && operands.length === 2;
  if (isSigned) frame.translation.facts.learn(frame.translation, "heedsSignOfZero");
  const scalars = (): Code[] =>
    operands.map((operand) => (isSigned ? keptValueOf(operand, frame) : frame.value(operand)));
  const supplied = BRIEFER.find((each) => each === name) ?? suppliedFor(term);
  if (supplied ?? name === "aint") {
    const code = supplied
      ? called(frame.intrinsic(supplied), ...scalars())
      : truncated(scalars()[0]);
    return isSingle(type) && !(EXACT.includes(name) && isSingle(first.type)) ? rounded(code) : code;
  }
  return (
    spell(term, { scalars, array: () => refuse(`This use of ${name}`) }) ??
    refuse(`The intrinsic ${name}`)
  );
}
