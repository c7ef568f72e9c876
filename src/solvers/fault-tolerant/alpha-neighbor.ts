import { coverSolver } from "../../engines/cover/cover-solver";
import type { AlphaNeighborSpec } from "../../problems/alpha-neighbor";
import { NeighborRule } from "./neighbor-rule";

export const alphaNeighborSolver = coverSolver<AlphaNeighborSpec>((distances, spec) =>
  new NeighborRule(distances, spec).withShortcuts(),
);
