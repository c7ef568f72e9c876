import { checkInteger, checkKeys } from "../../common/checks";
import { tableText } from "../cell-text";
import { numericColumns, type Table } from "../table";
import { escapeLatex, latexPreface } from "./latex";

export interface MarkupOptions {
  /** Decimals in the columns that hold fractions. By default at least two, and five significant digits in a column's largest. */
  digits?: number;
}

function textLines(call: string, table: Table<unknown>, options: MarkupOptions): string[][] {
  checkKeys(call, options, ["digits"]);
  const digits = options.digits === undefined ? undefined : checkInteger("digits", options.digits, 0, 20);
  return tableText(table, digits);
}

/** A tabular with the rules of the booktabs package. */
export function latexText(table: Table<unknown>, options: MarkupOptions = {}): string {
  const [header, ...rows] = textLines("toLaTeX()", table, options).map(
    (line) => `${line.map(escapeLatex).join(" & ")} \\\\`,
  );
  const alignment = numericColumns(table).map((numeric) => (numeric ? "r" : "l"));
  const preface = latexPreface([header, ...rows].join(""));
  const top = [...preface, `\\begin{tabular}{${alignment.join("")}}`, "\\toprule", header, "\\midrule"];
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
