// The terms in which a family of equivalent routines is described. The routines' own codes, their pages,
// `verify` and `probe` all come from these records. No routine imports one, so none reaches a user's bundle.

import type { Reading } from "./readings.js";

/** Arguments by name. A callback is a formula, so that it can be written as Fortran too. */
export type Values = Record<string, unknown>;

/** Some of a family's routines. A name of five letters stands for that routine in every interface. */
export interface Selection {
  readonly only?: readonly string[];
  readonly except?: readonly string[];
}

/** One value, or the usual one with its exceptions. A Toolbox function follows its Fortran routine. */
export type ByRoutine<Value> = Value | Readonly<Partial<Record<string, Value>>>;

/** A change to the ordinary inputs. It does not apply to a routine that lacks one of its arguments. */
export interface Provocation extends Selection {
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
  readonly meaning: string;
  readonly remedy: string;
  readonly provocations?: readonly Provocation[];
}

/** A call that a licensee's library can be asked to make. */
export interface Question {
  readonly changes: Values;
  readonly readings: readonly Reading[];
  /** Another routine than that of the fact. */
  readonly routine?: string;
  /** The scalars that change for a second call with the same variables. */
  readonly again?: Values;
}

/** Something that was recalled or inferred, and not seen in a NAG document or output. */
export interface UnverifiedFact extends Selection {
  readonly text: string;
  /** Set if it is settled by provoking the exits. Codes of an old manual are documented, and so less in doubt. */
  readonly about?: "codes" | "codes of an old manual";
  readonly questions?: (routine: string) => readonly Question[];
}

/** What a case of `verify` may give in place of the arguments in which equivalent routines differ. */
export interface Shorthands extends Record<"limit" | "limlst" | "key" | "breaks", number> {
  readonly points: readonly number[];
  readonly inf: number | undefined;
  readonly n: number | undefined;
}

export interface Family {
  /** They solve one problem, and so take the same inputs and give the same bits. */
  readonly routines: readonly string[];
  /** How closely they agree with NAG's, in a few words. */
  readonly agreement: string;
  /** Set where NAG has not published every decision of its method, or draws random numbers. */
  readonly hasOwnMethod?: true;
  /** Inputs on which they succeed. */
  readonly ordinary: Values;
  /** The defaults of the Toolbox's optional inputs, other than sizes. */
  readonly defaults?: Readonly<Record<string, number>>;
  /** A routine's arguments that follow from the shorthands. A constant of C is given by its name. */
  readonly derived?: (shorthands: Shorthands) => Partial<Record<string, Values>>;
  /** By the reason that the shared code gives. */
  readonly exits: Readonly<Record<string, Exit>>;
  readonly unverified: readonly UnverifiedFact[];
}

type Codes = readonly [ifail: Exit["ifail"], code?: Exit["code"]];

const exitOf =
  (kind: Exit["kind"]) =>
  (
    [ifail, code]: Codes,
    meaning: string,
    remedy: string,
    ...given: (Values | Provocation)[]
  ): Exit => ({
    kind,
    ifail,
    code,
    meaning,
    remedy,
    provocations: given.map((each) =>
      "changes" in each ? (each as Provocation) : { changes: each },
    ),
  });

export const warning = exitOf("warning");
export const inputError = exitOf("input error");
export const failure = exitOf("failure");

export const only = <Item extends object>(routines: string, item: Item): Item & Selection => ({
  ...item,
  only: routines.split(" "),
});
export const except = <Item extends object>(routines: string, item: Item): Item & Selection => ({
  ...item,
  except: routines.split(" "),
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

export function selects({ only, except = [] }: Selection, routine: string): boolean {
  const names = (name: string): boolean => routine.startsWith(name);
  return (only?.some(names) ?? true) && !except.some(names);
}
