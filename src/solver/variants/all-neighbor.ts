import type { Solver } from "../method";

export const allNeighborSolver = {} as Solver;
