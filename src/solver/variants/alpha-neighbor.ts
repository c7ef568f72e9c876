import type { Solver } from "../method";

export const alphaNeighborSolver = {} as Solver;
