import type { Solver } from "../method";

export const robustSolver = {} as Solver;
