import { quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import { placesWithIds } from "../../instance/assemble";
import { findId, idAt } from "../../instance/ids";
import type { InstanceData, Places } from "../../instance/instance-data";
import { labelledMatrix } from "../../instance/labelled-matrix";
import { checkMatrixSize, LIMITS } from "../../instance/limits";
import type { FileOptions } from "../load-options";
import { addDistance, fillGaps } from "./gaps";
import { SAMPLE_ROWS } from "./heading";
import { IdColumn } from "./id-column";
import { checkNoTotals, checkNotTruncated } from "./matrix-checks";
import { type Labels, looseLabel } from "./matrix-labels";
import { NumberColumn } from "./number-column";
import {
  below,
  cellError,
  cellText,
  checkWidth,
  filledCells,
  firstRows,
  type Row,
  type Table,
} from "./table";

function addLabel(ids: IdColumn, table: Table, cell: unknown, line: number, column: number): void {
  const known = ids.count;
  if (ids.add(cell, line, column) < known)
    throw cellError(table, line, column, `the id ${quote(cell)} is repeated.`);
}

/** The first row's cells, each above its column. R leaves the corner out, so that its header is one short. */
function topCells([top, ...body]: readonly Row[], hasRowIds: boolean): unknown[] {
  const cells = filledCells(top);
  const lacksCorner =
    hasRowIds &&
    body.length > 0 &&
    cellText(cells[0]) === cellText(body[0].cells[0]) &&
    body.every((row) => filledCells(row).length === cells.length + 1);
  return lacksCorner ? ["", ...cells] : cells;
}

function columnIds(table: Table, cells: readonly unknown[], line: number, first: number): Places {
  const ids = new IdColumn(table);
  for (let column = first; column < cells.length; column++) addLabel(ids, table, cells[column], line, column);
  return placesWithIds(ids.finish());
}

function readBody(table: Table, first: number, width: number, allowShort: boolean) {
  const mostRows = table.mostRows(LIMITS.points);
  checkMatrixSize(table.source, mostRows, width - first);
  const numbers = new NumberColumn(table, mostRows * (width - first));
  const ids = new IdColumn(table);
  const lines: number[] = [];
  for (const row of table.rows()) {
    const { cells, line } = row;
    checkWidth(table, row, width);
    if (cells.length < width && table.rowWord === "line" && !allowShort) {
      throw cellError(
        table,
        line,
        cells.length,
        `the row ends after ${cells.length} of ${width} cells. The matrix is ragged or truncated; for a triangle, pass missing: "mirror".`,
      );
    }
    if (first === 1) addLabel(ids, table, cells[0], line, 0);
    for (let column = first; column < width; column++) addDistance(numbers, table, row, column);
    lines.push(line);
  }
  if (lines.length === 0 || width === first) throw new InputError(`${table.source} has no distances.`);
  return { values: numbers.finish(), lines, rowIds: first === 1 ? placesWithIds(ids.finish()) : undefined };
}

/** A header in capitals still names the rows' places. */
function spelledLike(clients: Places, sites: Places): Places {
  const spellings = new Map(clients.ids?.map((id) => [looseLabel(id), id]));
  const ids = sites.ids?.flatMap((id) => spellings.get(looseLabel(id)) ?? []) ?? [];
  const isSameSet = sites.count === clients.count && new Set(ids).size === clients.count;
  return isSameSet ? { count: ids.length, ids } : sites;
}

/** A row per client and a column per site. */
export function readWideMatrix(
  grid: Table,
  labels: Labels,
  name: string,
  options: FileOptions,
): InstanceData {
  const first = labels === "both" || labels === "rows" ? 1 : 0;
  const hasHeader = labels === "both" || labels === "columns";
  const sample = firstRows(grid, SAMPLE_ROWS);
  const top = topCells(sample, hasHeader && first === 1);
  const table = hasHeader ? below(grid, 1, Array.from(top, cellText)) : grid;
  const siteIds = hasHeader ? columnIds(grid, top, sample[0].line, first) : undefined;
  let width = top.length;
  if (!hasHeader && options.missing) {
    for (const row of grid.rows()) width = Math.max(width, filledCells(row).length);
  }
  const { values, lines, rowIds } = readBody(table, first, width, options.missing === "mirror");
  const shared = lines.length === width - first ? (rowIds ?? siteIds) : undefined;
  const clients = rowIds ?? shared ?? { count: lines.length };
  const sites = spelledLike(clients, siteIds ?? shared ?? { count: width - first });
  checkNoTotals(table, clients, sites, values, lines[lines.length - 1]);
  if (!options.format) checkNotTruncated(table, clients, sites, values, lines[lines.length - 1]);
  const instance = labelledMatrix(name, values, { places: clients }, { places: sites });
  return fillGaps(instance, options.missing, (client, site, fault) =>
    cellError(table, lines[client], first + findId(sites, idAt(instance.sites, site)), fault),
  );
}
