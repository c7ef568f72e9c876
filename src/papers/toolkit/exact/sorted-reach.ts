import { range } from "../../../common/numbers";
import { allowedSites } from "../../../problems/allowed-sites";
import type { Spec } from "../../../problems/variant";
import { countWithin } from "../../../space/found";
import { countBelow, distinctLevels } from "../rising-values";
import { checkNearPairs } from "../size-limits";
import type { Bracket, Setting } from "./model-setting";

/** Each client's allowed sites within a limit, nearest first, and the distances that occur among them. */
export class Reach<S extends Spec = Spec> {
  readonly spec: S;
  /** By client, beside `within(client)`. */
  readonly lengths: Float64Array[] = [];
  /** The different distances, rising. */
  readonly levels: Float64Array;
  /** The least distance above the limit. */
  readonly beyond: number = Infinity;
  readonly whole: boolean;
  private readonly nearest: Int32Array[] = [];

  constructor(
    readonly setting: Setting<S>,
    limit: number,
    readonly clients: readonly number[] = range(setting.distances.clientCount),
    readonly sites: readonly number[] = allowedSites(setting.distances.siteCount, setting.spec.forbidden),
  ) {
    const { distances } = setting;
    this.spec = setting.spec;
    const longest = Math.min(limit, Number.MAX_VALUE);
    let pairs = 0;
    for (const client of clients) {
      for (const site of sites) {
        const length = distances.between(client, site);
        if (length <= longest) pairs++;
        else if (length < this.beyond) this.beyond = length;
      }
    }
    checkNearPairs(setting.name, pairs);
    const all = new Float64Array(pairs);
    const row = new Float64Array(distances.siteCount);
    for (const client of clients) {
      distances.fillRow(client, row);
      const near = sites.filter((site) => row[site] <= longest).sort((a, b) => row[a] - row[b]);
      this.nearest[client] = new Int32Array(near);
      this.lengths[client] = new Float64Array(near.map((site) => row[site]));
      pairs -= near.length;
      all.set(this.lengths[client], pairs);
    }
    this.levels = distinctLevels(all);
    this.whole = this.levels.every(Number.isInteger);
  }

  within(client: number, radius = Infinity): Int32Array {
    return this.nearest[client].subarray(0, countWithin(this.lengths[client], radius));
  }

  /** The sum over clients of `size` of the number of sites within the radius. */
  total(radius: number, size = (sites: number): number => sites): number {
    return this.clients.reduce((sum, client) => sum + size(countWithin(this.lengths[client], radius)), 0);
  }

  /** The distance to the client's nearest site of this rank, from 0; at most `beyond`. */
  lengthOf(client: number, rank: number): number {
    return this.lengths[client][rank] ?? this.beyond;
  }

  /** The least distance of at least `value`. */
  atLeast(value: number): number {
    return this.levels[countBelow(this.levels, value)] ?? this.beyond;
  }

  above(value: number): number {
    return this.levels[countWithin(this.levels, value)] ?? this.beyond;
  }

  /** The values that a radius can take in the bracket, rising from `lb`. */
  ladder({ lb, ub }: Bracket): Float64Array {
    const above = this.levels.subarray(countWithin(this.levels, lb), countWithin(this.levels, ub));
    return Float64Array.from([lb, ...above]);
  }
}
