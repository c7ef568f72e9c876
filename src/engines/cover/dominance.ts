import { type CoverMatrix, sizeOf } from "./matrix";
import { bySize, SubsetIndex } from "./subset-index";

/** Marks the rows that another row implies, and records that row in `standIns`, by client. No row may be empty. */
export function impliedRows(
  { rows, columns, demands, rowClients }: CoverMatrix,
  standIns?: Int32Array,
): Uint8Array {
  const { starts, items, coefficients } = rows;
  const implied = new Uint8Array(rows.count);
  const index = new SubsetIndex(rows, columns);
  const implies = (strong: number, weak: number): boolean => {
    if (!coefficients) return true;
    for (let entry = starts[strong]; entry < starts[strong + 1]; entry++) {
      const weakShare = index.queryCoefficients[items[entry]] * demands[strong];
      if (weakShare < coefficients[entry] * demands[weak]) return false;
    }
    return true;
  };
  for (const row of bySize(rows)) {
    const count = index.findInside(row, implied, coefficients ? 64 : 1);
    for (let rank = 0; rank < count && !implied[row]; rank++) {
      if (!implies(index.found[rank], row)) continue;
      implied[row] = 1;
      if (standIns) standIns[rowClients[row]] = rowClients[index.found[rank]];
    }
    if (!implied[row]) index.file(row);
  }
  return implied;
}

/**
 * Marks the columns that some cheapest cover does without, and records a better column for each in
 * `standIns`, by the rule's numbers. With demands above 1, one better column is not enough, as a cover may
 * hold both. A column goes once its betters together meet all of its rows: then either one of them is free
 * to replace it, or it is idle.
 */
export function dominatedColumns(matrix: CoverMatrix, standIns: Int32Array): Uint8Array {
  const { rows, columns, demands, costs, columnIds } = matrix;
  const { starts, items, coefficients } = columns;
  const dominated = new Uint8Array(columns.count);
  const index = new SubsetIndex(columns, rows);
  for (let column = 0; column < columns.count; column++) {
    if (sizeOf(columns, column) === 0 || costs[column] > matrix.budget) dominated[column] = 1;
    else index.file(column);
  }
  /** The least share of a demand that the queried column meets on this column's rows; 0 if it is worse on one. */
  const shareMet = (column: number): number => {
    if (!coefficients) return 1;
    let share = 1;
    for (let entry = starts[column]; entry < starts[column + 1]; entry++) {
      const offered = index.queryCoefficients[items[entry]];
      if (offered < coefficients[entry]) return 0;
      share = Math.min(share, offered / demands[items[entry]]);
    }
    return share;
  };
  const met = new Float64Array(columns.count);
  // A column that has served as a better one must stay, so it is settled too.
  const settled = dominated.slice();
  for (const better of bySize(columns).reverse()) {
    if (settled[better]) continue;
    settled[better] = 1;
    const count = index.findInside(better, settled, columns.count);
    for (let rank = 0; rank < count; rank++) {
      const column = index.found[rank];
      if (costs[column] < costs[better]) continue;
      met[column] += shareMet(column);
      if (met[column] < 1 - 1e-9) continue;
      dominated[column] = settled[column] = 1;
      standIns[columnIds[column]] = columnIds[better];
    }
  }
  return dominated;
}
