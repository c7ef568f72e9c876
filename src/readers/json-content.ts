import { quote } from "../common/checks";
import { InputError } from "../common/errors";
import { range } from "../common/numbers";
import { type Edge, GRAPH_OPTIONS, instanceFromGraph } from "../instance/from-graph";
import { instanceFromMatrix, MATRIX_OPTIONS } from "../instance/from-matrix";
import type { InstanceData } from "../instance/instance-data";
import { adjusted, type Content, gridContent, type Request } from "./content";
import { featureTable, isFeature } from "./files/geojson";
import { listHeadings } from "./tables/columns";
import { kindByName } from "./tables/heading";
import { isRecord, objectTable } from "./tables/object-table";
import { readPairTable } from "./tables/pair-table";
import { gridOf, type Table } from "./tables/table";

type JsonObject = Record<string, unknown>;

function tableContent(whole: Table, request: Request): Content {
  const table = adjusted(whole, request);
  const columns = request.columnsFor(table.header);
  const holdsPairs = request.format
    ? request.format !== "points"
    : kindByName(table.header, columns) === "pairs";
  if (!holdsPairs) return { kind: "places", table, columns };
  return { kind: "instance", instance: readPairTable(table, columns, request.name, request) };
}

function featureContent(features: unknown, crs: unknown, request: Request): Content {
  const { table, columns } = featureTable(request.path, features, crs, request.skipLines);
  const chosen = request.columnsFor(table.header);
  const choosesCoordinates = chosen.x !== undefined || chosen.lat !== undefined;
  return {
    kind: "places",
    table: adjusted(table, request),
    columns: choosesCoordinates ? chosen : { ...chosen, ...columns },
  };
}

function arrayContent(items: unknown[], request: Request): Content {
  if (isFeature(items[0])) return featureContent(items, undefined, request);
  if (items.length === 0) throw new InputError(`${request.path} is empty.`);
  if (!items.every(Array.isArray)) return tableContent(objectTable(request.path, items), request);
  return gridContent({ ...gridOf(request.path, items), typed: true }, request);
}

/** The arguments of fromMatrix or fromGraph as one object. Their errors gain the file's name. */
function built(
  json: JsonObject,
  known: string[],
  request: Request,
  build: (options: object) => InstanceData,
) {
  try {
    return build({
      name: request.name,
      ...Object.fromEntries(Object.entries(json).filter(([key]) => known.includes(key))),
    });
  } catch (error) {
    if (error instanceof Error) error.message = `${request.path}: ${error.message}`;
    throw error;
  }
}

function distancesIn(json: JsonObject, request: Request): InstanceData | undefined {
  const [matrix, edges] = [json.matrix ?? json.distances, json.edges ?? json.links];
  if (Array.isArray(matrix) && matrix.every(Array.isArray)) {
    if (request.missing !== "unreachable" && matrix.some((row) => row.includes(null))) {
      const row = matrix.findIndex((cells) => cells.includes(null));
      throw new InputError(
        `${request.path}, row ${row + 1}, column ${matrix[row].indexOf(null) + 1}: the distance is null. ` +
          'Pass missing: "unreachable" if there is no way.',
      );
    }
    const rows = matrix.map((row) => row.map((cell) => cell ?? Infinity));
    return built({ clientIds: json.ids, ...json }, MATRIX_OPTIONS, request, (options) =>
      instanceFromMatrix(rows, options),
    );
  }
  if (Array.isArray(edges) && !isRecord(edges[0])) {
    return built(json, GRAPH_OPTIONS, request, (options) => instanceFromGraph(edges as Edge[], options));
  }
  if (matrix === undefined && edges === undefined) return undefined;
  const table = adjusted(objectTable(request.path, matrix ?? edges), request);
  const directed = request.directed ?? (typeof json.directed === "boolean" ? json.directed : undefined);
  const options = { ...request, directed, format: matrix === undefined ? "edges" : "matrix" } as const;
  return readPairTable(table, request.columnsFor(table.header), request.name, options);
}

/** `{ x: […], y: […] }` */
function columnsTable(path: string, json: JsonObject): Table {
  const [header, columns] = [Object.keys(json), Object.values(json) as unknown[][]];
  const odd = columns.findIndex(({ length }) => length !== columns[0].length);
  if (odd >= 0) {
    throw new InputError(
      `${path}: ${quote(header[odd])} has ${columns[odd].length} values, but ${quote(header[0])} has ${columns[0].length}.`,
    );
  }
  const rows = range(columns[0].length).map((row) => columns.map((column) => column[row]));
  return { ...gridOf(path, rows), header, typed: true };
}

function objectContent(json: JsonObject, request: Request): Content {
  const { path } = request;
  if (json.type === "FeatureCollection") return featureContent(json.features, json.crs, request);
  if (isFeature(json)) return featureContent([json], json.crs, request);
  const distances = distancesIn(json, request);
  const key = ["clients", "points", "nodes"].find(
    (name) => Array.isArray(json[name]) && isRecord(json[name][0]),
  );
  if (key !== undefined) {
    const table = adjusted(objectTable(`${path}, ${key}`, json[key]), request);
    const siteTable = json.sites === undefined ? undefined : objectTable(`${path}, sites`, json.sites);
    return { kind: "places", table, columns: request.columnsFor(table.header), siteTable, distances };
  }
  if (distances) return { kind: "instance", instance: distances };
  const arrays = Object.values(json).filter(Array.isArray);
  if (arrays.length === 1) return arrayContent(arrays[0], request);
  if (arrays.length > 1 && arrays.length === Object.keys(json).length && !isRecord(arrays[0][0])) {
    return tableContent(columnsTable(path, json), request);
  }
  throw new InputError(
    `${path} must hold an array of points, GeoJSON, or an object with "points", "clients" and "sites", "matrix" or ` +
      `"edges". Its keys: ${listHeadings(Object.keys(json))}.`,
  );
}

export function jsonContent(json: unknown, request: Request): Content {
  if (Array.isArray(json)) return arrayContent(json, request);
  if (isRecord(json)) return objectContent(json, request);
  throw new InputError(`${request.path} must hold an array or an object, not ${quote(json)}.`);
}
