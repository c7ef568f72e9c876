import type { CoverMatrix, Lists } from "./matrix";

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

export function incidenceOf({ rows, columns }: CoverMatrix): Incidence {
  const spans = ({ count, starts, items }: Lists): Spans => ({
    count,
    starts,
    ends: starts.subarray(1),
    items,
  });
  return { rows: spans(rows), columns: spans(columns), size: rows.starts[rows.count] };
}
