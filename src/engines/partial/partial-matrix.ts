import { indices } from "../../common/numbers";
import { dominatedColumns } from "../cover/dominance";
import { type Lists, transpose } from "../cover/matrix";

/** Choose `budget` columns, so that the rows which none of them holds weigh least. */
export interface PartialMatrix {
  readonly columns: Lists;
  /** Per row. Whole numbers, so that they add up exactly. */
  readonly weights: Float64Array;
  /** The caller's number of each column. */
  readonly columnIds: Int32Array;
  readonly budget: number;
  /** Columns that are in every solution, by the caller's numbers. They are not in `budget`. */
  readonly chosen: readonly number[];
  /** The weight that is left out whatever is chosen. */
  readonly lost: number;
}

/** A matrix with a fractional solution and prices for its rows. */
export interface Subproblem {
  readonly matrix: PartialMatrix;
  readonly values: Float64Array;
  readonly prices: Float64Array;
}

export const [KEEP, DROP, TAKE] = [0, 1, 2];

export function sizeOfMatrix({ columns, weights }: PartialMatrix): number {
  return columns.starts[columns.count] + columns.count + weights.length;
}

/** The columns of a solution that is given by the caller's numbers. */
export function columnsOf({ columnIds }: PartialMatrix, solution: readonly number[]): number[] {
  const wanted = new Set(solution);
  const columns: number[] = [];
  for (let column = 0; column < columnIds.length; column++)
    if (wanted.has(columnIds[column])) columns.push(column);
  return columns;
}

export function leftOutBy(matrix: PartialMatrix, solution: readonly number[]): number {
  return weightsLeft(matrix, columnsOf(matrix, solution)).reduce((sum, weight) => sum + weight, matrix.lost);
}

function weightsLeft({ columns: { starts, items }, weights }: PartialMatrix, taken: readonly number[]) {
  const left = weights.slice();
  for (const column of taken)
    for (const row of items.subarray(starts[column], starts[column + 1])) left[row] = 0;
  return left;
}

/** Adds to the fates the columns whose rows another column holds too. */
export function dominated({ columns, weights }: PartialMatrix, fates: Uint8Array): Uint8Array {
  const none = new Int32Array(0);
  const asCover = {
    columns,
    rows: transpose(columns, weights.length),
    costs: new Float64Array(columns.count),
    columnIds: indices(columns.count),
    ...{ budget: 0, demands: none, rowClients: none, chosen: [], forcingClients: [] },
  };
  const needless = dominatedColumns(asCover, new Int32Array(columns.count));
  return fates.map((fate, column) => (fate === KEEP && needless[column] ? DROP : fate));
}

/** Labels the rows so that two share a label exactly when the same kept columns hold them; -1 if none does. */
function labelRows({ columns, weights }: PartialMatrix, fates: Uint8Array): Int32Array {
  const { starts, items } = columns;
  const labels = new Int32Array(weights.length);
  const sizes = new Int32Array(weights.length + 2);
  const splitBy = new Int32Array(sizes.length).fill(-1);
  const splitInto = new Int32Array(sizes.length);
  const unused = new Int32Array(sizes.length).map((_, label) => label);
  let top = unused.length;
  // One too many, so that label 0 keeps its meaning.
  sizes[0] = weights.length + 1;
  for (let column = 0; column < columns.count; column++) {
    if (fates[column] !== KEEP) continue;
    for (let entry = starts[column], end = starts[column + 1]; entry < end; entry++) {
      const old = labels[items[entry]];
      if (splitBy[old] !== column) {
        splitBy[old] = column;
        splitInto[old] = unused[--top];
      }
      labels[items[entry]] = splitInto[old];
      sizes[splitInto[old]]++;
      if (--sizes[old] === 0) unused[top++] = old;
    }
  }
  return labels.map((label) => label - 1);
}

/**
 * What is left once columns are dropped and taken, with equal rows merged. No weight stays above `cap`, which
 * must be more than any wanted solution leaves out. One of the `region` columns must be chosen.
 */
export function narrowPartial(
  from: Subproblem,
  fates: Uint8Array,
  cap: number,
  region?: Uint8Array,
): Subproblem {
  const { matrix } = from;
  const { starts, items } = matrix.columns;
  const all = [...fates.keys()];
  const [kept, taken] = [KEEP, TAKE].map((fate) => all.filter((column) => fates[column] === fate));
  const left = weightsLeft(matrix, taken);

  const labels = labelRows(matrix, fates);
  const rowOfLabel = new Int32Array(labels.length + 1).fill(-1);
  const newRow = new Int32Array(labels.length).fill(-1);
  const [weights, prices] = [new Float64Array(labels.length + 1), new Float64Array(labels.length + 1)];
  let [rowCount, lost] = [0, matrix.lost];
  for (let row = 0; row < labels.length; row++) {
    if (labels[row] < 0) lost += left[row];
    if (labels[row] < 0 || left[row] === 0) continue;
    if (rowOfLabel[labels[row]] < 0) rowOfLabel[labels[row]] = newRow[row] = rowCount++;
    const merged = rowOfLabel[labels[row]];
    weights[merged] = Math.min(cap, weights[merged] + left[row]);
    prices[merged] = Math.min(weights[merged], prices[merged] + from.prices[row]);
  }

  const newItems = new Int32Array(
    kept.reduce((size, column) => size + starts[column + 1] - starts[column] + 1, 1),
  );
  const newStarts = new Int32Array(kept.length + 1);
  for (let rank = 0, size = 0; rank < kept.length; rank++) {
    for (let entry = starts[kept[rank]], end = starts[kept[rank] + 1]; entry < end; entry++) {
      newItems[size] = newRow[items[entry]];
      size += Number(newItems[size] >= 0);
    }
    if (region?.[kept[rank]]) newItems[size++] = rowCount;
    newStarts[rank + 1] = size;
  }
  if (region) weights[rowCount++] = cap;
  return {
    matrix: {
      columns: { count: kept.length, starts: newStarts, items: newItems, coefficients: undefined },
      weights: weights.subarray(0, rowCount),
      columnIds: Int32Array.from(kept, (column) => matrix.columnIds[column]),
      budget: matrix.budget - taken.length,
      chosen: [...matrix.chosen, ...taken.map((column) => matrix.columnIds[column])],
      lost,
    },
    values: Float64Array.from(kept, (column) => from.values[column]),
    prices: prices.subarray(0, rowCount),
  };
}
