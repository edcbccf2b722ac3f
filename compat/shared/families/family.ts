// The terms in which a family of equivalent routines is described. The routines' own codes, their pages,
// `verify` and `probe` all come from these records. No routine imports one, so none reaches a user's bundle.

import {
  type FamilyName,
  type FortranName,
  isOneOf,
  type ModelName,
  type RoutineName,
  type RoutineOrStem,
  type ToolboxName,
} from "./names.js";
import type { Reading } from "./readings.js";

/** Arguments by name. A callback is a formula, so that it can be written as Fortran too. */
export type Values = Record<string, unknown>;

/** Some of a family's routines. */
export interface Selection {
  readonly only?: readonly RoutineOrStem[];
  readonly except?: readonly RoutineOrStem[];
}

/** One value, or the usual one with its exceptions. A Toolbox function follows its Fortran routine. */
export type ByRoutine<Value> =
  Value | { readonly usual: Value; readonly exceptions: Partial<Record<ModelName, Value>> };

/** A change to the ordinary inputs that triggers an exit. It does not apply to a routine that lacks one of its arguments. */
export interface Trigger extends Selection {
  readonly changes: Values;
}

/** One way in which a call can end with a code. The selection says where it can arise. */
export interface Exit extends Selection {
  /**
   * After a warning the result is usable, and a Toolbox function returns. After an input error no
   * callback has been made. Any other exit is a failure.
   */
  readonly kind: "warning" | "input error" | "failure";
  /** A text describes a code that the routine works out. */
  readonly ifail?: ByRoutine<number | string>;
  /** The name of C's code. */
  readonly code?: ByRoutine<string>;
  /** This and the remedy are prose for the pages, and may have the tags of `docs/compose/tailoring.ts`. */
  readonly meaning: string;
  readonly remedy: string;
  readonly triggers?: readonly Trigger[];
}

/** A call that a licensee's library can be asked to make. */
export interface Question {
  readonly changes: Values;
  readonly readings: readonly Reading[];
  /** Another routine than that of the fact. */
  readonly routine?: FortranName;
  /** The scalars that change for a second call with the same variables. */
  readonly again?: Values;
}

/** Something that was recalled or inferred, and not seen in a NAG document or output. */
export interface UnverifiedFact extends Selection {
  readonly text: string;
  /** Set if it is settled by triggering the exits. Codes of an old manual are documented, and so less in doubt. */
  readonly about?: "codes" | "codes of an old manual";
  readonly questions?: (routine: string) => readonly Question[];
}

/** What a case of `verify` may give in place of the arguments in which equivalent routines differ. */
export interface Shorthands extends Record<"limit" | "limlst" | "key" | "breaks", number> {
  readonly points: readonly number[];
  readonly inf: number | undefined;
  readonly n: number | undefined;
}

export interface Family<Name extends FamilyName = FamilyName> {
  readonly name: Name;
  /** What its routines were checked against, in a few words. They have never been run beside NAG's. */
  readonly checkedAgainst: string;
  /** The agreement that can be expected on that evidence. */
  readonly agreement: string;
  /** Set where NAG has not published every decision of its method, or draws random numbers. */
  readonly hasOwnMethod?: true;
  /** Inputs on which they succeed. */
  readonly ordinary: Values;
  /** The defaults of the Toolbox's optional inputs, other than sizes. */
  readonly defaults?: Readonly<Record<string, number>>;
  /** A routine's arguments that follow from the shorthands. A constant of C is given by its name. */
  readonly derived?: Partial<
    Record<ModelName<Name> | (ToolboxName & RoutineName<Name>), (shorthands: Shorthands) => Values>
  >;
  /** By the reason that the shared code gives. */
  readonly exits: Readonly<Record<string, Exit>>;
  readonly unverified: readonly UnverifiedFact[];
}

export const family = <Name extends FamilyName>(
  name: Name,
  record: Omit<Family<NoInfer<Name>>, "name">,
): Family<Name> => ({ name, ...record });

type Codes = readonly [ifail: Exit["ifail"], code?: Exit["code"]];

const exitOf =
  (kind: Exit["kind"]) =>
  (
    [ifail, code]: Codes,
    meaning: string,
    remedy: string,
    ...given: (Values | Trigger)[]
  ): Exit => ({
    kind,
    ifail,
    code,
    meaning,
    remedy,
    triggers: given.map((each) => ("changes" in each ? (each as Trigger) : { changes: each })),
  });

export const warning = exitOf("warning");
export const inputError = exitOf("input error");
export const failure = exitOf("failure");

type Choose<Name extends FamilyName> = <Item extends object>(
  routines: readonly RoutineOrStem<Name>[],
  item: Item,
) => Item & Selection;

interface Choices<Name extends FamilyName> {
  readonly only: Choose<Name>;
  readonly except: Choose<Name>;
  readonly byRoutine: <Value>(
    usual: Value,
    exceptions: Partial<Record<ModelName<Name>, Value>>,
  ) => ByRoutine<Value>;
}

/** The ways to single out routines, which the compiler holds to those of the given families. */
export const among: <Name extends FamilyName = FamilyName>(
  ...families: Name[]
) => Choices<Name> = () => ({
  only: (routines, item) => ({ ...item, only: routines }),
  except: (routines, item) => ({ ...item, except: routines }),
  byRoutine: (usual, exceptions) => ({ usual, exceptions }),
});

/** For a reason that the shared code can name, but that cannot arise in this family. */
export const never = (exit: Exit): Exit => ({ ...exit, only: [] });

export const codes = (text: string): UnverifiedFact => ({ text, about: "codes" });

/** @param list - The changes to the ordinary inputs, one for each call. */
export const fact = (
  text: string,
  list: readonly Values[] = [],
  ...readings: Reading[]
): UnverifiedFact => ({
  text,
  questions: () => list.map((changes) => ({ changes, readings })),
});

export const selects = ({ only, except = [] }: Selection, routine: string): boolean =>
  (!only || isOneOf(routine, only)) && !isOneOf(routine, except);
