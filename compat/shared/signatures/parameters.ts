// The terms in which each routine's arguments are stated. They keep the names in their types, so that the
// compiler holds each array's length to the integer inputs of its own routine.

import type { Length } from "./lengths.js";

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

/** `Size` is the names that its length may use. */
export interface Parameter<Size extends string = string> {
  readonly name: string;
  readonly type: ParameterType;
  readonly intent: "in" | "out" | "inout";
  /** Present for an array, and for a text that is an output in C. */
  readonly length?: Length<Size>;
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

type Runs = readonly (readonly Parameter[])[];

export interface Scalar<Name extends string, Type extends ParameterType> extends Parameter<never> {
  readonly name: Name;
  readonly type: Type;
  readonly intent: "in";
  readonly length?: never;
}

type Changed<Each, Changes> = Each extends unknown ? Omit<Each, keyof Changes> & Changes : never;

const declare =
  <Type extends ParameterType>(type: Type) =>
  <const Names extends string[]>(...names: Names): Scalar<Names[number], Type>[] =>
    names.map((name) => ({ name, type, intent: "in" }));

export const real = declare("real");
export const integer = declare("integer");
export const text = declare("text");

export const run = <List extends Runs>(...list: List): List[number][number][] => list.flat();

const changing =
  <const Changes extends Partial<Parameter>>(changes: Changes) =>
  <List extends Runs>(...list: List) =>
    list.flat().map((parameter) => ({ ...parameter, ...changes })) as Changed<
      List[number][number],
      Changes
    >[];

export const out = changing({ intent: "out" });
export const inout = changing({ intent: "inout" });

export const array = <const Declared extends Length, Element extends Parameter>(
  length: Declared,
  elements: Element[],
): Changed<Element, { readonly length: Declared }>[] => changing({ length })(elements);

/** A parameter of a type that only the native language names. It is no array's size. */
export function typed(name: string, type: ParameterType, nativeType: string): Parameter<never>[] {
  return [{ name, type, intent: "in", nativeType }];
}

export const callback = (name: string, form: CallbackForm): Parameter<never>[] => [
  { name, type: "callback", intent: "in", form },
];

/** In a form of callback, the place of whatever data its routine takes. */
export const CALLERS_DATA = declare("data")("data");

type SizeIn<Each> = Each extends Scalar<infer Name, "integer"> ? Name : never;

/** Runs of arguments whose lengths name only the integer inputs among them. */
export type SelfContained<List extends Runs> = readonly (readonly Parameter<
  SizeIn<List[number][number]>
>[])[];

/** Each callback takes the caller's data as its routine does. */
export function procedureOf(all: readonly Parameter[]): Procedure {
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

type Declare = <List extends SelfContained<List>>(...list: List) => Procedure;

export const subroutine: Declare = (...list) => procedureOf(list.flat());

export const realFunction: Declare = (...list) => ({
  ...procedureOf(list.flat()),
  isFunction: true,
});

/** Declares subroutines that have the same last arguments. */
export const endingIn =
  <Last extends SelfContained<Last>>(...last: Last): Declare =>
  (...list) =>
    procedureOf([...list, ...last].flat());
