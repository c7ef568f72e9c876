import type { InstanceData } from "../instance/instance-data";
import type { Spec } from "../problems/variant";
import type { SolverOptions } from "../solve/options";
import type { Outcome, Settings } from "../solve/outcome";
import type { TieBreakOption } from "../solve/tie-break-option";
import { solveBreakingTies } from "./tie-break";

/** A problem as a user poses it. Its `tieBreak` is the default for its solves. */
export interface PosedProblem extends Readonly<TieBreakOption> {
  readonly instance: InstanceData;
  readonly spec: Spec;
}

/** The settings of a solve or a front, with the options that the solver itself never sees. */
export interface AllSettings extends Settings, Readonly<TieBreakOption> {
  readonly upTo?: "saturation";
}

export async function solvePosed(
  problem: PosedProblem,
  options: SolverOptions & TieBreakOption,
): Promise<Outcome> {
  const tieBreak = options.tieBreak ?? problem.tieBreak;
  const outcome = await solveBreakingTies(problem.instance, problem.spec, { ...options, tieBreak });
  const settings: AllSettings = { ...outcome.settings, ...(tieBreak && { tieBreak }) };
  return { ...outcome, settings };
}
