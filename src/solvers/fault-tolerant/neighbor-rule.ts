import type { Random } from "../../common/random";
import type { CoverRule, RowWriter } from "../../engines/cover/rule";
import type { AllNeighborSpec } from "../../problems/all-neighbor";
import type { AlphaNeighborSpec } from "../../problems/alpha-neighbor";
import type { Plan } from "../../problems/variant";
import type { Distances } from "../../space/distances";
import { nearestAvailable, worstServed } from "./farthest-first";
import { RankedOpen } from "./ranked-open";

/** With fewer clients within reach of a center than this, nearly all of them end up in the subset anyway. */
const DENSE_CLIENTS_IN_REACH = 60;

/** Every client needs several centers within the radius. In alpha-neighbor, being a center does as well. */
export class NeighborRule implements CoverRule {
  readonly clientCount: number;
  readonly columnCount: number;
  readonly budget: number;
  readonly forced: readonly number[];
  readonly banned: readonly number[];
  readonly dense: boolean;
  private readonly needed: number;
  private readonly centersAreExempt: boolean;
  private readonly ranked: RankedOpen;

  constructor(
    private readonly distances: Distances,
    spec: AllNeighborSpec | AlphaNeighborSpec,
  ) {
    this.clientCount = distances.clientCount;
    this.columnCount = distances.siteCount;
    this.budget = spec.p;
    this.forced = spec.open;
    this.banned = spec.forbidden;
    this.centersAreExempt = "alpha" in spec;
    this.needed = "alpha" in spec ? spec.alpha : spec.r;
    this.dense = distances.clientCount * this.needed <= DENSE_CLIENTS_IN_REACH * spec.p;
    this.ranked = new RankedOpen(distances, this.needed);
  }

  writeRows(client: number, radius: number, rows: RowWriter): void {
    const { places: sites, count } = this.distances.sitesWithin(client, radius);
    const own = this.centersAreExempt ? client : -1;
    for (let rank = 0; rank < count; rank++) if (sites[rank] !== own) rows.add(sites[rank], 1);
    if (own >= 0) rows.add(own, this.needed);
    rows.end(this.needed);
  }

  nextRadius(client: number, radius: number): number {
    return this.distances.nextDistance(client, radius);
  }

  measure(columns: readonly number[], radii: Float64Array, groups?: Int32Array): void {
    this.ranked.setCenters(columns);
    radii.set(this.ranked.length);
    groups?.set(this.ranked.center);
    if (this.centersAreExempt) for (const center of columns) radii[center] = 0;
  }

  /** Farthest-first: each new center is the free site nearest to the worst-served client. */
  complete(columns: readonly number[], random: Random): number[] {
    const centers = [...columns];
    if (centers.length >= this.budget) return centers;
    const radii = new Float64Array(this.clientCount);
    const taken = new Uint8Array(this.columnCount);
    for (const site of [...centers, ...this.banned]) taken[site] = 1;
    while (centers.length < this.budget) {
      this.measure(centers, radii);
      const site = nearestAvailable(this.distances, worstServed(radii, random), (free) => !taken[free]);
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
}
