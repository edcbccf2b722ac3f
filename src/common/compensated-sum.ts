/** What rounding takes from `x + y`, exactly. */
export function roundingOfSum(x: number, y: number): number {
  const sum = x + y;
  return Math.abs(x) >= Math.abs(y) ? x - sum + y : y - sum + x;
}

/** A sum whose rounding error does not grow with the number of terms (Neumaier's method). */
export class CompensatedSum {
  private rounded = 0;
  private lost = 0;

  clear(): void {
    this.rounded = this.lost = 0;
  }

  add(term: number): void {
    this.lost += roundingOfSum(this.rounded, term);
    this.rounded += term;
  }

  get total(): number {
    return this.rounded + this.lost;
  }
}
