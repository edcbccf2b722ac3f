// The arguments of every Toolbox function. They follow by rule from those of its Fortran routine.

import { FORTRAN } from "./fortran.js";
import { type Parameter, type Procedure, typed } from "./parameters.js";

export interface ToolboxFunction extends Procedure {
  readonly outputs: readonly string[];
}

/** A callback that fills its arguments in Fortran returns those values here, which is another style. */
const RETURNING_STYLES: Partial<Record<string, string>> = {
  vector: "array",
  user: "triple",
  region: "pair",
  vecfun: "matrix",
  vecreg: "columns",
};

interface Departures {
  /** The sizes that an array shows, and the arguments that have an advised value. */
  readonly optional?: readonly string[];
  /** Leading dimensions and pure workspace. */
  readonly dropped?: readonly string[];
}

const ADAPTIVE = { optional: ["lw", "liw"] };
const LATTICE = { optional: ["ndim", "itrans"] };

const DEPARTURES: Record<string, Departures> = {
  d01at: ADAPTIVE,
  d01aj: ADAPTIVE,
  d01am: ADAPTIVE,
  d01ap: ADAPTIVE,
  d01ua: {},
  d01gc: LATTICE,
  d01gd: LATTICE,
  d01ja: { optional: ["method"] },
  d01gy: {},
  d01gz: {},
};

function derive(
  { parameters, isFunction }: Procedure,
  { optional = [], dropped = [] }: Departures,
): ToolboxFunction {
  const kept = parameters.flatMap((parameter): Parameter[] => {
    const { name, form } = parameter;
    if (name === "ruser" || dropped.includes(name)) return [];
    if (name === "iuser")
      return [{ ...typed("user", "data", "any")[0], intent: "inout", isOptional: true }];
    if (form)
      return [
        { ...parameter, form: { ...form, style: RETURNING_STYLES[form.style] ?? form.style } },
      ];
    return [{ ...parameter, isOptional: optional.includes(name) }];
  });
  const inputs = kept.filter(({ name, intent }) => intent !== "out" && name !== "ifail");
  return {
    parameters: [
      ...inputs.filter(({ isOptional }) => !isOptional),
      ...inputs.filter(({ isOptional }) => isOptional),
    ],
    outputs: [
      ...(isFunction ? ["result"] : []),
      ...kept.filter(({ intent }) => intent !== "in").map(({ name }) => name),
    ],
  };
}

export const TOOLBOX: Readonly<Record<string, ToolboxFunction>> = Object.fromEntries(
  Object.entries(DEPARTURES).map(([name, departures]) => [
    name,
    derive(FORTRAN[`${name}f`], departures),
  ]),
);
