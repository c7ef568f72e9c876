import { faultOf } from "../problems/constraints";
import { beside } from "../problems/own-weighting";
import { needsAssignment, partOf } from "../problems/registry";
import type { RobustPlan } from "../problems/robust/hindsight";
import type { TwinPlan } from "../problems/second-preferred";
import type { Plan } from "../problems/variant";
import type { SolverOptions } from "../solve/options";
import { bestAmongOptima } from "./best-among-optima";
import type { ComparedProblem, CrossCell } from "./compare-data";
import { type Score, scorePlan } from "./score-plan";

/** The plan of `row`, to be scored under the objective of `column`. */
export interface Pair {
  readonly row: ComparedProblem;
  readonly column: ComparedProblem;
}

/** Adds the loss against the column's own objective, and what is in doubt about it. */
function withLoss({ row, column }: Pair, value: number, score: Omit<Score, "value">): CrossCell {
  const { objective, plan, status } = column.outcome;
  if (!plan) return { value, proved: false, note: `No loss, as the status of that problem is ${status}.` };
  const unsolved = [...new Set([row, column])].filter(({ outcome }) => outcome.status !== "optimal");
  const notes = [
    score.note ?? (value === Infinity ? "The plan leaves a client unserved." : []),
    unsolved.map(({ name }) => `The plan of ${name} is not proved optimal.`),
  ].flat();
  return {
    value,
    loss: value === objective ? 0 : (value - objective) / objective,
    proved: score.proved && unsolved.length === 0,
    ...(notes.length > 0 && { note: notes.join(" ") }),
  };
}

/** The row's plan with only the parts that the column's problem knows. */
function carriedOver({ column }: Pair, plan: TwinPlan): TwinPlan & RobustPlan {
  const { centers, edgePoints, hardened = [], twins } = plan;
  if (partOf(column.spec) === "hardened") return { centers, edgePoints, hardened };
  if (partOf(column.spec) === "twins") return { centers, edgePoints, twins };
  return { centers, edgePoints, hindsight: (column.outcome.plan as RobustPlan | undefined)?.hindsight };
}

/** Why the plan does not compete with the column's own, so that a loss would mean nothing. */
function unfairness({ row, column: { instance, spec } }: Pair, plan: Plan): string | undefined {
  const size = plan.centers.length + (plan.edgePoints?.length ?? 0);
  // The assignment is solved for afresh, so under capacities only the sites are in question.
  if (needsAssignment(spec)) {
    return faultOf(instance, { ...spec, variant: "center", p: Math.min(size, spec.p ?? size) }, plan);
  }
  const leftSomeUnused = row.spec.p !== undefined && row.spec.p === spec.p && partOf(spec) !== "twins";
  return faultOf(instance, leftSomeUnused ? { ...spec, p: size } : spec, plan);
}

/** The cell of the plan that the row's solve found. */
export async function foundCell(pair: Pair, options: SolverOptions): Promise<CrossCell> {
  const { row, column } = pair;
  const { plan, status, objective } = row.outcome;
  if (!plan) return { proved: false, note: `There is no plan to score, as the status is ${status}.` };
  if (row === column) return withLoss(pair, objective, { proved: true });
  const carried = carriedOver(pair, plan);
  const score = await scorePlan(column.instance, column.spec, carried, options);
  if (score.value === undefined) return score;
  const fault = unfairness(pair, carried);
  if (!fault) return withLoss(pair, score.value, score);
  return { value: score.value, proved: false, note: `No loss for this plan, as ${fault}.` };
}

/** The cell of the row's optimal plan that does best under the column's objective. */
export async function bestCell(pair: Pair, options: SolverOptions): Promise<CrossCell> {
  const { row, column } = pair;
  const found = await foundCell(pair, options);
  const unbeatable = found.loss === 0 && found.proved;
  if (found.value === undefined || found.loss === undefined || row === column || unbeatable) return found;
  const scored = beside(row.instance.geometry, column.instance.geometry, column.spec);
  const best = await bestAmongOptima(row.instance, row.spec, row.outcome, scored, options);
  const value = Math.min(found.value, best?.objective ?? Infinity);
  const proved = best?.proved || value <= column.outcome.lowerBound;
  const note = proved ? undefined : "This is the best plan found. Another optimal plan may lose less.";
  return withLoss(pair, value, { proved, note });
}
