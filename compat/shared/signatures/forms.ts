// The forms of callback in Fortran and C.

import {
  array,
  CALLERS_DATA,
  type CallbackForm,
  inout,
  integer,
  out,
  type Parameter,
  real,
} from "./parameters.js";

const form = (style: string, ...list: Parameter[][]): CallbackForm => ({
  style,
  parameters: list.flat(),
});
const valued = (style: string, ...list: Parameter[][]): CallbackForm => ({
  ...form(style, ...list, CALLERS_DATA),
  isFunction: true,
});

const MATRIX = array(({ ndim, m }) => ndim * m, real("x"));

export const SCALAR = valued("scalar", real("x"));
export const INNER_LIMIT = valued("inner", real("y"));
export const PLANE = valued("plane", real("x", "y"));
export const POINT = valued("point", integer("ndim"), array("ndim", real("x")));

export const VECTOR = form(
  "vector",
  array("n", real("x")),
  out(array("n", real("fv"))),
  integer("n"),
);
export const STOP_LAST = form(
  "vector",
  [...VECTOR.parameters],
  CALLERS_DATA,
  inout(integer("istop")),
);
export const USER = form(
  "user",
  array("nx", real("x")),
  integer("nx"),
  out(array("nx", real("fv"))),
  inout(integer("iflag")),
  CALLERS_DATA,
);
export const COMPONENTS = form(
  "components",
  integer("ndim"),
  array("ndim", real("z")),
  integer("nfun"),
  out(array("nfun", real("f"))),
);
export const REGION = form(
  "region",
  integer("ndim"),
  array("ndim", real("x")),
  integer("j"),
  out(real("c", "d")),
  CALLERS_DATA,
);
export const VECFUN = form(
  "vecfun",
  integer("ndim"),
  MATRIX,
  out(array("m", real("fv"))),
  integer("m"),
  CALLERS_DATA,
);
export const VECREG = form(
  "vecreg",
  integer("ndim"),
  MATRIX,
  integer("j"),
  out(array("m", real("c", "d"))),
  integer("m"),
  CALLERS_DATA,
);
export const SPARSE = form(
  "sparse",
  integer("ni", "ndim", "nx"),
  real("xtr"),
  integer("nntr"),
  array(({ nx }) => nx + 1, integer("icolzp")),
  array("nntr", [...integer("irowix"), ...real("xs"), ...integer("qs")]),
  out(array(({ ni, nx }) => ni * nx, real("fm"))),
  inout(integer("iflag")),
  CALLERS_DATA,
);
