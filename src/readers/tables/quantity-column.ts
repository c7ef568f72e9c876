import { quote } from "../../common/checks";
import { NumberColumn } from "./number-column";
import { isNumeric } from "./number-text";
import { cellError, isBlank, type Row, skipAdvice, type Table } from "./table";

/** Far above any real coordinate or amount, and small enough that products stay finite. */
const HUGE = 1e100;
const AMOUNT = { least: 0, most: HUGE, rule: "a finite number of at least 0" };
const QUANTITIES = {
  x: { noun: "x coordinate", least: -HUGE, most: HUGE, rule: "a finite number" },
  y: { noun: "y coordinate", least: -HUGE, most: HUGE, rule: "a finite number" },
  lat: { noun: "latitude", least: -90, most: 90, rule: "a number from -90 to 90" },
  lon: { noun: "longitude", least: -180, most: 180, rule: "a number from -180 to 180" },
  demand: { noun: "demand", ...AMOUNT },
  capacity: { noun: "capacity", ...AMOUNT },
  cost: { noun: "cost", ...AMOUNT },
};

export type Quantity = keyof typeof QUANTITIES;

/** A coordinate or an amount of every place. An amount's column may be empty, but only as a whole. */
export class QuantityColumn {
  readonly numbers: NumberColumn;
  private readonly quantity: (typeof QUANTITIES)[Quantity];
  private readonly isAmount: boolean;
  private hasValue = false;
  private firstGap: Error | undefined;

  /** `owner` names a row's client or site. */
  constructor(
    private readonly table: Table,
    readonly role: Quantity,
    private readonly column: number,
    capacity: number,
    private readonly owner: (row: Row, role: Quantity) => string,
  ) {
    this.numbers = new NumberColumn(
      table,
      capacity,
      role === "lat" ? "NS" : role === "lon" ? "EW" : undefined,
    );
    this.quantity = QUANTITIES[role];
    this.isAmount = this.quantity.rule === AMOUNT.rule;
  }

  get isEmpty(): boolean {
    return !this.hasValue;
  }

  add(row: Row): void {
    const cell = row.cells[this.column];
    const value = this.numbers.add(cell, row.line, this.column);
    if (value >= this.quantity.least && value <= this.quantity.most) {
      if (this.firstGap) throw this.firstGap;
      this.hasValue = true;
    } else if (this.isAmount && !this.hasValue && isBlank(cell)) this.firstGap ??= this.error(row);
    else throw this.error(row);
  }

  private error(row: Row): Error {
    const { table, role, column, quantity } = this;
    const cell = row.cells[column];
    const fault = isBlank(cell) ? "is missing" : `must be ${quantity.rule}, not ${quote(cell)}`;
    let advice = this.isAmount ? ` To do without the column, pass columns: { ${role}: null }.` : "";
    if ((role === "lat" || role === "lon") && isNumeric(cell)) {
      advice =
        " If the columns are swapped or are not degrees, name them with columns: { lat, lon } or { x, y }.";
    }
    const sentence = `the ${quantity.noun} of ${this.owner(row, role)} ${fault}.`;
    return cellError(table, row.line, column, sentence + advice + skipAdvice(table, row.line));
  }
}
