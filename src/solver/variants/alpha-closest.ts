import type { Solver } from "../method";

export const alphaClosestSolver = {} as Solver;
