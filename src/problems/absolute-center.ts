import { checkKeys, quote } from "../common/checks";
import { InputError } from "../common/errors";
import { mention } from "../instance/ids";
import type { InstanceData } from "../instance/instance-data";
import type { Distances } from "../space/distances";
import type { Graph } from "../space/geometry";
import { checkP, type WithP } from "./parameters";
import { unreachableClient } from "./reachability";
import type { EdgePoint, SpecWithP, Variant } from "./variant";

export type AbsoluteCenterParameters = WithP;
export type AbsoluteCenterSpec = SpecWithP;

/** The length of the edge under a point, or NaN if the graph has no such edge. */
export function edgeLength(graph: Graph | undefined, { from, to }: EdgePoint): number {
  for (let edge = 0; graph && edge < graph.length.length; edge++) {
    const [one, other] = [graph.from[edge], graph.to[edge]];
    if ((one === from && other === to) || (one === to && other === from)) return graph.length[edge];
  }
  return Number.NaN;
}

/** The unweighted way from a client to a point on an edge of the given length, through the nearer end. */
export function distanceToPoint(distances: Distances, client: number, point: EdgePoint, length: number) {
  return Math.min(
    distances.unweighted(client, point.from) + point.offset,
    distances.unweighted(client, point.to) + (length - point.offset),
  );
}

function faultOfPoint(instance: InstanceData, spec: SpecWithP, point: EdgePoint): string | undefined {
  const edge = `${mention(instance.sites, point.from)} to ${mention(instance.sites, point.to)}`;
  const length = edgeLength(instance.geometry.graph, point);
  if (Number.isNaN(length)) return `the graph has no edge from ${edge}`;
  if (!(point.offset >= 0 && point.offset <= length)) {
    return `the offset ${quote(point.offset)} is outside the edge from ${edge}, whose length is ${length}`;
  }
  // Points can come arbitrarily close to a vertex, so forbidding it alone would forbid nothing.
  const closed = spec.forbidden.includes(point.from) || spec.forbidden.includes(point.to);
  return closed ? `it uses the edge from ${edge}, which ends at a forbidden site` : undefined;
}

/** The classic problem on a graph whose edges may hold centers too. Clients stay at the vertices. */
export const absoluteCenter: Variant<AbsoluteCenterSpec, AbsoluteCenterParameters> = {
  name: "absoluteCenter",
  title: "absolute p-center",
  measures: "radius",
  aggregate: "max",
  legs: "star",
  part: () => "edgePoints",
  define(instance, parameters) {
    checkKeys("absoluteCenter()", parameters, ["p"]);
    if (!instance.geometry.graph) {
      throw new InputError(
        `absoluteCenter() places centers on edges, but ${instance.name} is not an undirected graph: site ` +
          `${mention(instance.sites, 0)} and the others have no such edges. Use fromGraph(edges) or a pmed file.`,
      );
    }
    return { variant: "absoluteCenter", p: checkP(instance, parameters.p), open: [], forbidden: [] };
  },
  describe: ({ p }) => `p = ${p}`,
  faultOf(instance, spec, { centers, edgePoints = [] }) {
    const count = centers.length + edgePoints.length;
    const fault = edgePoints.map((point) => faultOfPoint(instance, spec, point)).find(Boolean);
    return fault ?? (count === spec.p ? undefined : `it has ${count} centers, but p = ${spec.p}`);
  },
  whyInfeasible: unreachableClient,
  serve(distances, _spec, { centers, edgePoints = [] }) {
    const lengths = edgePoints.map((point) => edgeLength(distances.geometry.graph, point));
    const labels = [...centers, ...edgePoints.map((_, index) => distances.siteCount + index)];
    return (client) => {
      const ways = [
        ...centers.map((center) => distances.unweighted(client, center)),
        ...edgePoints.map((point, index) => distanceToPoint(distances, client, point, lengths[index])),
      ];
      const shortest = ways.reduce((least, way) => Math.min(least, way), Infinity);
      const nearest = shortest < Infinity ? [labels[ways.indexOf(shortest)]] : [];
      return { cost: distances.weigh(client, shortest), centers: nearest };
    };
  },
};
