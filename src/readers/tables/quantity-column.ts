import { quote } from "../../common/checks";
import { NumberColumn } from "./number-column";
import { isNumeric } from "./number-text";
import { cellError, incompleteAdvice, isBlank, isEmptyMark, type Row, skipAdvice, type Table } from "./table";

/** Far above any real coordinate or amount, and small enough that products stay finite. */
const HUGE = 1e100;
const AMOUNT = { least: 0, most: HUGE, rule: "a finite number of at least 0" };
const QUANTITIES = {
  x: { noun: "x coordinate", least: -HUGE, most: HUGE, rule: "a finite number" },
  y: { noun: "y coordinate", least: -HUGE, most: HUGE, rule: "a finite number" },
  lat: { noun: "latitude", least: -90, most: 90, rule: "a number from -90 to 90" },
  lon: { noun: "longitude", least: -180, most: 360, rule: "a number from -180 to 180, or from 0 to 360" },
  demand: { noun: "demand", ...AMOUNT },
  capacity: { noun: "capacity", ...AMOUNT },
  cost: { noun: "cost", ...AMOUNT },
};

export type Quantity = keyof typeof QUANTITIES;

/** Names a row's client or site. */
export type Owner = (row: Row, role: Quantity) => string;

/** A coordinate or an amount of every place. An amount's column may be empty, but only as a whole. */
export class QuantityColumn {
  readonly numbers: NumberColumn;
  private readonly quantity: (typeof QUANTITIES)[Quantity];
  private readonly isAmount: boolean;
  private hasValue = false;
  private firstGap: Error | undefined;

  constructor(
    private readonly table: Table,
    readonly role: Quantity,
    readonly column: number,
    capacity: number,
    private readonly owner: Owner,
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

  /** Appends the row's cell, or another that stands for it. */
  add(row: Row, given?: unknown, column = this.column): void {
    const cell = given ?? row.cells[column];
    const value = this.numbers.add(cell, row.line, column);
    if (value >= this.quantity.least && value <= this.quantity.most) {
      if (this.firstGap) throw this.firstGap;
      this.hasValue = true;
    } else if (this.isAmount && !this.hasValue && isEmptyMark(cell))
      this.firstGap ??= this.error(row, cell, column);
    else throw this.error(row, cell, column);
  }

  private error(row: Row, cell: unknown, column: number): Error {
    const { table, role, quantity } = this;
    const fault = isBlank(cell) ? "is missing" : `must be ${quantity.rule}, not ${quote(cell)}`;
    let advice = this.isAmount ? ` To do without the column, pass columns: { ${role}: null }.` : "";
    if ((role === "lat" || role === "lon") && isNumeric(cell)) {
      advice =
        ' If the two are swapped, name them with columns: { lat, lon }. If they are not degrees, say what they are, as in crs: "EPSG:3857", or name them with columns: { x, y }.';
    }
    const sentence = `the ${quantity.noun} of ${this.owner(row, role)} ${fault}.`;
    return cellError(
      table,
      row.line,
      column,
      sentence + advice + (isEmptyMark(cell) ? incompleteAdvice : skipAdvice)(table, row.line),
    );
  }
}
