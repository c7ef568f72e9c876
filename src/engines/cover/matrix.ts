/** Lists packed end to end: list k is `items[starts[k]]` up to `items[starts[k + 1]]`. */
export interface Lists {
  readonly count: number;
  readonly starts: Int32Array;
  readonly items: Int32Array;
  /** Beside `items`. Absent exactly when every demand of the matrix is 1, and so every coefficient. */
  readonly coefficients: Int32Array | undefined;
}

/** What is left to decide of a covering problem: choose columns within the budget to meet every demand. */
export interface CoverMatrix {
  readonly rows: Lists;
  readonly columns: Lists;
  /** Positive, and no coefficient exceeds its row's. */
  readonly demands: Int32Array;
  /** Whole numbers, as is the budget, so that they add up exactly. */
  readonly costs: Float64Array;
  /** What `chosen` leaves of the budget. */
  readonly budget: number;
  /** The client behind each row. */
  readonly rowClients: Int32Array;
  /** The rule's number of each column. */
  readonly columnIds: Int32Array;
  /** The rule's columns that are already in the cover. */
  readonly chosen: readonly number[];
  /** The clients whose rows forced columns into `chosen`: part of any proof on this matrix. */
  readonly forcingClients: readonly number[];
}

/** The columns of a cover, proof that there is none, or neither. */
export type Decision = readonly number[] | "none" | "unknown";

/** What rounding may add to a bound on the cost, as a share of the terms in it. */
export const BOUND_ROUNDING = 1e-12;

/** Whether every demand and cost is 1. */
export function isUnit({ rows, costs }: CoverMatrix): boolean {
  return !rows.coefficients && costs.every((cost) => cost === 1);
}

export function sizeOf(lists: Lists, index: number): number {
  return lists.starts[index + 1] - lists.starts[index];
}

export function transpose(lists: Lists, count: number): Lists {
  const starts = new Int32Array(count + 1);
  const { items: source, starts: sourceStarts, coefficients: sourceCoefficients } = lists;
  const total = sourceStarts[lists.count];
  for (let entry = 0; entry < total; entry++) starts[source[entry] + 1]++;
  for (let index = 0; index < count; index++) starts[index + 1] += starts[index];
  const next = starts.slice(0, count);
  const items = new Int32Array(total);
  const coefficients = sourceCoefficients && new Int32Array(total);
  for (let list = 0; list < lists.count; list++) {
    for (let entry = sourceStarts[list], end = sourceStarts[list + 1]; entry < end; entry++) {
      const target = next[source[entry]]++;
      items[target] = list;
      if (coefficients && sourceCoefficients) coefficients[target] = sourceCoefficients[entry];
    }
  }
  return { count, starts, items, coefficients };
}

/** The whole cover, in the rule's numbering, from columns of the matrix. */
export function coverOf(matrix: CoverMatrix, columns: readonly number[]): number[] {
  return [...matrix.chosen, ...columns.map((column) => matrix.columnIds[column])];
}

export function isCover(matrix: CoverMatrix, columns: readonly number[]): boolean {
  const { starts, items, coefficients } = matrix.columns;
  const left = matrix.demands.slice();
  let cost = 0;
  for (const column of columns) {
    cost += matrix.costs[column];
    for (let entry = starts[column]; entry < starts[column + 1]; entry++) {
      left[items[entry]] -= coefficients?.[entry] ?? 1;
    }
  }
  return cost <= matrix.budget && left.every((demand) => demand <= 0);
}
