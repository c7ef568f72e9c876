import type { InstanceData } from "../instance/instance-data";
import type { FileOptions } from "./load-options";
import type { Columns } from "./tables/columns";
import { findLayout, type LayoutHints } from "./tables/layout";
import { readPairTable } from "./tables/pair-table";
import type { Table } from "./tables/table";
import { readWideMatrix } from "./tables/wide-matrix";

/** A file's tables of places are left unread, because other files decide which columns they need. */
export type Content =
  | { readonly kind: "instance"; readonly instance: InstanceData }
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
}

/** Applies the options that concern any table. */
export function adjusted(table: Table, { decimal, skipLines }: Request): Table {
  if (!skipLines) return { ...table, decimal };
  const skipped = new Set(skipLines);
  return {
    ...table,
    decimal,
    *rows() {
      for (const row of table.rows()) if (!skipped.has(row.line)) yield row;
    },
  };
}

export function gridContent(grid: Table, request: Request): Content {
  const layout = findLayout(adjusted(grid, request), request);
  if (layout.kind === "wide") {
    return { kind: "instance", instance: readWideMatrix(layout.table, layout.labels, request.name, request) };
  }
  const { table, columns } = layout;
  if (layout.kind === "points") return { kind: "places", table, columns };
  return { kind: "instance", instance: readPairTable(table, columns, request.name, request) };
}
