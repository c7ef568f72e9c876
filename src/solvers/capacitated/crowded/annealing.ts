import type { SpecWithP } from "../../../problems/variant";
import type { Steps } from "../../../runtime/method";
import type { Run } from "../../../runtime/run";
import { type CountedAmounts, countedAmounts } from "../counted-amounts";
import { offerAssignment } from "../offer-assignment";
import { Catchments } from "./catchments";
import { PooledPlan } from "./pooled-plan";

/** Temperatures, as shares of a center's mean load. Each cycle starts between the last two. */
const HEAT = { last: 0.001, least: 0.004, most: 0.05 };
/** A stranded client's first penalty, likewise, and what it gains per round. */
const PENALTY = 0.002;
const MOVES_PER_ROUND = 100;
/** The shares of moves that go towards a stranded client, and that may take any center anywhere. */
const RESCUE_SHARE = 0.1;
const JUMP_SHARE = 0.05;
const NEAR_SITES = 3;

/** Simulated annealing of the centers, in cycles, on the demand that they cannot serve within a radius. */
export class Annealing {
  /** The last centers of this radius that would do for divisible clients, but on which the packing failed. */
  unpacked: number[] | undefined;
  private readonly catchments: Catchments;
  private readonly amounts: CountedAmounts;
  private readonly penalties: Float64Array;
  private readonly meanLoad: number;
  private readonly barred: Uint8Array;
  private readonly nearSites: Int32Array[] = [];
  private heat = 0;
  private cooling = 1;
  private margin = 0;

  /** `centers` are as many as may open, and begin with the open sites. */
  constructor(
    private readonly run: Run<SpecWithP>,
    private centers: number[],
  ) {
    const { distances, spec, random } = run;
    this.amounts = countedAmounts(distances.geometry);
    const { demand } = this.amounts;
    this.catchments = new Catchments(distances, random);
    this.penalties = new Float64Array(demand.length);
    this.meanLoad = demand.reduce((total, amount) => total + amount) / centers.length || 1;
    this.barred = new Uint8Array(distances.siteCount);
    for (const site of spec.forbidden) this.barred[site] = 1;
  }

  get isCold(): boolean {
    return this.heat <= HEAT.last;
  }

  /** Begins a cycle of so many moves, from these centers or from where the last one ended. */
  reheat(moves: number, centers: readonly number[] = this.centers): void {
    const { random, spec } = this.run;
    this.centers = [...new Set([...spec.open, ...centers, ...this.centers])].slice(0, this.centers.length);
    this.heat = HEAT.least * (HEAT.most / HEAT.least) ** random.fraction();
    this.cooling = (HEAT.last / this.heat) ** (MOVES_PER_ROUND / moves);
    this.penalties.fill(Math.ceil(PENALTY * this.meanLoad));
    this.margin = 0;
  }

  /** Goes on with the cycle, until it is over or some thread has a plan within the radius. */
  *cool(radius: number): Steps {
    const { run, catchments, amounts } = this;
    catchments.setRadius(radius);
    this.unpacked = undefined;
    const going = (): boolean =>
      !this.isCold && run.lowerBound <= radius && run.upperBound > radius && run.iterationsLeft > 0;
    while (going()) {
      const plan = new PooledPlan(this.centers, catchments, amounts, this.margin, this.penalties);
      // Pools that have fallen empty slow the flow down.
      const mostPools = 3 * plan.pools.count + amounts.demand.length / 50;
      for (
        let paid = catchments.effort, outside = plan.reweigh();
        going() && plan.pools.count <= mostPools;
      ) {
        for (let move = 0; move < MOVES_PER_ROUND && plan.shortfall > 0 && run.iterationsLeft > 0; move++) {
          run.iterationsLeft--;
          this.move(plan, outside);
        }
        this.heat *= this.cooling;
        for (const client of outside)
          if (plan.poolOf[client] === 0) this.penalties[client] += Math.ceil(PENALTY * this.meanLoad);
        outside = plan.reweigh();
        yield plan.effort + catchments.effort - paid;
        paid = plan.effort + catchments.effort;
        if (plan.shortfall > 0) continue;
        this.offer(plan);
        yield amounts.demand.length;
        break;
      }
    }
  }

  private offer(plan: PooledPlan): void {
    const packed = plan.pack();
    if (typeof packed !== "number" && offerAssignment(this.run, packed)) {
      this.margin = Math.floor(this.margin / 2);
      return;
    }
    this.unpacked = [...plan.centers];
    this.margin += 1 + Math.floor(typeof packed === "number" ? this.amounts.demand[packed] / 8 : this.margin);
  }

  private move(plan: PooledPlan, outside: readonly number[]): void {
    const { random, spec, distances } = this.run;
    const { centers } = plan;
    const slot = spec.open.length + random.below(centers.length - spec.open.length);
    if (slot === centers.length) return;
    const kind = random.fraction();
    let around = centers[slot];
    if (kind < JUMP_SHARE) around = this.siteNear(random.below(distances.clientCount));
    else if (kind < JUMP_SHARE + RESCUE_SHARE && outside.length > 0)
      around = this.siteNear(random.pick(outside));
    const landmarks = around < 0 ? [] : this.catchments.of(around).landmarks;
    const site = landmarks.length > 0 ? this.siteNear(random.pick(landmarks)) : around;
    if (site < 0 || centers.includes(site)) return;
    plan.tryMove(slot, site, plan.shortfall - this.heat * this.meanLoad * Math.log(1 - random.fraction()));
  }

  /** One of the client's nearest allowed sites, or −1. */
  private siteNear(client: number): number {
    const { distances, random } = this.run;
    for (let count = NEAR_SITES; !this.nearSites[client]; count *= 4) {
      const { places } = distances.nearestSites(client, count);
      const allowed = places.filter((site) => !this.barred[site]).slice(0, NEAR_SITES);
      if (allowed.length === NEAR_SITES || places.length < count) this.nearSites[client] = allowed;
      this.catchments.effort += 10 + count;
    }
    return random.pick(this.nearSites[client]) ?? -1;
  }
}
