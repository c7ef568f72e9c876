import type { Solver } from "../method";

export const secondPreferredSolver = {} as Solver;
