import type { Solver } from "../method";

export const nextCenterSolver = {} as Solver;
