// What a scope can know of all that lies outside its own program unit.

import type { Entity, Scope } from "./scope.js";
import type { Signature } from "./signatures.js";

/** A module whose source is not read. */
export interface ForeignModule {
  /** The names that it may have, beside its constants. */
  readonly names: RegExp;
  readonly constants: Readonly<Partial<Record<string, number>>>;
}

/** The bounds that one statement gives to an array, with NaN for any that is no constant. */
export interface Allocation {
  readonly lowers: readonly number[];
  readonly uppers: readonly number[];
  readonly isExplicit: boolean;
}

export interface Library {
  /** The length of an expression that is still read, where that is not the usual one. */
  readonly mostTokens?: number;
  /** The bytes of the kinds that a compiler's flags can change. */
  readonly kinds: Readonly<Record<"INTEGER" | "REAL" | "DOUBLE", number>>;
  /** A submodule is known as `module:submodule`. */
  module(name: string): { scope: Scope; doubt?: string } | ForeignModule | undefined;
  /** A procedure that stands in no other unit. */
  external(name: string): Signature | undefined;
  /** All that the program does to the bounds of a module's array. */
  allocationsOf(array: Entity): readonly Allocation[] | undefined;
}

export const USUAL_KINDS: Library["kinds"] = { INTEGER: 4, REAL: 4, DOUBLE: 8 };

/** Those that come with a compiler. Their kinds count bytes, as all of ours do. */
export const STANDARD_MODULES: readonly (readonly [RegExp, ForeignModule])[] = [
  [
    /^iso_fortran_env$/,
    {
      names: /_(?:unit|kinds?|size|type)$|^(?:iostat|stat|compiler)_/,
      constants: { real32: 4, real64: 8, real128: 16, int8: 1, int16: 2, int32: 4, int64: 8 },
    },
  ],
  [
    /^iso_c_binding$/,
    {
      names: /^c_/,
      constants: {
        c_float: 4,
        c_double: 8,
        c_short: 2,
        c_int: 4,
        c_int32_t: 4,
        c_long: 8,
        c_long_long: 8,
        c_int64_t: 8,
        c_size_t: 8,
      },
    },
  ],
  [/^ieee_(?:arithmetic|exceptions|features)$/, { names: /^ieee_/, constants: {} }],
  [/^omp_lib(?:_kinds)?$/, { names: /^(?:omp|openmp)_/, constants: {} }],
];
