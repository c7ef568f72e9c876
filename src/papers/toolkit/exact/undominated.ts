import type { Spec } from "../../../problems/variant";
import type { Bracket } from "./model-setting";
import { Reach } from "./sorted-reach";

/** Drops the sites that another matches or beats for every client, once distances are clamped to the bracket. */
export function undominatedSites(reach: Reach, { lb, ub }: Bracket, kept: readonly number[]): number[] {
  const { distances } = reach.setting;
  const served: number[][] = Array.from({ length: distances.siteCount }, () => []);
  for (const client of reach.clients) for (const site of reach.within(client, ub)) served[site].push(client);
  const left = new Set(reach.sites);
  for (const site of reach.sites) {
    if (kept.includes(site)) continue;
    const clients = served[site];
    const clamped = clients.map((client) => Math.max(lb, distances.between(client, site)));
    const beats = (other: number): boolean =>
      other !== site &&
      left.has(other) &&
      clients.every((client, rank) => distances.between(client, other) <= clamped[rank]);
    if (clients.length === 0 || reach.within(clients[0], clamped[0]).some(beats)) left.delete(site);
  }
  return [...left];
}

/** Drops the clients that are at least as near to every site as another client is. */
function undominatedClients(reach: Reach, { lb, ub }: Bracket): number[] {
  const { distances } = reach.setting;
  const left = new Set(reach.clients);
  for (const harder of reach.clients) {
    if (!left.has(harder)) continue;
    const sites = reach.within(harder, ub);
    const lengths = reach.lengths[harder];
    for (const client of left) {
      let rank = sites.length - 1;
      while (rank >= 0 && distances.between(client, sites[rank]) <= Math.max(lb, lengths[rank])) rank--;
      if (rank < 0 && client !== harder) left.delete(client);
    }
  }
  return [...left];
}

/** A classic p-center problem without its dominated clients and sites. */
export function withoutDominated<S extends Spec>(reach: Reach<S>, bracket: Bracket): Reach<S> {
  for (let current = reach; ; ) {
    const clients = undominatedClients(current, bracket);
    const sites = undominatedSites(current, bracket, reach.spec.open);
    if (clients.length === current.clients.length && sites.length === current.sites.length) return current;
    current = new Reach(reach.setting, bracket.ub, clients, sites);
  }
}
