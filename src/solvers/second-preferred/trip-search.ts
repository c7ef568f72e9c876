import type { Random } from "../../common/random";
import { NONE, type Routes } from "./routes";

/** How many sites a move scores before it opens one. */
const CANDIDATES = 12;

/**
 * Weighted local search for centers under which no trip exceeds a radius. Each move opens a site that would turn
 * a late user from its route, and then closes the center that is missed least, if it must or if that helps.
 */
export class TripSearch {
  readonly centers: number[];
  /** The users whose trip is too long. */
  readonly late: number[] = [];
  /** Rough microseconds spent so far. */
  effort = 0;
  private readonly weights: Float64Array;
  private readonly isLate: Uint8Array;
  private readonly firsts: Int32Array;
  private readonly seconds: Int32Array;
  /** The move until which a site stays as it is. */
  private readonly frozenUntil: Float64Array;
  private readonly trial: number[] = [];
  private readonly candidates: Int32Array;
  private moves = 0;

  constructor(
    private readonly routes: Routes,
    start: readonly number[],
    readonly radius: number,
    private readonly random: Random,
  ) {
    this.centers = [...start];
    this.weights = new Float64Array(routes.userCount).fill(1);
    this.isLate = new Uint8Array(routes.userCount);
    this.firsts = new Int32Array(routes.userCount);
    this.seconds = new Int32Array(routes.userCount);
    this.frozenUntil = new Float64Array(routes.siteCount);
    this.candidates = new Int32Array(routes.siteCount);
    this.refresh();
  }

  /** One move. Some user must be late. */
  step(): void {
    const { centers, late, random, routes } = this;
    this.moves++;
    const entering = this.bestEntering(random.pick(late));
    if (entering !== NONE) this.toggle(entering);
    let must = entering === NONE || centers.length > routes.spec.p;
    while (late.length > 0 || centers.length > routes.spec.p) {
      const leaving = this.bestLeaving(must);
      if (leaving !== NONE) this.toggle(leaving);
      else if (centers.length > routes.spec.p) this.toggle(entering);
      if (leaving === NONE) break;
      must = false;
    }
    for (const user of late) this.weights[user]++;
  }

  private toggle(site: number): void {
    const { centers } = this;
    const index = centers.indexOf(site);
    if (index < 0) centers.push(site);
    else centers.splice(index, 1);
    this.frozenUntil[site] = this.moves + (index < 0 ? 1 + this.random.below(2) : 2 + this.random.below(4));
    this.refresh();
  }

  private refresh(): void {
    const { routes, centers, late } = this;
    late.length = 0;
    for (let user = 0; user < routes.userCount; user++) {
      this.isLate[user] = Number(routes.worst(user, centers) > this.radius);
      this.firsts[user] = routes.first;
      this.seconds[user] = routes.second;
      if (this.isLate[user]) late.push(user);
    }
    this.effort += (routes.userCount * (4 + centers.length)) / 150;
  }

  /** Whether the user rates a site as high as its first choice, or from there as high as its backup. */
  private attracts(user: number, site: number): boolean {
    const { routes } = this;
    const first = this.firsts[user];
    const second = this.seconds[user];
    const rank = routes.firstRank(user, site);
    if (rank === Infinity) return false;
    if (second === NONE || rank <= routes.firstRank(user, first)) return true;
    return routes.backupRank(user, first, site) <= routes.backupRank(user, first, second);
  }

  /** The change in late weight if a site opens or closes. It misses a change behind a tied first choice. */
  private changeBy(site: number): number {
    const { routes, centers, trial, weights, isLate } = this;
    trial.length = 0;
    for (const center of centers) if (center !== site) trial.push(center);
    if (trial.length === centers.length) trial.push(site);
    let change = 0;
    let looked = 0;
    for (let user = 0; user < routes.userCount; user++) {
      if (!this.attracts(user, site)) continue;
      change += weights[user] * (Number(routes.worst(user, trial) > this.radius) - isLate[user]);
      looked++;
    }
    this.effort += (2 * routes.userCount + looked * (4 + trial.length)) / 150;
    return change + 0.5 * this.random.fraction();
  }

  private bestEntering(user: number): number {
    const { routes, centers, candidates, random } = this;
    const first = this.firsts[user];
    let count = 0;
    for (const site of routes.allowed) {
      if (this.frozenUntil[site] > this.moves || routes.firstRank(user, site) === Infinity) continue;
      if (routes.length(user, site, site) > this.radius || centers.includes(site)) continue;
      if (site >= routes.userCount && !centers.includes(site - routes.userCount)) continue;
      const direct = first === NONE || routes.firstRank(user, site) < routes.firstRank(user, first);
      if (direct || routes.length(user, first, site) <= this.radius) candidates[count++] = site;
    }
    this.effort += routes.siteCount / 50;
    let best = NONE;
    let least = Infinity;
    for (let tried = 0; tried < CANDIDATES && count > 0; tried++) {
      const index = random.below(count);
      const site = candidates[index];
      candidates[index] = candidates[--count];
      const change = this.changeBy(site);
      if (change >= least) continue;
      least = change;
      best = site;
    }
    return best;
  }

  private bestLeaving(must: boolean): number {
    const { routes, centers } = this;
    let best = NONE;
    let least = must ? Infinity : 0;
    for (const site of centers) {
      if (this.frozenUntil[site] > this.moves || routes.spec.open.includes(site)) continue;
      const change = this.changeBy(site);
      if (change >= least) continue;
      least = change;
      best = site;
    }
    return best;
  }
}
