/**
 * Brings the first `columns` columns of a matrix to reduced row echelon form, in place, by Gauss and Jordan's
 * elimination with partial pivoting. Returns their rank. Entries no larger than `negligible` count as zero.
 */
export function reduceRows(rows: number[][], columns: number, negligible = 0): number {
  let rank = 0;
  for (let column = 0; column < columns && rank < rows.length; column++) {
    const measureEntry = (row: number): number => Math.abs(rows[row]?.[column] as number);
    let largest = rank;
    for (let row = rank + 1; row < rows.length; row++) if (measureEntry(row) > measureEntry(largest)) largest = row;
    if (!(measureEntry(largest) > negligible)) continue;
    const chosen = rows[largest] as number[];
    const pivot = chosen.map((entry) => entry / (chosen[column] as number));
    rows[largest] = rows[rank] as number[];
    rows[rank++] = pivot;
    for (const row of rows) {
      const multiple = row[column] as number;
      if (row === pivot || multiple === 0) continue;
      for (let index = column; index < row.length; index++)
        row[index] = (row[index] as number) - multiple * (pivot[index] as number);
    }
  }
  return rank;
}
