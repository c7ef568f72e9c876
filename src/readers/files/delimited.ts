import { InputError } from "../../common/errors";
import { checkLimit, LIMITS } from "../../instance/limits";
import type { Row, Table } from "../tables/table";
import { countLines, Lines } from "./lines";

/** Spreadsheets run text that starts with =, +, - or @, so writers put an apostrophe before it. */
const GUARDED = /^'['\s]*[=+\-@]/;
/** How exports for Excel keep leading zeros. */
const TEXT_FORMULA = /^="([^"]*)"$/;

const LONGEST_CELL = 1_000_000;

export const SEPARATOR_LINE = /^"?sep=(.)"?[\s,;]*$/i;

function clean(cell: string): string {
  const text = cell.trim();
  return text.charCodeAt(0) === 39 && GUARDED.test(text) ? text.slice(1) : text;
}

function split(record: string, delimiter: string): string[] {
  const cells: string[] = [];
  for (let start = 0; start <= record.length && cells.length <= LIMITS.columns; ) {
    const found = record.indexOf(delimiter, start);
    const end = found < 0 ? record.length : found;
    const cell = record.slice(start, end);
    const first = record.charCodeAt(start);
    const last = record.charCodeAt(end - 1);
    // Nearly every cell starts and ends with plain ASCII, and needs no cleaning.
    cells.push(first > 39 && last > 39 && (first | last) < 128 ? cell : clean(cell));
    start = end + 1;
  }
  return cells;
}

/** Splits a record that has quotes, and takes further lines while a quote is open. */
class QuotedRecord {
  private at = 0;

  constructor(
    private line: string,
    private readonly lines: Lines,
    private readonly delimiter: string,
  ) {}

  cells(): string[] {
    const cells: string[] = [];
    while (this.at <= this.line.length && cells.length <= LIMITS.columns) {
      this.skipBlanks(this.delimiter === " " ? "" : this.delimiter);
      const quoted = this.line[this.at] === '"' ? this.quotedCell(cells.length + 1) : undefined;
      cells.push(quoted === undefined ? this.bareCell() : clean(quoted));
    }
    return cells;
  }

  private skipBlanks(except: string): void {
    while (this.line[this.at] !== except && this.line[this.at]?.trim() === "") this.at++;
  }

  private bareCell(): string {
    const found = this.line.indexOf(this.delimiter, this.at);
    const end = found < 0 ? this.line.length : found;
    const text = this.line.slice(this.at, end).trim();
    this.at = end + 1;
    return TEXT_FORMULA.exec(text)?.[1] ?? clean(text);
  }

  /** Undefined where the quotes are only part of the text, as in "Big" Spring. */
  private quotedCell(column: number): string | undefined {
    const [start, firstLine] = [this.at++, this.lines.number];
    const unclosed = () =>
      new InputError(
        `${this.lines.path}, line ${firstLine}, column ${column}: the quote that opens this cell is never ` +
          'closed. The file may be truncated; inside a quoted cell, a quote is written "".',
      );
    let text = "";
    for (;;) {
      const close = this.line.indexOf('"', this.at);
      if (close < 0) {
        const next = this.lines.next();
        if (next === undefined || text.length > LONGEST_CELL) throw unclosed();
        text += `${this.line.slice(this.at)}\n`;
        [this.line, this.at] = [next, 0];
        continue;
      }
      const doubled = this.line[close + 1] === '"';
      text += this.line.slice(this.at, doubled ? close + 1 : close);
      this.at = close + (doubled ? 2 : 1);
      if (!doubled) break;
    }
    this.skipBlanks(this.delimiter);
    if (this.at === this.line.length || this.line[this.at] === this.delimiter) {
      this.at++;
      return text;
    }
    if (this.lines.number > firstLine) throw unclosed();
    this.at = start;
    return undefined;
  }
}

function* readRows(path: string, text: Buffer, delimiter: string): Generator<Row> {
  const lines = new Lines(path, text);
  for (lines.skipEmpty(); lines.bytesLeft > 0; lines.skipEmpty()) {
    const whole = lines.next() as string;
    const line = lines.number;
    if (line === 1 && SEPARATOR_LINE.test(whole)) continue;
    const record = delimiter === " " ? whole.trim().replace(/[ \t]+/g, " ") : whole;
    const cells = record.includes('"')
      ? new QuotedRecord(record, lines, delimiter).cells()
      : split(record, delimiter);
    if (cells.length > LIMITS.columns)
      checkLimit(`${path}, line ${line},`, cells.length, LIMITS.columns, "columns");
    if (cells.some(Boolean)) yield { cells, line, isQuoted: record.charCodeAt(0) === 34 };
  }
}

/** CSV and its relatives, as rows of text. */
export function delimitedGrid(path: string, text: Buffer, delimiter: string): Table {
  return {
    source: path,
    rowWord: "line",
    header: [],
    continental: delimiter === ";",
    rows: () => readRows(path, text, delimiter),
    mostRows: (limit) => countLines(text, limit, Buffer.from(delimiter < "\x80" ? ` \t${delimiter}` : " \t")),
  };
}
