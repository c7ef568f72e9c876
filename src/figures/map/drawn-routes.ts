import type { EdgePoint, Plan } from "../../problems/variant";
import { isProjected } from "./extent";
import { type Point, pointAt } from "./positions";
import type { Stage } from "./stage";

/** A way to a center, from a client or from another center. */
export type DrawnLeg = { readonly center: number } & (
  | { readonly client: number }
  | { readonly after: number }
);

/** Where a plan's centers lie, and the ways to them. Edge point k is center `siteCount + k`. */
export class DrawnRoutes {
  /** A stop on a way is a vertex, or from these numbers on a client or a center. */
  private readonly firstClient: number;
  private readonly firstCenter: number;
  private readonly edgeLengths = new Map<EdgePoint, number>();

  constructor(
    private readonly stage: Stage,
    private readonly plan: Plan,
  ) {
    const graph = stage.streets?.graph;
    this.firstClient = graph?.vertexCount ?? 0;
    this.firstCenter = this.firstClient + stage.distances.clientCount;
    for (const point of plan.edgePoints ?? []) {
      const ends = [point.from, point.to];
      const length = graph?.length.find(
        (_, edge) => ends.includes(graph.from[edge]) && ends.includes(graph.to[edge]),
      );
      this.edgeLengths.set(point, length ?? Infinity);
    }
  }

  edgePointOf(center: number): EdgePoint | undefined {
    return this.plan.edgePoints?.[center - this.stage.distances.siteCount];
  }

  pointOf(center: number): Point {
    const edgePoint = this.edgePointOf(center);
    if (!edgePoint) return pointAt(this.stage.sites, center);
    const [from, to] = [edgePoint.from, edgePoint.to].map((vertex) => pointAt(this.stage.sites, vertex));
    const share = edgePoint.offset / (this.edgeLengths.get(edgePoint) as number);
    return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
  }

  /** Along shortest paths on a graph, and otherwise straight. A stretch that several legs share is drawn once. */
  lines(legs: readonly DrawnLeg[]): Point[][] {
    const stopCount = this.firstCenter + this.stage.distances.siteCount + this.edgeLengths.size;
    // On flat axes, a way over the date line leaves at one side and comes back at the other.
    const wraps = this.stage.kind === "globe" && !isProjected(this.stage);
    const drawn = new Set<number>();
    const lines: Point[][] = [];
    // Paths to one center, asked in a row, share a search.
    for (const leg of this.stage.streets ? legs.toSorted((one, other) => one.center - other.center) : legs) {
      const stops = this.stopsOf(leg);
      let line: Point[] | undefined;
      for (let end = 1; end < stops.length; end++) {
        const stretch = stops[end - 1] * stopCount + stops[end];
        if (drawn.has(stretch)) {
          line = undefined;
          continue;
        }
        drawn.add(stretch);
        const [from, to] = [this.pointOfStop(stops[end - 1]), this.pointOfStop(stops[end])];
        if (from[0] === to[0] && from[1] === to[1]) continue;
        const turn = wraps ? 360 * Math.round((to[0] - from[0]) / 360) : 0;
        if (turn !== 0) {
          lines.push([from, [to[0] - turn, to[1]]], [[from[0] + turn, from[1]], to]);
          line = undefined;
        } else if (line) line.push(to);
        else {
          line = [from, to];
          lines.push(line);
        }
      }
    }
    return lines;
  }

  private pointOfStop(stop: number): Point {
    const { streets, clients } = this.stage;
    if (streets && stop < this.firstClient) return pointAt(streets.positions, stop);
    return stop < this.firstCenter
      ? pointAt(clients, stop - this.firstClient)
      : this.pointOf(stop - this.firstCenter);
  }

  /** Passes over the vertices that have no position, such as those that `.head()` cut. */
  private stopsOf(leg: DrawnLeg): number[] {
    const { streets } = this.stage;
    const start = "client" in leg ? this.firstClient + leg.client : this.firstCenter + leg.after;
    if (!streets) return [start, this.firstCenter + leg.center];
    const { clientVertex, siteVertex, positions } = streets;
    const vertexOf = (site: number): number => siteVertex?.[site] ?? site;
    const from = "client" in leg ? (clientVertex?.[leg.client] ?? leg.client) : vertexOf(leg.after);
    const edgePoint = this.edgePointOf(leg.center);
    const path = streets.route(from, edgePoint ? this.nearerEnd(from, edgePoint) : vertexOf(leg.center));
    return [
      start,
      ...path.filter((vertex) => !Number.isNaN(positions.x[vertex])),
      this.firstCenter + leg.center,
    ];
  }

  private nearerEnd(client: number, edgePoint: EdgePoint): number {
    const { from, to, offset } = edgePoint;
    const { distances } = this.stage;
    const viaTo = distances.unweighted(client, to) + (this.edgeLengths.get(edgePoint) as number) - offset;
    return distances.unweighted(client, from) + offset <= viaTo ? from : to;
  }
}
