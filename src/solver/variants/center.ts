import type { SpecWithP } from "../../problems/variant";
import { CenterRule } from "../cover/center-rule";
import { ascend, descend } from "../cover/cover-solver";
import { QuickDescent } from "../cover/quick-descent";
import type { Solver } from "../method";

/** Clients per center. A search bears larger matrices than an LP does, and loses more by growing a subset. */
const DENSE_FOR_SEARCH = 120;

export const centerSolver: Solver<SpecWithP> = {
  loadsMilpLate: true,
  search(run) {
    const rule = new CenterRule(run.distances, run.spec, DENSE_FOR_SEARCH);
    return descend(run, rule, rule.dense && rule.forced.length === 0 ? new QuickDescent(run) : undefined);
  },
  prove: (run) => ascend(run, new CenterRule(run.distances, run.spec)),
};
