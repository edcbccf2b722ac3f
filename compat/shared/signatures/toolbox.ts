// The arguments of every Toolbox function. They follow by rule from those of its Fortran routine.

import type { ToolboxName } from "../families/names.js";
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
  components: "list",
  sparse: "sparse triple",
};

interface Departures {
  /** The sizes that an array shows, and the arguments that have an advised value. */
  readonly optional?: readonly string[];
  /** Leading dimensions and pure workspace. */
  readonly dropped?: readonly string[];
  /** Outputs that it also takes as inputs, though it has no use for them. */
  readonly takenBack?: readonly string[];
  /** Its names for the callbacks, where they differ. */
  readonly renamed?: Readonly<Record<string, string>>;
}

const ADAPTIVE = { optional: ["lw", "liw"] };
const WRKSTR = { optional: ["ndim", "lenwrk"] };
const LATTICE = { optional: ["ndim", "itrans"] };

const DEPARTURES: Record<ToolboxName, Departures> = {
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
  d01ah: {},
  d01ak: ADAPTIVE,
  d01al: { optional: ["npts", "lw", "liw"] },
  d01an: ADAPTIVE,
  d01aq: ADAPTIVE,
  d01ar: { renamed: { f: "fun" } },
  d01as: { optional: ["limlst", "lw", "liw"], dropped: ["w"] },
  d01au: { optional: ["key", "lw", "liw"] },
  d01ba: {},
  d01bb: {},
  d01bc: {},
  d01bd: {},
  d01da: {},
  d01ea: WRKSTR,
  d01es: { optional: ["ndim"] },
  d01fb: { optional: ["ndim", "lwa"], renamed: { f: "fun" } },
  d01fc: { optional: ["ndim"], dropped: ["lenwrk", "wrkstr"] },
  d01fd: { optional: ["r0", "u"] },
  d01ga: { optional: ["n"] },
  d01gb: { ...WRKSTR, takenBack: ["finest"] },
  d01pa: { optional: ["sdvert", "maxord"], dropped: ["ldvert"], renamed: { f: "functn" } },
  d01ra: {
    optional: ["ni", "lenx"],
    dropped: ["ldfm", "licom", "lcom"],
    takenBack: ["nx", "dinest", "errest"],
  },
  d01rc: {},
  d01rg: {},
  d01tb: {},
  d01zk: { optional: ["liopts", "lopts"] },
  d01zl: {},
};

function derive(
  { parameters, isFunction }: Procedure,
  { optional = [], dropped = [], takenBack = [], renamed = {} }: Departures,
): ToolboxFunction {
  const kept = parameters.flatMap((parameter): Parameter[] => {
    const { name, form } = parameter;
    if (name === "ruser" || dropped.includes(name)) return [];
    if (name === "iuser") {
      return [{ ...typed("user", "data", "any")[0], intent: "inout", isOptional: true }];
    }
    if (form) {
      return [
        {
          ...parameter,
          name: renamed[name] ?? name,
          form: { ...form, style: RETURNING_STYLES[form.style] ?? form.style },
        },
      ];
    }
    const intent = takenBack.includes(name) ? "inout" : parameter.intent;
    return [{ ...parameter, intent, isOptional: optional.includes(name) }];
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
