import { frontProgram } from "./fronts/program";
import { boundsProgram } from "./papers/exact/bounds-program";
import { exportProgram } from "./papers/exact/export-program";
import { solveProgram } from "./solve/solve-program";

/** What a worker thread can run: each takes its input and its `Link`. */
export const PROGRAMS = {
  solve: solveProgram,
  bounds: boundsProgram,
  exportModel: exportProgram,
  front: frontProgram,
};

export type ProgramName = keyof typeof PROGRAMS;
