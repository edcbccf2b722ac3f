/** A sum whose rounding error does not grow with the number of terms (Neumaier's method). */
export class CompensatedSum {
  private rounded = 0;
  private lost = 0;

  clear(): void {
    this.rounded = this.lost = 0;
  }

  add(term: number): void {
    const before = this.rounded;
    const after = before + term;
    this.lost += Math.abs(before) >= Math.abs(term) ? before - after + term : term - after + before;
    this.rounded = after;
  }

  get total(): number {
    return this.rounded + this.lost;
  }
}
