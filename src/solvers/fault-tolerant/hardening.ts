import { coverSolver } from "../../engines/cover/cover-solver";
import type { HardeningSpec } from "../../problems/hardening-budget";
import type { Solver } from "../../runtime/method";
import { HardeningRule } from "./hardening-rule";

export const hardeningSolver: Solver<HardeningSpec> = coverSolver(
  (run) => new HardeningRule(run.distances, run.spec),
);
