// The functions and constants that any expression can name, and the arguments that they take.
import { INTRINSICS as FORTRAN, keywordsOf as fortranKeywordsOf } from "../fortran/intrinsics.js";
import { INTRINSICS } from "./intrinsics.js";

const MATH_NAMES = Object.getOwnPropertyNames(Math);

/** Other languages' names. Fortran's specific names are in its table. */
const SYNONYMS: Partial<Record<string, string>> = { ln: "log", fabs: "abs" };

const BUILT_IN = new Map<string, unknown>([
  ...MATH_NAMES.map((name) => [name.toLowerCase(), Reflect.get(Math, name) as unknown] as const),
  ...Object.entries(INTRINSICS),
]);

/** Those of JavaScript's functions that Fortran lacks, where they have more than x. */
const KEYWORDS: Partial<Record<string, string[]>> = { pow: ["x", "y"], imul: ["x", "y"] };

export interface BuiltIn {
  /** The generic name, such as `exp` for `DEXP`. */
  readonly name: string;
  readonly value: unknown;
}

export function builtInFor(given: string): BuiltIn | undefined {
  const lower = given.toLowerCase();
  const generic = SYNONYMS[lower] ?? FORTRAN.get(lower)?.name ?? lower.replace(/^d/, "");
  const name = BUILT_IN.has(lower) ? lower : generic;
  return BUILT_IN.has(name) ? { name, value: BUILT_IN.get(name) } : undefined;
}

/** The keywords of a function in order, when it is called with so many arguments. */
export function keywordsOf({ name }: BuiltIn, count: number): readonly string[] {
  // JavaScript's hypot takes any number of them, as max does.
  const intrinsic = FORTRAN.get(name === "hypot" && count > 2 ? "max" : name);
  if (!intrinsic) return KEYWORDS[name] ?? ["x"];
  // A reduction takes no mask here, and only the generic name of a conversion takes a kind.
  const lacking = intrinsic.class === "reduction" ? "mask" : intrinsic.name === name ? "" : "kind";
  return fortranKeywordsOf(intrinsic, count).filter((keyword) => keyword !== lacking);
}
