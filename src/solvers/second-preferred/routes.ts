import { range } from "../../common/numbers";
import type { SecondPreferredSpec, TwinPlan } from "../../problems/second-preferred";
import type { Plan } from "../../problems/variant";
import { type Distances, weigh } from "../../space/distances";

export const NONE = -1;

/** Preferences and lengths for the solvers. With twins, site `userCount + k` is the second center at place k. */
export class Routes {
  readonly userCount: number;
  readonly siteCount: number;
  /** The sites that are not forbidden. */
  readonly allowed: readonly number[];
  /** The route behind the last `worst`. NONE where the user lacks that choice. */
  first = NONE;
  second = NONE;
  private readonly places: Int32Array;
  private readonly forbidden: ReadonlySet<number>;
  private readonly lengths: Float64Array | undefined;
  private readonly firstRanks: Float64Array | undefined;
  private readonly ranks: Uint16Array | undefined;
  private readonly weights: Float64Array | undefined;

  /** Without `tabled` it keeps nothing per pair, and is several times slower. */
  constructor(
    private readonly distances: Distances,
    readonly spec: SecondPreferredSpec,
    tabled = true,
  ) {
    const count = distances.clientCount;
    const forbidden = new Set(spec.forbidden);
    this.forbidden = forbidden;
    this.userCount = count;
    this.siteCount = spec.twins ? 2 * count : count;
    this.places = new Int32Array(this.siteCount).map((_, site) => site % count);
    this.allowed = range(this.siteCount).filter((site) => !forbidden.has(site % count));
    this.ranks = spec.ranks;
    this.weights = distances.geometry.weighted ? distances.geometry.demand : undefined;
    if (!tabled) return;
    this.lengths = new Float64Array(count * count);
    this.firstRanks = new Float64Array(count * this.siteCount).fill(Infinity);
    for (let user = 0; user < count; user++) {
      for (let site = 0; site < count; site++)
        this.lengths[user * count + site] = distances.unweighted(user, site);
      for (const site of this.allowed)
        this.firstRanks[user * this.siteCount + site] = this.rankIfAccepted(user, site);
    }
  }

  /** Infinity exactly where the site is rejected or forbidden. */
  firstRank(user: number, site: number): number {
    if (this.firstRanks !== undefined) return this.firstRanks[user * this.siteCount + site];
    return this.forbidden.has(this.places[site]) ? Infinity : this.rankIfAccepted(user, site);
  }

  /** Of an accepted site. A twin beats all others. */
  backupRank(user: number, first: number, site: number): number {
    const { places } = this;
    return places[first] === places[site] ? -1 : this.rankOfPlace(user, places[first], places[site]);
  }

  length(user: number, first: number, second: number): number {
    const { weights } = this;
    const from = this.places[first];
    const to = this.places[second];
    const way = this.between(user, from) + (from === to ? 0 : this.between(from, to));
    return weights === undefined ? way : weigh(weights[user], way);
  }

  /** Whether the two could be the user's first and second choice in some plan. */
  isRoute(user: number, first: number, second: number): boolean {
    const rank = this.firstRank(user, second);
    return first !== second && rank < Infinity && this.firstRank(user, first) <= rank;
  }

  /** The user's longest trip among the centers. */
  worst(user: number, centers: readonly number[]): number {
    let top = Number.MAX_VALUE;
    for (let index = 0; index < centers.length; index++)
      top = Math.min(top, this.firstRank(user, centers[index]));
    let longest = -1;
    this.first = this.second = NONE;
    for (let index = 0; index < centers.length; index++) {
      const first = centers[index];
      if (this.firstRank(user, first) !== top) continue;
      let bestRank = Infinity;
      let second = NONE;
      let trip = Infinity;
      for (let other = 0; other < centers.length; other++) {
        const site = centers[other];
        if (other === index || this.firstRank(user, site) === Infinity) continue;
        const rank = this.backupRank(user, first, site);
        if (rank > bestRank) continue;
        const length = this.length(user, first, site);
        if (rank === bestRank && length <= trip) continue;
        bestRank = rank;
        second = site;
        trip = length;
      }
      if (trip <= longest) continue;
      longest = trip;
      this.first = first;
      this.second = second;
    }
    return longest < 0 ? Infinity : longest;
  }

  objective(centers: readonly number[]): number {
    let longest = 0;
    for (let user = 0; user < this.userCount; user++) longest = Math.max(longest, this.worst(user, centers));
    return longest;
  }

  toPlan(sites: readonly number[]): TwinPlan {
    const places = sites.map((site) => this.places[site]);
    const twins = places.filter((place, index) => places.indexOf(place) < index).sort((a, b) => a - b);
    return { centers: [...new Set(places)], ...(this.spec.twins && { twins }) };
  }

  toSites(plan: Plan): number[] {
    const { centers, twins = [] }: TwinPlan = plan;
    return [...centers, ...twins.map((place) => place + this.userCount)];
  }

  private between(from: number, to: number): number {
    return this.lengths === undefined
      ? this.distances.unweighted(from, to)
      : this.lengths[from * this.userCount + to];
  }

  private rankIfAccepted(user: number, site: number): number {
    const place = this.places[site];
    return this.spec.accepted?.[user * this.userCount + place] === 0
      ? Infinity
      : this.rankOfPlace(user, user, place);
  }

  private rankOfPlace(user: number, at: number, place: number): number {
    const { ranks, userCount } = this;
    if (ranks !== undefined) return ranks[(user * userCount + at) * userCount + place];
    return Math.min(this.between(at, place), Number.MAX_VALUE);
  }
}
