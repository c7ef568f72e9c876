import { range } from "../../common/numbers";
import type { SpecWithP } from "../../problems/variant";
import type { Steps } from "../../runtime/method";
import type { Distances } from "../../space/distances";
import type { Geometry } from "../../space/geometry";
import { countedAmounts } from "./counted-amounts";

/** The packing question of one radius: who may be sent where. Its arrays go by the instance's positions. */
export interface PairsInReach {
  readonly geometry: Geometry;
  readonly radius: number;
  readonly clients: readonly number[];
  /** The allowed sites that are forced open or have a client in reach. */
  readonly sites: readonly number[];
  /** The allowed sites within the radius that are large enough. */
  readonly sitesOf: readonly Int32Array[];
  readonly clientsOf: readonly Int32Array[];
  /** In whole steps, as is `room`. */
  readonly demand: Float64Array;
  /** The usable capacity: no more than the demand in reach. */
  readonly room: Float64Array;
  /** Whether a site can hold all its clients at once. */
  readonly ample: Uint8Array;
  readonly forced: Uint8Array;
  /** How many sites may be open, the forced ones included. */
  readonly budget: number;
  readonly pairCount: number;
}

export function totalDemand({ demand }: Pick<PairsInReach, "demand">, clients: Iterable<number>): number {
  let total = 0;
  for (const client of clients) total += demand[client];
  return total;
}

function invert(sitesOf: readonly Int32Array[], siteCount: number): Int32Array[] {
  const sizes = new Int32Array(siteCount);
  for (const sites of sitesOf) for (let index = 0; index < sites.length; index++) sizes[sites[index]]++;
  const clientsOf = Array.from(sizes, (size) => new Int32Array(size));
  for (let client = sitesOf.length - 1; client >= 0; client--) {
    const sites = sitesOf[client];
    for (let index = 0; index < sites.length; index++)
      clientsOf[sites[index]][--sizes[sites[index]]] = client;
  }
  return clientsOf;
}

export function* reachWithin(distances: Distances, spec: SpecWithP, radius: number): Steps<PairsInReach> {
  const { clientCount, siteCount } = distances;
  const { demand, capacity, exact } = countedAmounts(distances.geometry);
  const limit = capacity.slice();
  for (const site of spec.forbidden) limit[site] = -1;
  const sitesOf: Int32Array[] = [];
  let pairCount = 0;
  for (let client = 0; client < clientCount; client++) {
    const { places, count: found } = distances.sitesWithin(client, radius);
    let kept = 0;
    for (let index = 0; index < found; index++) {
      if (demand[client] <= limit[places[index]]) places[kept++] = places[index];
    }
    sitesOf.push(places.slice(0, kept));
    pairCount += kept;
    if (client % 64 === 63) yield 64 + 3 * found;
  }
  const clientsOf = invert(sitesOf, siteCount);
  const offered = Float64Array.from(clientsOf, (clients) => totalDemand({ demand }, clients));
  const forced = new Uint8Array(siteCount);
  for (const site of spec.open) forced[site] = 1;
  return {
    geometry: distances.geometry,
    radius,
    clients: range(clientCount),
    sites: range(siteCount).filter((site) => forced[site] || clientsOf[site].length > 0),
    sitesOf,
    clientsOf,
    demand,
    room: offered.map((amount, site) => Math.max(0, Math.min(amount, limit[site]))),
    ample: Uint8Array.from(offered, (amount, site) =>
      Number(amount + (exact ? 0 : clientCount) <= limit[site]),
    ),
    forced,
    budget: spec.p,
    pairCount,
  };
}

/** The parts that share no site, smallest first. A forced site without clients is a part of its own. */
export function independentParts(reach: PairsInReach): PairsInReach[] {
  const { sitesOf, clientsOf } = reach;
  const siteSeen = new Uint8Array(clientsOf.length);
  const clientSeen = new Uint8Array(sitesOf.length);
  const parts: PairsInReach[] = [];
  for (const first of reach.sites) {
    if (siteSeen[first]++) continue;
    const sites = [first];
    const clients: number[] = [];
    let pairCount = 0;
    for (const site of sites) {
      pairCount += clientsOf[site].length;
      for (const client of clientsOf[site]) {
        if (clientSeen[client]) continue;
        clientSeen[client] = 1;
        clients.push(client);
        for (const other of sitesOf[client]) {
          if (!siteSeen[other]) sites.push(other);
          siteSeen[other] = 1;
        }
      }
    }
    parts.push({ ...reach, clients, sites, pairCount });
  }
  return parts.sort((a, b) => a.pairCount - b.pairCount);
}
