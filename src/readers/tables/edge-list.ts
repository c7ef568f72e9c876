import { EdgeSet } from "../../instance/edge-set";
import { orderVertices } from "../../instance/from-graph";
import { findId } from "../../instance/ids";
import type { InstanceData } from "../../instance/instance-data";
import { checkLimit, LIMITS } from "../../instance/limits";
import { allIds, type Pairs, pairError } from "./pairs";
import { skipAdvice } from "./table";

/** Where the two ways of an edge differ, the user must say whether edges are directed. */
export function graphOf(pairs: Pairs, name: string, directed: boolean | undefined): InstanceData {
  const { table, distance } = pairs;
  checkLimit(table.source, distance.length, LIMITS.edges, "edges");
  const places = orderVertices(allIds(pairs));
  const [starts, ends] = [pairs.fromIds, pairs.toIds].map((ids) => ids.map((id) => findId(places, id)));
  const edges = new EdgeSet(table.source, places.count, directed);
  const oneWay = new EdgeSet(table.source, places.count, true);
  for (const [pair, length] of distance.entries()) {
    if (Number.isNaN(length)) {
      throw pairError(
        pairs,
        pair,
        (edge) => `the edge ${edge} has no length.${skipAdvice(table, pairs.lines[pair])}`,
      );
    }
    edges.addParallel(starts[pairs.from[pair]], ends[pairs.to[pair]], length);
    if (directed === undefined) oneWay.addParallel(starts[pairs.from[pair]], ends[pairs.to[pair]], length);
  }
  const uneven = distance.findIndex((_, pair) => {
    const [from, to] = [starts[pairs.from[pair]], ends[pairs.to[pair]]];
    return (oneWay.get(to, from) ?? oneWay.get(from, to)) !== oneWay.get(from, to);
  });
  if (uneven < 0) return edges.toInstance(name, { places });
  const advice = "Pass directed: true if edges are one-way, or directed: false to use the shorter both ways.";
  throw pairError(pairs, uneven, (edge) => `the edge ${edge} has another length on the way back. ${advice}`);
}
