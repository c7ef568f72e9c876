import type { PlaceList } from "../instance/assemble";
import type { InstanceData } from "../instance/instance-data";
import type { MetricName } from "../instance/transform";
import type { FileOptions } from "./load-options";
import type { Notes } from "./notes";
import type { Columns } from "./tables/columns";
import { kindOf } from "./tables/heading";
import { findLayout, type LayoutHints } from "./tables/layout";
import { readPairTable } from "./tables/pair-table";
import type { Table } from "./tables/table";
import { readWideMatrix } from "./tables/wide-matrix";

/** A file's tables of places are left unread, because other files decide which columns they need. */
export type Content =
  | { readonly kind: "instance"; readonly instance: InstanceData; readonly isBenchmark?: boolean }
  | {
      readonly kind: "places";
      readonly table: Table;
      readonly columns: Columns;
      readonly siteTable?: Table;
      readonly distances?: InstanceData;
    };

/** One file to read, and all that is known about it. */
export interface Request extends Omit<FileOptions, "columns">, LayoutHints {
  readonly path: string;
  /** For the instance. */
  readonly name: string;
  readonly problem?: number;
  /** The vertices of an edge list, from the option `nodes`. */
  readonly vertices?: PlaceList;
  /** Whether `crs` was given for the main file. */
  readonly inheritsCrs?: boolean;
  readonly metric?: MetricName;
  readonly notes: Notes;
}

/** Applies the options that concern any table. */
export function adjusted(table: Table, request: Request): Table {
  const { decimal, missing, noRoute, skipIncomplete, skipLines, crs, inheritsCrs, metric, notes } = request;
  const isPlanar = metric !== undefined && !metric.startsWith("great-circle");
  const informed = { ...table, decimal, missing, noRoute, skipIncomplete, crs, inheritsCrs, isPlanar, notes };
  if (!skipLines) return informed;
  const skipped = new Set(skipLines);
  return {
    ...informed,
    *rows() {
      for (const row of table.rows()) if (!skipped.has(row.line)) yield row;
    },
  };
}

/** A table that has its header already. `defaults` are the format's own columns. */
export function tableContent(whole: Table, request: Request, defaults: Columns = {}): Content {
  const table = adjusted(whole, request);
  const columns = request.columnsFor(table.header);
  const { format } = request;
  const holdsPairs = format
    ? format !== "points"
    : request.holds !== "points" && kindOf(table, columns) === "pairs";
  if (holdsPairs) return { kind: "instance", instance: readPairTable(table, columns, request.name, request) };
  const choosesPosition = [columns.x, columns.lat, columns.geometry].some(Boolean);
  return { kind: "places", table, columns: choosesPosition ? columns : { ...columns, ...defaults } };
}

export function gridContent(grid: Table, request: Request): Content {
  const layout = findLayout(adjusted(grid, request), request);
  if (layout.kind === "wide") {
    const options = { ...request, columns: request.columnsFor([]) };
    return { kind: "instance", instance: readWideMatrix(layout.table, layout.labels, request.name, options) };
  }
  const { table, columns } = layout;
  if (layout.kind === "points") return { kind: "places", table, columns };
  return { kind: "instance", instance: readPairTable(table, columns, request.name, request) };
}
