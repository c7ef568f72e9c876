import type { CoverRule } from "../engines/cover/rule";
import { summedBy } from "../problems/registry";
import type { SpecWithP } from "../problems/variant";
import { isPlanar, PlaneRule } from "../solvers/center/plane/plane-rule";
import { type RuleMaker, ruleOf } from "../solvers/rules";
import { backupOracle } from "./backup-oracle";
import { CoverOracle } from "./cover-oracle";
import type { Oracle, OracleSetting } from "./oracle";
import { PRule } from "./p-rule";
import { pairRuleOf } from "./pair-rule";

/** On fewer points, a scan of all sites is as quick as a tree of them. */
const LEAST_POINTS_FOR_PLANE = 1000;

function rulesByP({ distances, spec }: OracleSetting): (p: number) => CoverRule {
  if (
    summedBy(spec, "max") !== 1 ||
    distances.clientCount < LEAST_POINTS_FOR_PLANE ||
    !isPlanar(distances.geometry)
  ) {
    return (p) => (ruleOf({ ...spec, p }) as RuleMaker)(distances);
  }
  const first = new PlaneRule(distances, spec as SpecWithP);
  return (p) => new PlaneRule(distances, { ...spec, p }, first);
}

export function oracleFor(setting: OracleSetting): Oracle {
  const { distances, spec, against } = setting;
  const rule =
    against === "p" ? new PRule(rulesByP(setting), spec.p ?? 1) : pairRuleOf(distances, spec, against);
  if (rule) return new CoverOracle(rule, setting);
  const pair = backupOracle(setting);
  if (pair) return pair;
  throw new Error(`No oracle for a front of ${spec.variant}.`);
}
