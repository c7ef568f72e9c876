import type { CapacityDual } from "../../solvers/capacitated/capacity-duals";
import { type PairsInReach, totalDemand } from "../../solvers/capacitated/pairs-in-reach";
import type { Distances } from "../../space/distances";

const UNASSIGNED = -1;

/** An assignment in the making. */
class Draft {
  readonly assignment: Int32Array;
  readonly spare: Float64Array;
  readonly used = new Set<number>();

  constructor(private readonly reach: PairsInReach) {
    this.assignment = new Int32Array(reach.clients.length).fill(UNASSIGNED);
    this.spare = reach.room.slice();
  }

  assign(client: number, site: number): void {
    this.assignment[client] = site;
    this.spare[site] -= this.reach.demand[client];
    this.used.add(site);
  }

  /** The unassigned ones among these clients, largest demand first. */
  waiting(clients: Iterable<number> = this.reach.clients): number[] {
    const { demand } = this.reach;
    return [...clients]
      .filter((client) => this.assignment[client] === UNASSIGNED)
      .sort((a, b) => demand[b] - demand[a]);
  }

  /** Puts a client on the roomiest of the wanted sites in reach, if it fits there. */
  place(client: number, wanted: (site: number) => boolean): boolean {
    const { spare, reach } = this;
    const fitting = reach.sitesOf[client].filter(
      (site) => wanted(site) && reach.demand[client] <= spare[site],
    );
    if (fitting.length === 0) return false;
    this.assign(
      client,
      fitting.reduce((best, site) => (spare[site] > spare[best] ? site : best)),
    );
    return true;
  }
}

/** Section 3.2: keeps the knapsacks, the nearest on a conflict, and fits the rest into the chosen sites. */
export function repairFromKnapsacks(relaxation: CapacityDual, distances: Distances): Int32Array | undefined {
  const draft = new Draft(relaxation.reach);
  const nearest = new Map<number, number>();
  for (const site of relaxation.chosen) {
    for (const client of relaxation.packing(site)) {
      const other = nearest.get(client);
      if (other === undefined || distances.between(client, site) < distances.between(client, other)) {
        nearest.set(client, site);
      }
    }
  }
  for (const [client, site] of nearest) draft.assign(client, site);
  const chosen = new Set(relaxation.chosen);
  const placed = draft.waiting().every((client) => draft.place(client, (site) => chosen.has(site)));
  return placed ? draft.assignment : undefined;
}

/** Step 1 of section 4.2: opens further sites, by the demand they can take, for those that no chosen site reaches. */
function serveRemote(draft: Draft, reach: PairsInReach, chosen: ReadonlySet<number>): boolean {
  const remote = new Set(
    reach.clients.filter((client) => !reach.sitesOf[client].some((site) => chosen.has(site))),
  );
  while (remote.size > 0) {
    const offers = reach.sites
      .filter((site) => !draft.used.has(site))
      .map((site) => ({ site, clients: reach.clientsOf[site].filter((client) => remote.has(client)) }))
      .filter(({ clients }) => clients.length > 0)
      .map((offer) => ({
        ...offer,
        taken: Math.min(reach.room[offer.site], totalDemand(reach, offer.clients)),
      }));
    if (offers.length === 0 || draft.used.size >= reach.budget) return false;
    const best = offers.reduce((most, offer) => (offer.taken > most.taken ? offer : most));
    for (const client of draft.waiting(best.clients)) {
      if (draft.place(client, (site) => site === best.site)) remote.delete(client);
    }
    draft.used.add(best.site);
  }
  return true;
}

/** Section 4.2: fills the sites in use, then the chosen ones, then any. The result may need more than p. */
export function repairFromSites({ reach, chosen: sites }: CapacityDual): Int32Array | undefined {
  const draft = new Draft(reach);
  const chosen = new Set(sites);
  const inUse = (site: number): boolean => draft.used.has(site) || reach.forced[site] === 1;
  if (!serveRemote(draft, reach, chosen)) return undefined;
  for (const client of draft.waiting()) {
    if (!draft.place(client, inUse)) draft.place(client, (site) => chosen.has(site));
  }
  const placed = draft
    .waiting()
    .every((client) => draft.place(client, inUse) || draft.place(client, () => true));
  return placed ? draft.assignment : undefined;
}
