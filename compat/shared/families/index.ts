// Every family, and what follows from its record for one routine.

import { GENERAL_FACTS } from "./common.js";
import { type ByRoutine, type Exit, type Family, selects, type UnverifiedFact } from "./family.js";
import { type FamilyName, familyNameOf, interfaceOf, modelOf } from "./names.js";
import { BALL } from "./records/ball.js";
import { BOX } from "./records/box.js";
import { BREAKS } from "./records/breaks.js";
import { CAUCHY } from "./records/cauchy.js";
import { COMPUTED_RULE } from "./records/computed-rule.js";
import { DOUBLY_ADAPTIVE } from "./records/doubly-adaptive.js";
import { END_WEIGHTED } from "./records/end-weighted.js";
import { FOURIER } from "./records/fourier.js";
import { FOURIER_TAIL } from "./records/fourier-tail.js";
import { GAUSS } from "./records/gauss.js";
import { GENERAL } from "./records/general.js";
import { GET_OPTION } from "./records/get-option.js";
import { HALF_HERMITE } from "./records/half-hermite.js";
import { INDEFINITE } from "./records/indefinite.js";
import { INFINITE } from "./records/infinite.js";
import { ITERATED } from "./records/iterated.js";
import { LATTICE } from "./records/lattice.js";
import { MAPPED_BALL } from "./records/mapped-ball.js";
import { MOMENTS } from "./records/moments.js";
import { MONTE_CARLO } from "./records/monte-carlo.js";
import { OSCILLATING } from "./records/oscillating.js";
import { PRIME } from "./records/prime.js";
import { PRODUCT } from "./records/product.js";
import { RECURRENCE } from "./records/recurrence.js";
import { REVERSE } from "./records/reverse.js";
import { SET_OPTION } from "./records/set-option.js";
import { SIMPLEX } from "./records/simplex.js";
import { SIZES } from "./records/sizes.js";
import { SMOOTH } from "./records/smooth.js";
import { SPARSE } from "./records/sparse.js";
import { STORED_RULE } from "./records/stored-rule.js";
import { SUBDIVIDING } from "./records/subdividing.js";
import { TABLE } from "./records/table.js";
import { TWO_PRIMES } from "./records/two-primes.js";
import { VECTOR_BOX } from "./records/vector-box.js";

export type { FamilyName };

const RECORDS: { readonly [Name in FamilyName]: Family<Name> } = {
  general: GENERAL,
  oscillating: OSCILLATING,
  breaks: BREAKS,
  infinite: INFINITE,
  fourier: FOURIER,
  endWeighted: END_WEIGHTED,
  cauchy: CAUCHY,
  fourierTail: FOURIER_TAIL,
  smooth: SMOOTH,
  doublyAdaptive: DOUBLY_ADAPTIVE,
  reverse: REVERSE,
  sizes: SIZES,
  setOption: SET_OPTION,
  getOption: GET_OPTION,
  subdividing: SUBDIVIDING,
  indefinite: INDEFINITE,
  table: TABLE,
  gauss: GAUSS,
  storedRule: STORED_RULE,
  computedRule: COMPUTED_RULE,
  recurrence: RECURRENCE,
  moments: MOMENTS,
  halfHermite: HALF_HERMITE,
  product: PRODUCT,
  iterated: ITERATED,
  box: BOX,
  vectorBox: VECTOR_BOX,
  monteCarlo: MONTE_CARLO,
  sparse: SPARSE,
  simplex: SIMPLEX,
  ball: BALL,
  mappedBall: MAPPED_BALL,
  lattice: LATTICE,
  prime: PRIME,
  twoPrimes: TWO_PRIMES,
};

export const FAMILIES: Readonly<Record<FamilyName, Family>> = RECORDS;

export const familyOf = (routine: string): Family => FAMILIES[familyNameOf(routine)];

/** Its ifail, or in C the name of its code. */
export function codeOf(exit: Exit, routine: string): number | string | undefined {
  const code: ByRoutine<number | string> | undefined =
    interfaceOf(routine) === "c" ? exit.code : exit.ifail;
  return typeof code === "object" ? (code.exceptions[modelOf(routine)] ?? code.usual) : code;
}

/** Those that can arise, by their reasons. */
export const exitsOf = (routine: string): [reason: string, exit: Exit][] =>
  Object.entries(familyOf(routine).exits).filter(([, exit]) => selects(exit, routine));

export const generalFactsOf = (routine: string): UnverifiedFact[] =>
  [...GENERAL_FACTS.all, ...GENERAL_FACTS[interfaceOf(routine)]].filter((fact) =>
    selects(fact, routine),
  );

export const ownFactsOf = (routine: string): UnverifiedFact[] =>
  familyOf(routine).unverified.filter((fact) => selects(fact, routine));
