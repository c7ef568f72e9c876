import { type RuleMaker, ruleOf } from "../solvers/rules";
import { backupOracle } from "./backup-oracle";
import { CoverOracle } from "./cover-oracle";
import type { Oracle, OracleSetting } from "./oracle";
import { PRule } from "./p-rule";
import { pairRuleOf } from "./pair-rule";

export function oracleFor(setting: OracleSetting): Oracle {
  const { distances, spec, against } = setting;
  const ruleAt = (p: number) => (ruleOf({ ...spec, p }) as RuleMaker)(distances);
  const rule = against === "p" ? new PRule(ruleAt, spec.p ?? 1) : pairRuleOf(distances, spec, against);
  if (rule) return new CoverOracle(rule, setting);
  const pair = backupOracle(setting);
  if (pair) return pair;
  throw new Error(`No oracle for a front of ${spec.variant}.`);
}
