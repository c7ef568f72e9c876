import { checkChoice } from "../common/checks";
import { InputError } from "../common/errors";
import { startProgressLine } from "../common/progress-line";
import { NO_CAP } from "../fronts/oracle";
import { leastTotals } from "../fronts/total/least-totals";
import type { InstanceData } from "../instance/instance-data";
import { faultOf } from "../problems/constraints";
import { evaluateInTurns } from "../problems/evaluate";
import { variantOf } from "../problems/registry";
import type { Spec } from "../problems/variant";
import { tidy } from "../solve/conclude";
import { type SolverOptions, settle } from "../solve/options";
import { gapOf, type Outcome, type Settings } from "../solve/outcome";
import { solve } from "../solve/solve";
import { ruleOf } from "../solvers/rules";
import { Distances } from "../space/distances";

/** The share of the time limit that is kept for breaking ties. */
const TIE_BREAK_SHARE = 0.2;

export const UNPROVED_TIE_BREAK = "The tie-break ended before it proved its total distance the least.";

export interface TieBreakOption {
  /**
   * `"total-distance"` picks, among equally good plans, one with the least total distance from the clients to
   * their nearest centers. A fifth of the time limit is kept for it.
   */
  tieBreak?: "total-distance";
}

/** Checks the option, and returns the time limit of the work before the tie-break. */
export function timeBeforeTieBreak(
  specs: readonly Spec[],
  tieBreak: unknown,
  { timeLimit }: Settings,
): number {
  if (tieBreak === undefined) return timeLimit;
  checkChoice("tieBreak", tieBreak, ["total-distance"]);
  const unsupported = specs.find((spec) => !ruleOf(spec));
  if (!unsupported) return (1 - TIE_BREAK_SHARE) * timeLimit;
  throw new InputError(
    `tieBreak works with center, allNeighbor, alphaNeighbor and hardening, not with ${variantOf(unsupported).title}.`,
  );
}

/** The outcome with a plan of the least total distance among those as good (Medal et al., Appendix A). */
export async function breakTies(
  instance: InstanceData,
  spec: Spec,
  outcome: Outcome,
  signal?: AbortSignal,
): Promise<Outcome> {
  const { plan: start, settings } = outcome;
  if (!start) return outcome;
  const startedAt = performance.now();
  const caps = { objective: outcome.objective, against: NO_CAP };
  const timeLimit = settings.timeLimit - outcome.seconds;
  const [least] = await leastTotals(instance.geometry, [{ spec, caps, neighbors: 1, start }], {
    timeLimit,
    threads: 1,
    signal,
  });
  const plan = tidy(least.plan ?? start);
  const objective = await evaluateInTurns(new Distances(instance.geometry), spec, plan);
  if (faultOf(instance, spec, plan) || objective > outcome.objective || objective < outcome.lowerBound) {
    throw new Error(
      `Internal error in the tie-break on ${instance.name}: its plan is invalid. Please report it.`,
    );
  }
  const seconds = outcome.seconds + (performance.now() - startedAt) / 1000;
  const last = {
    seconds,
    objective,
    lowerBound: outcome.lowerBound,
    gap: gapOf(objective, outcome.lowerBound),
  };
  return {
    ...outcome,
    ...last,
    ...(last.gap === 0 && { status: "optimal", stoppedBy: "proof" }),
    plan,
    secondsToBest: objective < outcome.objective ? seconds : outcome.secondsToBest,
    history: [...outcome.history, last],
    warnings: least.proved ? outcome.warnings : [...outcome.warnings, UNPROVED_TIE_BREAK],
  };
}

/** `solve`, followed by the tie-break if one is asked for. The time limit covers both. */
export async function solveBreakingTies(
  instance: InstanceData,
  spec: Spec,
  { tieBreak, ...options }: SolverOptions & TieBreakOption = {},
): Promise<Outcome> {
  if (tieBreak === undefined) return solve(instance, spec, options);
  const settings = settle(instance, spec, options);
  const timeLimit = timeBeforeTieBreak([spec], tieBreak, settings);
  const outcome = await solve(instance, spec, { ...options, timeLimit });
  const line = options.onProgress || options.quiet ? undefined : startProgressLine();
  const ticker = setInterval(() => line?.update("breaking ties", outcome.seconds / settings.timeLimit), 200);
  return breakTies(instance, spec, { ...outcome, settings }, options.signal).finally(() => {
    clearInterval(ticker);
    line?.finish();
  });
}
