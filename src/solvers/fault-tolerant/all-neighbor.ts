import { coverSolver } from "../../engines/cover/cover-solver";
import type { AllNeighborSpec } from "../../problems/all-neighbor";
import { NeighborRule } from "./neighbor-rule";

export const allNeighborSolver = coverSolver<AllNeighborSpec>((distances, spec) =>
  new NeighborRule(distances, spec).withShortcuts(),
);
