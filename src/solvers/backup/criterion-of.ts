import type { Spec } from "../../problems/variant";
import type { Distances } from "../../space/distances";
import { SOLVERS } from "../registry";
import { ruleOf } from "../rules";
import { ruleCriterion } from "./criteria";
import type { Criterion } from "./criterion";
import type { CriterionSolver } from "./radius-solver";

/** The criterion that a problem's solver declares, or else that of its covering rule. */
export function criterionOf(distances: Distances, spec: Spec): Criterion | undefined {
  const { criterion }: Partial<CriterionSolver> = SOLVERS[spec.variant];
  const rule = ruleOf(spec)?.(distances);
  return criterion?.(distances, spec) ?? (rule && ruleCriterion(distances, spec, rule));
}
