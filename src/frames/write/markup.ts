import { checkInteger, checkKeys } from "../../common/checks";
import { cellText } from "../cell-text";
import { numericColumns, type Table } from "../table";

export interface MarkupOptions {
  /** Decimals in the columns that hold fractions. By default numbers get six significant digits. */
  digits?: number;
}

/** The header and the rows as text. Whole-number columns, such as ids and counts, get no decimals. */
function textLines(call: string, table: Table<unknown>, options: MarkupOptions): string[][] {
  checkKeys(call, options, ["digits"]);
  const digits = options.digits === undefined ? undefined : checkInteger("digits", options.digits, 0, 20);
  const isFraction = (cell: unknown): boolean => Number.isFinite(cell) && !Number.isInteger(cell);
  const decimals = table.columns.map((_, column) =>
    table.rows.some((row) => isFraction(row[column])) ? digits : undefined,
  );
  return [table.columns, ...table.rows].map((row) =>
    row.map((cell, column) => cellText(cell, decimals[column])),
  );
}

const LATEX_SIGNS = new Map([
  ["\\", "\\textbackslash{}"],
  ["~", "\\textasciitilde{}"],
  ["^", "\\textasciicircum{}"],
  ["<", "\\textless{}"],
  [">", "\\textgreater{}"],
  ["|", "\\textbar{}"],
  ["`", "\\textasciigrave{}"],
  ["∞", "$\\infty$"],
  ["≤", "$\\le$"],
  ["≥", "$\\ge$"],
]);

function escapeLatex(text: string): string {
  return (
    text
      .replace(/\p{Cc}+/gu, " ")
      .replace(/[\\~^<>|`∞≤≥&%$#_{}]/g, (sign) => LATEX_SIGNS.get(sign) ?? `\\${sign}`)
      .replace(/-(?=-)/g, "-{}")
      // At the start of a row, these would be read as arguments of the line break before it.
      .replace(/^\s*[[*]/, "{}$&")
  );
}

/** A tabular with the rules of the booktabs package. */
export function latexText(table: Table<unknown>, options: MarkupOptions = {}): string {
  const [header, ...rows] = textLines("toLaTeX()", table, options).map(
    (line) => `${line.map(escapeLatex).join(" & ")} \\\\`,
  );
  const alignment = numericColumns(table).map((numeric) => (numeric ? "r" : "l"));
  const top = [`\\begin{tabular}{${alignment.join("")}}`, "\\toprule", header, "\\midrule"];
  return `${[...top, ...rows, "\\bottomrule", "\\end{tabular}"].join("\n")}\n`;
}

function escapeMarkdown(text: string): string {
  return text
    .replace(/[\\`*_[\]|~$]/g, "\\$&")
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replace(/[\p{Cc}\u2028\u2029]+/gu, " ");
}

export function markdownText(table: Table<unknown>, options: MarkupOptions = {}): string {
  const [header, ...rows] = textLines("toMarkdown()", table, options).map((line) => line.map(escapeMarkdown));
  const rule = numericColumns(table).map((numeric) => (numeric ? "---:" : "---"));
  return [header, rule, ...rows].map((line) => `| ${line.join(" | ")} |\n`).join("");
}
