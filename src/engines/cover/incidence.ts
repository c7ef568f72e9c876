/** Lists that may end before the next one starts: list k is `items[starts[k]]` up to `items[ends[k]]`. */
export interface Spans {
  readonly count: number;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly items: Int32Array;
}

/** Which columns cover which rows. */
export interface Incidence {
  readonly rows: Spans;
  readonly columns: Spans;
  /** The number of pairs. */
  readonly size: number;
}

/** Without `ends`, each list runs up to the next. */
type LooseSpans = Omit<Spans, "ends"> & Partial<Spans>;

/** Choose `budget` columns that cover every row once. A matrix that `isUnit` is one. */
export interface UnitProblem {
  readonly rows: LooseSpans;
  readonly columns: LooseSpans;
  readonly budget: number;
}

export function incidenceOf(problem: UnitProblem): Incidence {
  const [rows, columns] = [problem.rows, problem.columns].map(
    ({ count, starts, ends = starts.subarray(1), items }): Spans => ({ count, starts, ends, items }),
  );
  let size = 0;
  for (let row = 0; row < rows.count; row++) size += rows.ends[row] - rows.starts[row];
  return { rows, columns, size };
}
