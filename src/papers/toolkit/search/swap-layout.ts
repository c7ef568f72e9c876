import { justBelow } from "../../../common/numbers";
import type { Random } from "../../../common/random";
import type { SpecWithP } from "../../../problems/variant";
import type { Run } from "../../../runtime/run";
import { freeSites, without } from "./first-plans";
import type { RankedCenters } from "./ranked-centers";

export interface Swap {
  readonly leaving: number;
  readonly entering: number;
}

export interface PricedSwap extends Swap {
  /** The largest cost after the swap. */
  readonly radius: number;
}

/** A plan as it stood, to return to. */
export interface Snapshot {
  readonly centers: readonly number[];
  readonly radius: number;
}

interface Standing {
  readonly radius: number;
  /** The clients whose cost is the radius. */
  readonly critical: readonly number[];
}

function remove(sites: number[], site: number): void {
  sites[sites.indexOf(site)] = sites[sites.length - 1];
  sites.pop();
}

/** A changing set of centers, with what each swap would do to the largest cost. It starts with the `open` sites. */
export abstract class Layout {
  readonly random: Random;
  /** Stands for no site, where only a center leaves or only one enters. */
  readonly none: number;
  readonly centers: number[];
  /** The centers that may leave, and the sites that may enter. */
  readonly movable: number[] = [];
  readonly closed: number[];
  /** Counts the changes, so that what is derived from the centers is redone only when it is read. */
  protected version = 0;
  private scoredVersion = -1;
  private standing: Standing = { radius: Infinity, critical: [] };
  private readonly clientCosts: Float64Array;

  constructor(
    readonly run: Run<SpecWithP>,
    private readonly rankings: readonly RankedCenters[],
  ) {
    this.random = run.random;
    this.none = run.distances.siteCount;
    this.centers = [...run.spec.open];
    this.closed = freeSites(run);
    this.clientCosts = new Float64Array(run.distances.clientCount);
    for (const site of this.centers) for (const ranking of rankings) ranking.open(site);
  }

  abstract costAfter(client: number, leaving: number, entering: number): number;
  /** Exact if it is at most `limit`, and otherwise some value above that. */
  abstract radiusAfter(leaving: number, entering: number, limit: number): number;
  /** The best of the `leavers` to swap for a site, if it leaves a radius of at most `limit`. */
  abstract bestSwapFor(entering: number, limit: number, leavers: readonly number[]): PricedSwap | undefined;
  /** The closed sites with which a swap can lower the client's cost. */
  abstract remedies(client: number): number[];

  get radius(): number {
    return this.score().radius;
  }

  get critical(): readonly number[] {
    return this.score().critical;
  }

  get costs(): Float64Array {
    this.score();
    return this.clientCosts;
  }

  /** The remedies of a random critical client, in random order. Every improving swap opens one of them. */
  promising(): number[] {
    return this.random.shuffle(this.remedies(this.random.pick(this.critical)));
  }

  /** The first swap of least radius, if that is at most `limit`. */
  bestSwap(enterers: readonly number[], limit = Infinity, leavers = this.movable): PricedSwap | undefined {
    let best: PricedSwap | undefined;
    let most = limit;
    for (const entering of enterers) {
      const swap = this.bestSwapFor(entering, most, leavers);
      if (!swap) continue;
      best = swap;
      most = justBelow(swap.radius);
    }
    return best;
  }

  open(site: number): void {
    remove(this.closed, site);
    this.centers.push(site);
    this.movable.push(site);
    for (const ranking of this.rankings) ranking.open(site);
    this.version++;
  }

  close(site: number): void {
    remove(this.centers, site);
    remove(this.movable, site);
    this.closed.push(site);
    for (const ranking of this.rankings) ranking.close(site, this.centers);
    this.version++;
  }

  swap({ leaving, entering }: Swap): void {
    this.open(entering);
    this.close(leaving);
    this.offer();
  }

  moveTo(centers: readonly number[]): void {
    for (const site of without(centers, this.centers)) this.open(site);
    for (const site of without(this.movable, centers)) this.close(site);
    this.offer();
  }

  /** Reports the plan, if it has p centers and is the best so far. */
  offer(): void {
    const { run, centers } = this;
    if (centers.length === run.spec.p) run.offer({ centers }, this.radius);
  }

  snapshot(): Snapshot {
    return { centers: [...this.centers], radius: this.radius };
  }

  protected fillCosts(costs: Float64Array): void {
    for (let client = 0; client < costs.length; client++) {
      costs[client] = this.costAfter(client, this.none, this.none);
    }
  }

  private score(): Standing {
    if (this.scoredVersion === this.version) return this.standing;
    const costs = this.clientCosts;
    this.fillCosts(costs);
    let radius = 0;
    for (let client = 0; client < costs.length; client++) if (costs[client] > radius) radius = costs[client];
    const critical: number[] = [];
    for (let client = 0; client < costs.length; client++) if (costs[client] === radius) critical.push(client);
    this.scoredVersion = this.version;
    this.standing = { radius, critical };
    return this.standing;
  }
}
