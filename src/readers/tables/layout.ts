import { quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import type { FileOptions } from "../load-options";
import { type Columns, candidates } from "./columns";
import { checkTitles, mergedHeadings, topRow, withMendedTop } from "./header-row";
import { findHeading, type Heading, headingsOf, kindOf } from "./heading";
import {
  areSeries,
  countsUp,
  isSquareWithZeroDiagonal,
  matrixEvidence,
  mirrorsHeader,
} from "./matrix-evidence";
import { findLabels, type Labels } from "./matrix-labels";
import { distanceColumns } from "./matrix-margins";
import { isNumeric } from "./number-text";
import { keyColumns } from "./pair-evidence";
import { below, filledCells, firstRows, type Row, SAMPLE_ROWS, type Table } from "./table";

type Listing = { readonly kind: "points" | "pairs"; readonly table: Table; readonly columns: Columns };

/** What a grid of cells holds, and the part of it that is the table. */
export type Layout = Listing | { readonly kind: "wide"; readonly table: Table; readonly labels: Labels };

export interface LayoutHints extends Pick<FileOptions, "format" | "labels"> {
  readonly columnsFor: (header: readonly string[]) => Columns;
  /** What follows from the file's part in the call. Here "matrix" stands for edges too. */
  readonly holds?: "points" | "matrix";
}

function headed(
  grid: Table,
  rows: readonly Row[],
  { kind, index, isData }: Omit<Heading, "by">,
  hints: LayoutHints,
): Listing {
  const header = mergedHeadings(rows, index);
  checkTitles(grid, rows.slice(0, index), header.length);
  const table = isData ? below(grid, index, []) : below(grid, index + 1, header);
  return { kind, table, columns: hints.columnsFor(table.header) };
}

/** Gives columns their roles by number, unless the user has chosen. */
function positional(layout: Listing, width: number, columns: Columns): Listing {
  const table =
    layout.table.header.length > 0 ? layout.table : { ...layout.table, header: Array(width).fill("") };
  return { ...layout, table, columns: { ...columns, ...layout.columns } };
}

/** Two columns of numbers are x and y, and three columns of edges are from, to and length. */
function withoutKnownHeadings(grid: Table, rows: readonly Row[], top: number, hints: LayoutHints): Layout {
  const cells = filledCells(rows[top]);
  const isData = cells.slice(-2).every(isNumeric) || (hints.format === "edges" && isNumeric(cells.at(-1)));
  if (hints.format === "edges") {
    const layout = headed(grid, rows, { kind: "pairs", index: top, isData }, hints);
    return cells.length === 3 ? positional(layout, 3, { from: 1, to: 2, distance: 3 }) : layout;
  }
  const layout = headed(grid, rows, { kind: "points", index: top, isData }, hints);
  if (!isData) return layout;
  if (cells.length === 2) {
    if (cells.join() === "0,1" && !hints.columnsFor([]).x) {
      const advice = `If it is the header that pandas writes, pass skipLines: [${rows[top].line}].`;
      grid.notes?.warn(grid.source, `the first row, 0 and 1, is read as a point. ${advice}`);
    }
    return positional(layout, 2, { x: 1, y: 2 });
  }
  throw new InputError(
    `${grid.source}, ${grid.rowWord} ${rows[top].line}: the table has no header. ` +
      "Say which column holds what by number, as in columns: { id: 1, lat: 2, lon: 3 }.",
  );
}

function pointsOrMatrix(grid: Table, row: Row): InputError {
  const start = headingsOf(row)
    .slice(0, 8)
    .map((text) => text.slice(0, 30));
  return new InputError(
    `${grid.source}, ${grid.rowWord} ${row.line}, column 1: the table could hold points or a matrix; it starts ` +
      `${JSON.stringify(start)}. For points, name the coordinates by heading or number, as in columns: { x: 1, y: 2 } or ` +
      'columns: { lat: "…", lon: "…" }, or pass format: "points". For a row per client and a column per site, pass ' +
      'format: "matrix". For a row per pair, name columns: { from, to, distance }, and for a network pass format: "edges".',
  );
}

/** Whether the user's choices or the headings speak of points, though no pair of coordinates was found. */
function meansPoints(header: readonly string[], columns: Columns, isSeries: boolean): boolean {
  const axes = ["x", "y", "lat", "lon"] as const;
  // An amount that the user names may stand in the margin of a matrix.
  const amounts = isSeries
    ? []
    : (["demand", "capacity"] as const).filter((role) => !columns[role] || header[0] !== "");
  return (
    [...axes, ...amounts].some(
      (role) => columns[role] !== undefined || candidates(header.slice(1), role, {}).length > 0,
    ) || axes.some((role) => candidates(header.slice(0, 1), role, {}).length > 0)
  );
}

/** Pairs whose headings say nothing. Unless their order or the other files settle which end is the client, it asks. */
function pairsByValues(
  grid: Table,
  rows: readonly Row[],
  top: number,
  hints: LayoutHints,
): Layout | undefined {
  const header = headingsOf(rows[top]);
  // pandas names unnamed columns 0, 1, 2, or level_0, level_1, 0.
  const isNumbered =
    header[0] === "" || header[0] === "level_0" || (countsUp(header) && !isNumeric(rows[top + 1]?.cells[0]));
  const isData = header.some(isNumeric) && !isNumbered;
  const keys = keyColumns(below(grid, isData ? top : top + 1, isData ? [] : header), header.length);
  if (!keys || (isData && header.length > 4)) return undefined;
  const layout = headed(grid, rows, { kind: "pairs", index: top, isData }, hints);
  const ends = { from: keys[0] + 1, to: keys[1] + 1 };
  const rest = [...header.keys()].filter((column) => !keys.includes(column) && header[column] !== "");
  const named = candidates(layout.table.header, "distance", { ...layout.columns, ...ends }, true);
  const distance = named.length === 1 ? named[0] : rest.length === 1 ? rest[0] : undefined;
  if (distance !== undefined && (rest.length === 1 || hints.holds === "matrix"))
    return positional(layout, header.length, { ...ends, distance: distance + 1 });
  const name = (column?: number) =>
    column === undefined ? '"…"' : isData || !header[column] ? column + 1 : quote(header[column]);
  throw new InputError(
    `${grid.source}, ${grid.rowWord} ${rows[top].line}: the table seems to have a row per pair. Say which column holds the ` +
      `client, the site and the distance, as in columns: { from: ${name(keys[0])}, to: ${name(keys[1])}, distance: ${name(distance)} }. ` +
      'If it has a column per site, pass labels: "both", "rows", "columns" or "none".',
  );
}

function byValues(
  grid: Table,
  rows: readonly Row[],
  format: LayoutHints["format"],
  hints: LayoutHints,
): Layout {
  const isIdList = format === "points" && rows.every((row) => filledCells(row).length === 1);
  const top = isIdList ? 0 : topRow(rows);
  if (format === "points" || format === "edges") return withoutKnownHeadings(grid, rows, top, hints);
  const [table, sample, header] = [below(grid, top, []), rows.slice(top), headingsOf(rows[top])];
  const isMirrored =
    mirrorsHeader(sample) && new Set(sample.slice(1).map(({ cells }) => cells[0])).size === sample.length - 1;
  const isSeries = areSeries(distanceColumns(header, sample.slice(1)).map((column) => header[column]));
  const mayBePairs =
    !hints.labels &&
    !isMirrored &&
    !isSquareWithZeroDiagonal(table, sample, 0) &&
    (!isSeries || /^[VX]1$/.test(header[1] ?? "") || /^[VX]1$/.test(header[0]));
  const pairs = mayBePairs ? pairsByValues(grid, rows, top, hints) : undefined;
  if (pairs) return pairs;
  const evidence = format ? "proof" : matrixEvidence(table, sample);
  const mayBePoints =
    !format && !mirrorsHeader(sample) && meansPoints(header, hints.columnsFor(header), isSeries);
  if (mayBePoints && !evidence && !isSeries && header[0] !== "")
    return withoutKnownHeadings(grid, rows, top, hints);
  if (mayBePoints || !evidence) throw pointsOrMatrix(grid, rows[top]);
  if (evidence === "hint") {
    grid.notes?.warn(
      grid.source,
      `it is read as a matrix with sites such as ${quote(header[1])}. If so, pass format: "matrix"; if not, say what the columns hold with the option columns.`,
    );
  }
  checkTitles(grid, rows.slice(0, top), 0);
  return { kind: "wide", table, labels: hints.labels ?? findLabels(table, sample) };
}

/** Headings are asked first, and then the values. Where neither is clear, the error asks the user. */
export function findLayout(whole: Table, hints: LayoutHints): Layout {
  const grid = withMendedTop(whole);
  const rows = firstRows(grid, SAMPLE_ROWS);
  if (rows.length === 0) throw new InputError(`${grid.source} is empty.`);
  const format = hints.format ?? (hints.labels ? "matrix" : hints.holds);
  const heading = hints.labels ? undefined : findHeading(rows, hints.columnsFor, format);
  if (!heading) return byValues(grid, rows, format, hints);
  const isMirrored = () => mirrorsHeader(rows.slice(heading.index));
  if (heading.by === "loose name" && format !== "points" && isMirrored())
    return byValues(grid, rows, format, hints);
  if (heading.by === "name" && heading.kind === "points" && !format && isMirrored())
    throw pointsOrMatrix(grid, rows[heading.index]);
  const layout = headed(grid, rows, heading, hints);
  if (heading.by === "values" && heading.isData)
    return positional(layout, filledCells(rows[heading.index]).length, {});
  return heading.by === "number"
    ? layout
    : { ...layout, kind: kindOf(layout.table, layout.columns, format) ?? layout.kind };
}
