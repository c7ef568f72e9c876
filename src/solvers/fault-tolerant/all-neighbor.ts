import { coverSolver } from "../../engines/cover/cover-solver";
import type { AllNeighborSpec } from "../../problems/all-neighbor";
import type { Solver } from "../../runtime/method";
import { NeighborRule } from "./neighbor-rule";

export const allNeighborSolver: Solver<AllNeighborSpec> = coverSolver(
  (run) => new NeighborRule(run.distances, run.spec),
);
