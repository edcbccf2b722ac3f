// Numbers as programs print them, Fortran's D exponent included.

export const PRINTED = /^[-+]?(?=\.?\d)\d*(?:\.(\d*))?(?:[ed]([-+]?\d+))?$/i;

export const numberOf = (printed: unknown): number => Number(String(printed).replace(/d/i, "e"));
