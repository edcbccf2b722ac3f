// The terms in which each routine's arguments are stated.

/** The integer arguments of a call, by name. */
export type Sizes = Readonly<Record<string, number>>;

/** The declared length of an array: a number, the name of an argument, or a formula. */
export type Length = number | string | ((sizes: Sizes) => number);

export type ParameterType =
  | "real"
  | "integer"
  | "boolean"
  | "text"
  | "callback"
  /** One of the routines d01baw to d01baz. */
  | "selector"
  /** The caller's own, which is only handed on. */
  | "data"
  /** C's structures, and its `double **comm_arr`. */
  | "fail"
  | "progress"
  | "sub-progress"
  | "state";

export interface Parameter {
  readonly name: string;
  readonly type: ParameterType;
  readonly intent: "in" | "out" | "inout";
  /** Present for an array, and for a text that is an output in C. */
  readonly length?: Length;
  /** The name of its type in the native language, where `type` does not settle that. */
  readonly nativeType?: string;
  readonly form?: CallbackForm;
  /** In the Toolbox, an input that is given by name. */
  readonly isOptional?: boolean;
}

export interface Procedure {
  readonly parameters: readonly Parameter[];
  /** Whether it is a function with a real value. */
  readonly isFunction?: boolean;
}

export interface CallbackForm extends Procedure {
  /** Forms of one style differ only in the caller's data. */
  readonly style: string;
}

const declare =
  (type: ParameterType) =>
  (...names: string[]): Parameter[] =>
    names.map((name) => ({ name, type, intent: "in" }));

export const real = declare("real");
export const integer = declare("integer");
export const text = declare("text");

export const array = (length: Length, elements: Parameter[]): Parameter[] =>
  elements.map((element) => ({ ...element, length }));
export const out = (...list: Parameter[][]): Parameter[] =>
  list.flat().map((parameter) => ({ ...parameter, intent: "out" }));
export const inout = (...list: Parameter[][]): Parameter[] =>
  list.flat().map((parameter) => ({ ...parameter, intent: "inout" }));

/** A parameter of a type that only the native language names. */
export function typed(name: string, type: ParameterType, nativeType: string): Parameter[] {
  return [{ name, type, intent: "in", nativeType }];
}

export const callback = (name: string, form: CallbackForm): Parameter[] => [
  { name, type: "callback", intent: "in", form },
];

/** In a form of callback, the place of whatever data its routine takes. */
export const CALLERS_DATA = declare("data")("data");

export function subroutine(...list: (readonly Parameter[])[]): Procedure {
  const all = list.flat();
  const data = all.filter(({ type }) => type === "data");
  const withData = (form: CallbackForm): CallbackForm => ({
    ...form,
    parameters: form.parameters.flatMap((parameter) =>
      parameter.type === "data" ? data : parameter,
    ),
  });
  return {
    parameters: all.map((parameter) =>
      parameter.form ? { ...parameter, form: withData(parameter.form) } : parameter,
    ),
  };
}

export function realFunction(...list: (readonly Parameter[])[]): Procedure {
  return { ...subroutine(...list), isFunction: true };
}

/** Sizes that break a constraint declare nothing. */
export function lengthOf(length: Length, sizes: Sizes): number {
  if (typeof length === "number") return length;
  return Math.max(typeof length === "string" ? sizes[length] : length(sizes), 0) || 0;
}

/** A length as an expression in the call's other arguments. A formula is read from its own source, so that it stands once. */
export const formulaOf = (length: Length): string => String(length).replace(/^[^]*=>\s*/, "");
