import { quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import { range } from "../../common/numbers";
import { checkLimit, LIMITS } from "../../instance/limits";
import { type Content, gridContent, type Request, tableContent } from "../content";
import { positionOf } from "../geo/position";
import { candidates } from "../tables/columns";
import { kindOf } from "../tables/heading";
import { isNumeric } from "../tables/number-text";
import { isRecord, objectTable } from "../tables/object-table";
import { gridOf, isEmptyMark, type Table } from "../tables/table";

type JsonObject = Record<string, unknown>;

function headedTable(path: string, header: string[], rows: unknown[][]): Table {
  return { ...gridOf(path, rows), header, typed: true };
}

function namesColumns(header: string[], request: Request): boolean {
  const columns = request.columnsFor(header);
  const namesPlaces = request.holds === "points" || request.format === "points";
  const isListing =
    namesPlaces &&
    (["id", "name", "demand", "capacity"] as const).some(
      (role) => candidates(header, role, columns).length > 0,
    );
  return isListing || kindOf(headedTable(request.path, header, []), columns, request.format) !== undefined;
}

/** `{ x: […], y: […] }`, or `{ Bern: [x, y], … }`, or a row of distances per key. */
function listsContent(json: JsonObject, request: Request): Content {
  const { path } = request;
  const [header, columns] = [Object.keys(json), Object.values(json) as unknown[][]];
  const odd = columns.findIndex(({ length }) => length !== columns[0].length);
  if (odd >= 0) {
    throw new InputError(
      `${path}: ${quote(header[odd])} has ${columns[odd].length} values, but ${quote(header[0])} has ${columns[0].length}.`,
    );
  }
  if (
    !namesColumns(header, request) &&
    header.length > 2 &&
    columns.every((list) => list.length === 2 && positionOf(list))
  )
    return tableContent(headedTable(path, ["id", "position"], Object.entries(json)), request);
  const rows = range(columns[0].length).map((row) => columns.map((column) => column[row]));
  return tableContent(headedTable(path, header, rows), request);
}

/** `{ A: { B: 5 } }`: distances by two ids, places by their id, or pandas' columns by their index. */
function recordsContent(json: Record<string, JsonObject>, request: Request): Content {
  const { path, notes } = request;
  const [outer, inner] = [Object.keys(json), Object.keys(Object.values(json)[0])];
  // Keys that only count from 0 are pandas' row numbers, and others are ids.
  const withIds = (keys: string[], rows: JsonObject[]) => {
    const hasIds =
      keys.every((key, row) => key === String(row)) ||
      candidates(Object.keys(rows[0] ?? {}), "id", {}).length > 0;
    return objectTable(path, hasIds ? rows : rows.map((row, at) => ({ id: keys[at], ...row })));
  };
  if (namesColumns(outer, request)) {
    const rows = inner.map((key) => Object.fromEntries(outer.map((column) => [column, json[column][key]])));
    return tableContent(withIds(inner, rows), request);
  }
  const cells = Object.values(json).flatMap(Object.values);
  if (namesColumns(inner, request) || !cells.every((cell) => isEmptyMark(cell) || isNumeric(cell)))
    return tableContent(withIds(outer, Object.values(json)), request);
  checkLimit(path, cells.length, LIMITS.matrixCells, "distances");
  const rows = outer.flatMap((from) =>
    Object.entries(json[from]).map(([to, distance]) => [from, to, distance]),
  );
  if (
    request.transposed === undefined &&
    request.holds !== "matrix" &&
    request.format !== "edges" &&
    rows.some(([from, to, distance]) => json[to as string]?.[from as string] !== distance)
  ) {
    notes.warn(
      path,
      `the outer keys, such as ${quote(outer[0])}, are read as the clients. If they are the sites, as pandas writes by default, pass transposed: true.`,
    );
  }
  return tableContent({ ...headedTable(path, ["from", "to", "distance"], rows), typed: false }, request);
}

/** The tables that pandas and Python's dictionaries make of a JSON object. */
export function keyedContent(json: JsonObject, request: Request): Content | undefined {
  const { columns, index, data } = json;
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray)) {
    const rows = Array.isArray(index)
      ? [["", ...columns], ...data.map((row, at) => [index[at], ...row])]
      : [columns, ...data];
    return gridContent({ ...gridOf(request.path, rows), typed: true }, request);
  }
  const values = Object.values(json);
  if (values.length < 2) return undefined;
  if (values.every(isRecord)) return recordsContent(json as Record<string, JsonObject>, request);
  return values.every(Array.isArray) && !isRecord(values[0][0]) ? listsContent(json, request) : undefined;
}
