import { InputError, PCenterError } from "../common/errors";
import { isDaskinSheet, readDaskinSheet } from "./benchmarks/cities";
import { Fields } from "./benchmarks/fields";
import { BENCHMARK_READERS, detectBenchmark } from "./benchmarks/formats";
import { type Content, gridContent, type Request } from "./content";
import { delimitedGrid } from "./files/delimited";
import { detectDelimiter } from "./files/delimiter";
import { toUtf8 } from "./files/encoding";
import { isJson, parseJson } from "./files/json";
import { readBytes } from "./files/read-bytes";
import { chooseSheet, isWorkbook, readWorkbook } from "./files/workbook";
import { jsonContent } from "./json-content";
import { BENCHMARK_FORMATS, type BenchmarkFormat } from "./load-options";
import { findHeading } from "./tables/heading";
import { findLayout } from "./tables/layout";
import type { Table } from "./tables/table";

function holdsTable(grid: Table, request: Request): boolean {
  const { columnsFor, format = request.holds } = request;
  try {
    const layout = findLayout(grid, { columnsFor });
    return format === undefined || (layout.kind === "points") === (format === "points");
  } catch (error) {
    if (error instanceof PCenterError) return false;
    throw error;
  }
}

function workbookContent(bytes: Buffer, request: Request): Content {
  const { path, name, sheet, format = "daskin" } = request;
  const grid = chooseSheet(path, readWorkbook(path, bytes), sheet, (candidate) =>
    holdsTable(candidate, request),
  );
  if (format === "daskin" && isDaskinSheet(grid))
    return { kind: "instance", instance: readDaskinSheet(grid, name) };
  return gridContent(grid, request);
}

function benchmarkFormat(text: Buffer, request: Request): BenchmarkFormat | undefined {
  const { path, format, delimiter, labels, skipLines } = request;
  if (format) return BENCHMARK_FORMATS.find((known) => known === format);
  const describesTable = delimiter ?? labels ?? skipLines ?? Object.keys(request.columnsFor([]))[0];
  return describesTable === undefined ? detectBenchmark(path, text) : undefined;
}

/** Reads a file of any format. */
export function readContent(request: Request): Content {
  const { path, name, problem } = request;
  const bytes = readBytes(path);
  if (isWorkbook(bytes)) return workbookContent(bytes, request);
  if (request.sheet !== undefined)
    throw new InputError(`The option sheet needs a workbook, and ${path} is not one.`);
  const text = toUtf8(path, bytes, request.encoding);
  if (isJson(path, text)) return jsonContent(parseJson(path, text), request);
  const format = benchmarkFormat(text, request);
  if (problem !== undefined && format !== "pmedcap") {
    throw new InputError(`The option problem needs a pmedcap file, and ${path} is not one.`);
  }
  if (format)
    return { kind: "instance", instance: BENCHMARK_READERS[format](new Fields(path, text), name, problem) };
  const delimiter =
    request.delimiter ??
    detectDelimiter(path, text, (rows) => findHeading(rows, request.columnsFor, request.format));
  return gridContent(delimitedGrid(path, text, delimiter), request);
}
