import { range } from "../../../common/numbers";
import type { CountedAmounts } from "../counted-amounts";
import { type ClientSet, emptySet, forEachClient, has, include, sharedDemand } from "./client-sets";
import { PoolFlow } from "./pool-flow";

/** Σ coefficient × site ≥ demand, with a coefficient for every site. */
export interface SiteRow {
  readonly coefficients: Float64Array;
  readonly demand: number;
}

/** What a cut is about, at any radius: one client to cover, or a set of them to hold. */
export type Subject = number | { readonly set: ClientSet; readonly rounded: boolean };

export interface DemandCut extends SiteRow {
  readonly subject: Subject;
}

/** The sites that a solution opens, each to its share. */
export interface Opening {
  readonly sites: readonly number[];
  readonly shares: Float64Array;
}

const COVER_CUTS_PER_ROUND = 10;
/** What rounding may have added to a sum of demands, as a share of it. */
const ROUNDING = 1e-10;

export function surplusOf({ coefficients, demand }: SiteRow, { sites, shares }: Opening): number {
  return shares.reduce((sum, share, at) => sum + share * coefficients[sites[at]], -demand);
}

/** Mixed-integer rounding (Nemhauser and Wolsey 1990) of a row whose coefficients are at most 1. */
function roundedUp({ coefficients, demand }: SiteRow, set: ClientSet): DemandCut {
  const last = demand % 1 || 1;
  const rounded = coefficients.map((coefficient) => Math.min(1, coefficient / last));
  return { coefficients: rounded, demand: Math.ceil(demand), subject: { set, rounded: true } };
}

/**
 * The assignment of divisible clients, projected onto the sites. The centers must hold the demand of any set of
 * clients, and none takes more than its capacity or than it reaches of the set. A minimum cut finds such sets.
 */
export class DemandCuts {
  /** Rough microseconds spent so far. */
  effort = 0;
  /** The clients, those with the fewest sites first. */
  private readonly remotestFirst: number[];

  /** `reach` has each site's clients, and none for a forbidden site. */
  constructor(
    readonly reach: readonly ClientSet[],
    private readonly amounts: CountedAmounts,
  ) {
    const counts = new Int32Array(amounts.demand.length);
    for (const set of reach) forEachClient(set, (client) => void counts[client]++);
    this.remotestFirst = range(counts.length).sort((a, b) => counts[a] - counts[b]);
  }

  cutFor(subject: Subject): DemandCut {
    const { reach } = this;
    const { demand, capacity } = this.amounts;
    if (typeof subject === "number") {
      this.effort += reach.length / 50;
      return {
        coefficients: capacity.map((_, site) => Number(has(reach[site], subject))),
        demand: 1,
        subject,
      };
    }
    const { set, rounded } = subject;
    const taken = capacity.map((room, site) => Math.min(room, sharedDemand(reach[site], set, demand)));
    const largest = taken.reduce((most, amount) => Math.max(most, amount), 1);
    const needed = ((1 - ROUNDING) * sharedDemand(set, set, demand)) / largest;
    const cut = { coefficients: taken.map((amount) => amount / largest), demand: needed, subject };
    this.effort += (reach.length * set.length) / 100;
    return rounded ? roundedUp(cut, set) : cut;
  }

  /** Cuts that the opening falls short of by more than `least`, in centers. Cheap ones come first, and alone. */
  brokenBy(opening: Opening, least: number): DemandCut[] {
    const covers = this.coverCuts(opening, least);
    if (covers.length > 1) return covers;
    const holds = this.bottlenecks(opening).flatMap((set) => {
      const cut = this.cutFor({ set, rounded: false });
      return [cut, roundedUp(cut, set)];
    });
    return [...covers, ...holds.filter((cut) => surplusOf(cut, opening) < -least)];
  }

  /** For the remotest of the clients that lack a center, one to a neighbourhood. */
  private coverCuts({ sites, shares }: Opening, least: number): DemandCut[] {
    const covered = new Float64Array(this.remotestFirst.length);
    for (const [at, site] of sites.entries()) {
      forEachClient(this.reach[site], (client) => {
        covered[client] += shares[at];
      });
    }
    this.effort += covered.length / 20;
    const cuts: DemandCut[] = [];
    const reachOf = (client: number): number[] =>
      range(this.reach.length).filter((site) => has(this.reach[site], client));
    const neighbours = emptySet(covered.length);
    for (const client of this.remotestFirst) {
      if (covered[client] >= 1 - least || has(neighbours, client)) continue;
      if (cuts.push(this.cutFor(client)) === COVER_CUTS_PER_ROUND) break;
      const near = reachOf(client);
      forEachClient(this.reach[near[near.length >> 1]] ?? neighbours, (other) => include(neighbours, other));
    }
    return cuts;
  }

  private bottlenecks({ sites, shares }: Opening): ClientSet[] {
    const { demand, capacity } = this.amounts;
    const pools = new PoolFlow(sites.length, shares);
    const { poolOf, pooled } = pools.gather(
      sites.map((site) => this.reach[site]),
      demand,
    );
    pools.overflow(
      pooled,
      shares.map((share, at) => share * capacity[sites[at]]),
      Infinity,
    );
    const labels = pools.bottlenecks();
    const sets = new Map([...new Set(labels)].map((label) => [label, emptySet(demand.length)]));
    for (let client = 0; client < poolOf.length; client++)
      include(sets.get(labels[poolOf[client]]) as ClientSet, client);
    sets.delete(-1);
    this.effort += pools.effort;
    return [...sets.values()];
  }
}
