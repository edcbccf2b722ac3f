import { broken, type Trouble } from "../exits/trouble.js";
import { requireInteger } from "./checks.js";

/** An argument that selects one of a few things: a key in Fortran, an enumeration in C. */
export interface Menu<Meaning> {
  readonly argument: string;
  readonly options: readonly (readonly [value: number, meaning: Meaning])[];
  /** What the argument must be, in words. */
  readonly allowed: string;
}

export function meaningOf<Meaning>(
  routine: string,
  menu: Menu<Meaning>,
  value: number,
): Meaning | undefined {
  requireInteger(routine, menu.argument, value);
  const { options } = menu;
  for (let i = 0; i < options.length; i++) if (options[i][0] === value) return options[i][1];
  return undefined;
}

/** The place of a value on its menu, from 1, which is the same in Fortran and C. */
export function placeOn(menu: Menu<unknown>, value: number): number {
  return menu.options.findIndex(([option]) => option === value) + 1;
}

export function offMenu(menu: Menu<unknown>, value: number): Trouble<"choice"> {
  return broken("choice", { [menu.argument]: value }, `${menu.argument} is ${menu.allowed}`);
}
