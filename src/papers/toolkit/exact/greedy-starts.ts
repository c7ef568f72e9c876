import { range } from "../../../common/numbers";
import { allowedSites } from "../../../problems/allowed-sites";
import { variantOf } from "../../../problems/registry";
import type { Plan } from "../../../problems/variant";
import { NearestCenters } from "../../../space/nearest-centers";
import { padded } from "./formulation";
import type { Setting } from "./model-setting";
import type { Proof } from "./proof";

/** Each client's distances to its `depth` nearest centers, rising, as centers open one by one. */
export class NearestLengths {
  readonly centers = new Set<number>();
  private readonly table: NearestCenters;

  constructor(
    private readonly setting: Setting,
    private readonly depth: number,
  ) {
    this.table = new NearestCenters(setting.distances.clientCount, [], depth);
    for (const site of setting.spec.open) this.open(site);
  }

  open(site: number): void {
    const { distances } = this.setting;
    this.centers.add(site);
    for (let client = 0; client < distances.clientCount; client++) {
      this.table.offer(client, site, distances.between(client, site));
    }
  }

  /** The distance to the nearest center of this rank, from 0. */
  at(client: number, rank: number): number {
    return rank < 0 ? 0 : this.table.lengths[client * this.depth + rank];
  }

  /** The distance to the last of the client's nearest centers, or the sum of them all, among those open. */
  cost(client: number, adds = false): number {
    const last = Math.min(this.depth, this.centers.size) - 1;
    let cost = this.at(client, last);
    for (let rank = 0; adds && rank < last; rank++) cost += this.at(client, rank);
    return cost;
  }
}

/** The first item with the least score. */
export function leastBy<T>(items: Iterable<T>, score: (item: T) => number): T | undefined {
  let best: T | undefined;
  let least = Infinity;
  for (const item of items) {
    const value = score(item);
    if (best === undefined || value < least) [best, least] = [item, value];
  }
  return best;
}

/** Keeps opening the site that leaves the least radius, measured to each client's `depth`-th center. */
export function greedyAddition(
  proof: Proof,
  depth = 1,
  clients: readonly number[] = range(proof.distances.clientCount),
  sites: readonly number[] = allowedSites(proof.distances.siteCount, proof.spec.forbidden),
): Plan {
  const near = new NearestLengths(proof, depth);
  while (near.centers.size < Math.min(proof.spec.p ?? 0, sites.length)) {
    const rank = Math.min(depth - 1, near.centers.size);
    const worstFirst = [...clients].sort((a, b) => near.at(b, rank) - near.at(a, rank) || 0);
    let least = Infinity;
    const radiusWith = (site: number): number => {
      let radius = 0;
      for (const client of worstFirst) {
        if (radius >= least || near.at(client, rank) <= radius) break;
        const length = Math.min(near.at(client, rank), proof.distances.between(client, site));
        radius = Math.max(radius, length, near.at(client, rank - 1));
      }
      least = Math.min(least, radius);
      return radius;
    };
    const closed = sites.filter((site) => !near.centers.has(site));
    near.open(leastBy(closed, radiusWith) as number);
  }
  return padded(proof, near.centers);
}

export interface Spread {
  readonly plan: Plan;
  /** The farthest client at each step, and the one left at the end. */
  readonly clients: readonly number[];
}

/** From the `first` client on, keeps opening the closed site nearest to the worst-served client. */
export function farthestFirst(proof: Proof, first: number, depth = 1, adds = false): Spread {
  const { distances, spec } = proof;
  const near = new NearestLengths(proof, depth);
  const closed = new Set(
    allowedSites(distances.siteCount, spec.forbidden).filter((site) => !near.centers.has(site)),
  );
  const waiting = new Set(range(distances.clientCount));
  if (distances.geometry.clientsAreSites) for (const site of spec.open) waiting.delete(site);
  const clients: number[] = [];
  const worst = (): number | undefined => leastBy(waiting, (client) => -near.cost(client, adds));
  for (let next = near.centers.size > 0 ? worst() : first; next !== undefined; next = worst()) {
    const client = next;
    clients.push(client);
    if (near.centers.size >= (spec.p ?? 0)) break;
    const site = leastBy(closed, (candidate) => distances.between(client, candidate)) as number;
    near.open(site);
    closed.delete(site);
    if (distances.geometry.clientsAreSites) waiting.delete(site);
  }
  return { plan: padded(proof, near.centers), clients };
}

export function randomClient({ run, distances }: Proof): number {
  return run.random.below(distances.clientCount);
}

/** Makes improving swaps, offering each plan. The worst clients are checked first, so a bad swap fails early. */
export function descendBySwaps(proof: Proof, start: Plan): void {
  const { distances, spec } = proof;
  const variant = variantOf(spec);
  const sites = allowedSites(proof.distances.siteCount, proof.spec.forbidden);
  const improve = (plan: Plan): Plan | undefined => {
    const serve = variant.serve(distances, spec, plan);
    const costs = range(distances.clientCount).map((client) => serve(client).cost);
    const worstFirst = range(costs.length).sort((a, b) => costs[b] - costs[a] || 0);
    const closed = sites.filter((site) => !plan.centers.includes(site));
    for (const [slot, leaving] of plan.centers.entries()) {
      if (spec.open.includes(leaving) || proof.isOver()) continue;
      const centers = [...plan.centers];
      for (const site of closed) {
        centers[slot] = site;
        const swapped = variant.serve(distances, spec, { centers });
        if (worstFirst.every((client) => swapped(client).cost < costs[worstFirst[0]])) return { centers };
      }
    }
    return undefined;
  };
  for (let plan: Plan | undefined = start; plan; plan = improve(plan)) proof.offer(plan);
}
