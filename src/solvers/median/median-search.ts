import { range } from "../../common/numbers";
import { PAUSE_EFFORT, type Steps } from "../../runtime/method";
import type { Distances } from "../../space/distances";
import { OpenCenters } from "../backup/open-centers";
import { CenterRule } from "../center/center-rule";
import { type MedianRun, offerCenters } from "./goal";
import { Interchange } from "./interchange";

const MOST_SHAKEN = 10;
/** A change below this share of the total may be rounding. */
const NOISE = 1e-12;

/** Variable neighbourhood search: random swaps, more of them after each failure, and a descent. */
export class MedianSearch {
  private readonly plan: Interchange;
  private readonly freeSites: number[];
  private readonly freeSlots: number[];
  private offeredTotal = Infinity;

  constructor(
    private readonly run: MedianRun,
    private readonly distances: Distances,
  ) {
    const { spec, random } = run;
    const start = run.best?.centers ?? new CenterRule(distances, spec).complete(spec.open, random);
    offerCenters(run, distances, start);
    const settled = new Set([...spec.open, ...spec.forbidden]);
    this.plan = new Interchange(distances, new OpenCenters(distances.siteCount, start), spec.alpha);
    this.freeSites = range(distances.siteCount).filter((site) => !settled.has(site));
    this.freeSlots = range(spec.p).filter((slot) => !settled.has(start[slot]));
  }

  *search(): Steps {
    const { plan, run, freeSlots } = this;
    const mostShaken = Math.min(MOST_SHAKEN, freeSlots.length, this.freeSites.length - freeSlots.length);
    yield* this.improve();
    for (let shaken = 1; shaken <= mostShaken && run.iterationsLeft > 0; ) {
      const kept = plan.centers.toArray();
      const { total } = plan;
      for (let count = 0; count < shaken; count++) this.swapAtRandom();
      yield* this.improve();
      shaken = plan.total < total ? 1 : (shaken % mostShaken) + 1;
      if (plan.total > total) yield* this.goBackTo(kept);
    }
  }

  /** Tries the sites in turn, and makes each one's best swap if it helps, until none does. */
  *improve(): Steps {
    const { plan, run, freeSlots } = this;
    const sites = run.random.shuffle(this.freeSites);
    const effortPerSite = (run.distances.clientCount * (4 + run.spec.alpha)) / 600;
    let effort = 0;
    for (let turn = 0, idle = 0; idle < sites.length && run.iterationsLeft > 0; turn++, idle++) {
      const site = sites[turn % sites.length];
      if (plan.centers.slotOf[site] !== plan.centers.none || freeSlots.length === 0) continue;
      plan.price(site);
      const slot = freeSlots.reduce((best, other) =>
        plan.changes[other] < plan.changes[best] ? other : best,
      );
      if (plan.changes[slot] < -NOISE * plan.total) {
        plan.swap(slot, site);
        run.iterationsLeft--;
        idle = 0;
      }
      effort += effortPerSite;
      if (effort < PAUSE_EFFORT * (1 + run.spec.p / 50)) continue;
      this.offer();
      yield effort;
      effort = 0;
    }
    this.offer();
    yield effort;
  }

  private offer(): void {
    const { total, centers } = this.plan;
    if (total >= Math.min(this.offeredTotal, this.run.upperBound)) return;
    this.offeredTotal = total;
    offerCenters(this.run, this.distances, centers.toArray());
  }

  private swapAtRandom(): void {
    const { slotOf, none } = this.plan.centers;
    const { random } = this.run;
    let site = random.pick(this.freeSites);
    while (slotOf[site] !== none) site = random.pick(this.freeSites);
    this.plan.swap(random.pick(this.freeSlots), site);
    this.run.iterationsLeft--;
  }

  private *goBackTo(centers: readonly number[]): Steps {
    const { siteIn, slotOf, none } = this.plan.centers;
    const wanted = new Set(centers);
    const missing = centers.filter((site) => slotOf[site] === none);
    const spare = this.freeSlots.filter((slot) => !wanted.has(siteIn[slot]));
    for (const [index, site] of missing.entries()) {
      this.plan.swap(spare[index], site);
      yield this.run.distances.clientCount / 20;
    }
  }
}
