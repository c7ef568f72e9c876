import type { HardeningSpec } from "../../problems/hardening";
import { coverSolver } from "../cover/cover-solver";
import type { Solver } from "../method";
import { HardeningRule } from "../rules/hardening-rule";

export const hardeningSolver: Solver<HardeningSpec> = coverSolver(
  (run) => new HardeningRule(run.distances, run.spec),
);
