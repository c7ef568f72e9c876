import { setImmediate as nextTurn } from "node:timers/promises";
import { range } from "../common/numbers";
import { NO_CAP } from "../fronts/oracle";
import { leastTotals, type TotalLimits } from "../fronts/total/least-totals";
import { MOST_PAIRS, TOTAL_TOLERANCE } from "../fronts/total/total-search";
import type { InstanceData } from "../instance/instance-data";
import { faultOf } from "../problems/constraints";
import { evaluate, LONGEST_TURN_MS } from "../problems/evaluate";
import { summedBy, variantOf } from "../problems/registry";
import type { Plan, Spec } from "../problems/variant";
import { interruptSignals } from "../runtime/crew";
import { Distances } from "../space/distances";

/** The most distances that listing every plan may look up: a few seconds' worth. */
const MOST_LOOKUPS = 1e8;
/** Equal sums of different distances may round apart. */
const ROUNDING = 1e-12;

/** The largest objective that counts as equal. Amounts add up exactly, so one cent more is more. */
export function mostTiedWith(spec: Spec, objective: number): number {
  return objective * (1 + (variantOf(spec).counts ? 2 * Number.EPSILON : ROUNDING));
}

/** The plans of `spec` whose objective is at most `objective`. */
export interface TiedPlans {
  readonly instance: InstanceData;
  readonly spec: Spec;
  readonly objective: number;
  readonly limits: TotalLimits;
  /** Sees each of them. */
  visit(plan: Plan): void;
}

function* subsets(
  sites: readonly number[],
  size: number,
  chosen: readonly number[],
): Generator<readonly number[]> {
  if (size === 0) yield chosen;
  for (let first = 0; size > 0 && first + size <= sites.length; first++) {
    yield* subsets(sites.slice(first + 1), size - 1, [...chosen, sites[first]]);
  }
}

function isTied(distances: Distances, { spec, objective }: TiedPlans, plan: Plan): boolean {
  return evaluate(distances, spec, plan) <= mostTiedWith(spec, objective);
}

export function hasFewPlans({ sites, clients }: InstanceData, { p = 0, open, forbidden }: Spec): boolean {
  const free = sites.count - open.length - forbidden.length;
  const plans = range(p - open.length).reduce((count, rank) => (count * (free - rank)) / (rank + 1), 1);
  return plans * clients.count * p <= MOST_LOOKUPS;
}

/** Lists every plan of exactly p centers. Returns whether it reached the end. */
export async function visitByListing(ties: TiedPlans): Promise<boolean> {
  const { instance, spec, limits } = ties;
  const distances = new Distances(instance.geometry);
  const signals = interruptSignals(limits.signal);
  const deadline = performance.now() + 1000 * limits.timeLimit;
  const free = range(instance.sites.count).filter(
    (site) => !spec.open.includes(site) && !spec.forbidden.includes(site),
  );
  let turnStart = performance.now();
  for (const centers of subsets(free, (spec.p ?? 0) - spec.open.length, spec.open)) {
    if (isTied(distances, ties, { centers })) ties.visit({ centers });
    if (performance.now() - turnStart < LONGEST_TURN_MS) continue;
    await nextTurn();
    turnStart = performance.now();
    if (turnStart > deadline || signals.some(({ aborted }) => aborted)) return false;
  }
  return true;
}

/** A median has few optima, so it asks for the best plan not yet seen until that is worse. Returns whether it was. */
export async function visitMedianOptima(ties: TiedPlans, first: Plan): Promise<boolean> {
  const { instance, limits } = ties;
  const neighbors = summedBy(ties.spec, "sum");
  if (!neighbors || instance.clients.count * instance.sites.count > MOST_PAIRS) return false;
  const distances = new Distances(instance.geometry);
  const deadline = performance.now() + 1000 * limits.timeLimit;
  const except = [first];
  const task = {
    spec: { ...ties.spec, variant: "center" } as const,
    caps: { objective: NO_CAP, against: NO_CAP },
    neighbors,
    below: ties.objective * (1 + 10 * TOTAL_TOLERANCE),
    except,
  };
  while (ties.objective > 0) {
    const timeLimit = (deadline - performance.now()) / 1000;
    const [{ plan, proved }] = await leastTotals(instance.geometry, [task], { ...limits, timeLimit });
    if (plan && !faultOf(instance, ties.spec, plan) && isTied(distances, ties, plan)) ties.visit(plan);
    if (!plan || !proved) return proved;
    except.push(plan);
  }
  return false;
}
