import type { CoverSolver } from "../engines/cover/cover-solver";
import type { CoverRule } from "../engines/cover/rule";
import type { Spec, SpecWithP } from "../problems/variant";
import type { Distances } from "../space/distances";
import { CenterRule } from "./center/center-rule";
import { SOLVERS } from "./registry";

export type RuleMaker = (distances: Distances) => CoverRule;

const solverOf = (spec: Spec): Partial<CoverSolver> => SOLVERS[spec.variant];

/** The covering rule of a problem, if its solver declares one. */
export function ruleOf(spec: Spec): RuleMaker | undefined {
  const { rule } = solverOf(spec);
  return rule && ((distances) => rule(distances, spec));
}

/** The rule of the radius while nothing fails, on the columns of the problem's own rule. */
export function undisruptedRuleOf(spec: Spec): RuleMaker {
  return (distances) =>
    solverOf(spec).undisruptedRule?.(distances, spec) ??
    new CenterRule(distances, spec as SpecWithP).withShortcuts();
}
