import type { SpecWithP } from "../../problems/variant";
import { CenterRule } from "../cover/center-rule";
import { coverSolver } from "../cover/cover-solver";
import type { Solver } from "../method";

export const centerSolver: Solver<SpecWithP> = coverSolver((run) => new CenterRule(run.distances, run.spec));
