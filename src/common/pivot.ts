/** Swaps the row with the largest entry in a column onto the diagonal, and returns that entry. */
export function bringPivotUp(rows: Float64Array[], column: number): number {
  let best = column;
  for (let row = column + 1; row < rows.length; row++) {
    if (Math.abs(rows[row][column]) > Math.abs(rows[best][column])) best = row;
  }
  [rows[column], rows[best]] = [rows[best], rows[column]];
  return rows[column][column];
}
