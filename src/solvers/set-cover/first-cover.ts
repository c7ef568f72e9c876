import { indices } from "../../common/numbers";
import type { Random } from "../../common/random";
import type { CoverSpec } from "../../problems/cover";
import type { Steps } from "../../runtime/method";
import type { Distances } from "../../space/distances";

const TRIED_SITES = 4;

/**
 * A cover without any table: each client that is still short gets the best of a few sites in its reach. On a
 * weighted instance those with the least reach go first. Every client must have enough sites.
 */
export function* firstCover(distances: Distances, spec: CoverSpec, random: Random): Steps<number[]> {
  const { radius, r } = spec;
  const prices = spec.costs === "site" ? distances.geometry.cost : undefined;
  const limits = new Float64Array(distances.clientCount).map((_, client) =>
    distances.limitOf(client, radius),
  );
  const clients = random.shuffle(indices(limits.length)).sort((a, b) => limits[a] - limits[b]);
  const [centers, banned] = [new Set(spec.open), new Set(spec.forbidden)];
  /** Per client: no more than the centers in its reach. */
  const held = new Int32Array(limits.length);
  for (const client of clients) {
    while (held[client] < r) {
      const found = distances.sitesWithin(client, radius);
      const sites = found.places.slice(0, found.count);
      const inReach = sites.filter((site) => centers.has(site));
      const helpedBy = (site: number): Int32Array => {
        const { places, count } = distances.clientsWithin(site, limits[client]);
        return places.slice(0, count).filter((other) => held[other] < r);
      };
      yield 2 + sites.length / 2;
      if (inReach.length >= r) break;
      const options = sites.filter((site) => !centers.has(site) && !banned.has(site));
      const tried = Array.from({ length: TRIED_SITES }, () => random.pick(options)).map((site) => {
        const helped = helpedBy(site);
        return { site, helped, price: (prices?.[site] ?? 1) / helped.length };
      });
      const { site, helped } = tried.reduce((best, other) => (other.price < best.price ? other : best));
      centers.add(site);
      for (const other of helped) held[other]++;
    }
  }
  return [...centers];
}
