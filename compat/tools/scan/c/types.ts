// C's types, as far as a port needs them. Undefined stands for one that is not known.

import type { CScope, Range } from "./scope.js";

export interface Arithmetic {
  readonly kind: "integer" | "real";
  readonly bytes: number;
  readonly isUnsigned?: boolean;
}

export type CType =
  | Arithmetic
  /** A port may hold it as a number or as a boolean. */
  | { readonly kind: "boolean" }
  | { readonly kind: "pointer"; readonly of: CType | undefined }
  /** A container is a vector or an array of C++, which knows its length. */
  | {
      readonly kind: "array";
      readonly of: CType | undefined;
      readonly length?: Range | undefined;
      readonly isContainer?: boolean;
    }
  /** Its parameters are undefined if the declaration has no prototype. */
  | {
      readonly kind: "function";
      readonly of: CType | undefined;
      readonly parameters: readonly (CType | undefined)[] | undefined;
    }
  | { readonly kind: "structure"; readonly members: CScope }
  | { readonly kind: "other" };

const integer = (bytes: number, isUnsigned = false): Arithmetic => ({
  kind: "integer",
  bytes,
  isUnsigned,
});

export const [INT, LONG] = [integer(4), integer(8)];
export const [FLOAT, DOUBLE, LONG_DOUBLE] = [4, 8, 16].map((bytes): Arithmetic => ({
  kind: "real",
  bytes,
}));
export const [BOOLEAN, OTHER] = [{ kind: "boolean" }, { kind: "other" }] as const;

export const TYPE_WORDS: ReadonlySet<string> = new Set(
  "void char short int long float double signed unsigned _Bool bool _Complex".split(" "),
);

export function typeOfWords(words: readonly string[]): CType | undefined {
  const has = (word: string): boolean => words.includes(word);
  if (has("_Complex")) return undefined;
  if (has("double") || has("float")) {
    return has("long") ? LONG_DOUBLE : has("float") ? FLOAT : DOUBLE;
  }
  if (has("void") || has("_Bool") || has("bool")) return has("void") ? OTHER : BOOLEAN;
  return integer(has("char") ? 1 : has("short") ? 2 : has("long") ? 8 : 4, has("unsigned"));
}

/** The types of the standard headers, and of NAG's. */
export function wellKnownType(written: string): CType | undefined {
  const name = written.replace(/^std::/, "");
  const [, unsigned, bits] = /^(u?)int(8|16|32|64)_t$/.exec(name) ?? [];
  if (bits) return integer(Number(bits) / 8, unsigned === "u");
  if (name === "Nag_Boolean") return BOOLEAN;
  if (name === "size_t") return integer(8, true);
  if (/^(?:Integer|ptrdiff_t|ssize_t)$/.test(name)) return LONG;
  return /^(?:Nag_[A-Z]\w*|NagError|Pointer|FILE)$/.test(name) ? OTHER : undefined;
}

export const isArithmetic = (type: CType | undefined): type is Arithmetic =>
  type?.kind === "integer" || type?.kind === "real";

/** What a pointer points to, or the element of an array. */
export const targetOf = (type: CType | undefined): CType | undefined =>
  type?.kind === "pointer" || type?.kind === "array" ? type.of : undefined;

/** The usual arithmetic conversions. */
export function commonType(one: Arithmetic, other: Arithmetic = INT): Arithmetic {
  const reals = [one, other].filter(({ kind }) => kind === "real");
  const bytes = Math.max(
    INT.bytes,
    ...(reals.length > 0 ? reals : [one, other]).map((type) => type.bytes),
  );
  if (reals.length > 0) return { kind: "real", bytes };
  return integer(
    bytes,
    [one, other].some((type) => type.isUnsigned && type.bytes === bytes),
  );
}
