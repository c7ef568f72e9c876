import { quote } from "../../common/checks";
import type { PlaceList } from "../../instance/assemble";
import { PASS_NO_ROUTE, standInDoubts } from "../../instance/doubts/distances";
import { EdgeSet } from "../../instance/edge-set";
import { orderVertices } from "../../instance/from-graph";
import { findId } from "../../instance/ids";
import type { InstanceData, Places } from "../../instance/instance-data";
import { checkLimit, grouped, LIMITS } from "../../instance/limits";
import { findLoosely } from "../match-ids";
import type { Ways } from "./edge-ways";
import { typedIds } from "./id-column";
import { type Pairs, pairError } from "./pairs";
import { cellError, incompleteAdvice } from "./table";

/** The rows as edges between vertex positions. */
interface Edges {
  readonly pairs: Pairs;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly newSet: (directed: boolean) => EdgeSet;
}

function vertexPositions(pairs: Pairs, ids: Pairs["ids"], places: Places): Int32Array {
  const positions = new Int32Array(ids.length);
  for (let index = 0; index < ids.length; index++) {
    positions[index] = findId(places, ids[index]);
    if (positions[index] < 0) positions[index] = findLoosely(places, ids[index]);
    if (positions[index] >= 0) continue;
    const pair = pairs.from.findIndex((from, row) => from === index || pairs.to[row] === index);
    const fault =
      `the vertex ${quote(ids[index])} is not among the nodes, whose ids look like ${quote(places.ids?.[0] ?? 1)}. ` +
      'Add it, or name their column of ids with nodes: { path, columns: { id: "…" } }.';
    throw cellError(
      pairs.table,
      pairs.lines[pair],
      pairs.columns[pairs.from[pair] === index ? "from" : "to"],
      fault,
    );
  }
  return positions;
}

function directedSet({ from, to, newSet }: Edges, { forward, backward, mayListBoth }: Ways): EdgeSet {
  const [edges, twoWay] = [newSet(true), newSet(true)];
  for (let edge = 0; edge < from.length; edge++) {
    edges.addParallel(from[edge], to[edge], forward[edge]);
    if (mayListBoth && forward[edge] === backward[edge])
      twoWay.addParallel(from[edge], to[edge], forward[edge]);
  }
  for (let edge = 0; edge < from.length; edge++) {
    const hasOwnRow = forward[edge] === backward[edge] && twoWay.get(to[edge], from[edge]) !== undefined;
    if (!hasOwnRow) edges.addParallel(to[edge], from[edge], backward[edge]);
  }
  return edges;
}

/** Where the two ways of an edge differ, the user must say whether edges are directed. */
function checkTwoWay(
  { pairs, from, to, newSet }: Edges,
  lengths: Float64Array,
  isRepeated: Uint8Array,
  isStated: boolean,
): void {
  const suspects: number[] = [];
  let proper = 0;
  for (let edge = 0; edge < from.length; edge++) {
    if (isRepeated[from[edge]] && isRepeated[to[edge]]) suspects.push(edge);
    if (from[edge] !== to[edge] && lengths[edge] < Infinity) proper++;
  }
  const oneWay = newSet(true);
  for (const edge of suspects) oneWay.addParallel(from[edge], to[edge], lengths[edge]);
  const listedBack = suspects.filter((edge) => oneWay.get(to[edge], from[edge]) !== undefined);
  const uneven = listedBack.find(
    (edge) => oneWay.get(to[edge], from[edge]) !== oneWay.get(from[edge], to[edge]),
  );
  if (uneven !== undefined) {
    const advice =
      "Pass directed: true if edges are one-way, or directed: false to use the shorter both ways.";
    throw pairError(
      pairs,
      uneven,
      (edge) => `the edge ${edge} has another length on the way back. ${advice}`,
    );
  }
  const single = proper - listedBack.length;
  if (isStated || single <= 0 || 4 * listedBack.length < from.length) return;
  pairs.table.notes?.warn(
    pairs.table.source,
    `${grouped(listedBack.length)} rows list their edge both ways and ${grouped(single)} only one way, yet all are read as ` +
      "two-way. If those are one-way streets, pass directed: true, and otherwise directed: false.",
  );
}

function plainSet(
  edges: Edges,
  lengths: Float64Array,
  vertexCount: number,
  directed: boolean | undefined,
  isStated: boolean,
): EdgeSet {
  const { from, to } = edges;
  const set = edges.newSet(directed === true);
  let isRepeated: Uint8Array | undefined;
  for (let edge = 0; edge < from.length; edge++) {
    if (directed === undefined && set.get(from[edge], to[edge]) !== undefined) {
      isRepeated ??= new Uint8Array(vertexCount);
      isRepeated[from[edge]] = isRepeated[to[edge]] = 1;
    }
    set.addParallel(from[edge], to[edge], lengths[edge]);
  }
  if (isRepeated) checkTwoWay(edges, lengths, isRepeated, isStated);
  return set;
}

function joined(first: Float64Array, second: Float64Array): Float64Array {
  const both = new Float64Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

export interface GraphChoices {
  readonly directed?: boolean;
  /** Default: the ends of the edges. */
  readonly vertices?: PlaceList;
}

/** `ways` is what the table's own columns say about directions. */
export function graphOf(
  pairs: Pairs,
  ways: Ways | undefined,
  name: string,
  { directed, vertices }: GraphChoices,
): InstanceData {
  const { table, distance } = pairs;
  checkLimit(table.source, distance.length, LIMITS.edges, "edges");
  const empty = distance.findIndex(Number.isNaN);
  if (empty >= 0)
    throw pairError(
      pairs,
      empty,
      (edge) => `the edge ${edge} has no length.${incompleteAdvice(table, pairs.lines[empty])}`,
    );
  const ids = typedIds(table, pairs.ids);
  const list = vertices ?? { places: orderVertices(ids) };
  const positions = vertexPositions(pairs, ids, list.places);
  const [from, to] = [pairs.from, pairs.to].map((ends) => ends.map((id) => positions[id]));
  const edges = {
    pairs,
    from,
    to,
    newSet: (oneWay: boolean) => new EdgeSet(table.source, list.places.count, oneWay),
  };
  let lengths = ways ? ways.forward.map((length, edge) => Math.min(length, ways.backward[edge])) : distance;
  if (table.noRoute !== undefined)
    lengths = lengths.map((length) => (length === table.noRoute ? Infinity : length));
  const isOneWay =
    ways !== undefined && (directed ?? ways.forward.some((length, edge) => length !== ways.backward[edge]));
  const set = isOneWay
    ? directedSet(edges, ways)
    : plainSet(edges, lengths, list.places.count, directed, ways !== undefined);
  const all = isOneWay ? joined(ways.forward, ways.backward) : lengths;
  for (const doubt of standInDoubts(all, PASS_NO_ROUTE)) table.notes?.warn(table.source, doubt);
  table.notes?.read(table.source, `${isOneWay || directed ? "directed" : "two-way"} edges`);
  return set.toInstance(name, list);
}
