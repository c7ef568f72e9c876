import type { EdgePoint, Plan } from "../../problems/variant";
import { type Point, pointAt } from "./positions";
import type { Stage } from "./stage";

/** Where a plan's centers lie, and the way to them. Edge point k is center `siteCount + k`. */
export class Routes {
  private readonly neighbors: Map<number, number>[] = [];

  constructor(
    private readonly stage: Stage,
    private readonly plan: Plan,
  ) {
    const { graph } = stage.instance.geometry;
    if (!graph) return;
    this.neighbors = Array.from({ length: graph.vertexCount }, () => new Map());
    graph.length.forEach((length, edge) => {
      this.neighbors[graph.from[edge]].set(graph.to[edge], length);
      this.neighbors[graph.to[edge]].set(graph.from[edge], length);
    });
  }

  edgePointOf(center: number): EdgePoint | undefined {
    return this.plan.edgePoints?.[center - this.stage.distances.siteCount];
  }

  pointOf(center: number): Point {
    const edgePoint = this.edgePointOf(center);
    if (!edgePoint) return pointAt(this.stage.sites, center);
    const [from, to] = [edgePoint.from, edgePoint.to].map((vertex) => pointAt(this.stage.sites, vertex));
    const share = edgePoint.offset / this.lengthOf(edgePoint);
    return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
  }

  lengthOf({ from, to }: EdgePoint): number {
    return this.neighbors[from].get(to) ?? Infinity;
  }

  /** Along a shortest path on a graph, and otherwise straight. */
  between(client: number, center: number): Point[] {
    const edgePoint = this.edgePointOf(center);
    const vertices = this.walk(client, edgePoint ? this.nearerEnd(client, edgePoint) : center);
    return [...vertices.map((vertex) => pointAt(this.stage.clients, vertex)), this.pointOf(center)];
  }

  private nearerEnd(client: number, edgePoint: EdgePoint): number {
    const { from, to, offset } = edgePoint;
    const { distances } = this.stage;
    const viaTo = distances.unweighted(client, to) + this.lengthOf(edgePoint) - offset;
    return distances.unweighted(client, from) + offset <= viaTo ? from : to;
  }

  /** Stops short where the path leaves the vertices that `.head()` kept. */
  private walk(client: number, goal: number): number[] {
    const { distances } = this.stage;
    const path = [client];
    for (let at = client; at !== goal && this.neighbors.length > 0; ) {
      const left = distances.unweighted(at, goal) * (1 + 1e-12);
      const step = [...this.neighbors[at]].find(
        ([next, length]) =>
          next < distances.clientCount &&
          length + distances.unweighted(next, goal) <= left &&
          !path.includes(next),
      );
      if (!step) break;
      at = step[0];
      path.push(at);
    }
    return path;
  }
}

/** The pieces of the lines, each once and without those of no length. */
export function distinctSegments(lines: readonly (readonly Point[])[]): Point[][] {
  const segments = new Map<string, Point[]>();
  for (const line of lines) {
    for (let end = 1; end < line.length; end++) {
      const segment = [line[end - 1], line[end]];
      if (String(segment[0]) !== String(segment[1])) segments.set(String(segment), segment);
    }
  }
  return [...segments.values()];
}
