import { justBelow } from "../../common/numbers";
import type { Plan } from "../variant";
import type { Box } from "./box";
import { enumerateCover, OutOfWork } from "./enumerate-cover";

/** Costs that the evaluator reads to recheck the solver's plans: per site, and in all. */
const WORK_PER_SITE = 2e6;
const WORK_IN_ALL = 2e7;

/** The optimal plans at the low ends, as a solver proved them. */
export interface HindsightPlans {
  /** `Box.hindsightKey` of the problem that they belong to. */
  readonly key: string;
  /** Per site, the best plan that contains it; empty if there is none. */
  readonly bySite: readonly (readonly number[])[];
}

export interface RobustPlan extends Plan {
  readonly hindsight?: HindsightPlans;
}

export interface Optimum {
  readonly radius: number;
  /** At most p. */
  readonly centers: readonly number[];
}

/**
 * The best plan with a given site, when all demands and distances are at their low ends. Each is an exact
 * p-center problem. A solver's plans are scored afresh and then challenged by enumeration; only where that
 * would take too long does their optimality rest on the solver's proof alone.
 */
export class Hindsight {
  private readonly costs: Float64Array;
  private readonly known: Optimum[] = [];
  private readonly forbidden: ReadonlySet<number>;
  private key: string | undefined;
  private workLeft = WORK_IN_ALL;

  constructor(readonly box: Box) {
    this.costs = box.costs("low", "low");
    this.forbidden = new Set(box.spec.forbidden);
  }

  with(site: number, proved?: HindsightPlans): Optimum {
    if (proved) this.key ??= this.box.hindsightKey(this.costs);
    this.known[site] ??= this.solve(site, proved?.key === this.key ? proved?.bySite[site] : undefined);
    return this.known[site];
  }

  private solve(site: number, proved: readonly number[] | undefined): Optimum {
    if (this.forbidden.has(site)) return this.score([]);
    if (!proved) return this.improve(site, this.score([]), { left: Infinity });
    const claimed = this.score(proved);
    if (this.workLeft <= 0) return claimed;
    const work = { left: WORK_PER_SITE };
    try {
      return this.improve(site, claimed, work);
    } catch (error) {
      if (error instanceof OutOfWork) return claimed;
      throw error;
    } finally {
      this.workLeft -= WORK_PER_SITE - work.left;
    }
  }

  /** Asks in turn for any better plan, and for one halfway down to the last radius that failed. */
  private improve(site: number, start: Optimum, work: { left: number }): Optimum {
    const { distances, spec } = this.box;
    const { clientCount, siteCount } = distances;
    const { costs, forbidden } = this;
    const chosen = [...new Set([...spec.open, site])];
    const coverWithin = (radius: number): number[] | undefined =>
      enumerateCover({ clientCount, siteCount, costs, radius, chosen, forbidden, p: spec.p, work });
    let best = start;
    for (let floor = 0; ; ) {
      const better = coverWithin(justBelow(best.radius));
      if (!better) return best;
      best = this.score(better);
      const halfway = (floor + best.radius) / 2;
      const much = coverWithin(halfway);
      if (much) best = this.score(much);
      else floor = halfway;
    }
  }

  private score(centers: readonly number[]): Optimum {
    const { clientCount, siteCount } = this.box.distances;
    let radius = 0;
    for (let client = 0; client < clientCount; client++) {
      let least = Infinity;
      for (const center of centers) least = Math.min(least, this.costs[client * siteCount + center]);
      radius = Math.max(radius, least);
    }
    return { radius, centers };
  }
}
