// Fortran's kinds of number, as in 1.5_8 and real(n, 8).

/** Compilers that count a kind in bytes agree on these. The wider ones are computed in doubles too. */
const [SINGLE, WIDER] = [4, [8, 10, 16]];
export const [DOUBLE_KIND] = WIDER;

/** Other compilers number their kinds from 1. */
export const KIND = `(?:${[1, 2, 3, SINGLE, ...WIDER].join("|")})`;

/** Any other digits after an underscore are grouped as in JavaScript's 1_000. */
const WITH_KIND = new RegExp(`^([^_]+)_(${KIND})$`);

export function realOfKind(x: number, kind = DOUBLE_KIND): number {
  if (kind === SINGLE) return Math.fround(x);
  if (WIDER.includes(kind)) return x;
  throw new Error(
    `the precision of kind ${kind} depends on the compiler. Write 4 for single precision, or 8 for double`,
  );
}

/** A number as JavaScript writes it. A kind that has a name, such as wp, counts as double precision. */
export function inJavaScript(literal: string): string {
  const [, digits = literal.replace(/_[a-z]\w*$/i, ""), kind] = (WITH_KIND.exec(literal) ?? []) as (
    string | undefined
  )[];
  const number = digits.replace(/d/i, "e").replace(/^0+(?=\d)/, "");
  return kind && /\D/.test(number) ? String(realOfKind(Number(number), Number(kind))) : number;
}
