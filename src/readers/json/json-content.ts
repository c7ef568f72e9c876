import { quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import { type Edge, GRAPH_OPTIONS, instanceFromGraph } from "../../instance/from-graph";
import { instanceFromMatrix, MATRIX_OPTIONS } from "../../instance/from-matrix";
import type { InstanceData } from "../../instance/instance-data";
import { adjusted, type Content, gridContent, type Request, tableContent } from "../content";
import { notRead } from "../files/foreign";
import { fillGaps } from "../finish-matrix";
import { declaredSystem, featureContent, isFeature } from "../maps/features";
import { listHeadings } from "../tables/columns";
import { isRecord, objectTable } from "../tables/object-table";
import { readPairTable } from "../tables/pair-table";
import { gridOf } from "../tables/table";
import { keyedContent } from "./keyed-tables";
import { readRouterReply } from "./router-replies";

type JsonObject = Record<string, unknown>;

function arrayContent(items: unknown[], request: Request): Content {
  if (isFeature(items[0])) return featureContent(request.path, items, declaredSystem({}), request);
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
    const { noRoute, transposed, path } = request;
    const cellOf = (cell: unknown, row: number, column: number) =>
      (cell === noRoute && row === column && matrix.length === matrix[0].length
        ? 0
        : cell === noRoute
          ? Infinity
          : (cell ?? Infinity)) as number;
    const given = matrix.map((cells, row) => cells.map((cell, column) => cellOf(cell, row, column)));
    const rows =
      transposed && given.length > 0
        ? given[0].map((_, column) => given.map((cells) => cells[column]))
        : given;
    const instance = built({ clientIds: json.ids, ...json }, MATRIX_OPTIONS, request, (options) =>
      instanceFromMatrix(rows, options),
    );
    request.notes.read(path, `a matrix whose rows are the ${transposed ? "sites" : "clients"}`);
    return fillGaps(
      instance,
      { missing: request.missing },
      (_client, _site, fault) => new InputError(`${path}: ${fault}`),
    );
  }
  if (Array.isArray(edges) && !isRecord(edges[0])) {
    return built(json, GRAPH_OPTIONS, request, (options) =>
      instanceFromGraph(edges as Edge[], options, request.vertices),
    );
  }
  if (matrix === undefined && edges === undefined) return undefined;
  const table = adjusted(objectTable(request.path, matrix ?? edges), request);
  const directed = request.directed ?? (typeof json.directed === "boolean" ? json.directed : undefined);
  const options = { ...request, directed, format: matrix === undefined ? "edges" : "matrix" } as const;
  return readPairTable(table, request.columnsFor(table.header), request.name, options);
}

function objectContent(json: JsonObject, request: Request): Content {
  const { path } = request;
  const features = isFeature(json) ? [json] : json.features;
  if (json.type === "FeatureCollection" || (Array.isArray(features) && isFeature(features[0])))
    return featureContent(path, features, declaredSystem(json), request);
  if (json.type === "Topology") throw notRead(path, "TopoJSON");
  const distances = distancesIn(json, request);
  const key = ["clients", "points", "nodes"].find(
    (name) => Array.isArray(json[name]) && isRecord(json[name][0]),
  );
  if (key !== undefined && !request.vertices) {
    const table = adjusted(objectTable(`${path}, ${key}`, json[key]), request);
    const siteTable = json.sites === undefined ? undefined : objectTable(`${path}, sites`, json.sites);
    return { kind: "places", table, columns: request.columnsFor(table.header), siteTable, distances };
  }
  if (distances) return { kind: "instance", instance: distances };
  const arrays = Object.values(json).filter(Array.isArray);
  if (arrays.length === 1) return arrayContent(arrays[0], request);
  const keyed = keyedContent(json, request);
  if (keyed) return keyed;
  throw new InputError(
    `${path} must hold an array of points, GeoJSON, or an object with "points", "clients" and "sites", "matrix" or ` +
      `"edges". Its keys: ${listHeadings(Object.keys(json))}.`,
  );
}

export function jsonContent(json: unknown, request: Request): Content {
  const instance = readRouterReply(json, request);
  if (instance) return { kind: "instance", instance };
  if (Array.isArray(json)) return arrayContent(json, request);
  if (isRecord(json)) return objectContent(json, request);
  throw new InputError(`${request.path} must hold an array or an object, not ${quote(json)}.`);
}
