import { quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import { exactText } from "../cell-text";
import type { Table } from "../table";

/** Text that a spreadsheet would run as a formula, or that already looks guarded against it. */
const FORMULA = /^['\s]*[=+\-@]/;

/** Numbers keep every digit. Text that looks like a formula gets a leading apostrophe. */
export function csvText({ columns, rows }: Table<unknown>, separator = ",", header = true): string {
  if (typeof separator !== "string" || !/^[^"\r\n]+$/.test(separator)) {
    throw new InputError(`sep must be text without quotes or line ends, not ${quote(separator)}.`);
  }
  const field = (cell: unknown): string => {
    let text = exactText(cell);
    if (typeof cell !== "number" && FORMULA.test(text)) text = `'${text}`;
    // A reader that guesses another separator must not find a formula in the middle of a cell either.
    const quoted = /[",;\t\r\n]|^\s|\s$/.test(text) || text.includes(separator);
    return quoted ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const lines = header ? [columns, ...rows] : rows;
  return lines.map((row) => `${row.map(field).join(separator) || '""'}\n`).join("");
}

/** Excel reads accents as UTF-8 only after a byte-order mark. */
export function markedForExcel(text: string): string {
  return /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text;
}
