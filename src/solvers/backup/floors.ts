import { allowedSites } from "../../problems/allowed-sites";
import type { AlphaClosestSpec } from "../../problems/alpha-closest";
import type { NextCenterSpec } from "../../problems/next-center";
import type { Spec } from "../../problems/variant";
import type { Steps } from "../../runtime/method";
import type { Distances } from "../../space/distances";

const READS_PER_PAUSE = 400_000;

/** The least that the worst-placed client can cost, whatever the plan. */
export interface Floor {
  readonly bound: number;
  readonly client: number;
}

/** Goes round the allowed sites. Neighbours in a file are often neighbours on the map, so it starts nearby. */
class SiteScanner {
  reads = 0;
  private readonly sites: Int32Array;

  constructor(
    readonly distances: Distances,
    spec: Spec,
  ) {
    this.sites = Int32Array.from(allowedSites(distances.siteCount, spec.forbidden));
  }

  /** Returns whether `isEnough` ended the round. */
  until(near: number, isEnough: (site: number) => boolean): boolean {
    const { sites } = this;
    for (let step = 0, rank = near % sites.length; step < sites.length; step++) {
      this.reads++;
      if (isEnough(sites[rank])) return true;
      if (++rank === sites.length) rank = 0;
    }
    return false;
  }
}

/** `leastLength` may stop at any length up to `enough`, which cannot raise the floor. Most clients soon do. */
function* highest(
  scanner: SiteScanner,
  leastLength: (client: number, enough: number) => number,
): Steps<Floor> {
  const { distances } = scanner;
  let floor = { bound: 0, client: 0 };
  for (let client = 0; client < distances.clientCount && floor.bound < Infinity; client++) {
    const bound = distances.weigh(client, leastLength(client, distances.limitOf(client, floor.bound)));
    if (bound > floor.bound) floor = { bound, client };
    if (scanner.reads < READS_PER_PAUSE) continue;
    yield scanner.reads / 100;
    scanner.reads = 0;
  }
  return floor;
}

/** The nearest-neighbour bound: a trip goes to some site, and on at least to that site's nearest neighbour. */
export function tripFloor(distances: Distances, spec: NextCenterSpec): Steps<Floor> {
  const scanner = new SiteScanner(distances, spec);
  const knownLegs = new Map<number, number>();
  const shortestLeg = (from: number, enough: number): number => {
    let leg = Infinity;
    const cutShort = scanner.until(from, (to) => {
      if (to !== from) leg = Math.min(leg, distances.betweenSites(from, to));
      return leg <= enough;
    });
    if (!cutShort) knownLegs.set(from, leg);
    return leg;
  };
  return highest(scanner, (client, enough) => {
    let least = Infinity;
    scanner.until(client, (site) => {
      const near = distances.unweighted(client, site);
      if (near >= least) return false;
      // The margin keeps a leg that was cut short within `enough` after rounding.
      least = Math.min(least, near + (knownLegs.get(site) ?? shortestLeg(site, enough * (1 - 1e-12) - near)));
      return least <= enough;
    });
    return least;
  });
}

/** No client does better than its alpha nearest sites. */
export function sumFloor(distances: Distances, spec: AlphaClosestSpec): Steps<Floor> {
  const scanner = new SiteScanner(distances, spec);
  const nearest = new Float64Array(spec.alpha);
  return highest(scanner, (client, enough) => {
    let least = Infinity;
    nearest.fill(Infinity);
    scanner.until(client, (site) => {
      const length = distances.unweighted(client, site);
      let rank = nearest.length - 1;
      if (length >= nearest[rank]) return false;
      for (; rank > 0 && nearest[rank - 1] > length; rank--) nearest[rank] = nearest[rank - 1];
      nearest[rank] = length;
      least = nearest.reduce((sum, term) => sum + term);
      return least <= enough;
    });
    return least;
  });
}
