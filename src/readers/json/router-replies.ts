import { listSome, quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import { sharedFloats } from "../../common/numbers";
import { matrixInstance, type PlaceList, sharedCopy } from "../../instance/assemble";
import type { InstanceData } from "../../instance/instance-data";
import { checkMatrixSize } from "../../instance/limits";
import type { Request } from "../content";
import { fillGaps, transpose } from "../finish-matrix";
import { positionOf } from "../geo/position";
import { isRecord } from "../tables/object-table";

type JsonObject = Record<string, unknown>;
type Grid = readonly (readonly unknown[])[];

/** What a routing service says about each source and target. Each measure is a grid, with null for no route. */
interface Reply {
  readonly service: string;
  readonly distance?: Grid;
  readonly duration?: Grid;
  readonly distanceUnit?: unknown;
  readonly sources?: unknown;
  readonly targets?: unknown;
}

const field = (value: unknown, ...keys: string[]) =>
  keys.reduce((inner, key) => (isRecord(inner) ? inner[key] : undefined), value);
const asGrid = (value: unknown) =>
  Array.isArray(value) && value.length > 0 && value.every(Array.isArray) ? (value as Grid) : undefined;

/** One measure of a grid of objects, if any cell has it. */
function measureOf(cells: Grid, read: (cell: unknown) => unknown): Grid | undefined {
  const grid = cells.map((row) => row.map((cell) => read(cell) ?? null));
  return grid.some((row) => row.some((value) => value !== null)) ? grid : undefined;
}

/** The Routes API lists its cells in any order, and leaves out each field that is 0. */
function googleRoutes(path: string, elements: JsonObject[]): Reply {
  const indexOf = (element: unknown, key: string) => {
    const index = field(element, key) ?? 0;
    if (Number.isInteger(index) && Number(index) >= 0 && Number(index) < elements.length)
      return Number(index);
    throw new InputError(`${path}: ${quote(index)} cannot be an ${key} among ${elements.length} elements.`);
  };
  const [height, width] = ["originIndex", "destinationIndex"].map(
    (key) => 1 + elements.reduce((most, element) => Math.max(most, indexOf(element, key)), 0),
  );
  if (height * width !== elements.length)
    throw new InputError(
      `${path} has ${elements.length} elements for ${height} origins and ${width} destinations.`,
    );
  const cells = Array.from({ length: height }, () => Array<unknown>(width).fill(undefined));
  for (const element of elements)
    cells[indexOf(element, "originIndex")][indexOf(element, "destinationIndex")] = element;
  const measure = (key: string) =>
    elements.some((element) => field(element, key) !== undefined)
      ? cells.map((row) =>
          row.map((cell) => {
            if (field(cell, "condition") === "ROUTE_NOT_FOUND") return null;
            return cell === undefined || field(cell, "status", "code")
              ? "an error"
              : Number.parseFloat(String(field(cell, key) ?? 0));
          }),
        )
      : undefined;
  return { service: "Google's Routes", distance: measure("distanceMeters"), duration: measure("duration") };
}

function findReply(path: string, json: unknown): Reply | undefined {
  if (Array.isArray(json))
    return isRecord(json[0]) &&
      json.some(
        (item) =>
          field(item, "originIndex") !== undefined || /^ROUTE_/.test(String(field(item, "condition"))),
      )
      ? googleRoutes(path, json)
      : undefined;
  if (!isRecord(json)) return undefined;
  const { sources_to_targets: table, rows, sources, targets, destinations, units } = json;
  if (table !== undefined) {
    const cells = asGrid(table);
    const distance = cells
      ? measureOf(cells, (cell) => field(cell, "distance"))
      : asGrid(field(table, "distances"));
    const duration = cells
      ? measureOf(cells, (cell) => field(cell, "time"))
      : asGrid(field(table, "durations"));
    return { service: "Valhalla", distance, duration, distanceUnit: units ?? "km", sources, targets };
  }
  const cells = Array.isArray(rows) ? asGrid(rows.map((row) => field(row, "elements"))) : undefined;
  if (cells) {
    const [distance, duration] = ["distance", "duration"].map((key) =>
      measureOf(cells, (cell) => field(cell, key, "value")),
    );
    return {
      service: "Google's Distance Matrix",
      distance,
      duration,
      sources: json.origin_addresses,
      targets: json.destination_addresses,
    };
  }
  const [distance, duration] = [asGrid(json.distances), asGrid(json.durations ?? json.times)];
  const isOurs = ["clients", "points", "nodes", "ids", "clientIds", "siteIds", "demand", "matrix"].some(
    (key) => key in json,
  );
  if (isOurs || !(duration || (distance && (destinations || json.code === "Ok")))) return undefined;
  return {
    service: "a router",
    distance,
    duration,
    distanceUnit: field(json, "metadata", "query", "units"),
    sources,
    targets: destinations,
  };
}

/** The places that a reply echoes: with coordinates, with addresses, or not at all. */
function placesOf(echo: unknown, count: number): PlaceList {
  const items = Array.isArray(echo) && echo.length === 1 && Array.isArray(echo[0]) ? echo[0] : echo;
  if (!Array.isArray(items) || items.length !== count) return { places: { count } };
  if (items.every((item) => typeof item === "string")) return { places: { count, names: items } };
  const positions = items.flatMap((item) => positionOf(field(item, "location") ?? item) ?? []);
  if (positions.length < count) return { places: { count } };
  return {
    places: { count, x: sharedCopy(positions.map(({ x }) => x)), y: sharedCopy(positions.map(({ y }) => y)) },
    geographic: true,
  };
}

function chooseMeasure(reply: Reply, { path, columnsFor, notes }: Request): "distance" | "duration" {
  const choice = columnsFor([]).distance;
  const present = (["distance", "duration"] as const).filter((measure) => reply[measure]);
  const named = /^dist/i.test(String(choice))
    ? "distance"
    : /^(dur|time)/i.test(String(choice))
      ? "duration"
      : undefined;
  const measure = choice === undefined ? present[0] : present.find((known) => known === named);
  if (!measure)
    throw new InputError(
      `${path} has no ${choice === undefined ? "routes" : quote(choice)}. Its measures: ${listSome(present.map(quote)) || "none"}.`,
    );
  if (choice === undefined && present.length > 1)
    notes.warn(
      path,
      'its distances are used, not its durations. Choose with columns: { distance: "duration" } or columns: { distance: "distance" }.',
    );
  return measure;
}

function valuesOf(path: string, grid: Grid): Float64Array {
  const width = grid[0].length;
  checkMatrixSize(path, grid.length, width);
  const ragged = grid.findIndex(({ length }) => length !== width || length === 0);
  if (ragged >= 0)
    throw new InputError(
      `${path}: row ${ragged + 1} has ${grid[ragged].length} values, and row 1 has ${width}.`,
    );
  const values = sharedFloats(grid.length * width);
  for (const [row, cells] of grid.entries()) {
    for (const [column, cell] of cells.entries()) {
      if (cell !== null && !(typeof cell === "number" && cell >= 0))
        throw new InputError(
          `${path}, row ${row + 1}, column ${column + 1}: a distance must be a number of at least 0 or null, not ${quote(cell)}.`,
        );
      values[row * width + column] = cell === null ? Infinity : cell + 0;
    }
  }
  return values;
}

/** The matrix replies of OSRM, OpenRouteService, Mapbox, GraphHopper, Valhalla and Google. Sources are clients. */
export function readRouterReply(json: unknown, request: Request): InstanceData | undefined {
  const { path, name, transposed, notes } = request;
  const reply = findReply(path, json);
  if (!reply) return undefined;
  const measure = chooseMeasure(reply, request);
  const grid = reply[measure] as Grid;
  const given = {
    values: valuesOf(path, grid),
    rows: placesOf(reply.sources, grid.length),
    columns: placesOf(reply.targets, grid[0].length),
  };
  const { values, rows, columns } = transposed ? transpose(given) : given;
  const isSquare = JSON.stringify(rows.places) === JSON.stringify(columns.places);
  notes.read(
    path,
    `${measure}s from ${reply.service}`,
    `its ${transposed ? "destinations" : "sources"} are the clients`,
  );
  const unit =
    measure === "duration" ? "seconds" : String(reply.distanceUnit ?? "m").replace("kilometers", "km");
  const instance = matrixInstance(name, values, rows, isSquare ? rows : columns);
  return {
    ...fillGaps(instance, request, (_client, _site, fault) => new InputError(`${path}: ${fault}`)),
    unit,
  };
}
