import { frontProgram } from "../front/program";
import { solveProgram } from "../solve-program";

/** What a worker thread can run: each takes its input and its `Link`. */
export const PROGRAMS = { solve: solveProgram, front: frontProgram };

export type ProgramName = keyof typeof PROGRAMS;
