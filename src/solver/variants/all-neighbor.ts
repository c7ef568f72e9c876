import type { AllNeighborSpec } from "../../problems/all-neighbor";
import { coverSolver } from "../cover/cover-solver";
import type { Solver } from "../method";
import { NeighborRule } from "../rules/neighbor-rule";

export const allNeighborSolver: Solver<AllNeighborSpec> = coverSolver(
  (run) => new NeighborRule(run.distances, run.spec),
);
