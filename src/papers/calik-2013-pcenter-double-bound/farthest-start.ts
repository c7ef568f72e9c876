import { range } from "../../common/numbers";
import { allowedSites } from "../../problems/allowed-sites";
import { evaluate } from "../../problems/evaluate";
import type { Plan, SpecWithP } from "../../problems/variant";
import { padded } from "../toolkit/exact/formulation";
import { farthestFirst, leastBy } from "../toolkit/exact/greedy-starts";
import type { Proof } from "../toolkit/exact/proof";
import type { Reach } from "../toolkit/exact/sorted-reach";

/** UB2: moves each center to the 1-center of its cluster. */
function recentered(proof: Proof, { centers }: Plan): Plan {
  const { distances, spec } = proof;
  const clusters = new Map(centers.map((center): [number, number[]] => [center, []]));
  for (let client = 0; client < distances.clientCount; client++) {
    clusters.get(leastBy(centers, (center) => distances.between(client, center)) as number)?.push(client);
  }
  const sites = allowedSites(proof.distances.siteCount, proof.spec.forbidden);
  const moved = [...clusters].map(([center, cluster]) => {
    if (spec.open.includes(center)) return center;
    const radiusAt = (site: number): number =>
      cluster.reduce((radius, client) => Math.max(radius, distances.between(client, site)), 0);
    return leastBy([center, ...sites], radiusAt) as number;
  });
  return padded(proof, moved);
}

/** Among more than p clients two share a center, which is at least this far from one of them. */
function sharingBound({ distances }: Proof, reach: Reach, clients: readonly number[]): number {
  const secondNearest = (site: number): number =>
    Float64Array.from(clients, (client) => distances.between(client, site)).sort()[1];
  return reach.sites.reduce((bound, site) => Math.min(bound, secondNearest(site)), Infinity);
}

/** Starts from UB2 and LB2, which is half of the farthest-first radius. */
export function startFromFarthest<S extends SpecWithP>(proof: Proof<S>): Reach<S> {
  const { distances, spec } = proof;
  const row = new Float64Array(distances.siteCount);
  const farthest = (client: number): number =>
    distances.fillRow(client, row).reduce((a, b) => Math.max(a, b));
  const first = leastBy(range(distances.clientCount), (client) => -farthest(client)) as number;
  const { plan, clients } = farthestFirst(proof, first);
  proof.offer(plan);
  proof.offer(recentered(proof, plan));
  const reach = proof.reach();
  // Half the radius is a bound only in a metric, so the clients behind it must confirm it.
  const apart = [...new Set(clients)];
  const confirmed = apart.length > spec.p ? sharingBound(proof, reach, apart) : 0;
  proof.raise(reach.atLeast(Math.min(confirmed, evaluate(distances, spec, plan) / 2)));
  return reach;
}

/** LB1: the n − p clients without a center use n − p different pairs. */
export function shortPairsBound(reach: Reach<SpecWithP>): number {
  if (!reach.setting.distances.geometry.clientsAreSites) return NaN;
  const apart = reach.clients.flatMap((client) =>
    [...reach.within(client)].flatMap((site, rank) => (site === client ? [] : reach.lengths[client][rank])),
  );
  const unserved = reach.clients.length - reach.spec.p;
  return unserved > 0 ? (Float64Array.from(apart).sort()[unserved - 1] ?? reach.beyond) : 0;
}
