import { checkChoice, checkInteger, checkKeys, quote } from "../common/checks";
import { InputError } from "../common/errors";
import { checkType, INSTANCE_OPTIONS, type InstanceOptions } from "../instance/given";
import type { MetricName } from "../instance/transform";
import { type Columns, checkColumns } from "./tables/columns";

export const TABLE_FORMATS = ["points", "matrix", "edges"] as const;
export const BENCHMARK_FORMATS = ["tsplib", "pmed", "pmedcap", "s1", "s2", "sjc", "daskin", "swain"] as const;

export type TableFormat = (typeof TABLE_FORMATS)[number];
export type BenchmarkFormat = (typeof BENCHMARK_FORMATS)[number];

/** How to read one file. Each is needed only where an error asks for it. */
export interface FileOptions {
  /** What the file holds: "points", a "matrix" (wide or long), "edges", or a benchmark format. Default: detected. */
  format?: TableFormat | BenchmarkFormat;
  /** Which column holds what, as in `{ demand: "Households", id: 1 }`. Default: found by their usual names. */
  columns?: Columns;
  /** The sheet of a workbook, by name or by number from 1. Default: the only one with a table. */
  sheet?: string | number;
  /** The character between cells; " " is any run of blanks. Default: detected. */
  delimiter?: string;
  /** The decimal mark, which settles whether 1,234 is over a thousand. Default: as the other numbers show. */
  decimal?: "." | ",";
  /** The text encoding, such as "windows-1250". Default: UTF-8, UTF-16 or Windows-1252, as detected. */
  encoding?: string;
  /** Lines of a text table or rows of a sheet to leave out, counted from 1: a total, say. */
  skipLines?: readonly number[];
  /** Which sides of a wide matrix bear ids: its "rows" (first column), its "columns" (first row), "both" or "none". */
  labels?: "both" | "rows" | "columns" | "none";
  /** What a distance that a matrix leaves out means: "unreachable", or "mirror" for that of the way back. */
  missing?: "unreachable" | "mirror";
  /** Whether each edge leads one way only. Default: false. */
  directed?: boolean;
}

/** A further file: its path, or `{ path, …options }`. Without `path`, another sheet of the same workbook. */
export type FileReference = string | (FileOptions & { path?: string });

export interface DistancesReference extends FileOptions {
  /** Default: the main file, for another of its sheets. */
  path?: string;
  /** Accepts a matrix that has rows for places that are not among the points. Default: false. */
  partial?: boolean;
}

export interface LoadOptions extends FileOptions, InstanceOptions {
  /** A file of candidate sites. Default: every client is a site. */
  sites?: FileReference;
  /** A matrix or edge list that gives the distances between the loaded points, matched by id. */
  distances?: string | DistancesReference;
  /** Default: the file's own; "euclidean" for x and y, "great-circle-km" for lat and lon. */
  metric?: MetricName;
  /** Which problem of a pmedcap file, counted from 1. */
  problem?: number;
}

const FILE_OPTIONS = [
  "format",
  "columns",
  "sheet",
  "delimiter",
  "decimal",
  "encoding",
  "skipLines",
  "labels",
  "missing",
  "directed",
];

function checkFileOptions(options: FileOptions): void {
  const { format, columns, sheet, delimiter, decimal, skipLines, labels, missing } = options;
  if (format !== undefined) checkChoice("format", format, [...TABLE_FORMATS, ...BENCHMARK_FORMATS]);
  if (columns !== undefined) checkColumns(columns);
  if (sheet !== undefined && typeof sheet !== "string") checkInteger("sheet", sheet, 1);
  if (delimiter !== undefined && (typeof delimiter !== "string" || !/^[^"\r\n]$/.test(delimiter))) {
    throw new InputError(`delimiter must be one character, such as ";", not ${quote(delimiter)}.`);
  }
  if (decimal !== undefined) checkChoice("decimal", decimal, [".", ","]);
  if (skipLines !== undefined && !(Array.isArray(skipLines) && skipLines.every(Number.isInteger))) {
    throw new InputError(`skipLines must be an array of line numbers, not ${quote(skipLines)}.`);
  }
  if (labels !== undefined) checkChoice("labels", labels, ["both", "rows", "columns", "none"]);
  if (missing !== undefined) checkChoice("missing", missing, ["unreachable", "mirror"]);
  checkType("encoding", options.encoding, "string");
  checkType("directed", options.directed, "boolean");
}

export function checkLoadOptions(options: LoadOptions): void {
  checkKeys("load", options, [
    ...FILE_OPTIONS,
    "sites",
    "distances",
    "metric",
    "problem",
    ...INSTANCE_OPTIONS,
  ]);
  checkFileOptions(options);
  for (const option of ["sites", "distances"] as const) {
    const reference = options[option];
    if (reference === undefined || typeof reference === "string") continue;
    checkKeys(option, reference, ["path", ...FILE_OPTIONS, ...(option === "distances" ? ["partial"] : [])]);
    checkType(`${option}.path`, reference.path, "string");
    checkFileOptions(reference);
  }
}
