// The forms of callback in Fortran and C.

import { matrix, sum } from "./lengths.js";
import {
  array,
  CALLERS_DATA,
  type CallbackForm,
  inout,
  integer,
  out,
  real,
  run,
  type SelfContained,
} from "./parameters.js";

const form = <List extends SelfContained<List>>(style: string, ...list: List): CallbackForm => ({
  style,
  parameters: list.flat(),
});
const valued = <List extends SelfContained<List>>(style: string, ...list: List): CallbackForm => ({
  style,
  parameters: [...list, CALLERS_DATA].flat(),
  isFunction: true,
});

const MATRIX = array(matrix("m", "ndim"), real("x"));
const BATCH = run(array("n", real("x")), out(array("n", real("fv"))), integer("n"));

export const SCALAR = valued("scalar", real("x"));
export const INNER_LIMIT = valued("inner", real("y"));
export const PLANE = valued("plane", real("x", "y"));
export const POINT = valued("point", integer("ndim"), array("ndim", real("x")));

export const VECTOR = form("vector", BATCH);
export const STOP_LAST = form("vector", BATCH, CALLERS_DATA, inout(integer("istop")));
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
  array(sum("nx", 1), integer("icolzp")),
  array("nntr", [...integer("irowix"), ...real("xs"), ...integer("qs")]),
  out(array(matrix("ni", "nx"), real("fm"))),
  inout(integer("iflag")),
  CALLERS_DATA,
);
