import { ascend, type CoverSolver, descend, descendWith, reportTo } from "../../engines/cover/cover-solver";
import type { SpecWithP } from "../../problems/variant";
import { sideBySide } from "../../runtime/interleave";
import type { Steps } from "../../runtime/method";
import type { Run } from "../../runtime/run";
import { CenterRule } from "./center-rule";
import { isPlanar, PlaneRule } from "./plane/plane-rule";
import { descendQuickly } from "./quick-descent";
import { RoamingFinder } from "./roaming/roaming-finder";

/** Clients per center. A search bears larger matrices than an LP does, and loses more by growing a subset. */
const DENSE_FOR_SEARCH = 120;
/** Every step on a plane goes through all the clients in play, which are some tens per center. */
const MOST_CENTERS_ON_PLANE = 300;
/** Roaming takes the easy radii at once; a search on reduced matrices then finds covers that it misses. */
const ROAMING_HEAD_START = 150_000;

function ruleOf({ distances, spec }: Run<SpecWithP>, denseUpTo?: number): CenterRule {
  const plain = new CenterRule(distances, spec, denseUpTo);
  const onPlane = !plain.dense && spec.p <= MOST_CENTERS_ON_PLANE && isPlanar(distances.geometry);
  return onPlane ? new PlaneRule(distances, spec) : plain;
}

function searchPlane(run: Run<SpecWithP>, rule: PlaneRule): Steps {
  const roaming = descendWith(run, new RoamingFinder(rule, run.random, reportTo(run, rule)));
  return sideBySide(roaming, descend(run, rule), ROAMING_HEAD_START);
}

export const centerSolver: CoverSolver<SpecWithP> = {
  rule: (distances, spec) => new CenterRule(distances, spec),
  search(run) {
    const rule = ruleOf(run, DENSE_FOR_SEARCH);
    if (rule instanceof PlaneRule) return searchPlane(run, rule);
    return rule.dense && rule.forced.length === 0 ? descendQuickly(run, rule) : descend(run, rule);
  },
  prove: (run) => ascend(run, ruleOf(run)),
};
