import type { Solver } from "../method";

export const centerSolver = {} as Solver;
