import { quote } from "../../common/checks";
import { NumberColumn } from "./number-column";
import { readClock } from "./number-text";
import { cellError, isEmptyMark, type Row, type Table } from "./table";

/** How people write that there is no way. The option `missing` must still say so. */
export function isGap(cell: unknown): boolean {
  return (
    isEmptyMark(cell) ||
    (typeof cell === "string" &&
      /^(x|\?|\.|-{2,3}|n\.a\.?|no[ _](route|path|road|way)|unreachable|zero_results)$/i.test(cell))
  );
}

/** The distances of a column or a whole matrix. A gap is NaN. */
export class DistanceColumn {
  private readonly numbers: NumberColumn;
  private hasClock = false;
  private hasNumber = false;

  /** `signed` is for pgRouting, where a negative cost closes a way. */
  constructor(
    private readonly table: Table,
    capacity: number,
    private readonly signed = false,
  ) {
    this.numbers = new NumberColumn(table, capacity);
  }

  /** Known only where the cells are clock times. */
  get unit(): string | undefined {
    return this.hasClock ? "minutes" : undefined;
  }

  add({ cells, line }: Row, column: number): void {
    const cell = cells[column];
    const value = this.numbers.add(cell, line, column);
    if (value >= 0 && !this.hasClock) this.hasNumber ||= value > 0 && value < Infinity;
    else if (!isGap(cell) && value !== this.table.noRoute) this.addOdd(cell, value, line, column);
  }

  private addOdd(cell: unknown, value: number, line: number, column: number): void {
    if (value === 0 || value === Infinity || (value < 0 && this.signed)) return;
    if (value === -1 && this.table.missing === "unreachable") {
      this.numbers.replaceLast(Number.NaN);
      return;
    }
    const minutes = typeof cell === "string" ? readClock(cell) : undefined;
    if (minutes !== undefined && !this.hasNumber) {
      this.numbers.replaceLast(minutes);
      this.hasClock = true;
      return;
    }
    let fault = `a distance must be a number of at least 0, or "inf" for unreachable, not ${quote(cell)}.`;
    if (minutes !== undefined || value > 0) fault = `${quote(cell)} mixes clock times with plain numbers.`;
    else if (value < 0) fault += ` If it stands for no route, pass noRoute: ${value}.`;
    else if (/^\d+:\d\d$/.test(String(cell))) fault += " Write a time with hours, minutes and seconds.";
    throw cellError(this.table, line, column, fault);
  }

  finish(): Float64Array {
    return this.numbers.finish();
  }
}
