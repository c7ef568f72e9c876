import type { LinearModel } from "../../engines/milp/linear-model";
import { leastBy } from "../toolkit/exact/greedy-starts";

/** A point's columns in APC1, by the order σ of its sites. */
export interface Assignment {
  readonly sites: Int32Array;
  readonly columns: readonly number[];
}

/** A row (4a): the open ones among alpha sites leave that much less to assign beyond the last of them. */
interface ClosestRow {
  readonly point: number;
  /** Nearest first. */
  readonly near: readonly number[];
}

const LEAST_VIOLATION = 1e-4;

/** The rows (4a) found so far. They outlast the models, which are rebuilt as the bounds move. */
export class ClosestRows {
  private readonly rows: ClosestRow[] = [];
  private assignments: readonly Assignment[] = [];

  constructor(private readonly alpha: number) {}

  /** Writes them into a new model, on which `separate` then works. */
  writeInto(model: LinearModel, assignments: readonly Assignment[]): void {
    this.assignments = assignments;
    for (const { point, near } of this.rows) {
      const { sites, columns } = assignments[point];
      const last = sites.indexOf(near[near.length - 1]);
      if (last >= 0)
        model
          .terms(near)
          .terms(columns.slice(last + 1))
          .atMost(this.alpha);
    }
  }

  /** Keeps each point's most violated row. Returns whether there was one. */
  separate(values: Float64Array): boolean {
    const before = this.rows.length;
    for (const [point, { sites, columns }] of this.assignments.entries()) {
      let beyond = columns.reduce((sum, column) => sum + values[column], 0);
      let near: number[] = [];
      let worst = { near, total: this.alpha + LEAST_VIOLATION };
      for (const [rank, site] of sites.entries()) {
        beyond -= values[columns[rank]];
        near = [...near, site];
        if (near.length > this.alpha)
          near.splice(near.indexOf(leastBy(near.toReversed(), (one) => values[one]) as number), 1);
        const total = near.reduce((sum, one) => sum + values[one], beyond);
        if (near.length === this.alpha && total > worst.total) worst = { near, total };
      }
      if (worst.near.length > 0) this.rows.push({ point, near: worst.near });
    }
    return this.rows.length > before;
  }
}
