import type { Solver } from "../method";

export const absoluteCenterSolver = {} as Solver;
