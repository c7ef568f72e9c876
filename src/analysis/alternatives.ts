import { checkInteger, checkKeys, checkNumber } from "../common/checks";
import { InputError } from "../common/errors";
import { withProgressLine } from "../common/progress-line";
import type { InstanceData } from "../instance/instance-data";
import { partOf, variantOf } from "../problems/registry";
import type { Spec } from "../problems/variant";
import { type SolverOptions, settle } from "../solve/options";
import { gapOf, type Outcome } from "../solve/outcome";
import { solve } from "../solve/solve";
import type { AlternativesData } from "./alternatives-data";
import { PlanCollection } from "./plan-collection";
import { Prospector } from "./plan-prospector";
import { mostTiedWith } from "./tied-plans";

export interface AlternativesOptions extends Pick<SolverOptions, "seed" | "threads" | "signal" | "quiet"> {
  /** The most plans to return. Default 10. */
  count?: number;
  /** The share by which a plan may exceed the optimum: 0.05 is 5%. Default 0. */
  within?: number;
  /** Seconds for all of them, of which the first solve may take half. Default 60. */
  timeLimit?: number;
}

/** As an answer to the whole problem, of which only the first solve's bound holds. */
function reframed(
  spec: Spec,
  first: Outcome,
  { plan, objective, seconds, secondsToBest, warnings }: Outcome,
): Outcome {
  const optimal = objective <= mostTiedWith(spec, first.lowerBound);
  const lowerBound = optimal ? objective : first.lowerBound;
  const last = { seconds, objective, lowerBound, gap: gapOf(objective, lowerBound) };
  const ending = optimal
    ? ({ status: "optimal", stoppedBy: "proof" } as const)
    : ({ status: "feasible", stoppedBy: "target" } as const);
  return { ...first, ...last, ...ending, plan, secondsToBest, warnings, history: [last] };
}

/** Different sets of centers within a share of the optimum. A limit or an interrupt leaves it incomplete. */
export async function findAlternatives(
  instance: InstanceData,
  spec: Spec,
  given: AlternativesOptions,
): Promise<AlternativesData> {
  checkKeys("alternatives()", given, ["count", "within", "timeLimit", "seed", "threads", "signal", "quiet"]);
  const { count = 10, within = 0, ...options } = given;
  checkInteger("count", count, 1);
  checkNumber("within", within, 0);
  if (partOf(spec) === "edgePoints") {
    throw new InputError("alternatives() lists sets of sites, and centers on edges are none. Use center().");
  }
  if (partOf(spec) && variantOf(spec).regret) {
    throw new InputError(
      "alternatives() lists sets of sites, and a plan of one stage is more. Use stages: 2.",
    );
  }
  const { timeLimit } = settle(instance, spec, options);
  const startedAt = performance.now();
  const elapsed = (): number => (performance.now() - startedAt) / 1000;
  const first = await solve(instance, spec, { ...options, timeLimit: timeLimit / 2 });
  if (!first.plan) {
    const reason = first.reason ?? "No plan was found within the limits.";
    return {
      spec,
      outcomes: [],
      within,
      complete: first.status === "infeasible",
      seconds: elapsed(),
      reason,
    };
  }
  const thresholdAt = (best: number): number =>
    Math.min(best && mostTiedWith(spec, best * (1 + within)), Number.MAX_VALUE);
  const prospector = new Prospector(
    instance,
    spec,
    first,
    thresholdAt(first.objective),
    options,
    startedAt + 1000 * timeLimit,
  );
  const collection = new PlanCollection(instance, spec, prospector, first);
  const { found } = collection;
  const exhausted = await withProgressLine(
    options.quiet,
    () => [`${found.length} of ${count} plans, ${elapsed().toFixed(0)} s`, found.length / count],
    async () => {
      while (
        found.length < count &&
        (await collection.addUnlike(prospector.secondsLeft / (count - found.length + 1)))
      );
      return collection.exhaust(count);
    },
  );
  const threshold = thresholdAt(found.reduce((least, { objective }) => Math.min(least, objective), Infinity));
  const outcomes = found
    .filter(({ objective }) => objective <= threshold)
    .slice(0, count)
    .map((outcome) => (outcome === first ? first : reframed(spec, first, outcome)))
    .sort((a, b) => a.objective - b.objective);
  return { spec, outcomes, within, complete: exhausted && first.status === "optimal", seconds: elapsed() };
}
