import { isPairable } from "../fronts/axes";
import { FrontSearch } from "../fronts/front-search";
import { type Against, NO_CAP } from "../fronts/oracle";
import { leastTotals } from "../fronts/total/least-totals";
import type { TotalQuestion } from "../fronts/total/total-problem";
import type { InstanceData } from "../instance/instance-data";
import type { AllNeighborSpec } from "../problems/all-neighbor";
import { restrictSites } from "../problems/constraints";
import { evaluate, evaluateInTurns } from "../problems/evaluate";
import type { HardeningSpec } from "../problems/hardening-budget";
import { geometryFor } from "../problems/own-weighting";
import { partOf, summedBy, variantOf } from "../problems/registry";
import type { Plan, Spec } from "../problems/variant";
import { tidy } from "../solve/conclude";
import { type SolverOptions, settle } from "../solve/options";
import type { Outcome } from "../solve/outcome";
import { ruleOf } from "../solvers/rules";
import { Distances } from "../space/distances";
import { hasFewPlans, type TiedPlans, visitByListing, visitMedianOptima } from "./tied-plans";

export interface BestAmongOptima {
  /** An optimal plan of the row's problem, and its objective under the column's. */
  readonly plan: Plan;
  readonly objective: number;
  /** Whether the row's problem is solved and none of its optima does better. */
  readonly proved: boolean;
}

/** The column's objective as a problem on the row's plans, where it is one. */
function onPlansOf(row: Spec, column: Spec): Spec | "undisrupted" | undefined {
  if (partOf(row) === "hardened")
    return summedBy(column, "max") === 1 && column.weighted === undefined ? "undisrupted" : undefined;
  const { p = 0, open, forbidden } = row;
  // With nothing hardened, a client ends at the center after those that fail.
  const unhardened = (): AllNeighborSpec => ({
    variant: "allNeighbor",
    p,
    r: (column as HardeningSpec).failures + 1,
    open,
    forbidden,
    weighted: column.weighted,
  });
  const scored = partOf(column) === "hardened" ? unhardened() : { ...column, p, open, forbidden };
  const fits = variantOf(row).plain && variantOf(scored).plain;
  return fits && (variantOf(scored).leastP?.(scored) ?? 1) <= p ? scored : undefined;
}

/** Where the plan heeds the column's open and forbidden sites, the plans that replace it must too. */
function heeding(instance: InstanceData, row: Spec, column: Spec, { centers }: Plan): Spec {
  const heeds =
    column.open.every((site) => centers.includes(site)) &&
    !column.forbidden.some((site) => centers.includes(site));
  return heeds ? restrictSites(instance, row, column) : row;
}

/** One end of the front between the two. */
async function visitFrontEnd(
  ties: TiedPlans,
  against: Against,
  first: Plan,
  options: SolverOptions,
): Promise<boolean> {
  const { instance, spec, objective } = ties;
  const window = { least: { objective, against: 0 }, most: { objective, against: NO_CAP }, whole: false };
  const search = new FrontSearch(
    instance,
    { spec, against, window },
    settle(instance, spec, options),
    options,
  );
  await search.addStart(first);
  await search.withProgressLine(() => search.trace());
  for (const { plan } of search.ledger.points) ties.visit(plan);
  return search.ledger.complete;
}

async function visitLeastMedian(
  ties: TiedPlans,
  total: Pick<TotalQuestion, "neighbors" | "weighted">,
  start: Plan,
): Promise<boolean> {
  const task = {
    spec: ties.spec,
    caps: { objective: ties.objective, against: NO_CAP },
    ...total,
    start,
  };
  const [{ plan, proved }] = await leastTotals(ties.instance.geometry, [task], ties.limits);
  if (plan) ties.visit(plan);
  return proved;
}

/**
 * The least objective of `column` among all optimal plans of `row`. Undefined where the row has no plan, or where
 * scoring a plan takes more than its centers: under capacities, preferences, regret or on edges.
 */
export async function bestAmongOptima(
  instance: InstanceData,
  row: Spec,
  { plan: first, objective, status }: Outcome,
  column: Spec,
  { timeLimit, seed, threads, signal, quiet }: SolverOptions = {},
): Promise<BestAmongOptima | undefined> {
  if (!first || !onPlansOf(row, column)) return undefined;
  const spec = heeding(instance, row, column, first);
  const against = onPlansOf(spec, column) as Spec | "undisrupted";
  const options = { timeLimit, seed, threads, signal, quiet };
  const distances = new Distances(geometryFor(instance.geometry, column));
  let best = { plan: first, objective: await evaluateInTurns(distances, column, first) };
  const visit = (plan: Plan): void => {
    const value = evaluate(distances, column, plan);
    if (value < best.objective) best = { plan: tidy(plan), objective: value };
  };
  const ties: TiedPlans = {
    instance,
    spec,
    objective,
    limits: { ...settle(instance, spec, options), signal },
    visit,
  };
  const visitAll = (): Promise<boolean> | boolean => {
    if (against === "undisrupted" || (isPairable(spec) && isPairable(against))) {
      return visitFrontEnd(ties, against, first, options);
    }
    const neighbors = summedBy(against, "sum");
    if (neighbors && ruleOf(spec))
      return visitLeastMedian(ties, { neighbors, weighted: column.weighted }, first);
    if (hasFewPlans(instance, spec)) return visitByListing(ties);
    return visitMedianOptima(ties, first);
  };
  const exhausted = await visitAll();
  return { ...best, proved: exhausted && status === "optimal" };
}
