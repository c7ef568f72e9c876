export interface ColumnOptions {
  cost?: number;
  /** Default 0. */
  lower?: number;
  /** Default 1. */
  upper?: number;
  /** Default true. */
  integer?: boolean;
  name?: string;
}

/** A minimisation model as plain arrays, built row by row. Columns are binary unless told otherwise. */
export class LinearModel {
  /** A constant added to the objective. */
  offset = 0;
  readonly costs: number[] = [];
  readonly columnLower: number[] = [];
  readonly columnUpper: number[] = [];
  readonly integer: boolean[] = [];
  readonly names: (string | undefined)[] = [];
  readonly rowLower: number[] = [];
  readonly rowUpper: number[] = [];
  readonly rowStarts: number[] = [0];
  readonly columns: number[] = [];
  readonly coefficients: number[] = [];

  get columnCount(): number {
    return this.costs.length;
  }

  get rowCount(): number {
    return this.rowLower.length;
  }

  addColumn({ cost = 0, lower = 0, upper = 1, integer = true, name }: ColumnOptions = {}): number {
    this.columnLower.push(lower);
    this.columnUpper.push(upper);
    this.integer.push(integer);
    this.names.push(name);
    return this.costs.push(cost) - 1;
  }

  /** Adds a term to the row being written. A column may appear once per row. */
  term(column: number, coefficient = 1): this {
    if (coefficient !== 0) {
      this.columns.push(column);
      this.coefficients.push(coefficient);
    }
    return this;
  }

  terms(columns: Iterable<number>, coefficient = 1): this {
    for (const column of columns) this.term(column, coefficient);
    return this;
  }

  /** Ends the row being written. */
  between(lower: number, upper: number): void {
    this.rowLower.push(lower);
    this.rowUpper.push(upper);
    this.rowStarts.push(this.columns.length);
  }

  atLeast(lower: number): void {
    this.between(lower, Infinity);
  }

  atMost(upper: number): void {
    this.between(-Infinity, upper);
  }

  equals(value: number): void {
    this.between(value, value);
  }
}
