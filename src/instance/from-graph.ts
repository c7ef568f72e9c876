import { checkKeys, quote } from "../common/checks";
import { InputError } from "../common/errors";
import { type PlaceList, placesWithIds } from "./assemble";
import { EdgeSet } from "./edge-set";
import {
  type Amounts,
  checkType,
  givenAmounts,
  givenIds,
  INSTANCE_OPTIONS,
  type InstanceOptions,
  isId,
  isList,
  withOptions,
} from "./given";
import { findId } from "./ids";
import type { Id, InstanceData, Places } from "./instance-data";
import { checkLimit, LIMITS } from "./limits";

/** `[from, to, length]`. Plain arrays fit too, since TypeScript infers no triples for a variable. */
export type Edge = readonly [from: Id, to: Id, length: number] | readonly Id[];

export interface GraphOptions extends InstanceOptions {
  /** The vertices in order, isolated ones included. Default: numbers rising, text by first appearance. */
  ids?: readonly Id[];
  /** The vertices in order, in place of `ids`: objects or a DataFrame with `id`, coordinates and optionally `demand`. */
  nodes?: readonly object[] | { readonly columns: readonly string[]; readonly values: readonly unknown[] };
  /** What the x and y of `nodes` are, such as "EPSG:32632". */
  crs?: string;
  /** Whether each edge leads one way only. A distance is then the trip from client to site. Default: false. */
  directed?: boolean;
  /** Each vertex's demand, for `.weighted()` and `.capacitated()`. */
  demand?: Amounts;
  /** Each vertex's capacity, for `.capacitated()`. */
  capacity?: Amounts;
  /** Each vertex's cost of opening, for `.hardening()`. */
  cost?: Amounts;
}

export const GRAPH_OPTIONS = ["ids", "directed", "demand", "capacity", "cost", ...INSTANCE_OPTIONS];

function checkEdges(edges: readonly Edge[]): void {
  if (!Array.isArray(edges) || edges.length === 0) {
    throw new InputError(`A graph is an array of [from, to, length] edges, not ${quote(edges)}.`);
  }
  checkLimit("The graph", edges.length, LIMITS.edges, "edges");
  for (const [index, edge] of edges.entries()) {
    if (!isList(edge) || edge.length !== 3 || !isId(edge[0]) || !isId(edge[1])) {
      throw new InputError(`Edge ${index + 1} must be [from, to, length], not ${quote(edge)}.`);
    }
    if (typeof edge[2] !== "number" || !(edge[2] >= 0)) {
      throw new InputError(
        `Edge ${index + 1}, from ${quote(edge[0])} to ${quote(edge[1])}, has the length ${quote(edge[2])}. ` +
          "A length is a number of at least 0.",
      );
    }
  }
}

/** Numbered vertices go in rising order, named ones stay as they came. */
export function orderVertices(ids: readonly Id[]): Places {
  const numbered = ids.every((id) => typeof id === "number");
  return placesWithIds(numbered ? Array.from(Float64Array.from(ids as number[]).sort()) : ids);
}

function verticesOf(edges: readonly Edge[]): Places {
  const ids = new Map<string, Id>();
  for (const [from, to] of edges) {
    for (const id of [from, to]) if (!ids.has(String(id))) ids.set(String(id), id);
  }
  return orderVertices([...ids.values()]);
}

/** Every vertex is a client and a site, and distances are shortest paths. `nodes` is that option, once read. */
export function instanceFromGraph(
  edges: readonly Edge[],
  options: GraphOptions = {},
  nodes?: PlaceList,
): InstanceData {
  checkKeys("fromGraph", options, [...GRAPH_OPTIONS, "nodes", "crs"]);
  if (nodes && options.ids !== undefined) throw new InputError("fromGraph takes ids or nodes, not both.");
  if (!nodes && options.crs !== undefined) throw new InputError("The option crs of fromGraph needs nodes.");
  checkType("directed", options.directed, "boolean");
  checkEdges(edges);
  const places =
    nodes?.places ?? (options.ids === undefined ? verticesOf(edges) : givenIds("ids", options.ids));
  const edgeSet = new EdgeSet("The graph", places.count, options.directed);
  for (const [index, edge] of edges.entries()) {
    const [from, to] = [findId(places, edge[0]), findId(places, edge[1])];
    if (from < 0 || to < 0) {
      throw new InputError(
        `Edge ${index + 1} ends at ${quote(edge[from < 0 ? 0 : 1])}, which is not in ${nodes ? "nodes" : "ids"}.`,
      );
    }
    edgeSet.addParallel(from, to, (edge[2] as number) + 0);
  }
  const vertices = {
    places,
    geographic: nodes?.geographic,
    demand: givenAmounts("demand", options.demand, places) ?? nodes?.demand,
    capacity: givenAmounts("capacity", options.capacity, places) ?? nodes?.capacity,
    cost: givenAmounts("cost", options.cost, places) ?? nodes?.cost,
  };
  return withOptions(edgeSet.toInstance("graph", vertices), options);
}
