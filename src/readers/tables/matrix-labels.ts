import { InputError } from "../../common/errors";
import type { FileOptions } from "../load-options";
import { headingsOf } from "./heading";
import {
  areSeries,
  countsUp,
  isLabel,
  isSquareWithZeroDiagonal,
  MATRIX_CORNER,
  mirrorsHeader,
  numberIn,
} from "./matrix-evidence";
import { isMarginName } from "./matrix-margins";
import { isNumeric } from "./number-text";
import { isEmptyMark, type Row, type Table } from "./table";
import { plainName } from "./usual-names";

export type Labels = NonNullable<FileOptions["labels"]>;

const ID_CORNER =
  /^((zone|input|origin|client|from)?id|name|customer|label|city|town|zone|node|place|index|unnamed0)$/;

/** Ids that are numbers look like distances. They give themselves away by counting, or by their size. */
function numberedLabels(table: Table, rows: readonly Row[]): Labels | undefined {
  const [top, side] = [headingsOf(rows[0]), rows.map(({ cells }) => cells[0])];
  const inner = rows
    .slice(1)
    .flatMap(({ cells }) => cells.slice(1, 200).map(numberIn).filter(Number.isFinite));
  const isSquare = (headerRows: number, labelColumns: number) =>
    isSquareWithZeroDiagonal(table, rows, headerRows, labelColumns);
  const hasFractions = [...inner, ...top.map(numberIn), ...side.map(numberIn)].some((value) => value % 1 > 0);
  const doubt = (what: string, labels: Labels): Labels => {
    table.notes?.warn(
      table.source,
      `${what} read as distances, but could be ids. Pass labels: "${labels}" if so, and otherwise labels: "none".`,
    );
    return "none";
  };
  if (mirrorsHeader(rows) || (countsUp(top.slice(1)) && countsUp(side.slice(1)))) {
    const ids = top.slice(1).map(numberIn);
    const areWhole = ids.length >= 3 && ids.every(Number.isInteger) && new Set(ids).size === ids.length;
    const areInTurn = ids.every((id, index) => id === ids[0] + index);
    const areUnlike =
      hasFractions || inner.every((distance) => 3 * distance < Math.min(...ids.slice(0, 200)));
    if (areWhole && areInTurn && hasFractions) return undefined;
    return areWhole && (areInTurn || areUnlike)
      ? doubt("the first row and the first column are", "both")
      : "none";
  }
  if (isSquare(0, 0)) return "none";
  if (countsUp(top) && countsUp(side.slice(1))) return undefined;
  if (countsUp(top))
    return hasFractions || isSquare(1, 0)
      ? "columns"
      : doubt("the first row counts the columns. It is", "columns");
  if (countsUp(side))
    return hasFractions || isSquare(0, 1) || side.length >= 8
      ? "rows"
      : doubt("the first column counts the rows. It is", "rows");
  return "none";
}

function labelsOf(table: Table, rows: readonly Row[]): Labels | undefined {
  const [top, ...body] = rows;
  const [corner, ...rest] = headingsOf(top);
  const namedRows =
    body.some(({ cells }) => isLabel(cells[0])) &&
    (table.skipIncomplete || !body.some(({ cells }) => isEmptyMark(cells[0])));
  const namedCorner = MATRIX_CORNER.test(plainName(corner)) || ID_CORNER.test(plainName(corner));
  if (rest.some(isLabel)) {
    if (isNumeric(corner)) return mirrorsHeader(rows) || namedRows ? "both" : "none";
    if (namedRows || namedCorner || mirrorsHeader(rows)) return "both";
    const isSeries = areSeries([corner, ...rest].filter((label) => !isMarginName(label)));
    return isSquareWithZeroDiagonal(table, rows, 1) || isSeries ? "columns" : undefined;
  }
  if (isNumeric(corner)) return numberedLabels(table, rows);
  // Unless the corner is the first cell of an empty diagonal.
  if (isEmptyMark(corner)) return namedRows || !isEmptyMark(body[0]?.cells[1]) ? "both" : undefined;
  if (namedCorner || mirrorsHeader(rows)) return "both";
  return namedRows && numberIn(rest[0]) === 0 ? "rows" : undefined;
}

export function findLabels(table: Table, rows: readonly Row[]): Labels {
  const labels = labelsOf(table, rows);
  if (labels) return labels;
  throw new InputError(
    `${table.source}, ${table.rowWord} ${rows[0].line}, column 1: it is not clear whether the first row and the first ` +
      'column hold ids or distances. Say which have ids with labels: "both", "rows", "columns" or "none".',
  );
}
