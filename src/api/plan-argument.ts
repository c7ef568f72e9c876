import { quote } from "../common/checks";
import { InputError } from "../common/errors";
import type { Id, InstanceData } from "../instance/instance-data";
import type { PlanByIds, PlanParts } from "../problems/plan-by-ids";
import { partOf, variantOf } from "../problems/registry";
import type { RobustPlan } from "../problems/robust/hindsight";
import type { Spec } from "../problems/variant";
import { readPlan } from "./plan-input";
import { Result } from "./result";

/** The centers' ids, an object with `centers` and the plan's other parts, or a result. */
export type PlanArgument = readonly Id[] | PlanByIds;

/** A result may come from another variant, whose parts do not matter here. */
function partsIn(spec: Spec, source: PlanParts): PlanParts {
  const part = partOf(spec);
  if (source instanceof Result) return part ? { [part]: source[part] } : {};
  return Array.isArray(source) && part ? { [part]: source } : source;
}

export function readPlanArgument(
  { instance, spec }: { instance: InstanceData; spec: Spec },
  call: string,
  plan: PlanArgument,
  parts: PlanParts = {},
): RobustPlan {
  if (Array.isArray(plan)) return readPlan(instance, spec, plan, partsIn(spec, parts), call);
  if (typeof plan !== "object" || plan === null || !("centers" in plan)) {
    throw new InputError(
      `${call} takes an array of site ids, an object with centers, or a result, not ${quote(plan)}.`,
    );
  }
  const { centers, ...rest } = plan;
  const own = partsIn(spec, plan instanceof Result ? plan : rest);
  const read = readPlan(instance, spec, centers, { ...own, ...partsIn(spec, parts) }, call);
  // The optima in hindsight are dear, and the evaluator uses them only for the problem that they belong to.
  const hindsight = plan instanceof Result && (plan.data.outcome.plan as RobustPlan | undefined)?.hindsight;
  return hindsight && variantOf(spec).regret ? { ...read, hindsight } : read;
}
