import type { PosedProblem } from "../../analysis/solve-posed";
import { checkChoice, checkInteger } from "../../common/checks";
import { InputError } from "../../common/errors";
import { indices, range } from "../../common/numbers";
import type { InstanceData } from "../../instance/instance-data";
import { restrictSites } from "../../problems/constraints";
import { VARIANTS, variantOf } from "../../problems/registry";
import type { RobustSpec } from "../../problems/robust";
import type { SecondPreferredSpec } from "../../problems/second-preferred";
import type { Spec } from "../../problems/variant";
import type { Graph } from "../../space/geometry";
import { MEASURES } from "../../space/metrics";

const isAmount = (value: number): boolean => value >= 0;

function checkArray(name: string, array: unknown, length: number, valid = isAmount): void {
  const values = array as Float64Array;
  if (ArrayBuffer.isView(array) && values.length === length && values.every(valid)) return;
  throw new InputError(`${name} must be ${length} valid numbers.`);
}

/** Returns the test of a vertex. */
function checkGraph(graph: Graph): (vertex: number) => boolean {
  const isVertex = (vertex: number): boolean => vertex >= 0 && vertex < graph.vertexCount;
  checkArray("the edges' lengths", graph.length, graph.from.length);
  for (const ends of [graph.from, graph.to]) checkArray("the edges' ends", ends, graph.from.length, isVertex);
  return isVertex;
}

function checkInstance({ clients, sites, geometry }: InstanceData): void {
  const { space, graph, clientCount, siteCount } = geometry;
  checkInteger("clientCount", clientCount, Math.max(1, clients.count), clients.count);
  checkInteger("siteCount", siteCount, Math.max(1, sites.count), sites.count);
  if (geometry.clientsAreSites) checkInteger("siteCount", siteCount, clientCount, clientCount);
  if (space.kind === "matrix") checkArray("the distances", space.values, clientCount * siteCount);
  else if (space.kind === "network") {
    const isVertex = checkGraph(space.graph);
    checkArray("the clients' vertices", space.clientVertex ?? indices(clientCount), clientCount, isVertex);
    checkArray("the sites' vertices", space.siteVertex ?? indices(siteCount), siteCount, isVertex);
  } else {
    checkChoice("metric", space.metric, Object.keys(MEASURES));
    for (const axis of ["clientX", "clientY"] as const)
      checkArray(axis, space[axis], clientCount, Number.isFinite);
    for (const axis of ["siteX", "siteY"] as const) checkArray(axis, space[axis], siteCount, Number.isFinite);
  }
  if (geometry.demand || geometry.weighted) checkArray("demand", geometry.demand, clientCount);
  if (geometry.capacity) checkArray("capacity", geometry.capacity, siteCount);
  if (geometry.cost) checkArray("cost", geometry.cost, siteCount);
  if (graph) checkGraph(graph);
}

/** The parameters as a user would give them. Tables of preferences stand for functions, so they are checked here. */
function parametersOf({ clients, sites }: InstanceData, spec: Spec): object {
  const { variant, open: _open, forbidden: _forbidden, ...parameters } = spec;
  if (variant === "median") return { p: spec.p };
  if (variant === "secondPreferred") {
    const { p, twins, accepted, ranks } = spec as SecondPreferredSpec;
    if (accepted) checkArray("accepted", accepted, sites.count ** 2);
    if (ranks) checkArray("ranks", ranks, sites.count ** 3);
    return { p, twins };
  }
  const distance = variant === "robust" && (spec as RobustSpec).distance;
  if (!distance || "spread" in distance) return parameters;
  const rows = (values: Float64Array): Float64Array[] =>
    range(clients.count).map((client) => values.subarray(client * sites.count, (client + 1) * sites.count));
  return { ...parameters, distance: { low: rows(distance.low), high: rows(distance.high) } };
}

/** Puts a problem that came over the network through the checks that a user's own meets. */
export function checkPosed({ instance, spec }: PosedProblem): void {
  checkInstance(instance);
  checkChoice("variant", spec.variant, Object.keys(VARIANTS));
  const defined = variantOf(spec).define(instance, parametersOf(instance, spec) as never);
  for (const site of [...spec.open, ...spec.forbidden]) {
    checkInteger("An open or forbidden site", site, 0, instance.sites.count - 1);
  }
  if (spec.open.length + spec.forbidden.length > 0) restrictSites(instance, defined, spec);
}
