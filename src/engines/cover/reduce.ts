import { dominatedColumns, impliedRows } from "./dominance";
import { type CoverMatrix, sizeOf } from "./matrix";
import { submatrix } from "./submatrix";

/** A proof that no cover exists: these clients alone cannot be covered. */
export interface Refutation {
  readonly kind: "none";
  readonly witness: readonly number[];
}

/** The refutation that rests on these rows, by default all. */
export function refutation(matrix: CoverMatrix, rows?: readonly number[]): Refutation {
  const clients = rows ? rows.map((row) => matrix.rowClients[row]) : matrix.rowClients;
  return {
    kind: "none",
    witness: [...new Set([...matrix.forcingClients, ...clients])].sort((a, b) => a - b),
  };
}

/** Takes the columns without which some row cannot be met. */
export function takeEssentials(matrix: CoverMatrix): CoverMatrix | Refutation {
  const { rows, demands } = matrix;
  const { starts, items, coefficients } = rows;
  const essential = new Set<number>();
  const clients: number[] = [];
  for (let row = 0; row < rows.count; row++) {
    // No coefficient exceeds the demand, so a longer row can spare any one column.
    if (sizeOf(rows, row) > demands[row]) continue;
    let spare = -demands[row];
    for (let entry = starts[row]; entry < starts[row + 1]; entry++) spare += coefficients?.[entry] ?? 1;
    if (spare < 0) return refutation(matrix, [row]);
    const before = essential.size;
    for (let entry = starts[row]; entry < starts[row + 1]; entry++) {
      if ((coefficients?.[entry] ?? 1) > spare) essential.add(items[entry]);
    }
    if (essential.size > before) clients.push(matrix.rowClients[row]);
  }
  const rest =
    essential.size > 0 ? submatrix(matrix, { chosen: { columns: [...essential], clients } }) : matrix;
  return rest.budget < 0 ? refutation(rest, []) : rest;
}

export function entryCount({ rows }: CoverMatrix): number {
  return rows.starts[rows.count];
}

/**
 * An equivalent smaller matrix, by dominance and essential columns. It stops once a round removes less than
 * `leastGain` of the entries.
 */
export function reduce(
  whole: CoverMatrix,
  standIns: Int32Array,
  leastGain: number,
  rowStandIns?: Int32Array,
): CoverMatrix | Refutation {
  let matrix = whole;
  for (;;) {
    const before = entryCount(matrix);
    const narrower = takeEssentials(submatrix(matrix, { columns: dominatedColumns(matrix, standIns) }));
    if ("kind" in narrower) return narrower;
    const implied = impliedRows(narrower, rowStandIns);
    matrix = implied.includes(1) ? submatrix(narrower, { rows: implied }) : narrower;
    if (entryCount(matrix) >= (1 - leastGain) * before) return matrix;
  }
}
