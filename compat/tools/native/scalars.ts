// A program's variable as a `Ref`.

import type { Ref } from "../../shared/arguments/ref.js";
import { clamped, type Host, type IntegerBytes, type Numbers } from "./host.js";

/** One that the library can reach in place. */
export class SharedScalar implements Ref {
  private readonly cell: Numbers;

  constructor(host: Host, address: number, isReal: boolean) {
    this.cell = host.view<Numbers>(isReal ? Float64Array : Int32Array, address, 1);
  }

  get value(): number {
    return this.cell[0];
  }

  set value(value: number) {
    this.cell[0] = value;
  }
}

/** One that is read as the call begins, and written whenever it is set. */
export class CopiedScalar implements Ref {
  private known: number;

  /** @param integerBytes - Undefined for a real. */
  constructor(
    private readonly host: Host,
    private readonly address: number,
    private readonly integerBytes: IntegerBytes | undefined,
  ) {
    this.known = integerBytes ? clamped(host.integer(address, integerBytes)) : host.real(address);
  }

  get value(): number {
    return this.known;
  }

  set value(value: number) {
    const { host, address, integerBytes } = this;
    this.known = value;
    if (integerBytes) host.setInteger(address, value, integerBytes);
    else host.setReal(address, value);
  }
}
