import { InputError } from "../../common/errors";
import { sharedFloats } from "../../common/numbers";
import { placesWithIds } from "../../instance/assemble";
import { findId } from "../../instance/ids";
import type { InstanceData, Places } from "../../instance/instance-data";
import { labelledMatrix } from "../../instance/labelled-matrix";
import { checkMatrixSize } from "../../instance/limits";
import type { FileOptions } from "../load-options";
import { type Columns, plainName } from "./columns";
import { graphOf } from "./edge-list";
import { fillGaps } from "./gaps";
import { allIds, type Pairs, pairError, readPairs } from "./pairs";
import { skipAdvice, type Table } from "./table";

const GRAPH_HEADING = /^(length|weight|u|node1|fromnode)$/;
const UNIT = /(?:^|[\s_([])(km|miles|minutes|min|seconds|hours|metres|meters|m)[)\]]?$/i;

function matrixOf(
  pairs: Pairs,
  name: string,
  clients: Places,
  sites: Places,
  missing: FileOptions["missing"],
) {
  const { table, distance } = pairs;
  checkMatrixSize(table.source, clients.count, sites.count);
  const rows = pairs.fromIds.map((id) => findId(clients, id));
  const columns = pairs.toIds.map((id) => findId(sites, id));
  const values = sharedFloats(clients.count * sites.count).fill(Number.NaN);
  for (let pair = 0; pair < distance.length; pair++) {
    const cell = rows[pairs.from[pair]] * sites.count + columns[pairs.to[pair]];
    if (!Number.isNaN(values[cell])) {
      const advice = `If these are parallel edges, pass format: "edges".${skipAdvice(table, pairs.lines[pair])}`;
      throw pairError(pairs, pair, (ends) => `the distance ${ends} is given twice. ${advice}`);
    }
    values[cell] = distance[pair];
  }
  const empty = distance.findIndex(Number.isNaN);
  if (
    empty >= 0 &&
    !missing &&
    String(pairs.fromIds[pairs.from[empty]]) !== String(pairs.toIds[pairs.to[empty]])
  ) {
    throw pairError(
      pairs,
      empty,
      (ends) => `the distance ${ends} is missing. Pass missing: "unreachable" if there is no way.`,
    );
  }
  const instance = labelledMatrix(name, values, { places: clients }, { places: sites });
  return fillGaps(instance, missing, (_client, _site, fault) => {
    const advice = 'If the rows are the edges of a network, pass format: "edges" for shortest paths.';
    return new InputError(
      `${table.source}, ${table.rowWord}s ${pairs.lines[0]} to ${pairs.lines[distance.length - 1]}: ${fault} ${advice}`,
    );
  });
}

/** Whether each two places are listed together exactly once, in either direction. */
function isTriangle(pairs: Pairs, places: Places): boolean {
  const { count } = places;
  const needed = (count * (count - 1)) / 2;
  if (count < 3 || (pairs.distance.length !== needed && pairs.distance.length !== needed + count))
    return false;
  const [starts, ends] = [pairs.fromIds, pairs.toIds].map((ids) => ids.map((id) => findId(places, id)));
  const listed = new Uint8Array(count * count);
  let distinct = 0;
  for (let pair = 0; pair < pairs.distance.length; pair++) {
    const [from, to] = [starts[pairs.from[pair]], ends[pairs.to[pair]]];
    if (from === to) continue;
    if (listed[Math.min(from, to) * count + Math.max(from, to)]++ > 0) return false;
    distinct++;
  }
  return distinct === needed;
}

function longMatrixOf(pairs: Pairs, name: string, missing: FileOptions["missing"]): InstanceData {
  const places = placesWithIds(allIds(pairs));
  const isFull = pairs.distance.length === pairs.fromIds.length * pairs.toIds.length;
  if (missing === "mirror" || (!missing && !isFull && isTriangle(pairs, places))) {
    return matrixOf(pairs, name, places, places, "mirror");
  }
  return matrixOf(pairs, name, placesWithIds(pairs.fromIds), placesWithIds(pairs.toIds), missing);
}

/** A long matrix, whose distances count as given, or an edge list, which gives shortest paths. */
export function readPairTable(
  table: Table,
  columns: Columns,
  name: string,
  options: FileOptions,
): InstanceData {
  const pairs = readPairs(table, columns);
  const { format, missing, directed } = options;
  const namesGraph = table.header.some((heading) => GRAPH_HEADING.test(plainName(heading)));
  const isGraph = format ? format === "edges" : !missing && (directed !== undefined || namesGraph);
  const instance = isGraph ? graphOf(pairs, name, directed) : longMatrixOf(pairs, name, missing);
  return { ...instance, unit: UNIT.exec(table.header[pairs.distanceColumn] ?? "")?.[1].toLowerCase() };
}
