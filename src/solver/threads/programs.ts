import { frontProgram } from "../front/program";
import { boundsProgram } from "../methods/exact/bounds-program";
import { exportProgram } from "../methods/exact/export-program";
import { solveProgram } from "../solve-program";

/** What a worker thread can run: each takes its input and its `Link`. */
export const PROGRAMS = {
  solve: solveProgram,
  bounds: boundsProgram,
  exportModel: exportProgram,
  front: frontProgram,
};

export type ProgramName = keyof typeof PROGRAMS;
