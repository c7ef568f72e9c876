import type * as Xlsx from "@e965/xlsx";
import { listSome, quote } from "../../common/checks";
import { InputError, PCenterError } from "../../common/errors";
import { checkLimit, LIMITS } from "../../instance/limits";
import { gridOf, type Table } from "../tables/table";
import { checkZip } from "./zip";

export interface Sheet {
  readonly name: string;
  readonly grid: Table;
}

function isZip(bytes: Buffer): boolean {
  return bytes.toString("latin1", 0, 4) === "PK\x03\x04";
}

export function isWorkbook(bytes: Buffer): boolean {
  return isZip(bytes) || bytes.toString("hex", 0, 4) === "d0cf11e0";
}

/** Numbers stay numbers, except where the sheet shows something else: a date, a time, or 007. */
function cellValue(xlsx: typeof Xlsx, cell: Xlsx.CellObject | undefined): unknown {
  if (cell?.v === undefined) return "";
  if (cell.t === "n") {
    const isPadded = /^0\d+$/.test(cell.w ?? "") && Number(cell.w) === cell.v;
    return isPadded || (typeof cell.z === "string" && xlsx.SSF.is_date(cell.z))
      ? (cell.w ?? "a date")
      : cell.v;
  }
  return String(cell.t === "s" ? cell.v : (cell.w ?? cell.v)).trim();
}

function readSheets(path: string, bytes: Buffer): Sheet[] {
  checkLimit(path, bytes.length, LIMITS.workbookBytes, "bytes");
  if (isZip(bytes)) checkZip(path, bytes);
  const xlsx: typeof Xlsx = require("@e965/xlsx");
  const book = xlsx.read(bytes, { dense: true, cellNF: true, cellFormula: false, cellHTML: false });
  return book.SheetNames.map((name) => {
    if (!book.Sheets[name]) throw new Error(`the sheet ${quote(name)} is unreadable`);
    const rows: Xlsx.CellObject[][] = book.Sheets[name]["!data"] ?? [];
    const cells = rows.map((row) => Array.from(row ?? [], (cell) => cellValue(xlsx, cell)));
    return { name, grid: gridOf(`${path}, sheet ${quote(name)}`, cells) };
  });
}

/** The sheets of an .xlsx, .xls or .ods file. */
export function readWorkbook(path: string, bytes: Buffer): Sheet[] {
  try {
    return readSheets(path, bytes);
  } catch (cause) {
    if (cause instanceof PCenterError) throw cause;
    const reason = cause instanceof Error ? cause.message : cause;
    throw new InputError(`${path} is damaged, truncated, encrypted or not a workbook: ${reason}.`, { cause });
  }
}

/** The sheet that the user chose, or else the only one that holds a table. */
export function chooseSheet(
  path: string,
  sheets: readonly Sheet[],
  choice: string | number | undefined,
  holdsTable: (grid: Table) => boolean,
): Table {
  const names = (some: readonly Sheet[]) => listSome(some.map(({ name }) => quote(name)));
  if (choice !== undefined) {
    const sheet =
      typeof choice === "number"
        ? sheets[choice - 1]
        : sheets.find(({ name }) => name.trim().toLowerCase() === choice.trim().toLowerCase());
    if (sheet) return sheet.grid;
    throw new InputError(`${path} has no sheet ${quote(choice)}. Its sheets: ${names(sheets)}.`);
  }
  const filled = sheets.filter(({ grid }) => grid.mostRows(1) > 0);
  if (filled.length === 0) throw new InputError(`${path} is empty.`);
  const tables = filled.length > 1 ? filled.filter(({ grid }) => holdsTable(grid)) : filled;
  if (tables.length === 1) return tables[0].grid;
  const rivals = tables.length > 1 ? tables : filled;
  throw new InputError(
    `${path} has the sheets ${names(rivals)}. Choose one, as in sheet: ${quote(rivals[0].name)}.`,
  );
}
