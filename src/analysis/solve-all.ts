import { SOLVER_OPTION_NAMES, type SolverOptions, settle } from "../solve/options";
import type { Outcome, Progress } from "../solve/outcome";
import { type TieBreakOption, timeBeforeTieBreak } from "../solve/tie-break-option";
import { type Batch, blame, type Share } from "./batch";
import { type PosedProblem, solvePosed } from "./solve-posed";

export interface SolveAllOptions extends Omit<SolverOptions, "start" | "onProgress">, TieBreakOption {
  /** Seconds for each problem. Default 60. */
  timeLimit?: number;
  /** For all the problems together. Default: the number of cores. */
  threads?: number;
  /** Called for each better plan or bound, with the name of its problem. It replaces the progress line. */
  onProgress?: (progress: Progress & { readonly name: string }) => void;
}

export const SOLVE_ALL_OPTION_NAMES: readonly string[] = [
  ...SOLVER_OPTION_NAMES.filter((name) => name !== "start"),
  "tieBreak",
];

export interface NamedProblem extends PosedProblem {
  readonly name: string;
}

/** Checks the options against every problem first, so that a mistake in the last one wastes no solve. */
export function solveAll(
  batch: Batch,
  problems: readonly NamedProblem[],
  options: SolveAllOptions,
): Promise<Outcome[]> {
  const jobs = problems.map((problem) => {
    const { name, instance, spec } = problem;
    const { onProgress, tieBreak, ...common } = options;
    const own: SolverOptions = {
      ...common,
      onProgress:
        typeof onProgress === "function" ? (progress) => onProgress({ ...progress, name }) : onProgress,
    };
    try {
      timeBeforeTieBreak([spec], tieBreak, settle(instance, spec, own));
    } catch (error) {
      throw blame(name, error);
    }
    return { label: name, run: (share: Share) => solvePosed(problem, { ...own, ...share, tieBreak }) };
  });
  return batch.all("solved", jobs);
}
