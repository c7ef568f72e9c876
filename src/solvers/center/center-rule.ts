import type { Random } from "../../common/random";
import type { CoverRule, RowWriter } from "../../engines/cover/rule";
import type { Plan, SpecWithP } from "../../problems/variant";
import type { Distances } from "../../space/distances";
import { NearestOpen } from "../../space/nearest-open";

/** With fewer clients per center than this, nearly all of them end up in the subset anyway. */
const DENSE_CLIENTS_PER_CENTER = 70;

/** The classic problem: every client needs one center within the radius. */
export class CenterRule implements CoverRule {
  readonly clientCount: number;
  readonly columnCount: number;
  readonly budget: number;
  readonly forced: readonly number[];
  readonly banned: readonly number[];
  readonly dense: boolean;
  private lazyNearest: NearestOpen | undefined;

  constructor(
    protected readonly distances: Distances,
    { p, open, forbidden }: Pick<SpecWithP, "p" | "open" | "forbidden">,
    denseUpTo = DENSE_CLIENTS_PER_CENTER,
  ) {
    this.clientCount = distances.clientCount;
    this.columnCount = distances.siteCount;
    this.budget = p;
    this.forced = open;
    this.banned = forbidden;
    this.dense = distances.clientCount <= denseUpTo * p;
  }

  private get nearest(): NearestOpen {
    this.lazyNearest ??= new NearestOpen(this.distances);
    return this.lazyNearest;
  }

  writeRows(client: number, radius: number, rows: RowWriter): void {
    const { places: sites, count } = this.distances.sitesWithin(client, radius);
    for (let rank = 0; rank < count; rank++) rows.add(sites[rank], 1);
    rows.end(1);
  }

  nextRadius(client: number, radius: number): number {
    return this.distances.nextDistance(client, radius);
  }

  measure(columns: readonly number[], radii: Float64Array, groups: Int32Array): void {
    this.nearest.setCenters(columns);
    radii.set(this.nearest.length);
    groups.set(this.nearest.center);
  }

  /** Farthest-first: each new center is the free site nearest to the worst-served client. */
  complete(columns: readonly number[], random: Random): number[] {
    const centers = [...columns];
    if (centers.length >= this.budget) return centers;
    const taken = new Uint8Array(this.columnCount);
    for (const site of [...centers, ...this.banned]) taken[site] = 1;
    while (centers.length < this.budget) {
      this.nearest.setCenters(centers);
      const client = centers.length > 0 ? this.nearest.worstClient() : random.below(this.clientCount);
      const site = this.nearestFreeSite(client, taken);
      taken[site] = 1;
      centers.push(site);
    }
    return centers;
  }

  toPlan(columns: readonly number[]): Plan {
    return { centers: columns };
  }

  toColumns(plan: Plan): number[] {
    return [...plan.centers];
  }

  private nearestFreeSite(client: number, taken: Uint8Array): number {
    let nearest = taken.indexOf(0);
    let least = Infinity;
    for (let site = nearest; site < taken.length && least > 0; site++) {
      const distance = taken[site] ? Infinity : this.distances.unweighted(client, site);
      if (distance < least) {
        least = distance;
        nearest = site;
      }
    }
    return nearest;
  }
}
