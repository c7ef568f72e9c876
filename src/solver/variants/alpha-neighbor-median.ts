import type { Solver } from "../method";

export const alphaNeighborMedianSolver = {} as Solver;
