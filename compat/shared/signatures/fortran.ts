// The arguments of every Fortran routine.

import { ALPHA_LENGTH } from "../arguments/fixed-lengths.js";
import type { FortranName } from "../families/names.js";
import { COMPONENTS, POINT, REGION, SCALAR, USER, VECTOR } from "./forms.js";
import {
  array,
  callback,
  endingIn,
  inout,
  integer,
  out,
  type Procedure,
  procedureOf,
  real,
  realFunction,
  run,
  subroutine,
  text,
  typed,
} from "./parameters.js";
import * as shared from "./shared.js";

const { BOX, INFO, LIMITS, POINTS, RESULT, RULE, TOLERANCES, WORKSPACE, WRKSTR } = shared;

const IFAIL = inout(integer("ifail"));
const DATA = [...typed("iuser", "data", "integer"), ...typed("ruser", "data", "real")];
const ALL_DATA = [...DATA, ...typed("cpuser", "data", "c_ptr")];
const SELECTOR = typed("d01xxx", "selector", "external");
const [F, G, VECTOR_F, USER_F] = [
  callback("f", SCALAR),
  callback("g", SCALAR),
  callback("f", VECTOR),
  callback("f", USER),
];
const HALF_LINE = [...real("bound"), ...integer("inf")];
const KEY = integer("key");

const routine = endingIn(IFAIL);
const adaptive = endingIn(TOLERANCES, RESULT, WORKSPACE, IFAIL);
const COMPUTED_RULE = routine(integer("itype"), real("a", "b", "c", "d"), RULE);
const SELECTED_RULE = run(LIMITS, integer("itype"), RULE);

export const FORTRAN: Readonly<Record<string, Procedure>> = {
  d01atf: adaptive(VECTOR_F, LIMITS),
  d01ajf: adaptive(F, LIMITS),
  d01rjf: routine(USER_F, LIMITS, INFO, ALL_DATA),
  d01akf: adaptive(F, LIMITS),
  d01auf: adaptive(VECTOR_F, LIMITS, KEY),
  d01rkf: routine(USER_F, LIMITS, KEY, INFO, ALL_DATA),
  d01alf: adaptive(F, LIMITS, POINTS),
  d01rlf: routine(USER_F, LIMITS, POINTS, shared.BREAK_INFO, ALL_DATA),
  d01amf: adaptive(F, HALF_LINE),
  d01rmf: routine(USER_F, HALF_LINE, INFO, ALL_DATA),
  d01anf: adaptive(G, LIMITS, real("omega"), KEY),
  d01apf: adaptive(G, LIMITS, real("alfa", "beta"), KEY),
  d01aqf: adaptive(G, LIMITS, real("c")),
  d01asf: routine(G, real("a", "omega"), KEY, real("epsabs"), RESULT, shared.CYCLES, WORKSPACE),
  d01bdf: subroutine(F, LIMITS, TOLERANCES, RESULT),
  d01ahf: realFunction(
    LIMITS,
    real("epsr"),
    out(integer("npts"), real("relerr")),
    F,
    integer("nlimit"),
    IFAIL,
  ),
  d01arf: routine(
    LIMITS,
    F,
    real("relacc", "absacc"),
    integer("maxrul", "iparm"),
    out(real("acc", "ans"), integer("n")),
    inout(array(ALPHA_LENGTH, real("alpha"))),
  ),
  d01rgf: routine(shared.DOUBLY_ADAPTIVE, DATA),
  d01raf: routine(shared.REVERSE),
  d01rcf: routine(shared.SIZES),
  d01zkf: routine(shared.SET_OPTION),
  d01zlf: routine(shared.QUERY, out(text("cvalue"), integer("optype")), shared.OPTIONS),
  d01gaf: routine(shared.TABLE, integer("n"), out(real("ans", "er"))),

  d01uaf: routine(KEY, shared.GAUSS, DATA),
  d01baf: realFunction(SELECTOR, LIMITS, integer("n"), callback("fun", SCALAR), IFAIL),
  d01ubf: routine(shared.HALF_HERMITE, DATA),
  d01tbf: routine(KEY, LIMITS, RULE),
  d01bbf: routine(SELECTOR, SELECTED_RULE),
  d01bcf: COMPUTED_RULE,
  d01tcf: COMPUTED_RULE,
  d01tdf: routine(shared.RECURRENCE),
  d01tef: routine(shared.MOMENTS),

  d01fbf: realFunction(shared.PRODUCT, IFAIL),
  d01daf: routine(shared.ITERATED),
  d01fcf: routine(
    integer("ndim"),
    BOX,
    inout(integer("minpts")),
    integer("maxpts"),
    callback("functn", POINT),
    real("eps"),
    out(real("acc")),
    WRKSTR,
    out(real("finval")),
  ),
  d01eaf: routine(
    integer("ndim"),
    BOX,
    inout(integer("mincls")),
    integer("maxcls", "nfun"),
    callback("funsub", COMPONENTS),
    real("absreq", "relreq"),
    WRKSTR,
    shared.ESTIMATES,
  ),
  d01gbf: routine(
    integer("ndim"),
    BOX,
    inout(integer("mincls")),
    integer("maxcls"),
    callback("functn", POINT),
    real("eps"),
    out(real("acc")),
    WRKSTR,
    out(real("finest")),
  ),
  d01esf: routine(shared.SPARSE_GRID, DATA),
  d01jaf: routine(
    callback("f", POINT),
    integer("ndim"),
    real("radius", "epsa", "epsr"),
    integer("method", "icoord"),
    out(real("result", "esterr"), integer("nevals")),
  ),
  d01fdf: routine(shared.MAPPED_BALL),
  d01paf: routine(integer("ndim"), shared.VERTICES, shared.ORDERS),
  d01gcf: routine(
    integer("ndim"),
    callback("f", POINT),
    callback("region", REGION),
    shared.LATTICE,
    integer("itrans"),
    out(real("res", "err")),
  ),
  d01gdf: routine(shared.VECTOR_LATTICE, integer("itrans"), out(real("res", "err"))),
  d01gyf: routine(integer("ndim", "npts"), shared.COEFFICIENTS),
  d01gzf: routine(integer("ndim", "np1", "np2"), shared.COEFFICIENTS),
} satisfies Record<FortranName, Procedure>;

export const SELECTORS = ["d01baw", "d01bax", "d01bay", "d01baz"];

/** What is passed to the routines, and what their callers need of other chapters. */
export const AUXILIARY: Readonly<Record<string, Procedure>> = {
  ...Object.fromEntries(SELECTORS.map((name) => [name, routine(SELECTED_RULE)])),
  d01fdv: procedureOf(REGION.parameters.filter(({ type }) => type !== "data")),
  x01aaf: realFunction(real("x")),
  x02ajf: realFunction(),
  x02amf: realFunction(),
  x04aaf: subroutine(integer("iflag"), inout(integer("nerr"))),
};
