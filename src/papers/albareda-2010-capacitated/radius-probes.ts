import { range } from "../../common/numbers";
import { withSession } from "../../engines/milp/session";
import type { SpecWithP } from "../../problems/variant";
import type { Steps } from "../../runtime/method";
import type { Run } from "../../runtime/run";
import { FewestCentersWithRoom, UnservedDemand } from "../../solvers/capacitated/capacity-duals";
import { countCenters } from "../../solvers/capacitated/count-centers";
import { FewestCentersModel } from "../../solvers/capacitated/fewest-centers-model";
import { offerAssignment, ruleOut } from "../../solvers/capacitated/offer-assignment";
import { type PairsInReach, reachWithin } from "../../solvers/capacitated/pairs-in-reach";
import { PriceAscent } from "../../solvers/capacitated/price-ascent";
import { distinctLevels } from "../toolkit/rising-values";
import { checkModelSize } from "../toolkit/size-limits";
import { repairFromKnapsacks, repairFromSites } from "./repairs";

export const SUBGRADIENT_STEPS = 500;
/** Subgradient steps aim this many centers above the value that rules a radius out. */
const AIM = 0.2;

export type CapacitatedRun = Run<SpecWithP>;
/** Whether a radius is ruled out. It offers the plans that it meets. */
export type RadiusProbe = (reach: PairsInReach) => Steps<boolean>;

function allRadii({ distances }: CapacitatedRun): Float64Array {
  const all = new Float64Array(distances.clientCount * distances.siteCount);
  for (const client of range(distances.clientCount))
    distances.fillRow(client, all.subarray(client * distances.siteCount));
  return distinctLevels(all);
}

/**
 * Algorithm 3: probes the distances between the bounds, and raises the lower one past each that is ruled out.
 * After a probe that gives neither that nor a plan, it goes on below, or for the goal "plan" above.
 */
export function* probeRadii(
  run: CapacitatedRun,
  probe: RadiusProbe,
  { order = "binary", goal = "bound" } = {},
): Steps {
  let radii = allRadii(run);
  run.raiseBound(radii[0]);
  for (;;) {
    radii = radii.filter((radius) => radius >= run.lowerBound && radius < run.upperBound);
    if (radii.length === 0) return;
    const index = order === "binary" ? (radii.length - 1) >> 1 : 0;
    const reach = yield* reachWithin(run.distances, run.spec, radii[index]);
    if (reach.sitesOf.some((sites) => sites.length === 0) || (yield* probe(reach)))
      ruleOut(run, reach.radius);
    else if (goal === "plan" && run.upperBound > reach.radius) radii = radii.subarray(index + 1);
    else radii = radii.subarray(0, index);
    yield 1;
  }
}

/** Subgradient steps on one dual, each followed by its repair heuristic. */
export function dualProbe(run: CapacitatedRun, dual: "D1" | "D2", steps: number): RadiusProbe {
  return function* (reach) {
    const relaxation = dual === "D1" ? new UnservedDemand(reach) : new FewestCentersWithRoom(reach);
    const ascent = new PriceAscent(relaxation);
    const limit = dual === "D1" ? 0 : reach.budget;
    for (let step = 0; step < steps && !ascent.stalled && run.iterationsLeft > 0; step++) {
      run.iterationsLeft--;
      yield* ascent.step(limit + AIM);
      if (ascent.value > limit) return true;
      const assignment =
        dual === "D1" ? repairFromKnapsacks(relaxation, run.distances) : repairFromSites(relaxation);
      if (assignment && offerAssignment(run, assignment)) break;
    }
    return false;
  };
}

export function checkSize(name: string, { pairCount, clients, sites }: PairsInReach): void {
  const lines = pairCount + sites.length;
  checkModelSize(name, { columns: lines, rows: lines + clients.length, nonzeros: 4 * lines });
}

/** The linear relaxation of PC(δ). */
export function lpProbe(run: CapacitatedRun): RadiusProbe {
  return function* (reach) {
    checkSize("bounds()", reach);
    const answer = withSession(new FewestCentersModel(reach).model, (session) => session.solveLp(run.isOver));
    yield answer.effort;
    return answer.bound > reach.budget + 1e-4;
  };
}

/** PC(δ) with whole sites, and clients that are whole or may be split. */
export function milpProbe(run: CapacitatedRun, name: string, split: boolean): RadiusProbe {
  return function* (reach) {
    checkSize(name, reach);
    const assignment = new Int32Array(reach.clients.length);
    const count = countCenters(reach, reach.budget, assignment, {
      split,
      firstSolution: true,
      shouldStop: run.isOver,
    });
    if (count.found < Infinity && !split) offerAssignment(run, assignment);
    yield count.effort;
    return count.least > reach.budget;
  };
}
