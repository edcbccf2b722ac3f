// Fits the prose that equivalent routines share to one of them.
import {
  EQUIVALENTS,
  familyNameOf,
  interfaceOf,
  modelOf,
  stemOf,
} from "../../compat/shared/families/names.js";
import { C } from "../../compat/shared/signatures/c.js";
import { FORTRAN } from "../../compat/shared/signatures/fortran.js";
import { TOOLBOX } from "../../compat/shared/signatures/toolbox.js";

const SIGNATURES = { ...FORTRAN, ...C, ...TOOLBOX };

/** The words by which a text can single a routine out: its interface, its family, its arguments and its outputs. */
const traitsOf = (routine: string): string[] => [
  interfaceOf(routine),
  familyNameOf(routine),
  ...SIGNATURES[routine].parameters.map(({ name }) => name),
  ...(routine in TOOLBOX ? TOOLBOX[routine].outputs : []),
];

const ALL_TRAITS = new Set(Object.keys(SIGNATURES).flatMap(traitsOf));

/** The first of some words that fits a routine. */
function firstTrait(words: string, routine: string): string | undefined {
  const list = words.split(" ");
  const unknown = list.find((word) => !ALL_TRAITS.has(word));
  if (unknown) throw new Error(`${unknown} is not an argument, a family or an interface.`);
  return list.find((word) => traitsOf(routine).includes(word));
}

/**
 * What a reader of one routine's page would call in place of a Fortran routine. It is in the same interface if that
 * has an equivalent, and is never a withdrawn function.
 */
function counterpartOf(fortranName: string, routine: string): string {
  const candidates = EQUIVALENTS[familyNameOf(fortranName)].filter(
    (other) => interfaceOf(other) === interfaceOf(routine),
  );
  const counterpart =
    candidates.find((other) => stemOf(other) === stemOf(fortranName)) ?? candidates.at(0);
  if (counterpart === undefined) return fortranName;
  return counterpart in C ? modelOf(counterpart) : counterpart;
}

/** The innermost, as they may be nested. */
const CONDITIONAL = /\{@if ([\w ]+)\}((?:(?!\{@if )[^])*?)\{@end\}/;

/**
 * - `{@if a b}…{@else}…{@end}` keeps its first text if either word fits the routine, and otherwise its second, if any.
 * - `{@argument a b}` becomes the first of those arguments that the routine has.
 * - A Fortran routine's name becomes that of its counterpart.
 */
export function tailored(text: string, routine: string): string {
  while (CONDITIONAL.test(text)) {
    text = text.replace(CONDITIONAL, (_, words: string, body: string) => {
      const [fitting, other = ""] = body.split("{@else}");
      return firstTrait(words, routine) ? fitting : other;
    });
  }
  return text
    .replace(/\{@argument ([\w ]+)\}/g, (_, names: string) => {
      const name = firstTrait(names, routine);
      if (!name) throw new Error(`${routine} has none of the arguments ${names}.`);
      return `\`${name}\``;
    })
    .replace(/\bd01\w\wf\b/g, (other) => counterpartOf(other, routine));
}
