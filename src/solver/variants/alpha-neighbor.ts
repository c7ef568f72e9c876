import type { AlphaNeighborSpec } from "../../problems/alpha-neighbor";
import { coverSolver } from "../cover/cover-solver";
import type { Solver } from "../method";
import { NeighborRule } from "../rules/neighbor-rule";

export const alphaNeighborSolver: Solver<AlphaNeighborSpec> = coverSolver(
  (run) => new NeighborRule(run.distances, run.spec),
);
