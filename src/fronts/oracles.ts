import { type CoverSpec, priceOf } from "../problems/cover";
import { summedBy } from "../problems/registry";
import { type RuleMaker, ruleOf } from "../solvers/rules";
import { BudgetRule } from "../solvers/set-cover/budget-rule";
import { backupOracle } from "./backup-oracle";
import { CoverOracle } from "./cover-oracle";
import { LeftOutOracle } from "./left-out-oracle";
import { type Oracle, type OracleSetting, transposed } from "./oracle";
import { PRule } from "./p-rule";
import { pairRuleOf } from "./pair-rule";
import { MedianOracle } from "./total/median-oracle";

function setCoverOracle(setting: OracleSetting): Oracle {
  const [{ distances }, spec] = [setting, setting.spec as CoverSpec];
  const rule = new BudgetRule(distances, spec).withShortcuts();
  const ruleAt = (price: number) => Object.assign(rule, { budget: rule.stepsWithin(price) });
  return new CoverOracle(
    new PRule(ruleAt, 0, (centers) => priceOf(distances.geometry, spec, centers)),
    setting,
  );
}

export function oracleFor(setting: OracleSetting): Oracle {
  const { distances, spec, against } = setting;
  if (against === "share") return new LeftOutOracle(setting);
  if (against === "radius") {
    return transposed(setting, (turned) =>
      spec.p === undefined ? setCoverOracle(turned) : new LeftOutOracle(turned),
    );
  }
  if (typeof against === "object" && summedBy(against, "sum")) return new MedianOracle(setting);
  if (typeof against === "object" && summedBy(spec, "sum")) {
    return transposed({ ...setting, spec: against, against: spec }, (turned) => new MedianOracle(turned));
  }
  const ruleAt = (p: number) => (ruleOf({ ...spec, p }) as RuleMaker)(distances);
  const rule = against === "p" ? new PRule(ruleAt, spec.p ?? 1) : pairRuleOf(distances, spec, against);
  if (rule) return new CoverOracle(rule, setting);
  const pair = backupOracle(setting);
  if (pair) return pair;
  throw new Error(`No oracle for a front of ${spec.variant}.`);
}
