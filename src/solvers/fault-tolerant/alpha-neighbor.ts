import { coverSolver } from "../../engines/cover/cover-solver";
import type { AlphaNeighborSpec } from "../../problems/alpha-neighbor";
import type { Solver } from "../../runtime/method";
import { NeighborRule } from "./neighbor-rule";

export const alphaNeighborSolver: Solver<AlphaNeighborSpec> = coverSolver(
  (run) => new NeighborRule(run.distances, run.spec),
);
