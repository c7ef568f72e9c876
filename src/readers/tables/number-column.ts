import { quote } from "../../common/checks";
import { sharedFloats } from "../../common/numbers";
import { readDegrees, readNumber, type WrittenNumber } from "./number-text";
import { cellError, type DecimalMark, type Table } from "./table";

interface Sighting {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

const MARK_NAMES = { ".": "point", ",": "comma" };

/** The numbers of a column or a matrix. What 1,234 means is settled at the end, by the other cells. */
export class NumberColumn {
  private readonly values: Float64Array;
  private count = 0;
  /** Per value, the character code of a mark that may group thousands. */
  private doubtfulMarks: Uint8Array | undefined;
  private readonly firstDoubt = new Map<DecimalMark, Sighting>();
  private mark: DecimalMark | undefined;
  private markLine = 0;

  /** `hemispheres` makes it a column of degrees, which have no thousands. */
  constructor(
    private readonly table: Table,
    capacity: number,
    private readonly hemispheres?: "NS" | "EW",
  ) {
    this.values = sharedFloats(capacity);
  }

  /** Appends a cell and returns its value so far, which is NaN where it holds no number. */
  add(cell: unknown, line: number, column: number): number {
    let value = Number.NaN;
    if (typeof cell === "number") value = cell + 0;
    else if (typeof cell === "string") {
      const number = readNumber(cell) ?? (this.hemispheres && readDegrees(cell, this.hemispheres));
      if (number) {
        value = number.value;
        if (number.mark) this.noteMark(number, cell, line, column);
      }
    }
    this.values[this.count++] = value;
    return value;
  }

  replaceLast(value: number): void {
    this.values[this.count - 1] = value;
  }

  private noteMark(number: WrittenNumber, text: string, line: number, column: number): void {
    const mark = number.mark as DecimalMark;
    if (number.doubtful && !this.hemispheres) {
      this.doubtfulMarks ??= new Uint8Array(this.values.length);
      this.doubtfulMarks[this.count] = mark.charCodeAt(0);
      if (!this.firstDoubt.has(mark)) this.firstDoubt.set(mark, { text, line, column });
    } else if (mark !== this.mark) {
      const { decimal, rowWord } = this.table;
      const other = this.mark ?? (this.hemispheres ? undefined : decimal);
      if (other && other !== mark) {
        const reason = this.mark ? `${rowWord} ${this.markLine}` : "the option decimal";
        const fault = `${quote(text)} implies a decimal ${MARK_NAMES[mark]}, but ${reason} a decimal ${MARK_NAMES[other]}.`;
        throw cellError(this.table, line, column, `${fault} Write all numbers the same way.`);
      }
      this.mark = mark;
      this.markLine = line;
    }
  }

  private decimalMark(neighbours: readonly NumberColumn[]): DecimalMark {
    const marks = [...new Set(neighbours.flatMap(({ mark }) => mark ?? []))];
    const mark = this.table.decimal ?? this.mark ?? (marks.length === 1 ? marks[0] : undefined);
    if (mark) return mark;
    const doubt = this.firstDoubt.get(",") ?? (this.table.continental ? this.firstDoubt.get(".") : undefined);
    if (!doubt) {
      this.doubtPoints();
      return ".";
    }
    const [whole, rest] = doubt.text.split(/[.,]/);
    const [small, large] = doubt.text.includes(",") ? [",", "."] : [".", ","];
    throw cellError(
      this.table,
      doubt.line,
      doubt.column,
      `${quote(doubt.text)} is ambiguous. Pass decimal: "${large}" if it means ${whole}${rest}, ` +
        `or decimal: "${small}" if it means ${whole} and a fraction.`,
    );
  }

  /** In 1.250 beside 850, the point may group thousands: a program would have written 1.25, or 850.000. */
  private doubtPoints(): void {
    const { values, doubtfulMarks, count, table } = this;
    let [largestDotted, largestPlain] = [0, 0];
    for (let index = 0; index < count; index++) {
      if (doubtfulMarks?.[index]) largestDotted = Math.max(largestDotted, values[index]);
      else if (values[index] < Infinity && values[index] > largestPlain) largestPlain = values[index];
    }
    if (largestPlain <= largestDotted || largestPlain >= 1000) return;
    const { text, line } = this.firstDoubt.get(".") as Sighting;
    table.notes?.warn(
      table.source,
      `${quote(text)} (${table.rowWord} ${line}) is read as a fraction, beside whole numbers up to ${largestPlain}. ` +
        `If it means ${text.replace(".", "")}, pass decimal: ",".`,
    );
  }

  /** The values. `neighbours` are the table's other columns, asked where this one shows no decimal mark. */
  finish(neighbours: readonly NumberColumn[] = []): Float64Array {
    const { values, doubtfulMarks, count } = this;
    if (doubtfulMarks) {
      const grouping = (this.decimalMark(neighbours) === "." ? "," : ".").charCodeAt(0);
      for (let index = 0; index < count; index++) {
        if (doubtfulMarks[index] === grouping) values[index] = Math.round(1000 * values[index]);
      }
    }
    return values.subarray(0, count);
  }
}
