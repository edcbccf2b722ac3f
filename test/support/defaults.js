import * as fortran from "quadrature-d01";
import * as c from "quadrature-d01/c";

/** A member for each Fortran key. Any other key becomes a number that is no member. */
const member = (members, key) => members[key] ?? 0;

/**
 * The arguments that follow from others, so that twins can be called with the same inputs: sizes
 * from `limit`, the most sub-intervals, and C's enumerations from Fortran's keys.
 */
export function defaultsFor(
  routine,
  { limit = 200, limlst = 50, points = [], key, inf, n, itrans = 0, npts },
) {
  const breaks = npts ?? points.length;
  const sizes = { lw: 4 * limit, liw: limit, maxsub: limit, max_num_subint: limit, limlst };
  const waves = { wt_func: member({ 1: c.Nag_Cosine, 2: c.Nag_Sine }, key) };
  const selectors = { 0: fortran.d01baz, 3: fortran.d01bax, 4: fortran.d01baw, 5: fortran.d01bay };
  const selected = { d01xxx: selectors[Math.abs(key)], itype: key < 0 ? 1 : 0 };
  const own = {
    d01alf: { npts: breaks, lw: 4 * limit + 2 * breaks + 4, liw: 2 * limit + breaks + 2 },
    d01rlf: { npts: breaks },
    d01rlc: { npts: breaks },
    d01slc: { nbrkpts: breaks, brkpts: points },
    d01anf: { liw: 2 * limit },
    d01asf: { liw: 2 * limit },
    d01snc: waves,
    d01ssc: { ...waves, maxintervals: limlst, maxsubint_per_int: limit },
    d01spc: {
      wt_func: member(
        { 1: c.Nag_Alg, 2: c.Nag_Alg_loga, 3: c.Nag_Alg_logb, 4: c.Nag_Alg_loga_logb },
        key,
      ),
    },
    d01smc: {
      boundinf: member(
        { 1: c.Nag_UpperSemiInfinite, "-1": c.Nag_LowerSemiInfinite, 2: c.Nag_Infinite },
        inf,
      ),
    },
    d01baf: selected,
    d01bbf: selected,
    d01tac: {
      npts: n,
      quadrule: member(
        { 0: c.Nag_Legendre, "-3": c.Nag_Laguerre, "-4": c.Nag_Hermite, "-5": c.Nag_Rational },
        key,
      ),
    },
    d01uac: {
      quad_type: member(
        {
          0: c.Nag_Quad_Gauss_Legendre,
          3: c.Nag_Quad_Gauss_Laguerre,
          "-3": c.Nag_Quad_Gauss_Laguerre_Adjusted,
          4: c.Nag_Quad_Gauss_Hermite,
          "-4": c.Nag_Quad_Gauss_Hermite_Adjusted,
          "-5": c.Nag_Quad_Gauss_Rational_Adjusted,
        },
        key,
      ),
    },
  };
  const structs = { fail: c.nagError(), qp: c.nagQuadProgress(), qpsub: c.nagQuadSubProgress() };
  const user = { iuser: null, ruser: null, cpuser: null, comm: null };
  return {
    ...sizes,
    ...structs,
    ...user,
    ifail: 1,
    itrans,
    transform: itrans === 0,
    ...own[routine],
  };
}
