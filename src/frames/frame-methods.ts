import { inspect } from "node:util";
import { checkChoice, checkKeys, quote } from "../common/checks";
import { InputError } from "../common/errors";
import { DISPLAY, type MimeBundle } from "../common/host";
import { writeAtomically } from "../common/write-atomically";
import { displayTable } from "./display";
import { type Frame, hasLabels } from "./row-labels";
import type { Table } from "./table";
import { saveByExtension } from "./write/by-extension";
import { csvText, markedForExcel } from "./write/csv";
import { excelBytes } from "./write/excel";
import { latexText, type MarkupOptions, markdownText } from "./write/markup";

export interface CsvOptions {
  /** Also writes the text to this file. */
  filePath?: string;
  /** Default ",". */
  sep?: string;
  /** Whether the first line names the columns. Default true. */
  header?: boolean;
}

export interface ExcelOptions {
  /** Default "output.xlsx". */
  filePath?: string;
  /** Default "Sheet1". */
  sheetName?: string;
}

export interface JsonOptions {
  /** Also writes the JSON to this file. */
  filePath?: string;
  /** As in danfo: "column" (default) gives an object per row, "row" gives an array per column. */
  format?: "column" | "row";
}

/** What every DataFrame and Series can do besides danfo's own methods. */
export interface FrameMethods {
  /** CSV with every digit, quoted where needed, and no text that a spreadsheet would run as a formula. */
  toCSV(options?: CsvOptions): string;
  /** Writes a workbook in which text stays text. */
  toExcel(options?: ExcelOptions): void;
  toJSON(options?: JsonOptions): object;
  /** A tabular for the booktabs package. */
  toLaTeX(options?: MarkupOptions): string;
  toMarkdown(options?: MarkupOptions): string;
  /** Writes a .csv, .tsv, .xlsx, .json, .tex or .md file atomically, and returns its path. */
  save(path: string): string;
  [DISPLAY](): MimeBundle;
}

/** Row labels, such as those of `describe()` or `valueCounts()`, become a first column. Row numbers do not. */
function tableOf(frame: Frame): Table<unknown> {
  const values = frame.values as unknown[];
  const rows = frame.$isSeries ? values.map((value) => [value]) : (values as unknown[][]);
  if (!hasLabels(frame)) return { columns: frame.columns, rows };
  return { columns: ["", ...frame.columns], rows: rows.map((row, at) => [frame.index[at], ...row]) };
}

function jsonOf({ columns, rows }: Table<unknown>, format: JsonOptions["format"]): object {
  const record = (cell: (column: number) => unknown): object =>
    Object.fromEntries(columns.map((name, column) => [name, cell(column)]));
  if (format === "row") return record((column) => rows.map((row) => row[column]));
  return rows.map((row) => record((column) => row[column]));
}

function jsonText(json: object): string {
  return JSON.stringify(json, (_key, value) =>
    value === Infinity || value === -Infinity ? `${value}` : value,
  );
}

/** danfo appends a missing extension. */
function withExtension(path: unknown, extension: string): string {
  if (typeof path !== "string") throw new InputError(`filePath must be a path, not ${quote(path)}.`);
  return /\.(csv|tsv|txt|xlsx|json)$/i.test(path) ? path : path + extension;
}

/** These replace danfo's writers, whose CSV has no quoting and which derived frames lack. */
export const FRAME_METHODS = {
  toCSV(this: Frame, options: CsvOptions = {}): string {
    checkKeys("toCSV()", options, ["filePath", "sep", "header"]);
    const text = csvText(tableOf(this), options.sep, options.header);
    if (options.filePath) writeAtomically(withExtension(options.filePath, ".csv"), markedForExcel(text));
    return text;
  },
  toExcel(this: Frame, options: ExcelOptions = {}): void {
    checkKeys("toExcel()", options, ["filePath", "sheetName"]);
    const path = withExtension(options.filePath ?? "output", ".xlsx");
    writeAtomically(path, excelBytes(tableOf(this), options.sheetName));
  },
  /** JSON.stringify calls this with a key. */
  toJSON(this: Frame, given: JsonOptions | string = {}): object {
    const options = typeof given === "string" ? {} : given;
    checkKeys("toJSON()", options, ["filePath", "format"]);
    const format = options.format ?? (this.$isSeries ? "row" : "column");
    const json = jsonOf(tableOf(this), checkChoice("format", format, ["column", "row"] as const));
    if (options.filePath) writeAtomically(withExtension(options.filePath, ".json"), jsonText(json));
    return json;
  },
  toLaTeX(this: Frame, options?: MarkupOptions): string {
    return latexText(tableOf(this), options);
  },
  toMarkdown(this: Frame, options?: MarkupOptions): string {
    return markdownText(tableOf(this), options);
  },
  save(this: Frame, path: string): string {
    const table = tableOf(this);
    return saveByExtension(path, {
      ".csv": () => markedForExcel(csvText(table)),
      ".tsv": () => markedForExcel(csvText(table, "\t")),
      ".xlsx": () => excelBytes(table),
      ".json": () => jsonText(jsonOf(table, "column")),
      ".tex": () => latexText(table),
      ".md": () => markdownText(table),
    });
  },
  [DISPLAY](this: Frame): MimeBundle {
    return displayTable(tableOf(this));
  },
  [inspect.custom](this: Frame): string {
    return displayTable(tableOf(this))["text/plain"];
  },
};
