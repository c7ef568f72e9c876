import type { Solver } from "../method";

export const hardeningSolver = {} as Solver;
