// Runs of arguments that routines have in common, or whose arrays the shared code checks. For each run NAME,
// the build writes NAME_LENGTHS for those checks.

import { OPTIONS_LENGTH } from "../arguments/fixed-lengths.js";
import {
  INNER_LIMIT,
  PLANE,
  POINT,
  REGION,
  SPARSE,
  STOP_LAST,
  USER,
  VECFUN,
  VECREG,
} from "./forms.js";
import { matrix, max, product, sum } from "./lengths.js";
import { array, callback, inout, integer, out, real, run, text } from "./parameters.js";

export const LIMITS = real("a", "b");
export const TOLERANCES = real("epsabs", "epsrel");
export const RESULT = out(real("result", "abserr"));
export const BOX = array("ndim", real("a", "b"));
export const POINTS = run(integer("npts"), array("npts", real("points")));
export const RULE = run(integer("n"), out(array("n", real("weight", "abscis"))));
export const OPTIONS = array(OPTIONS_LENGTH, run(integer("iopts"), real("opts")));
export const WORKSPACE = run(
  out(array("lw", real("w"))),
  integer("lw"),
  out(array("liw", integer("iw"))),
  integer("liw"),
);
export const WRKSTR = run(integer("lenwrk"), inout(array("lenwrk", real("wrkstr"))));
export const CYCLES = run(
  integer("limlst"),
  out(integer("lst"), array("limlst", run(real("erlst", "rslst"), integer("ierlst")))),
);
export const TABLE = array("n", real("x", "y"));
export const ESTIMATES = out(array("nfun", real("finest", "absest")));
export const VERTICES = run(
  inout(array(matrix("ldvert", "sdvert"), real("vert"))),
  integer("ldvert", "sdvert"),
);

const BEFORE_INFO = run(TOLERANCES, integer("maxsub"), RESULT);
export const INFO = run(
  BEFORE_INFO,
  out(array(product(4, "maxsub"), real("rinfo")), array(max("maxsub", 4), integer("iinfo"))),
);
const MOST_SEGMENTS = max("maxsub", "npts");
export const BREAK_INFO = run(
  BEFORE_INFO,
  out(
    array(sum(product(4, MOST_SEGMENTS), "npts", 6), real("rinfo")),
    array(sum(product(2, MOST_SEGMENTS), "npts", 4), integer("iinfo")),
  ),
);

export const REVERSE = run(
  inout(integer("irevcm")),
  integer("ni"),
  LIMITS,
  out(integer("sid")),
  inout(array("ni", integer("needi")), array("lenx", real("x"))),
  integer("lenx"),
  out(integer("nx")),
  array(matrix("ldfm", "lenx", "*"), real("fm")),
  integer("ldfm"),
  out(array("ni", real("dinest", "errest"))),
  OPTIONS,
  inout(array("licom", integer("icom"))),
  integer("licom"),
  inout(array("lcom", real("com"))),
  integer("lcom"),
);
export const SIZES = run(
  integer("ni"),
  out(integer("lenxrq", "ldfmrq", "sdfmrq", "licmin", "licmax", "lcmin", "lcmax")),
  OPTIONS,
);
export const SET_OPTION = run(
  text("optstr"),
  inout(array("liopts", integer("iopts"))),
  integer("liopts"),
  inout(array("lopts", real("opts"))),
  integer("lopts"),
);
export const QUERY = run(text("optstr"), out(integer("ivalue"), real("rvalue")));
export const RECURRENCE = run(
  integer("n"),
  array("n", run(real("a"), inout(real("b", "c")))),
  real("muzero"),
  out(array("n", real("weight", "abscis"))),
);
export const MOMENTS = run(
  integer("n"),
  array(sum(product(2, "n"), 1), real("mu")),
  out(array("n", real("a", "b", "c"))),
);
export const COEFFICIENTS = out(array("ndim", real("vk")));
export const LATTICE = run(integer("npts"), inout(array("ndim", real("vk"))), integer("nrand"));
export const VECTOR_LATTICE = run(
  integer("ndim"),
  callback("vecfun", VECFUN),
  callback("vecreg", VECREG),
  LATTICE,
);
export const DOUBLY_ADAPTIVE = run(
  LIMITS,
  callback("f", USER),
  TOLERANCES,
  out(real("dinest", "errest"), integer("nevals")),
);
export const SPARSE_GRID = run(
  integer("ni", "ndim"),
  callback("f", SPARSE),
  array("ndim", integer("maxdlv")),
  out(array("ni", run(real("dinest", "errest"), integer("ivalid")))),
  OPTIONS,
);
export const HALF_HERMITE = run(callback("f", STOP_LAST), integer("n"), out(real("ans")));
export const GAUSS = run(LIMITS, integer("n"), callback("f", USER), out(real("dinest")));
export const PRODUCT = run(
  integer("ndim"),
  array("ndim", integer("nptvec")),
  integer("lwa"),
  array("lwa", real("weight", "abscis")),
  callback("f", POINT),
);
export const ITERATED = run(
  real("ya", "yb"),
  callback("phi1", INNER_LIMIT),
  callback("phi2", INNER_LIMIT),
  callback("f", PLANE),
  real("absacc"),
  out(real("ans"), integer("npts")),
);
export const MAPPED_BALL = run(
  integer("ndim"),
  callback("f", POINT),
  real("sigma"),
  callback("region", REGION),
  integer("limit"),
  real("r0", "u"),
  out(real("result"), integer("ncalls")),
);
export const ORDERS = run(
  callback("f", POINT),
  inout(integer("minord")),
  integer("maxord"),
  inout(array("maxord", real("finvls"))),
  out(real("esterr")),
);
