/**
 * The least of `costs · x` over x ≥ 0 with `row · x ≥ least` for every row, by the dual simplex method with Bland's rule.
 * The costs must not be negative. A row is `[least, [variable, factor], …]`.
 */
export function minimize(costs, rows) {
  const width = costs.length + rows.length;
  const table = rows.map(([least, ...terms], at) => {
    const row = new Float64Array(width + 1);
    for (const [variable, factor] of terms) row[variable] -= factor;
    row[costs.length + at] = 1;
    row[width] = -least;
    return row;
  });
  const objective = new Float64Array(width + 1);
  objective.set(costs);
  const basis = rows.map((_, at) => costs.length + at);
  for (;;) {
    let leaving = -1;
    for (let at = 0; at < table.length; at++) {
      if (table[at][width] < -1e-10 && (leaving < 0 || basis[at] < basis[leaving])) leaving = at;
    }
    if (leaving < 0) return 0 - objective[width];
    const pivotRow = table[leaving];
    let [entering, leastRatio] = [-1, Infinity];
    for (let column = 0; column < width; column++) {
      const ratio = pivotRow[column] < -1e-10 ? objective[column] / -pivotRow[column] : Infinity;
      if (ratio < leastRatio - 1e-12) [entering, leastRatio] = [column, ratio];
    }
    if (entering < 0) return Infinity;
    const pivot = pivotRow[entering];
    for (let column = 0; column <= width; column++) pivotRow[column] /= pivot;
    for (const row of [...table, objective]) {
      const factor = row[entering];
      if (row === pivotRow || factor === 0) continue;
      for (let column = 0; column <= width; column++) row[column] -= factor * pivotRow[column];
    }
    basis[leaving] = entering;
  }
}
