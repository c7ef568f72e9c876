import type { CoverRule } from "../engines/cover/rule";
import type { AllNeighborSpec } from "../problems/all-neighbor";
import type { AlphaNeighborSpec } from "../problems/alpha-neighbor";
import type { HardeningSpec } from "../problems/hardening-budget";
import type { Spec, SpecWithP } from "../problems/variant";
import type { Distances } from "../space/distances";
import { CenterRule } from "./center/center-rule";
import { HardeningRule } from "./fault-tolerant/hardening-rule";
import { NeighborRule } from "./fault-tolerant/neighbor-rule";

export type RuleMaker = (distances: Distances) => CoverRule;

/** The covering rule of a problem, if it has one. */
export function ruleOf(spec: Spec): RuleMaker | undefined {
  switch (spec.variant) {
    case "center":
      return (distances) => new CenterRule(distances, spec as SpecWithP);
    case "allNeighbor":
    case "alphaNeighbor":
      return (distances) => new NeighborRule(distances, spec as AllNeighborSpec | AlphaNeighborSpec);
    case "hardening":
      return (distances) => new HardeningRule(distances, spec as HardeningSpec);
    default:
      return undefined;
  }
}

/** The rule of the radius while nothing fails, on the columns of the problem's own rule. */
export function undisruptedRuleOf(spec: Spec): RuleMaker {
  return (distances) =>
    spec.variant === "hardening"
      ? new HardeningRule(distances, spec as HardeningSpec, true)
      : new CenterRule(distances, spec as SpecWithP);
}
