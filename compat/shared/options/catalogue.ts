// The options of each solver. An option's place in its list is its place in opts, so a list may only grow.
import { UNIT_ROUNDOFF } from "../../../src/common/machine.js";

export interface Option {
  readonly name: string;
  readonly kind: "integer" | "real" | "word";
  /** For a word, its place in `words`. */
  readonly initial: number;
  readonly least: number;
  readonly most: number;
  /** Each word, then its other spellings. */
  readonly words: readonly (readonly string[])[];
}

export interface Solver {
  /** Its number in iopts. */
  readonly id: number;
  readonly name: string;
  /** The names that Initialize takes, in upper case. */
  readonly pattern: RegExp;
  readonly options: readonly Option[];
}

function integer(name: string, initial: number, least: number, most = 2 ** 31 - 1): Option {
  return { name, kind: "integer", initial, least, most, words: [] };
}

function real(name: string, initial: number, least = 0): Option {
  return { name, kind: "real", initial, least, most: Number.MAX_VALUE, words: [] };
}

/** The first word is the default. */
function word(name: string, ...words: string[]): Option {
  return {
    name,
    kind: "word",
    initial: 0,
    least: 0,
    most: words.length - 1,
    words: words.map((spellings) => spellings.split(" ")),
  };
}

export const REVERSE_SOLVER: Solver = /* @__PURE__ */ (() => ({
  id: 1,
  name: "d01raf",
  pattern: /^(D01RA[FC]?|(NAGF?_)?(QUAD_)?(DIM1|1D)_GEN_VEC_MULTI_RCOMM)$/,
  options: [
    word("Quadrature Rule", "GK15", "GK21", "GK31", "GK41", "GK51", "GK61"),
    real("Absolute Tolerance", 1024 * UNIT_ROUNDOFF),
    real("Relative Tolerance", Math.sqrt(UNIT_ROUNDOFF)),
    integer("Maximum Subdivisions", 50, 0),
    word("Extrapolation", "ON", "OFF"),
    real("Extrapolation Safeguard", 1e-12, -Number.MAX_VALUE),
    integer("Primary Divisions", 1, 1, 999999),
    word("Primary Division Mode", "AUTOMATIC", "MANUAL"),
    word("Prioritize Error", "LEVEL", "MAXERR"),
    real("Absolute Interval Minimum", 128 * UNIT_ROUNDOFF, 128 * UNIT_ROUNDOFF),
    real("Relative Interval Minimum", 1e-6),
  ],
}))();

export const SPARSE_SOLVER: Solver = /* @__PURE__ */ (() => ({
  id: 2,
  name: "d01esf",
  pattern: /^(D01ES[FC]?|(NAGF?_)?(QUAD_)?MD_SGQ_MULTI_VEC)$/,
  options: [
    word("Quadrature Rule", "GAUSS-PATTERSON GP", "CLENSHAW-CURTIS CC"),
    real("Absolute Tolerance", Math.sqrt(UNIT_ROUNDOFF)),
    real("Relative Tolerance", Math.sqrt(UNIT_ROUNDOFF)),
    integer("Maximum Level", 5, 2, 20),
    integer("Minimum Level", 2, 2),
    integer("Maximum Nx", 128, 1, 16384),
    integer("Index Level", 4, 1),
    word("Summation Precision", "HIGHER H", "WORKING W"),
    integer("Serial Levels", 1, 1),
  ],
}))();

export const SOLVERS = [REVERSE_SOLVER, SPARSE_SOLVER];
