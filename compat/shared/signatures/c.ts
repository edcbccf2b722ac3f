// The arguments of every C function.

import { type CName, SUCCESSORS } from "../families/names.js";
import { POINT, SCALAR, USER } from "./forms.js";
import { product, square, sum } from "./lengths.js";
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
  subroutine,
  text,
  typed,
} from "./parameters.js";
import * as shared from "./shared.js";

const { BOX, INFO, LIMITS, RESULT, RULE, TOLERANCES } = shared;

const FAIL = inout(typed("fail", "fail", "NagError"));
const COMM = typed("comm", "data", "Nag_Comm");
const USER_DATA = typed("comm", "data", "Nag_User");
const [F, G, USER_F, POINT_F] = [
  callback("f", SCALAR),
  callback("g", SCALAR),
  callback("f", USER),
  callback("f", POINT),
];
const WAVE = [...real("omega"), ...typed("wt_func", "integer", "Nag_TrigTransform")];
const QUAD_TYPE = typed("quad_type", "integer", "Nag_QuadType");

const routine = endingIn(FAIL);
const adaptive = endingIn(
  TOLERANCES,
  integer("max_num_subint"),
  RESULT,
  out(typed("qp", "progress", "Nag_QuadProgress")),
  USER_DATA,
  FAIL,
);

const CURRENT: Readonly<Record<Exclude<CName, keyof typeof SUCCESSORS>, Procedure>> = {
  d01sjc: adaptive(F, LIMITS),
  d01skc: adaptive(F, LIMITS),
  d01slc: adaptive(F, LIMITS, integer("nbrkpts"), array("nbrkpts", real("brkpts"))),
  d01smc: adaptive(F, typed("boundinf", "integer", "Nag_BoundInterval"), real("bound")),
  d01snc: adaptive(G, LIMITS, WAVE),
  d01spc: adaptive(G, LIMITS, real("alfa", "beta"), typed("wt_func", "integer", "Nag_QuadWeight")),
  d01sqc: adaptive(G, LIMITS, real("c")),
  d01ssc: routine(
    G,
    real("a"),
    WAVE,
    integer("maxintervals", "maxsubint_per_int"),
    real("epsabs"),
    RESULT,
    out(typed("qpsub", "sub-progress", "Nag_QuadSubProgress")),
    USER_DATA,
  ),
  d01rjc: routine(USER_F, LIMITS, INFO, COMM),
  d01rkc: routine(USER_F, LIMITS, integer("key"), INFO, COMM),
  d01rlc: routine(USER_F, LIMITS, shared.POINTS, shared.BREAK_INFO, COMM),
  d01rmc: routine(USER_F, real("bound"), integer("inf"), INFO, COMM),
  d01bdc: subroutine(F, LIMITS, TOLERANCES, RESULT, COMM),
  d01rgc: routine(shared.DOUBLY_ADAPTIVE, COMM),
  d01rac: routine(shared.REVERSE),
  d01rcc: routine(shared.SIZES),
  d01zkc: routine(shared.SET_OPTION),
  d01zlc: routine(
    shared.QUERY,
    out(array("lcvalue", text("cvalue"))),
    integer("lcvalue"),
    out(typed("optype", "integer", "Nag_VariableType")),
    shared.OPTIONS,
  ),
  d01gac: routine(integer("n"), shared.TABLE, out(real("ans", "er"))),

  d01uac: routine(QUAD_TYPE, shared.GAUSS, COMM),
  d01tac: realFunction(
    typed("quadrule", "integer", "Nag_GaussFormulae"),
    F,
    LIMITS,
    integer("npts"),
    USER_DATA,
    FAIL,
  ),
  d01ubc: routine(shared.HALF_HERMITE, COMM),
  d01tbc: routine(QUAD_TYPE, LIMITS, RULE),
  d01tcc: routine(QUAD_TYPE, real("a", "b", "c", "d"), RULE),
  d01tdc: routine(shared.RECURRENCE),
  d01tec: routine(shared.MOMENTS),

  d01fbc: realFunction(shared.PRODUCT, COMM, FAIL),
  d01dac: routine(shared.ITERATED, COMM),
  d01wcc: routine(
    integer("ndim"),
    POINT_F,
    BOX,
    inout(integer("minpts")),
    integer("maxpts"),
    real("eps"),
    out(real("finval", "acc")),
    USER_DATA,
  ),
  d01xbc: routine(
    integer("ndim"),
    POINT_F,
    typed("method", "integer", "Nag_MCMethod"),
    typed("cont", "integer", "Nag_Start"),
    BOX,
    inout(integer("mincls")),
    integer("maxcls"),
    real("eps"),
    out(real("finest", "acc")),
    inout(typed("comm_arr", "state", "double *")),
    USER_DATA,
  ),
  d01esc: routine(shared.SPARSE_GRID, COMM),
  d01fdc: routine(shared.MAPPED_BALL, COMM),
  d01pac: routine(
    integer("ndim"),
    inout(array(product(2, square(sum("ndim", 1))), real("vert"))),
    shared.ORDERS,
    COMM,
  ),
  d01gdc: routine(
    shared.VECTOR_LATTICE,
    typed("transform", "boolean", "Nag_Boolean"),
    out(real("res", "err")),
    COMM,
  ),
  d01gyc: routine(integer("ndim", "npts"), shared.COEFFICIENTS),
  d01gzc: routine(integer("ndim", "np1", "np2"), shared.COEFFICIENTS),
};

const withoutData = (procedure: Procedure): Procedure => ({
  ...procedure,
  ...procedureOf(procedure.parameters.filter(({ type }) => type !== "data")),
});

export const C: Readonly<Record<string, Procedure>> = {
  ...CURRENT,
  ...Object.fromEntries(
    Object.entries(SUCCESSORS).map(([old, current]) => [old, withoutData(CURRENT[current])]),
  ),
};
