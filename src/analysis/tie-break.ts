import { withProgressLine } from "../common/progress-line";
import { NO_CAP } from "../fronts/oracle";
import { leastTotals } from "../fronts/total/least-totals";
import type { InstanceData } from "../instance/instance-data";
import { faultOf } from "../problems/constraints";
import { evaluateInTurns } from "../problems/evaluate";
import type { Spec } from "../problems/variant";
import { tidy } from "../solve/conclude";
import { type SolverOptions, settle } from "../solve/options";
import { gapOf, type Outcome } from "../solve/outcome";
import { solve } from "../solve/solve";
import { type TieBreakOption, timeBeforeTieBreak, UNPROVED_TIE_BREAK } from "../solve/tie-break-option";
import { Distances } from "../space/distances";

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
  return withProgressLine(
    options.onProgress || options.quiet,
    () => ["breaking ties", outcome.seconds / settings.timeLimit],
    () => breakTies(instance, spec, { ...outcome, settings }, options.signal),
  );
}
