import type { Found } from "../found";
import type { Network } from "../geometry";
import type { NearestCenters } from "../nearest-centers";
import { allWhole, ScannedSpace } from "../scanned-space";
import type { Survey } from "../survey";
import { type Grouping, groupByKey, reachesAll } from "./arcs";
import { PathFinder } from "./path-finder";
import type { PathSearch } from "./path-search";
import { ServedNodes } from "./served-nodes";
import { ticksWithin } from "./ticks";

/** With this many vertices to a site, a client looks its sites up in their kept sweeps instead of searching. */
const VERTICES_PER_RARE_SITE = 16;

/** A road network: Dijkstra's algorithm up to a limit from one place, or from all centers at once. */
export class Roads extends ScannedSpace {
  override readonly quickPairs = false;
  private readonly paths: PathFinder;
  private readonly clientNode: Int32Array;
  private readonly siteNode: Int32Array;
  private readonly clientsAt: Grouping;
  private readonly sitesAt: Grouping;
  private readonly sitesAreRare: boolean;
  private readonly servedByDepth = new Map<number, ServedNodes>();
  /** Per site of the plan under survey: its position there. */
  private slotOf: Int32Array | undefined;
  private connected: boolean | undefined;
  private vertexOf: Int32Array | undefined;

  constructor(
    clientCount: number,
    siteCount: number,
    private readonly network: Network,
  ) {
    super(clientCount, siteCount);
    const { graph, clientVertex, siteVertex } = network;
    this.paths = new PathFinder(network);
    const { nodeOf, mostColumns } = this.paths;
    this.clientNode = clientVertex?.map((vertex) => nodeOf[vertex]) ?? nodeOf.subarray(0, clientCount);
    this.siteNode = siteVertex?.map((vertex) => nodeOf[vertex]) ?? nodeOf.subarray(0, siteCount);
    this.clientsAt = groupByKey(this.clientNode, graph.vertexCount);
    const same = clientVertex === siteVertex && clientCount === siteCount;
    this.sitesAt = same ? this.clientsAt : groupByKey(this.siteNode, graph.vertexCount);
    this.sitesAreRare = siteCount <= Math.min(mostColumns, graph.vertexCount / VERTICES_PER_RARE_SITE);
  }

  override get allReachable(): boolean {
    const { forward, backward } = this.paths;
    this.connected ??= reachesAll(forward.arcs) && (!this.network.directed || reachesAll(backward.arcs));
    return this.connected;
  }

  length(client: number, site: number): number {
    return this.paths.ticksBetween(this.clientNode[client], this.siteNode[site]) / this.paths.scale;
  }

  betweenSites(from: number, to: number): number {
    return this.paths.ticksBetween(this.siteNode[from], this.siteNode[to]) / this.paths.scale;
  }

  override reaches(client: number, site: number, limit: number): boolean {
    const most = ticksWithin(limit, this.paths.scale);
    return this.paths.forward.run(this.clientNode[client], most).ticks[this.siteNode[site]] <= most;
  }

  hasWholeLengths(): boolean {
    return allWhole(this.network.graph.length);
  }

  override sitesWithin(client: number, limit: number, found: Found): void {
    if (this.sitesAreRare) super.sitesWithin(client, limit, found);
    else this.collect(this.paths.forward, this.clientNode[client], limit, this.sitesAt, found);
  }

  override clientsWithin(site: number, limit: number, found: Found): void {
    this.collect(this.paths.backward, this.siteNode[site], limit, this.clientsAt, found);
  }

  override limitHolding(client: number, count: number): number {
    if (this.sitesAreRare || count >= this.siteCount) return super.limitHolding(client, count);
    const { starts } = this.sitesAt;
    const sweep = this.paths.forward.run(this.clientNode[client], 0);
    // The sweep may have gone much farther for an earlier question, so the limit is that of the sites counted.
    for (let at = 0, held = 0, longest = 0; at < sweep.count || sweep.widen(); ) {
      if (at === sweep.count) continue;
      const node = sweep.reached[at++];
      if (starts[node + 1] === starts[node]) continue;
      held += starts[node + 1] - starts[node];
      longest = Math.max(longest, sweep.ticks[node]);
      if (held >= count) return longest / this.paths.scale;
    }
    return Number.MAX_VALUE;
  }

  override nextLength(client: number, limit: number): number {
    if (this.sitesAreRare) return super.nextLength(client, limit);
    const known = this.balls?.nextLength(client, limit) ?? Infinity;
    if (known < Infinity) return known;
    const { starts } = this.sitesAt;
    const most = ticksWithin(limit, this.paths.scale);
    const sweep = this.paths.forward.run(this.clientNode[client], most);
    for (;;) {
      let next = Infinity;
      for (let at = 0; at < sweep.count; at++) {
        const node = sweep.reached[at];
        const ticks = sweep.ticks[node];
        if (ticks > most && ticks < next && starts[node + 1] > starts[node]) next = ticks;
      }
      if (next <= sweep.horizon) return next / this.paths.scale;
      sweep.widen();
    }
  }

  override rankCenters({ centers, depth, slots, lengths }: NearestCenters): void {
    const { clientNode, siteNode, paths } = this;
    const byNode = paths.rank(
      Int32Array.from(centers, (site) => siteNode[site]),
      depth,
    );
    for (let client = 0, at = 0; client < this.clientCount; client++) {
      for (let from = clientNode[client] * depth, end = from + depth; from < end; from++, at++) {
        slots[at] = byNode.slots[from];
        lengths[at] = byNode.lengths[from] / paths.scale;
      }
    }
  }

  override survey(survey: Survey): void {
    const { clientNode, paths } = this;
    const { centers, depth, safeCount = 0 } = survey.backing;
    const served =
      this.servedByDepth.get(depth) ??
      new ServedNodes(paths.forward.arcs, paths.backward.arcs, paths.isJunction, this.siteNode, depth);
    this.servedByDepth.set(depth, served);
    survey.effort += served.setCenters(centers) / 12 + paths.nodeOf.length / 200;
    this.slotOf ??= new Int32Array(this.siteCount);
    const { slotOf } = this;
    for (const [slot, site] of centers.entries()) slotOf[site] = slot;
    const { slots: sites, lengths } = served.table;
    for (let client = 0; client < clientNode.length; client++) {
      const first = clientNode[client] * depth;
      let at = first;
      while (at < first + depth - 1 && sites[at] >= 0 && slotOf[sites[at]] >= safeCount) at++;
      survey.record(
        client,
        sites[first] < 0 ? centers.length : slotOf[sites[first]],
        lengths[at] / paths.scale,
      );
    }
  }

  /** The vertices of a shortest path between two vertices. Paths to one end, asked in a row, share a search. */
  route(from: number, to: number): number[] {
    const { nodeOf } = this.paths;
    this.vertexOf ??= groupByKey(nodeOf, nodeOf.length).items;
    const { vertexOf } = this;
    return this.paths.path(nodeOf[from], nodeOf[to]).map((node) => vertexOf[node]);
  }

  private collect(
    sweep: PathSearch,
    source: number,
    limit: number,
    { starts, items }: Grouping,
    found: Found,
  ): void {
    const { scale } = this.paths;
    const most = ticksWithin(limit, scale);
    const { reached, ticks, count } = sweep.run(source, most);
    for (let at = 0; at < count; at++) {
      const node = reached[at];
      if (ticks[node] > most) continue;
      for (let item = starts[node]; item < starts[node + 1]; item++)
        found.add(items[item], ticks[node] / scale);
    }
  }
}
