import { fixings } from "../../engines/branch/lazy-model";
import { evaluate } from "../../problems/evaluate";
import type { Steps } from "../../runtime/method";
import { amongClients } from "../../space/among";
import { Distances } from "../../space/distances";
import { Found } from "../../space/found";
import type { NearestCenters } from "../../space/nearest-centers";
import { restrict } from "../../space/restrict";
import { DETOUR_ROUNDING, detourOf } from "../detour";
import { drawClients } from "./draw-clients";
import type { MedianRun } from "./goal";
import { Lagrangian } from "./lagrangian";
import { SiteChoice } from "./site-choice";

const FIRST_GROUPS_PER_CENTER = 8;
const GROWTH = 3;

/**
 * A bound for too many clients to list. Each joins the nearest of some leaders, which takes over its weight. By the
 * triangle inequality that adds at most the way between them to each of its lengths.
 */
export class GroupedBound {
  private readonly among: Distances;
  private readonly leaders: number[] = [];
  private groups: NearestCenters;
  /** The sites that saved most at the last bound. */
  private promising: number[] = [];

  constructor(private readonly run: MedianRun) {
    this.among = amongClients(run.distances);
    this.groups = this.among.nearestCenters([]);
  }

  /** With ever more groups, up to `mostGroups`. Needs a plan. */
  *raise(mostGroups: number): Steps {
    const { run, leaders, among } = this;
    for (let wanted = FIRST_GROUPS_PER_CENTER * run.spec.p, last = false; !last; wanted *= GROWTH) {
      last = 1.5 * wanted >= mostGroups;
      const count = last ? mostGroups : wanted;
      while (leaders.length < 0.9 * count) {
        const batch = Math.min(count - leaders.length, leaders.length + run.spec.p);
        const drawn = drawClients(among, this.groups.lengths, batch, run.random);
        if (drawn.length === 0) break;
        for (const client of drawn) leaders.push(client);
        this.groups = among.nearestCenters(leaders);
        yield among.clientCount;
      }
      yield* this.raiseOnce();
    }
  }

  /** Tunes the leaders' thresholds on a core of the sites, and then asks what every site would save. */
  private *raiseOnce(): Steps {
    const { run, leaders } = this;
    const { distances, spec } = run;
    const { demand, error } = this.weighGroups();
    const centers = run.best?.centers ?? [];
    const core = this.coreOf(centers);
    const onCore = new Distances({ ...restrict(distances.geometry, leaders, core), weighted: true, demand });
    const coreSpec = { ...spec, open: spec.open.map((site) => core.indexOf(site)), forbidden: [] };
    const start = centers.map((_, rank) => rank);
    const total = evaluate(onCore, coreSpec, { centers: start });
    // Only the thresholds are kept, and any thresholds give a bound.
    const lagrangian = new Lagrangian(onCore, coreSpec, { cutoff: () => total, onBound() {}, onPlan() {} });
    yield* lagrangian.raiseFrom(start, { steps: 250, firstStep: 0.1, patience: 5 });

    const choice = new SiteChoice(distances.siteCount, spec.p);
    const found = new Found(distances.siteCount);
    let bound = 0;
    for (const [group, threshold] of lagrangian.thresholds.entries()) {
      if (threshold === 0) continue;
      const limit = threshold / demand[group];
      found.count = 0;
      distances.space.sitesWithin(leaders[group], limit, found);
      for (let at = 0; at < found.count; at++)
        choice.savings[found.places[at]] += demand[group] * (limit - found.lengths[at]);
      bound += spec.alpha * demand[group] * limit;
      yield 5 + found.count / 12;
    }
    const saved = choice.choose(fixings(distances.siteCount, spec.open, spec.forbidden));
    this.promising = choice.centers();
    run.raiseBound((1 - DETOUR_ROUNDING) * bound - (1 + DETOUR_ROUNDING) * (saved + error));
  }

  /** The groups' weights, and the most by which grouping can raise a total. A client without a leader is dropped. */
  private weighGroups(): { demand: Float64Array; error: number } {
    const { distances, spec } = this.run;
    const { slots, lengths } = this.groups;
    const detour = detourOf(distances);
    const demand = new Float64Array(this.leaders.length);
    let error = 0;
    for (let client = 0; client < slots.length; client++) {
      if (slots[client] < 0) continue;
      demand[slots[client]] += distances.weigh(client, 1);
      error += distances.weigh(client, spec.alpha * (lengths[client] + detour));
    }
    return { demand, error };
  }

  /** The centers first, and then allowed sites near the leaders or anywhere. */
  private coreOf(centers: readonly number[]): number[] {
    const { distances, spec, random } = this.run;
    const core = new Set([...centers, ...this.promising]);
    for (const leader of this.leaders) {
      if (distances.geometry.clientsAreSites) core.add(leader);
      else
        core.add(
          random.below(2) ? distances.nearestSites(leader, 1).places[0] : random.below(distances.siteCount),
        );
    }
    for (const site of spec.forbidden) core.delete(site);
    return [...core];
  }
}
