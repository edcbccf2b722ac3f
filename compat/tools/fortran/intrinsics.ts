// Fortran's intrinsic functions: their arguments, their results and their specific names.

/**
 * "common" is the type that all the arguments are converted to, and "first" that of the first. "real" is
 * that of a complex argument's parts, or else single precision. A `kind` argument overrides the kind.
 */
type Result =
  | "common"
  | "first"
  | "last"
  | "real"
  | "integer"
  | "single"
  | "double"
  | "logical"
  | "text"
  | "complex"
  | "double complex";

/** An elemental function has its arguments' rank. An inquiry and a reduction of a whole array give a scalar. */
type Class = "elemental" | "inquiry" | "reduction" | "transformational";

export interface Intrinsic {
  /** The generic name, such as `exp` for `DEXP`. */
  readonly name: string;
  /** In order. Those of MAX and MIN go on without end. */
  readonly keywords: readonly string[];
  readonly result: Result;
  readonly class: Class;
}

/** Names, the keywords that they share, and their result. A generic name is followed by its specific names. */
const TABLE: Record<
  Class,
  readonly (readonly [names: string, keywords: string, result: Result])[]
> = {
  elemental: [
    ["sqrt/dsqrt/csqrt/cdsqrt/zsqrt exp/dexp/cexp/cdexp/zexp", "x", "first"],
    ["log/alog/dlog/clog/cdlog/zlog log10/alog10/dlog10", "x", "first"],
    ["sin/dsin/csin/cdsin/zsin cos/dcos/ccos/cdcos/zcos", "x", "first"],
    ["tan/dtan asin/dasin acos/dacos", "x", "first"],
    ["sinh/dsinh cosh/dcosh tanh/dtanh asinh/dasinh acosh/dacosh atanh/datanh", "x", "first"],
    ["erf/derf erfc/derfc erfc_scaled gamma/dgamma log_gamma/lgamma/algama/dlgama", "x", "first"],
    [
      "bessel_j0/besj0/dbesj0 bessel_j1/besj1/dbesj1 bessel_y0/besy0/dbesy0 bessel_y1/besy1/dbesy1",
      "x",
      "first",
    ],
    ["fraction spacing rrspacing", "x", "first"],
    ["atan/datan atan2/datan2", "y x", "common"],
    ["bessel_jn/besjn/dbesjn bessel_yn/besyn/dbesyn", "n x", "last"],
    ["abs/iabs/dabs/cabs/cdabs/zabs", "a", "real"],
    ["aint/dint anint/dnint", "a kind", "first"],
    ["int/ifix/idint nint/idnint floor ceiling", "a kind", "integer"],
    ["real/float/sngl", "a kind", "single"],
    ["dble/dfloat/dreal", "a", "double"],
    ["dprod", "x y", "double"],
    ["sign/isign/dsign", "a b", "first"],
    ["mod/amod/dmod modulo", "a p", "common"],
    ["dim/idim/ddim hypot", "x y", "common"],
    ["max/max0/amax1/dmax1 min/min0/amin1/dmin1", "a1 a2", "common"],
    ["amax0 amin0", "a1 a2", "single"],
    ["max1 min1", "a1 a2", "integer"],
    ["merge", "tsource fsource mask", "first"],
    ["scale set_exponent", "x i", "first"],
    ["nearest", "x s", "first"],
    ["exponent", "x", "integer"],
    ["aimag/imag/dimag", "z", "real"],
    ["conjg/dconjg", "z", "first"],
    ["cmplx", "x y kind", "complex"],
    ["dcmplx", "x y", "double complex"],
    ["iand ior ieor", "i j", "common"],
    ["ishft shiftl shiftr", "i shift", "first"],
    ["not", "i", "first"],
    ["ichar iachar", "c kind", "integer"],
    ["len_trim", "string kind", "integer"],
    ["index", "string substring back kind", "integer"],
    ["char achar", "i kind", "text"],
    ["adjustl adjustr", "string", "text"],
    ["isnan", "x", "logical"],
  ],
  inquiry: [
    ["epsilon huge tiny", "x", "first"],
    ["kind digits precision range radix minexponent maxexponent", "x", "integer"],
    ["size lbound ubound", "array dim kind", "integer"],
    ["len", "string kind", "integer"],
    ["selected_real_kind", "p r radix", "integer"],
    ["selected_int_kind", "r", "integer"],
    ["present", "a", "logical"],
    ["allocated", "array", "logical"],
    ["associated", "pointer target", "logical"],
    ["trim", "string", "text"],
  ],
  reduction: [
    ["sum product maxval minval", "array dim mask", "first"],
    ["norm2", "x dim", "first"],
    ["dot_product", "vector_a vector_b", "common"],
    ["count", "mask dim kind", "integer"],
    ["any all", "mask dim", "logical"],
  ],
  transformational: [
    ["reshape", "source shape pad order", "first"],
    ["transpose", "matrix", "first"],
    ["matmul", "matrix_a matrix_b", "common"],
    ["spread", "source dim ncopies", "first"],
    ["pack", "array mask vector", "first"],
    ["cshift", "array shift dim", "first"],
    ["shape", "source kind", "integer"],
    ["maxloc minloc", "array dim mask kind back", "integer"],
  ],
};

/** By generic and by specific name. */
export const INTRINSICS: ReadonlyMap<string, Intrinsic> = new Map(
  Object.entries(TABLE).flatMap(([kind, rows]) =>
    rows.flatMap(([list, keywords, result]) =>
      list.split(" ").flatMap((entry) => {
        const names = entry.split("/");
        const intrinsic = {
          name: names[0],
          keywords: keywords.split(" "),
          result,
          class: kind as Class,
        };
        return names.map((name) => [name, intrinsic] as const);
      }),
    ),
  ),
);

/** Its keywords, when it is called with so many arguments. */
export function keywordsOf({ name, keywords }: Intrinsic, count: number): readonly string[] {
  if (name === "atan" && count === 1) return ["x"];
  return keywords[0] === "a1" ? Array.from({ length: count }, (_, i) => `a${i + 1}`) : keywords;
}
