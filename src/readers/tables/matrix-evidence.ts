import { LIMITS } from "../../instance/limits";
import { isGap } from "./distance-column";
import { headingsOf } from "./heading";
import { distanceColumns, isMarginName } from "./matrix-margins";
import { isNumeric, readClock, readNumber } from "./number-text";
import { cellText, filledCells, type Row, type Table } from "./table";
import { namesMeasure, namesProperty, plainName } from "./usual-names";

/** What people write in the corner of a matrix, and of nothing else. */
export const MATRIX_CORNER =
  /^((from|origin|client)s?(to|destination|site|facility|depot)?s?|distances?|km|miles|minutes|time|traveltime)?$/;

export function isLabel(cell: unknown): boolean {
  return (
    (!isGap(cell) || /^x$/i.test(String(cell))) && !isNumeric(cell) && readClock(cellText(cell)) === undefined
  );
}

export function numberIn(cell: unknown): number {
  return readNumber(cellText(cell))?.value ?? readClock(cellText(cell)) ?? Number.NaN;
}

/** Whether at least three cells count up from 0 or 1, written as row numbers are. */
export function countsUp(cells: readonly unknown[]): boolean {
  const first = numberIn(cells[0]);
  return (
    cells.length >= 3 &&
    (first === 0 || first === 1) &&
    cells.every((cell, index) => cellText(cell) === String(first + index))
  );
}

/** A label apart from its letter case, the way its accents are stored, and pandas' ".0". */
export function looseLabel(cell: unknown): string {
  return cellText(cell)
    .normalize()
    .toLowerCase()
    .replace(/(?<=^\d+)\.0$/, "");
}

/** Whether the first column repeats the first row's labels, in any order. */
export function mirrorsHeader([top, ...body]: readonly Row[]): boolean {
  const labels = new Set(headingsOf(top).filter(Boolean).map(looseLabel));
  const starts = new Set(body.map(({ cells }) => looseLabel(cells[0])));
  for (const [side, other] of [
    [labels, starts],
    [starts, labels],
  ]) {
    for (const label of side) if (!other.has(label) && isMarginName(label)) side.delete(label);
  }
  const repeated = [...starts].filter((start) => labels.has(start));
  return repeated.length >= 2 && repeated.length >= Math.min(starts.size, labels.size - 1);
}

/** As in S1, S2, S3, or Depot North, Depot South, or A, B, C. */
export function areSeries(labels: readonly string[]): boolean {
  if (labels.slice(0, 3).join() === "A,B,C") return true;
  const stems = new Set(labels.map((label) => /^(\p{L}+)[\d\s_-]/u.exec(label)?.[1]));
  return labels.length >= 2 && stems.size === 1 && /^(?!coord|pos|col|dim|var)./i.test([...stems][0] ?? "");
}

/** Of the rows below `headerRows`, without their first `labelColumns` cells. */
export function isSquareWithZeroDiagonal(
  table: Table,
  rows: readonly Row[],
  headerRows: number,
  labelColumns = 0,
): boolean {
  const body = rows.slice(headerRows);
  if (body.length === 0 || !body.every(({ cells }, index) => numberIn(cells[labelColumns + index]) === 0))
    return false;
  return filledCells(body[0]).length - labelColumns === table.mostRows(LIMITS.points) - headerRows;
}

/** Two or three columns that each keep to a narrow band of their own are coordinates, as are negative ones. */
function looksLikeCoordinates(body: readonly Row[], columns: readonly number[], noRoute?: number): boolean {
  const bands = columns.slice(0, 20).map((column) => {
    const values = body
      .map(({ cells }) => numberIn(cells[column]))
      .filter((value) => Number.isFinite(value) && value !== noRoute);
    return { least: Math.min(...values), most: Math.max(...values), distinct: new Set(values).size };
  });
  if (bands.some(({ most, distinct }) => most < 0 && distinct > 1)) return true;
  const narrow = bands.filter(({ least, most, distinct }) => distinct >= 3 && most - least < 0.3 * most);
  return bands.length <= 3 && narrow.some((one) => narrow.some((other) => 1.5 * one.most < other.least));
}

/**
 * How much speaks for a wide matrix. Its shape is "proof"; so are its headings, unless others or the values object.
 * Row numbers below an empty corner are only a "hint", since pandas and R write any table so.
 */
export function matrixEvidence(table: Table, rows: readonly Row[]): "proof" | "hint" | undefined {
  const [top, ...body] = rows;
  const header = headingsOf(top);
  if (body.length === 0) return undefined;
  const isSquare = (headerRows: number, labelColumns: number) =>
    isSquareWithZeroDiagonal(table, rows, headerRows, labelColumns);
  const starts = body.map(({ cells }) => cells[0]);
  if (header.every(isNumeric)) {
    const isNumbered =
      (countsUp(header) && isSquare(1, 0)) || (countsUp([header[0], ...starts]) && isSquare(0, 1));
    return header.length > 3 && (isSquare(0, 0) || isNumbered) ? "proof" : undefined;
  }
  if (mirrorsHeader(rows)) return "proof";
  if (header.every(isLabel) && header.length > 2 && isSquare(1, 0)) return "proof";
  if (header.length > 3 && isSquare(1, 1)) return "proof";
  const columns = distanceColumns(header, body);
  const labels = columns.map((column) => header[column]);
  if (labels.some((label) => namesProperty(label) && !/id[\s_-]?\d+$/i.test(label))) return undefined;
  // One column of minutes among others belongs to a table of pairs.
  const measures = labels.filter(namesMeasure).length;
  if (measures > 0 && measures < labels.length) return undefined;
  if (looksLikeCoordinates(body, columns, table.noRoute)) return undefined;
  if (areSeries(labels))
    return labels.length === 2 && /^[VX]1,[VX]2$/.test(labels.join()) ? undefined : "proof";
  const corner = plainName(header[0]);
  if (
    !MATRIX_CORNER.test(corner) ||
    !body.slice(0, 2).some(({ cells }) => columns.some((column) => numberIn(cells[column]) >= 0))
  )
    return undefined;
  if (corner === "" && header.length <= 4 && numberIn(starts[0]) === 0) return undefined;
  const hasOtherColumns = columns.length < header.length - 1;
  if (hasOtherColumns && countsUp(starts)) return undefined;
  return (corner === "" && countsUp(starts) && !labels.every(isNumeric)) || corner.startsWith("time")
    ? "hint"
    : "proof";
}
