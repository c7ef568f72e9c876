import { quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import { range, sharedFloats } from "../../common/numbers";
import { placesWithIds } from "../../instance/assemble";
import { findId, idAt } from "../../instance/ids";
import type { InstanceData, Places } from "../../instance/instance-data";
import { finishMatrix, type RawMatrix } from "../finish-matrix";
import type { FileOptions } from "../load-options";
import { IdColumn } from "./id-column";
import { checkNoTotals, checkNotTruncated, doubtMargins } from "./matrix-checks";
import { looseLabel } from "./matrix-evidence";
import type { Labels } from "./matrix-labels";
import {
  below,
  cellError,
  cellText,
  filledCells,
  firstRows,
  type Row,
  SAMPLE_ROWS,
  type Table,
} from "./table";
import { addLabel, readWideBody } from "./wide-body";

const IDS_IN = { both: "the first row and column", rows: "the first column", columns: "the first row" };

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

/** A header in capitals still names the rows' places, as does one that R has made into names: X101, New.York. */
function spelledLike(clients: Places, sites: Places): Places {
  if (sites.count !== clients.count) return sites;
  const asName = (id: unknown) =>
    looseLabel(id)
      .replace(/^(?=\d)/, "x")
      .replace(/[^\p{L}\p{N}_]/gu, ".");
  for (const key of clients.ids ? [looseLabel, asName] : []) {
    const spellings = new Map(clients.ids?.map((id) => [key(id), id]));
    const ids = range(sites.count).flatMap((site) => spellings.get(key(idAt(sites, site))) ?? []);
    if (new Set(ids).size === clients.count) return { count: ids.length, ids };
  }
  return sites;
}

/** A triangle without its diagonal lacks the first place's row and the last one's column, or the reverse. */
function squared(raw: RawMatrix): RawMatrix {
  const [rows, columns] = [raw.rows, raw.columns].map(({ places }) =>
    range(places.count).map((at) => idAt(places, at)),
  );
  const leads = (one: unknown[], other: unknown[]) =>
    one.slice(1).every((id, at) => String(id) === String(other[at]));
  const isLower = leads(columns, rows);
  if (rows.length !== columns.length || rows.length < 2 || !(isLower || leads(rows, columns))) return raw;
  const ids = isLower ? [columns[0], ...rows] : [rows[0], ...columns];
  if (Object.values({ ...raw.rows, ...raw.columns }).length > 1 || new Set(ids).size < ids.length) return raw;
  const values = sharedFloats(ids.length ** 2).fill(Number.NaN);
  for (let row = 0; row < rows.length; row++) {
    values.set(
      raw.values.subarray(row * rows.length, (row + 1) * rows.length),
      row * ids.length + (isLower ? ids.length : 1),
    );
  }
  const list = { places: placesWithIds(ids) };
  return { values, rows: list, columns: list };
}

/** Whether a square of cells is a lower triangle whose rows all end in a positive distance. */
function lacksDiagonal(values: Float64Array, count: number): boolean {
  const endsPositive = (row: number) =>
    values[row * (count + 1)] > 0 && (row === count - 1 || Number.isNaN(values[row * (count + 1) + 1]));
  return count > 1 && values.length === count * count && range(count).every(endsPositive);
}

/** As in a transport tableau, demands below the columns show that those are the clients. */
function isTransposed(source: string, { rows, columns }: RawMatrix, chosen: boolean | undefined): boolean {
  const asGiven = rows.demand ?? columns.capacity ?? columns.cost;
  const turned = columns.demand ?? rows.capacity ?? rows.cost;
  const transposed = chosen ?? (turned !== undefined && asGiven === undefined);
  if (!(transposed ? asGiven : turned)) return transposed;
  throw new InputError(
    `${source} has demands on the side of its sites, or capacities or costs on that of its clients. ` +
      "Leave one out, as in columns: { cost: null }, or say with transposed whether the rows are the sites.",
  );
}

/** Where the rows and the columns are the same places in the same order, a margin on either side serves both. */
function withSharedMargins(raw: RawMatrix): RawMatrix | undefined {
  const { rows, columns } = raw;
  const { count } = rows.places;
  if (
    count !== columns.places.count ||
    range(count).some((at) => findId(columns.places, idAt(rows.places, at)) !== at)
  )
    return undefined;
  const list = { ...columns, ...rows };
  return { ...raw, rows: list, columns: list };
}

/** A row per client and a column per site. */
export function readWideMatrix(
  grid: Table,
  labels: Labels,
  name: string,
  options: FileOptions,
): InstanceData {
  const { missing, columns = {} } = options;
  const first = labels === "both" || labels === "rows" ? 1 : 0;
  const hasHeader = labels === "both" || labels === "columns";
  const sample = firstRows(grid, SAMPLE_ROWS);
  const top = topCells(sample, hasHeader && first === 1);
  const table = hasHeader ? below(grid, 1, Array.from(top, cellText)) : grid;
  let width = top.length;
  if (!hasHeader && missing) {
    for (const row of grid.rows()) width = Math.max(width, filledCells(row).length);
  }
  grid.notes?.read(
    grid.source,
    `a matrix ${labels === "none" ? "without ids" : `with ids in ${IDS_IN[labels]}`}`,
  );
  const body = readWideBody(table, {
    first,
    width,
    columns,
    allowsGaps: missing !== undefined,
    allowsShort: missing === "mirror",
  });
  const { values, lines, distances, rowIds, extras } = body;
  const ids = new IdColumn(grid);
  for (const column of hasHeader ? distances : []) addLabel(ids, grid, top[column], sample[0].line, column);
  const columnIds = hasHeader ? placesWithIds(ids.finish()) : undefined;
  const shared = lines.length === distances.length ? (rowIds ?? columnIds) : undefined;
  const startsAtSecond = labels === "none" && missing === "mirror" && lacksDiagonal(values, lines.length);
  if (startsAtSecond)
    grid.notes?.warn(
      grid.source,
      "its triangle has no zeros at the ends of its rows, and is read as one without a diagonal.",
    );
  const down = rowIds ??
    shared ?? {
      count: lines.length,
      ids: startsAtSecond ? range(lines.length).map((row) => row + 2) : undefined,
    };
  const across = spelledLike(down, columnIds ?? shared ?? { count: distances.length });
  checkNoTotals(table, down, across, values, lines[lines.length - 1]);
  doubtMargins(table, down, across, values, lines[lines.length - 1]);
  if (!options.format && !options.transposed)
    checkNotTruncated(table, down, across, values, lines[lines.length - 1]);
  const given = {
    values,
    rows: { places: extras ? { ...down, extras } : down, ...body.ofRows },
    columns: { places: across, ...body.ofColumns },
  };
  const square = withSharedMargins(given);
  const transposed = square ? options.transposed : isTransposed(table.source, given, options.transposed);
  const raw = square ?? (missing !== "unreachable" && values.some(Number.isNaN) ? squared(given) : given);
  grid.notes?.read(grid.source, `its rows are the ${transposed ? "sites" : "clients"}`);
  const instance = finishMatrix(
    name,
    raw,
    { ...options, transposed },
    ({ clients, sites }, client, site, fault) => {
      const ends = [idAt(clients, client), idAt(sites, site)];
      const [rowId, columnId] = transposed ? ends.reverse() : ends;
      const [line, column] = [
        lines[findId(down, rowId)] ?? lines[0],
        distances[findId(across, columnId)] ?? first,
      ];
      let cell: unknown;
      for (const row of table.rows()) if (row.line === line) cell = row.cells[column];
      return cellError(
        table,
        line,
        column,
        /^nan$/i.test(cellText(cell)) ? `a distance is a number, not ${quote(cell)}, so ${fault}` : fault,
      );
    },
  );
  return { ...instance, unit: body.unit };
}
