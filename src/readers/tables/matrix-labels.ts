import { InputError } from "../../common/errors";
import { LIMITS } from "../../instance/limits";
import type { FileOptions } from "../load-options";
import { plainName } from "./columns";
import { headingsOf } from "./heading";
import { isNumeric, readNumber } from "./number-text";
import { cellText, filledCells, isBlank, type Row, type Table } from "./table";

export type Labels = NonNullable<FileOptions["labels"]>;

/** What people write in the corner of a matrix, and of nothing else. */
const MATRIX_CORNER =
  /^((from|origin|client)s?(to|destination|site|facility|depot)?s?|distances?|km|miles|minutes|time|traveltime)?$/;
const ID_CORNER = /^(id|name|customer|label|city|town|zone|node|place|index)$/;

/** How people mark a cell that has no distance. */
export function isGap(cell: unknown): boolean {
  return isBlank(cell) || (typeof cell === "string" && /^([-–—]|#?n\/?a|null)$/i.test(cell));
}

function isLabel(cell: unknown): boolean {
  return !isGap(cell) && !isNumeric(cell);
}

function isZero(cell: unknown): boolean {
  return readNumber(cellText(cell))?.value === 0;
}

/** A label apart from its letter case and the way its accents are stored. */
export function looseLabel(cell: unknown): string {
  return cellText(cell).normalize().toLowerCase();
}

/** Whether the first column repeats the first row's labels, in any order. */
export function mirrorsHeader([top, ...body]: readonly Row[]): boolean {
  const labels = new Set(headingsOf(top).filter(Boolean).map(looseLabel));
  const starts = new Set(body.map(({ cells }) => looseLabel(cells[0])));
  const repeated = [...starts].filter((start) => labels.has(start));
  return repeated.length >= 2 && repeated.length >= Math.min(starts.size, labels.size - 1);
}

/** As in S1, S2, S3, or Depot North, Depot South, or A, B, C. */
function areSeries(labels: readonly string[]): boolean {
  if (labels.slice(0, 3).join() === "A,B,C") return true;
  const stems = new Set(labels.map((label) => /^(\p{L}+)[\d\s_-]/u.exec(label)?.[1]));
  return labels.length >= 2 && stems.size === 1 && /^(?!coord|pos|col|dim|var)./i.test([...stems][0] ?? "");
}

function isSquareWithZeroDiagonal(table: Table, body: readonly Row[], headerRows: number): boolean {
  if (body.length === 0 || !body.every(({ cells }, index) => isZero(cells[index]))) return false;
  return filledCells(body[0]).length === table.mostRows(LIMITS.points) - headerRows;
}

/** Whether nothing but a wide matrix looks like this. Up to three bare columns could also be points or edges. */
export function looksLikeMatrix(table: Table, rows: readonly Row[]): boolean {
  const [top, ...body] = rows;
  const header = headingsOf(top);
  if (body.length === 0) return false;
  if (header.every(isNumeric)) return header.length > 3 && isSquareWithZeroDiagonal(table, rows, 0);
  if (mirrorsHeader(rows)) return true;
  if (header.every(isLabel) && header.length > 2 && isSquareWithZeroDiagonal(table, body, 1)) return true;
  const unlabelled = body.map(({ cells, line }) => ({ cells: cells.slice(1), line }));
  if (header.length > 3 && isSquareWithZeroDiagonal(table, unlabelled, 1)) return true;
  const corner = plainName(header[0]);
  const isIndexedFrame = corner === "" && header.length <= 4 && isZero(body[0].cells[0]);
  if (MATRIX_CORNER.test(corner) && !isIndexedFrame) return body[0].cells.slice(1).some(isNumeric);
  return areSeries(header.slice(1));
}

export function findLabels(table: Table, rows: readonly Row[]): Labels {
  const [top, ...body] = rows;
  const [corner, ...rest] = headingsOf(top);
  const namedRows = body.some(({ cells }) => isLabel(cells[0])) && !body.some(({ cells }) => isGap(cells[0]));
  const namedCorner = MATRIX_CORNER.test(plainName(corner)) || ID_CORNER.test(plainName(corner));
  if (rest.some(isLabel)) {
    if (isNumeric(corner)) return mirrorsHeader(rows) ? "both" : "none";
    if (namedRows || namedCorner || mirrorsHeader(rows)) return "both";
    if (isSquareWithZeroDiagonal(table, body, 1) || areSeries([corner, ...rest])) return "columns";
  } else if (isNumeric(corner)) return "none";
  else if (isGap(corner)) {
    // Unless the corner is the first cell of an empty diagonal.
    if (namedRows || !isGap(body[0]?.cells[1])) return "both";
  } else if (namedCorner || mirrorsHeader(rows)) return "both";
  else if (namedRows && isZero(rest[0])) return "rows";
  throw new InputError(
    `${table.source}, ${table.rowWord} ${top.line}, column 1: it is not clear whether the first row and the first ` +
      'column hold ids or distances. Say which have ids with labels: "both", "rows", "columns" or "none".',
  );
}
