import type { Solver } from "../method";

export const capacitatedSolver = {} as Solver;
