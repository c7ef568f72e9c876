import type { CellObject } from "@e965/xlsx";
import { quote } from "../../common/checks";
import { InputError, LimitError } from "../../common/errors";
import { exactText } from "../cell-text";
import { isMissing, type Table } from "../table";

const MOST_ROWS = 1_048_575;
const MOST_COLUMNS = 16_384;
const LONGEST_TEXT = 32_767;

function excelCell(cell: unknown): CellObject | undefined {
  if (isMissing(cell) || cell === "") return undefined;
  if (typeof cell === "number" && Number.isFinite(cell)) return { t: "n", v: cell };
  if (typeof cell === "boolean") return { t: "b", v: cell };
  // In a workbook _x0041_ means "A", unless its underscore is written that way too.
  const text = exactText(cell).replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_");
  if (text.length > LONGEST_TEXT) {
    throw new LimitError(
      `An Excel cell holds ${LONGEST_TEXT} characters, fewer than ${quote(cell)}. Use CSV.`,
    );
  }
  // The text format keeps "=1+1" and "007" as they are when someone edits the cell.
  return { t: "s", v: text, z: "@" };
}

export function checkSheetSize(rows: number, columns: number): void {
  if (rows <= MOST_ROWS && columns <= MOST_COLUMNS) return;
  const size = rows > MOST_ROWS ? `${rows} rows` : `${columns} columns`;
  throw new LimitError(
    `An Excel sheet holds ${MOST_ROWS} rows of ${MOST_COLUMNS} columns, and this table has ${size}. Use CSV.`,
  );
}

export function excelBytes({ columns, rows }: Table<unknown>, sheetName = "Sheet1"): Uint8Array {
  checkSheetSize(rows.length, columns.length);
  if (typeof sheetName !== "string" || !/^(?!')[^:\\/?*[\]]{1,31}(?<!')$/.test(sheetName)) {
    throw new InputError(
      `sheetName takes 1 to 31 characters without : \\ / ? * [ ], not ${quote(sheetName)}.`,
    );
  }
  const xlsx: typeof import("@e965/xlsx") = require("@e965/xlsx");
  const sheet = xlsx.utils.aoa_to_sheet(
    [columns, ...rows].map((row) => row.map(excelCell)),
    { dense: true },
  );
  sheet["!cols"] = columns.map((name) => ({ wch: Math.max(12, name.length + 2) }));
  const book = xlsx.utils.book_new();
  xlsx.utils.book_append_sheet(book, sheet, sheetName);
  return xlsx.write(book, { type: "buffer", bookType: "xlsx", compression: true, bookSST: true });
}
