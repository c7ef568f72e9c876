import type * as Xlsx from "@e965/xlsx";
import { quote } from "../../common/checks";
import { checkLimit, LIMITS } from "../../instance/limits";
import { gridOf, type Table } from "../tables/table";
import { choosePart } from "./choose-part";
import { orDamaged } from "./foreign";
import { checkZip, isZip } from "./zip";

export interface Sheet {
  readonly name: string;
  readonly grid: Table;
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
  return orDamaged(path, "a workbook", () => readSheets(path, bytes));
}

/** The sheet that the user chose, or else the only one that holds a table. */
export function chooseSheet(
  path: string,
  sheets: readonly Sheet[],
  choice: string | number | undefined,
  holdsTable: (grid: Table) => boolean,
): Table {
  return choosePart(path, "sheet", sheets, choice, () => {
    const filled = sheets.filter(({ grid }) => grid.mostRows(1) > 0);
    const tables = filled.length > 1 ? filled.filter(({ grid }) => holdsTable(grid)) : filled;
    return tables.length > 0 ? tables : filled;
  }).grid;
}
