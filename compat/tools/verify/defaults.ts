// The arguments that follow from others, so that equivalent routines can be called with the same inputs:
// sizes from `limit`, the most sub-intervals; C's enumerations from Fortran's keys; option arrays from `options`.
import * as fortran from "quadrature-d01";
import * as c from "quadrature-d01/c";
import { OPTIONS_LENGTH } from "../../shared/arguments/fixed-lengths.js";
import type { Values } from "../../shared/families/family.js";
import { familyOf } from "../../shared/families/index.js";
import { familyNameOf, interfaceOf, modelOf } from "../../shared/families/names.js";
import { EQUIVALENTS, parametersOf } from "./signatures.js";

export type { Values };

/** A member for each Fortran key. Any other key becomes a number that is no member. */
function member(members: Record<string, number>, key: unknown): number {
  return Object.hasOwn(members, String(key)) ? members[String(key)] : 0;
}

const QUAD_TYPES = Object.fromEntries(
  ["Legendre", "Jacobi", "Exponential", "Laguerre", "Hermite", "Rational"].flatMap((rule, key) =>
    (key === 0 ? [key] : [key, -key]).map((signed) => [
      signed,
      (c as Values)[`Nag_Quad_Gauss_${rule}${signed < 0 ? "_Adjusted" : ""}`] as number,
    ]),
  ),
);

function optionArrays(
  routine: string,
  options: readonly string[],
): { iopts: Int32Array; opts: Float64Array } {
  const [iopts, opts] = [new Int32Array(OPTIONS_LENGTH), new Float64Array(OPTIONS_LENGTH)];
  for (const option of [
    `Initialize = ${familyNameOf(routine) === "sparse" ? "d01esf" : "d01raf"}`,
    ...options,
  ]) {
    c.d01zkc(option, iopts, OPTIONS_LENGTH, opts, OPTIONS_LENGTH, {
      ...c.nagError(),
      handler: refuseOption,
    });
  }
  return { iopts, opts };
}

function refuseOption(message: string): never {
  throw new Error(message.replace(/\s+/g, " "));
}

function reverseSizes(ni: number, arrays: ReturnType<typeof optionArrays>): Values {
  const [lenx, ldfm, sdfm, licmin, licom, lcmin, lcom] = Array.from({ length: 7 }, () =>
    fortran.ref(),
  );
  fortran.d01rcf(
    Math.max(ni, 1),
    lenx,
    ldfm,
    sdfm,
    licmin,
    licom,
    lcmin,
    lcom,
    arrays.iopts,
    arrays.opts,
    fortran.ref(1),
  );
  return { irevcm: 1, lenx: lenx.value, ldfm: ldfm.value, licom: licom.value, lcom: lcom.value };
}

interface Shorthands extends Partial<
  Record<
    "limit" | "limlst" | "key" | "inf" | "itype" | "n" | "itrans" | "npts" | "ndim" | "ni",
    number
  >
> {
  readonly points?: readonly number[];
  readonly options?: readonly string[];
}

/** The fields that a routine takes beside its own arguments. */
export function shorthandsOf(routine: string): string[] {
  const names = parametersOf(routine).map(({ name }) => name);
  const uses: Record<string, RegExp> = {
    limit: /^(lw|maxsub|max_num_subint|maxsubint_per_int)$/,
    key: /^(wt_func|quadrule|quad_type|d01xxx)$/,
    itype: /^quad_type$/,
    inf: /^boundinf$/,
    n: /^quadrule$/,
    points: /^brkpts$/,
    npts: /^nbrkpts$/,
    limlst: /^maxintervals$/,
    itrans: /^transform$/,
    options: /^iopts$/,
    lower: /^(region|vecreg)$/,
    upper: /^(region|vecreg)$/,
  };
  return Object.keys(uses).filter((field) => names.some((name) => uses[field].test(name)));
}

/** Puts C's constants and Fortran's selectors in place of their names. */
const withConstants = (values: Values = {}): Values =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      typeof value === "string" ? ((c as Values)[value] ?? (fortran as Values)[value]) : value,
    ]),
  );

export function defaultsFor(routine: string, inputs: Values): Values {
  const {
    limit = 200,
    limlst = 50,
    points = [],
    options = [],
    itrans = 0,
    ndim = 0,
    ni = 1,
    key = NaN,
    inf,
    itype,
    n,
    npts,
  } = inputs as Shorthands;
  const shorthands = { limit, limlst, key, points, inf, n, breaks: npts ?? points.length };
  const arrays = shorthandsOf(routine).includes("options")
    ? optionArrays(routine, options)
    : undefined;
  const { defaults, derived } = familyOf(routine);
  const own = (name: string): Values | undefined =>
    derived?.[name as keyof typeof derived]?.(shorthands);
  return {
    ...{ lw: 4 * limit, liw: limit, maxsub: limit, max_num_subint: limit, limlst },
    ...{ fail: c.nagError(), qp: c.nagQuadProgress(), qpsub: c.nagQuadSubProgress() },
    ...{ iuser: null, ruser: null, cpuser: null, comm: null, user: null, comm_arr: null },
    ...{
      liopts: OPTIONS_LENGTH,
      lopts: OPTIONS_LENGTH,
      lcvalue: 41,
      maxdlv: new Int32Array(Math.max(ndim, 0)),
      ...arrays,
    },
    ...{ ldvert: ndim + 1, sdvert: 2 * (ndim + 1), minord: 0 },
    ...{ ifail: 1, itrans, transform: itrans === 0, quad_type: member(QUAD_TYPES, itype ?? key) },
    ...(arrays && EQUIVALENTS.reverse.includes(routine) ? reverseSizes(ni, arrays) : {}),
    ...(interfaceOf(routine) === "toolbox"
      ? { ...defaults, limlst, itrans, ...own(modelOf(routine)), ...own(routine) }
      : withConstants(own(modelOf(routine)))),
  };
}
