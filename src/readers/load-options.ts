import { checkChoice, checkInteger, checkKeys, checkNumber, quote } from "../common/checks";
import { InputError } from "../common/errors";
import { checkType, type InstanceOptions } from "../instance/given";
import { METRIC_NAMES, type MetricName } from "../instance/transform";
import { type Columns, checkColumns } from "./tables/columns";

export const TABLE_FORMATS = ["points", "matrix", "edges"] as const;
export const BENCHMARK_FORMATS = [
  "tsplib",
  "pmed",
  "pmedcap",
  "s1",
  "s2",
  "sjc",
  "daskin",
  "swain",
  "square",
] as const;

export type TableFormat = (typeof TABLE_FORMATS)[number];
export type BenchmarkFormat = (typeof BENCHMARK_FORMATS)[number];

/** How to read one file. Each is needed only where an error asks for it. */
export interface FileOptions {
  /** What the file holds: "points", a "matrix" (wide or long), "edges", or a benchmark format. Default: detected. */
  format?: TableFormat | BenchmarkFormat;
  /** Which column holds what, as in `{ demand: "Households", id: 1 }`. Default: found by their usual names. */
  columns?: Columns;
  /** The sheet of a workbook or the layer of a map file, by name or by number from 1. Default: the only one with a table. */
  sheet?: string | number;
  /** The character between cells; " " is any run of blanks. Default: detected. */
  delimiter?: string;
  /** The decimal mark, which settles whether 1,234 is over a thousand. Default: as the other numbers show. */
  decimal?: "." | ",";
  /** The text encoding, such as "windows-1250". Default: UTF-8, UTF-16 or Windows-1252, as detected. */
  encoding?: string;
  /** Lines of a text table or rows of a sheet to leave out, counted from 1: a total, say. */
  skipLines?: readonly number[];
  /** Leaves out, with a warning, every row that lacks an id, a coordinate, an amount or a length. Default: false. */
  skipIncomplete?: boolean;
  /** Which sides of a wide matrix bear ids: its "rows" (first column), its "columns" (first row), "both" or "none". */
  labels?: "both" | "rows" | "columns" | "none";
  /** What a distance that a matrix leaves out means: "unreachable", or "mirror" for that of the way back. */
  missing?: "unreachable" | "mirror";
  /** The number that stands for "no route", such as 99999 or -1. On the diagonal it is 0. */
  noRoute?: number;
  /** Whether the rows of a matrix, or the starts of pairs, are the sites. Default: as the ids show, or else false. */
  transposed?: boolean;
  /** Whether each edge leads one way only. Default: as the file says, or else false. */
  directed?: boolean;
  /** What the coordinates are: a code such as "EPSG:3857", WKT or a PROJ string. Default: as the file says. */
  crs?: string;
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
  /** For edges: a table of the vertices' ids with coordinates, and optionally demands. */
  nodes?: FileReference;
  /** Default: the file's own; "euclidean" for x and y, "great-circle-km" for lat and lon. */
  metric?: MetricName;
  /** Which problem of a pmedcap file, counted from 1. */
  problem?: number;
}

/** What an option takes. Its check and its command-line flag follow from this. */
export interface OptionInfo {
  readonly takes:
    | readonly string[]
    | "text"
    | "character"
    | "number"
    | "numbers"
    | "nameOrNumber"
    | "boolean"
    | "columns"
    | "file";
  readonly about: string;
}

const FILE_OPTIONS: Readonly<Record<keyof FileOptions, OptionInfo>> = {
  format: { takes: [...TABLE_FORMATS, ...BENCHMARK_FORMATS], about: "what the file holds" },
  columns: { takes: "columns", about: "which column holds what, as in lat=Y,demand=4" },
  sheet: { takes: "nameOrNumber", about: "the sheet of a workbook or the layer of a map file" },
  delimiter: { takes: "character", about: "the character between cells" },
  decimal: { takes: [".", ","], about: "the decimal mark" },
  encoding: { takes: "text", about: "the text encoding, such as windows-1250" },
  skipLines: { takes: "numbers", about: "lines to leave out, counted from 1" },
  skipIncomplete: { takes: "boolean", about: "leave out all incomplete rows, with a warning" },
  labels: { takes: ["both", "rows", "columns", "none"], about: "which sides of a wide matrix bear ids" },
  missing: { takes: ["unreachable", "mirror"], about: "a distance that a matrix leaves out" },
  noRoute: { takes: "number", about: "the distance that stands for no route, such as 99999" },
  transposed: { takes: "boolean", about: "the rows of a matrix are the sites" },
  directed: { takes: "boolean", about: "each edge leads one way only" },
  crs: { takes: "text", about: "what the coordinates are, such as EPSG:3857" },
};

/** Every option of `load`. */
export const LOAD_OPTIONS: Readonly<Record<keyof LoadOptions, OptionInfo>> = {
  ...FILE_OPTIONS,
  sites: { takes: "file", about: "candidate sites (default: the clients)" },
  distances: { takes: "file", about: "a matrix or edge list for the loaded points" },
  nodes: { takes: "file", about: "the vertices of the loaded edges, with coordinates" },
  metric: { takes: METRIC_NAMES, about: "how to measure distances" },
  problem: { takes: "number", about: "which problem of a pmedcap file" },
  name: { takes: "text", about: "the instance's name in summaries and figures" },
  p: { takes: "number", about: "the default for p" },
  unit: { takes: "text", about: "the unit of the distances, for summaries and axes" },
};

function checkOption(name: string, value: unknown, { takes }: OptionInfo): void {
  if (typeof takes !== "string") checkChoice(name, value, takes);
  else if (takes === "columns") checkColumns(value as Columns);
  else if (takes === "text") checkType(name, value, "string");
  else if (takes === "boolean") checkType(name, value, "boolean");
  else if (takes === "number") checkNumber(name, value);
  else if (takes === "nameOrNumber" && typeof value !== "string") checkInteger(name, value, 1);
  else if (takes === "character" && (typeof value !== "string" || !/^[^"\r\n]$/.test(value))) {
    throw new InputError(`${name} must be one character, such as ";", not ${quote(value)}.`);
  } else if (takes === "numbers" && !(Array.isArray(value) && value.every(Number.isInteger))) {
    throw new InputError(`${name} must be an array of line numbers, not ${quote(value)}.`);
  }
}

function checkFileOptions(options: FileOptions): void {
  for (const [name, info] of Object.entries(FILE_OPTIONS)) {
    const value = options[name as keyof FileOptions];
    if (value !== undefined) checkOption(name, value, info);
  }
}

export function checkLoadOptions(options: LoadOptions): void {
  checkKeys("load", options, Object.keys(LOAD_OPTIONS));
  checkFileOptions(options);
  for (const option of ["sites", "distances", "nodes"] as const) {
    const reference = options[option];
    if (reference === undefined || typeof reference === "string") continue;
    const own = option === "distances" ? ["partial"] : [];
    checkKeys(option, reference, ["path", ...Object.keys(FILE_OPTIONS), ...own]);
    checkType(`${option}.path`, reference.path, "string");
    checkFileOptions(reference);
  }
}
