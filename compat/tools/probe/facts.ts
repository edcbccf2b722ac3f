// The facts that the manual lists as not verified for Fortran, each with the calls that test it.
import { GENERAL_FACTS } from "../../shared/families/common.js";
import { generalFactsOf, ownFactsOf } from "../../shared/families/index.js";
import { FORTRAN } from "../verify/signatures.js";
import { exitChecks } from "./agreements.js";
import { ask, type Check } from "./questions.js";

export interface Fact {
  readonly routine: string;
  readonly text: string;
  /** Empty if no call can settle it. */
  readonly checks: readonly Check[];
  readonly isOfCodes?: boolean;
}

export function unverifiedFacts(): Fact[] {
  const universal = [...GENERAL_FACTS.all, ...GENERAL_FACTS.fortran].filter(({ only }) => !only);
  const particular = Object.keys(FORTRAN)
    .sort()
    .flatMap((routine) =>
      [...generalFactsOf(routine), ...ownFactsOf(routine)]
        .filter((fact) => !universal.includes(fact))
        .map(({ text, about, questions }) => ({
          routine,
          text,
          isOfCodes: about !== undefined,
          checks: about
            ? exitChecks(routine)
            : (questions?.(routine) ?? []).flatMap(
                ({ routine: asked = routine, changes, readings, again }) =>
                  ask(asked, changes, readings, again),
              ),
        })),
    );
  return [
    ...universal.map(({ text }) => ({ routine: "every routine", text, checks: [] })),
    ...particular,
  ];
}
