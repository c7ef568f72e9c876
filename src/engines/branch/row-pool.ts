import type { Row } from "./row";

/** Rows without repeats. */
export class RowPool {
  private readonly byText = new Map<string, Row>();

  add(rows: readonly Row[]): void {
    for (const row of rows) this.byText.set(`${row.columns} ${row.coefficients} ${row.demand}`, row);
  }

  rows(): Row[] {
    return [...this.byText.values()];
  }
}
