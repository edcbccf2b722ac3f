// The names that a case's expressions can use, beside their own variables and the intrinsics.

export type Names = Readonly<Record<string, unknown>>;

/** What a number is taken to be while the user's own code may not be run. */
export const PLACEHOLDER = 1;

export class Scope {
  /**
   * @param user - The exports of the user's module.
   * @param hasDecimalCommas - Whether the file shows that it writes them.
   * @param deferral - Present while a file is being read. It notes that a value needs the user's code.
   * @param row - A row's parameters, with `ruser` and `iuser`.
   */
  constructor(
    readonly user: Names = {},
    readonly hasDecimalCommas = false,
    private readonly deferral?: { isNeeded: boolean },
    private readonly row: Names = {},
  ) {}

  with(names: Names): Scope {
    return new Scope(this.user, this.hasDecimalCommas, this.deferral, { ...this.row, ...names });
  }

  /** Without a deferral, the user's code is run at once. */
  deferring(deferral?: { isNeeded: boolean }): Scope {
    return new Scope(this.user, this.hasDecimalCommas, deferral, this.row);
  }

  /** The row's names hide the module's. */
  find(name: string, isExact: boolean): { value: unknown; isUsers: boolean } | undefined {
    for (const names of [this.row, this.user]) {
      const key = isExact
        ? name
        : Object.keys(names).find((other) => other.toLowerCase() === name.toLowerCase());
      if (key !== undefined && Object.hasOwn(names, key)) {
        return { value: names[key], isUsers: names === this.user };
      }
    }
    return undefined;
  }

  /** Whether a value that is computed from this name has to wait until its case is run. */
  defers(name: string): boolean {
    const found = this.find(name, true) ?? this.find(name, false);
    const isCode = found?.isUsers === true && typeof found.value !== "number";
    if (this.deferral && isCode) this.deferral.isNeeded = true;
    return this.deferral !== undefined && isCode;
  }
}

export const EMPTY_SCOPE = new Scope();

/** An array that is read as in Fortran, `ruser(1)`, or as in JavaScript, `ruser[0]`. */
export function indexed(name: string, elements: readonly unknown[]): (index: number) => unknown {
  const read = (index: number): unknown => {
    const element = elements[index - 1] ?? undefined;
    if (element === undefined) throw new Error(`${name}(${index}) is not given`);
    return element;
  };
  return Object.assign(read, elements);
}
