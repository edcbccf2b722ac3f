// References to functions: Fortran's own, NAG's and the program's.

import { inOrder, routineOf } from "../../calls/fortran-calls.js";
import {
  analyse,
  constantOf as integerOf,
  isProcedure,
  isStatementFunction,
  needsRun,
} from "../../fortran/analysis.js";
import { INTRINSICS } from "../../fortran/intrinsics.js";
import { has, type Step } from "../../fortran/scope.js";
import { signatureOf } from "../../fortran/signatures.js";
import { type Term, type TermOf, termsIn } from "../../fortran/terms.js";
import { isSingle } from "../../fortran/types.js";
import { ELEMENTARY, lastDigitOf, rounded } from "../port/arithmetic.js";
import { called, type Code, identifier, whole } from "../port/code.js";
import { type Definition } from "../port/translator.js";
import { SIGNED, spell, suppliedFor } from "./intrinsics.js";
import type { Subscripts } from "./subscripts.js";
import type { FortranTranslator } from "./translator.js";

/** A compiler computes such a term exactly, and rounds it once. */
export const isConstant = (term: Term): boolean => !termsIn(term).some(needsRun);

export class References {
  constructor(
    private readonly translator: FortranTranslator,
    private readonly subscripts: Subscripts,
    private readonly step: Step,
    private readonly externalOf: (name: string) => Definition | undefined,
  ) {}

  intrinsic(term: TermOf<"intrinsic">): Code {
    const { name, entity, operands, type } = term;
    const [first, second] = operands;
    const isRedefined = !has(entity, "intrinsic") && this.externalOf(entity.name);
    this.translator.doubtName(
      entity.name,
      entity.doubt ??
        (isRedefined
          ? "the sources define a function of this name, which counts only where it is declared EXTERNAL"
          : undefined),
    );
    const isInquiry = INTRINSICS.get(name)?.class === "inquiry";
    for (const each of isInquiry ? termsIn(first) : []) {
      if (each.kind === "name") this.translator.heed(each);
    }
    if (!first || operands.includes(undefined) || term.rank !== 0) {
      return this.translator.givenUp(
        term.rank === 0 ? `This use of ${name}` : `${name} of a whole array`,
      );
    }
    if (["size", "lbound", "ubound"].includes(name)) {
      const code = second
        ? this.subscripts.inquire(name, first, integerOf(second) - 1 || 0)
        : this.translator.lengthOf(first);
      return code && !(second && Number.isNaN(integerOf(second)))
        ? code
        : this.translator.givenUp(`This use of ${name}`);
    }
    if (isInquiry && !Number.isNaN(integerOf(term))) return whole(integerOf(term));

    const scalars = (): Code[] => this.translator.values(operands as Term[], SIGNED.includes(name));
    this.translator.heedKind(`the result of ${name}`, type);
    if (isSingle(type) && ELEMENTARY.has(name) && name !== "sqrt" && !isConstant(term)) {
      this.translator.doubt(lastDigitOf(name));
    }
    const code = spell(term, { scalars, array: () => this.translator.array(first, true) });
    if (code ?? INTRINSICS.get(name)?.class !== "elemental") {
      return code ?? this.translator.givenUp(`This use of ${name}`);
    }
    if (suppliedFor(term)) {
      const value = called(this.translator.imported("intrinsics", name), ...scalars());
      if (isSingle(type) && !isConstant(term)) this.translator.doubt(lastDigitOf(name));
      return isSingle(type) ? rounded(value) : value;
    }
    this.translator.doubt(`JavaScript lacks Fortran's ${name}, so the port must supply it.`);
    return called(identifier(name), ...scalars());
  }

  call({ name, entity, actuals, type }: TermOf<"call">): Code {
    const { scope } = this.step;
    const routine = routineOf(entity, scope);
    if (routine && entity.binding === undefined) {
      return this.translator.nested(routine, inOrder(actuals, entity, routine));
    }

    const callee = identifier(name);
    this.translator.doubtName(name, entity.doubt);
    this.translator.heedKind(`the result of ${name}`, type);
    if (entity.specifics) {
      this.translator.doubt(`${callee} is a generic name, so the type of its result is not known.`);
    } else if (!isProcedure(entity) && (entity.doubt ?? has(entity, "foreign"))) {
      this.translator.doubt(
        `${callee} may be a function or an array, as its declaration was not found. It is assumed to be a function; an array counts from 0.`,
      );
    } else if (!type) {
      this.translator.doubt(
        `${callee} is assumed to be a function, which the port must supply. The type of its result is not known.`,
      );
    }

    const formals = signatureOf(entity)?.formals;
    const operands = actuals.map((actual, i) => {
      const term = analyse(actual, scope);
      const takesScalar = isStatementFunction(entity, scope) || formals?.at(i)?.rank === 0;
      if (term.kind === "part" && term.rank === 0 && !takesScalar && type) {
        this.translator.doubt(
          `${callee} is given an element of an array. If it takes an array, give it all from that element on.`,
        );
      }
      return term.rank > 0 ? this.translator.array(term) : this.translator.value(term);
    });
    return called(callee, ...operands);
  }
}
