import { range } from "../common/numbers";
import type { InstanceData } from "../instance/instance-data";
import { evaluateInTurns } from "../problems/evaluate";
import { needsAssignment, partOf } from "../problems/registry";
import type { Plan, Spec } from "../problems/variant";
import type { SolverOptions } from "../solve/options";
import { solve } from "../solve/solve";
import { Distances } from "../space/distances";

export interface Score {
  /** Absent where the plan cannot be scored. Infinity where it leaves a client unserved. */
  readonly value?: number;
  /** Whether `value` is exact. */
  readonly proved: boolean;
  /** Why there is no value, or what is not proved. */
  readonly note?: string;
}

async function bestAssignment(
  instance: InstanceData,
  problem: Spec,
  { centers }: Plan,
  options: SolverOptions,
): Promise<Score> {
  const open = new Set(centers);
  const forbidden = range(instance.sites.count).filter((site) => !open.has(site));
  const spec: Spec = { ...problem, p: centers.length, open: centers, forbidden };
  const { status, objective, reason } = await solve(instance, spec, { quiet: true, ...options });
  if (status === "optimal") return { value: objective, proved: true };
  if (status === "infeasible") return { value: Infinity, proved: true, note: reason };
  if (status === "feasible")
    return { value: objective, proved: false, note: "A better assignment may exist." };
  return { proved: false, note: "No assignment within the capacities was found in time." };
}

/**
 * The best objective that the sites of any plan reach under a problem. Where that problem's plans also assign
 * the clients, the best assignment is solved for with `options`. The number of centers is not checked.
 */
export async function scorePlan(
  instance: InstanceData,
  spec: Spec,
  plan: Plan,
  options: SolverOptions = {},
): Promise<Score> {
  if (plan.edgePoints?.length && partOf(spec) !== "edgePoints") {
    return { proved: false, note: "The plan has centers inside edges, where this problem has no sites." };
  }
  if (needsAssignment(spec)) return bestAssignment(instance, spec, plan, options);
  const unassigned = { ...plan, assignment: undefined };
  return { value: await evaluateInTurns(new Distances(instance.geometry), spec, unassigned), proved: true };
}
