import type { Random } from "../../common/random";
import type { PartialMatrix } from "../../engines/partial/partial-matrix";
import { allowedSites } from "../../problems/allowed-sites";
import { type By, Headcount } from "../../problems/headcount";
import type { Plan, SpecWithP } from "../../problems/variant";
import type { Steps } from "../../runtime/method";
import type { Distances } from "../../space/distances";
import { Hubs } from "./hubs";
import { pairsWithin, ReachTable } from "./reach-table";
import { spreadSites } from "./spread-sites";

export type PartialSpec = SpecWithP & By;

/** How many hubs and groups of sites each level of detail has. The level after the last is exact. */
const LEVELS = [
  { hubs: 120, groups: 1000 },
  { hubs: 450, groups: 2000 },
  { hubs: 1800, groups: 4000 },
];
export const EXACT = LEVELS.length;
/** The most pairs within the radius for an exact table, and the most for which hubs are not tried first. */
const MOST_PAIRS = 12e6;
const FEW_PAIRS = 2e6;

/** A table for the radii up to a ceiling. The search and the proof of a thread may both be waiting for it. */
class Shared<Table> {
  private table: Table | undefined;

  constructor(
    readonly ceiling: number,
    private readonly building: Steps<Table>,
  ) {}

  *finish(): Steps<Table> {
    while (!this.table) {
      const step = this.building.next();
      if (step.done) this.table = step.value;
      else yield step.value;
    }
    return this.table;
  }
}

/** Who is within a radius of which site, as a matrix for the engine: exactly if that fits, else by hubs. */
export class Coverage {
  readonly count: Headcount;
  private readonly free: Int32Array;
  private readonly openCosts: Float64Array;
  private table: Shared<ReachTable> | undefined;
  /** Sites in an order in which each start of the list is well spread. */
  private heads: number[] = [];
  private readonly hubs: Shared<Hubs>[] = [];

  constructor(
    readonly distances: Distances,
    readonly spec: PartialSpec,
    readonly random: Random,
  ) {
    this.count = new Headcount(distances.geometry, spec);
    this.free = Int32Array.from(allowedSites(distances.siteCount, [...spec.open, ...spec.forbidden]));
    this.openCosts = this.costsUnder(spec.open);
  }

  /** The level to work on at this radius, from `level` on. It is exact as soon as that is worth its cost. */
  levelAt(radius: number, level: number): number {
    const { distances, table } = this;
    const small = distances.clientCount * distances.siteCount <= FEW_PAIRS || this.free.length === 0;
    if (small || distances.geometry.space.kind === "matrix" || (table && radius <= table.ceiling))
      return EXACT;
    return pairsWithin(distances, radius) <= (level > 0 ? MOST_PAIRS : FEW_PAIRS)
      ? EXACT
      : Math.min(level, EXACT - 1);
  }

  /** An optimistic matrix holds whatever the exact one does. Radii up to `ceiling` come cheaply afterwards. */
  *matrixAt(
    radius: number,
    level: number,
    { optimistic = false, ceiling = radius } = {},
  ): Steps<PartialMatrix> {
    const { spec, openCosts } = this;
    const weights = this.count.weights.map((weight, client) => (openCosts[client] <= radius ? 0 : weight));
    const fixed = { budget: spec.p - spec.open.length, chosen: spec.open, lost: 0 };
    if (level < EXACT) {
      if (!(radius <= this.hubs[level]?.ceiling))
        this.hubs[level] = new Shared(ceiling, this.buildHubs(level, ceiling));
      const hubs = yield* this.hubs[level].finish();
      return { ...fixed, ...hubs.gather(weights, radius, optimistic), columnIds: hubs.sites };
    }
    if (!this.table || radius > this.table.ceiling) {
      this.table = new Shared(ceiling, ReachTable.build(this.distances, this.free, ceiling));
    }
    const table = yield* this.table.finish();
    return { ...fixed, columns: table.columnsAt(radius), weights, columnIds: this.free };
  }

  costsUnder(centers: readonly number[]): Float64Array {
    const { distances } = this;
    return distances.nearestCenters(centers).lengths.map((length, client) => distances.weigh(client, length));
  }

  /** A first plan, which needs no radius. */
  spreadPlan(): Plan {
    const { p, open } = this.spec;
    return this.toPlan(this.spread(open, p - open.length));
  }

  /** Fills a solution up to p centers. */
  toPlan(solution: readonly number[]): Plan {
    const centers = new Set(solution);
    for (let rank = 0; centers.size < this.spec.p; rank++) centers.add(this.free[rank]);
    return { centers: [...centers] };
  }

  private spread(given: readonly number[], count: number): number[] {
    return spreadSites(this.distances, this.count.weights, { given, free: this.free, count }, this.random);
  }

  private *buildHubs(level: number, ceiling: number): Steps<Hubs> {
    // With many centers, the coarse levels would tell nothing.
    const fineEnough = LEVELS.findIndex(({ hubs }) => hubs >= 4 * this.spec.p);
    const { hubs: hubCount, groups } = LEVELS[Math.max(level, fineEnough < 0 ? EXACT - 1 : fineEnough)];
    for (const count of [hubCount, groups]) {
      if (this.heads.length < count) this.heads = this.spread(this.heads, count - this.heads.length);
      yield this.distances.clientCount;
    }
    const sites = Int32Array.from(
      this.heads.length > 0 ? this.heads.slice(0, groups) : this.free.subarray(0, 1),
    );
    const hubs = new Hubs(this.distances, sites, Math.min(hubCount, sites.length), this.free);
    yield* hubs.measure(ceiling);
    return hubs;
  }
}
