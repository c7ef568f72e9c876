import { InputError, PCenterError } from "../common/errors";
import { checkLimit, LIMITS } from "../instance/limits";
import { isDaskinSheet, readDaskinSheet } from "./benchmarks/cities";
import { Fields } from "./benchmarks/fields";
import { BENCHMARK_READERS, detectBenchmark } from "./benchmarks/formats";
import { type Content, gridContent, type Request } from "./content";
import { archiveMember } from "./files/archive";
import { delimitedGrid } from "./files/delimited";
import { detectDelimiter } from "./files/delimiter";
import { toUtf8 } from "./files/encoding";
import { notRead, refuseBinary, xmlKind } from "./files/foreign";
import { isJson, parseJson } from "./files/json";
import { isNpy, npyGrid } from "./files/npy";
import { readBytes } from "./files/read-bytes";
import { chooseSheet, isWorkbook, readWorkbook } from "./files/workbook";
import { jsonContent } from "./json/json-content";
import { BENCHMARK_FORMATS, type BenchmarkFormat } from "./load-options";
import { geopackageContent, isSqlite } from "./maps/geopackage";
import { placemarkContent } from "./maps/kml";
import { type Companions, filesBeside, isShapefile, shapefileContent } from "./maps/shapefile";
import { dimacsContent, dimacsProblem } from "./networks/dimacs";
import { readGraphml } from "./networks/graphml";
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
    return { kind: "instance", instance: readDaskinSheet(grid, name), isBenchmark: true };
  return gridContent(grid, request);
}

function benchmarkFormat(text: Buffer, request: Request): BenchmarkFormat | undefined {
  const { path, format, delimiter, labels, skipLines } = request;
  if (format) return BENCHMARK_FORMATS.find((known) => known === format);
  const describesTable = delimiter ?? labels ?? skipLines ?? Object.keys(request.columnsFor([]))[0];
  return describesTable === undefined ? detectBenchmark(path, text) : undefined;
}

function checkNoSheet({ sheet, path }: Request): void {
  if (sheet !== undefined)
    throw new InputError(`The option sheet needs a workbook or a map with layers, and ${path} is not one.`);
}

function xmlContent(kind: "kml" | "gpx" | "graphml", text: Buffer, request: Request): Content {
  // A tree of KML takes some forty times the file's size.
  checkLimit(
    request.path,
    text.length,
    kind === "graphml" ? LIMITS.jsonBytes : LIMITS.kmlBytes,
    "bytes of XML",
  );
  if (kind !== "graphml") return placemarkContent(kind, text.toString("utf8"), request);
  checkNoSheet(request);
  return { kind: "instance", instance: readGraphml(text, request) };
}

function textContent(bytes: Buffer, request: Request): Content {
  const { path, name, problem } = request;
  const declared = /^<\?xml[^>]*encoding=["']((?!utf)[\w-]+)/i.exec(bytes.toString("latin1", 0, 100))?.[1];
  const text = toUtf8(path, bytes, request.encoding ?? declared);
  const xml = xmlKind(path, text);
  if (xml) return xmlContent(xml, text, request);
  checkNoSheet(request);
  if (isJson(path, text)) return jsonContent(parseJson(path, text), request);
  const dimacs = dimacsProblem(path, text);
  if (dimacs) return dimacsContent(text, dimacs, request);
  const format = benchmarkFormat(text, request);
  if (problem !== undefined && format !== "pmedcap") {
    throw new InputError(`The option problem needs a pmedcap file, and ${path} is not one.`);
  }
  if (format) {
    request.notes.read(path, `the benchmark format "${format}"`);
    const instance = BENCHMARK_READERS[format](new Fields(path, text), name, problem);
    return { kind: "instance", instance, isBenchmark: format !== "square" };
  }
  const delimiter =
    request.delimiter ??
    detectDelimiter(path, text, (rows) => findHeading(rows, request.columnsFor, request.format));
  return gridContent(delimitedGrid(path, text, delimiter), request);
}

function fileContent(bytes: Buffer, companion: Companions, request: Request): Content {
  const { path } = request;
  refuseBinary(path, bytes);
  if (isWorkbook(bytes)) return workbookContent(bytes, request);
  if (isSqlite(bytes)) return geopackageContent(bytes, request);
  if (isShapefile(bytes) || isNpy(bytes)) checkNoSheet(request);
  if (isShapefile(bytes)) return shapefileContent(path, bytes, companion, request);
  if (isNpy(bytes))
    return gridContent(npyGrid(path, bytes), {
      ...request,
      labels: request.labels ?? (request.format === "matrix" ? "none" : undefined),
    });
  return textContent(bytes, request);
}

/** Reads a file of any format. */
export function readContent(request: Request): Content {
  const { path, sheet } = request;
  if (/\.gdb[/\\]?$/i.test(path)) throw notRead(path, "a File Geodatabase");
  if (/\.(dbf|shx|prj|cpg)$/i.test(path))
    throw new InputError(
      `${path} is only a part of a shapefile. Load the .shp file beside it, or save this one as CSV.`,
    );
  const bytes = readBytes(path);
  const member = archiveMember(path, bytes, sheet);
  if (!member) return fileContent(bytes, filesBeside(path), request);
  return fileContent(member.bytes, member.companion, {
    ...request,
    path: member.source,
    sheet: member.isChosen ? undefined : sheet,
  });
}
