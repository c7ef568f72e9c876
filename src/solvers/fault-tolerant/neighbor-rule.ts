import type { Random } from "../../common/random";
import type { RowWriter } from "../../engines/cover/rule";
import type { AllNeighborSpec } from "../../problems/all-neighbor";
import type { AlphaNeighborSpec } from "../../problems/alpha-neighbor";
import type { Distances } from "../../space/distances";
import type { Backing } from "../../space/survey";
import { isDense, SiteRule } from "../center/site-rule";
import { RankedOpen } from "./ranked-open";

/** With fewer clients within reach of a center than this, nearly all of them end up in the subset anyway. */
const DENSE_CLIENTS_IN_REACH = 60;

/** Every client needs several centers within the radius. In alpha-neighbor, being a center does as well. */
export class NeighborRule extends SiteRule {
  readonly columnCount: number;
  readonly budget: number;
  readonly forced: readonly number[];
  readonly banned: readonly number[];
  readonly dense: boolean;
  private readonly needed: number;
  private readonly centersAreExempt: boolean;
  private ranked: RankedOpen | undefined;

  constructor(distances: Distances, spec: AllNeighborSpec | AlphaNeighborSpec) {
    super(distances);
    this.columnCount = distances.siteCount;
    this.budget = spec.p;
    this.forced = spec.open;
    this.banned = spec.forbidden;
    this.centersAreExempt = "alpha" in spec;
    this.needed = "alpha" in spec ? spec.alpha : spec.r;
    this.dense = isDense(distances, spec.p / this.needed, DENSE_CLIENTS_IN_REACH);
  }

  protected writeRowsOn(client: number, sites: Int32Array, rows: RowWriter): void {
    const own = this.centersAreExempt ? client : -1;
    for (let rank = 0; rank < sites.length; rank++) if (sites[rank] !== own) rows.add(sites[rank], 1);
    if (own >= 0) rows.add(own, this.needed);
    rows.end(this.needed);
  }

  measure(columns: readonly number[], radii: Float64Array, groups?: Int32Array): void {
    this.ranked ??= new RankedOpen(this.distances, this.needed);
    this.ranked.setCenters(columns);
    radii.set(this.ranked.length);
    groups?.set(this.ranked.center);
    if (this.centersAreExempt) for (const center of columns) radii[center] = 0;
  }

  complete(columns: readonly number[], random: Random): number[] {
    return this.fillUp(columns, random);
  }

  protected backingOf(centers: readonly number[]): Backing {
    return { centers, depth: this.needed, exempt: this.centersAreExempt ? new Set(centers) : undefined };
  }
}
