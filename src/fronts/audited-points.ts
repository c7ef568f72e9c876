import { faultOf } from "../problems/constraints";
import { evaluateInTurns } from "../problems/evaluate";
import type { PartialCenterSpec } from "../problems/partial-center";
import type { Spec } from "../problems/variant";
import { tidy } from "../solve/conclude";
import { gapOf, type Outcome } from "../solve/outcome";
import { UNPROVED_TIE_BREAK } from "../solve/tie-break-option";
import { Distances } from "../space/distances";
import { graceOf } from "./audit-reserve";
import { isParameter, scoreAgainst, specAt } from "./axes";
import type { FrontSearch } from "./front-search";
import type { FoundPoint } from "./ledger";
import { spreadOrder } from "./spread-order";
import { type LeastTotal, leastTotals } from "./total/least-totals";
import { TOTAL_TOLERANCE } from "./total/total-search";

/** A solver may add the same distances in another order than the evaluator does. */
const ROUNDING = 1e-11;

export interface FrontPointData {
  readonly objective: number;
  readonly against: number;
  /** Whether no plan dominates this point. */
  readonly proved: boolean;
  /** The problem that `outcome` solves. Against a parameter, it has this point's value of it. */
  readonly spec: Spec;
  /** "optimal" only if the plan is proved best for `spec` alone, with no cap on the other objective. */
  readonly outcome: Outcome;
}

/** The plain evaluators have the last word. Only a tie-break may change a point, and only an unproved one. */
async function audit(search: FrontSearch, point: FoundPoint, tie?: LeastTotal): Promise<FrontPointData> {
  const { instance, axes, ledger, settings } = search;
  const distances = new Distances(instance.geometry);
  const spec = specAt(instance, axes, point.against);
  const plan = tidy(tie?.plan ?? point.plan);
  const objective = await evaluateInTurns(distances, spec, plan);
  const against = await scoreAgainst(distances, { ...axes, spec }, plan);
  const proved = ledger.isProved(point);
  const bound = search.lowerBound(against);
  const agrees = (value: number, claimed: number): boolean =>
    Math.abs(value - claimed) <= ROUNDING * claimed || (!!tie?.plan && !proved && value < claimed);
  const sound =
    agrees(objective, point.objective) &&
    agrees(against, point.against) &&
    bound * (1 - 10 * TOTAL_TOLERANCE) <= point.objective;
  const fault = faultOf(instance, spec, plan);
  if (fault || !sound) {
    throw new Error(
      `Internal error in the front of ${spec.variant} on ${instance.name}: the plan of the point ` +
        `(${point.against}, ${point.objective}) is wrong, as ` +
        `${fault ?? `it scores (${against}, ${objective}) and the bound is ${bound}`}. Please report it.`,
    );
  }
  const optimal = bound >= Math.min(point.objective, objective);
  const lowerBound = optimal ? objective : bound;
  const last = { seconds: ledger.seconds, objective, lowerBound, gap: gapOf(objective, lowerBound) };
  const outcome: Outcome = {
    ...last,
    status: optimal ? "optimal" : "feasible",
    stoppedBy: optimal ? "proof" : search.stoppedBy,
    plan,
    secondsToBest: point.seconds,
    history: [{ ...last, seconds: point.seconds, lowerBound: 0, gap: gapOf(objective, 0) }, last],
    settings,
    warnings: tie && !tie.proved ? [...search.warnings, UNPROVED_TIE_BREAK] : search.warnings,
  };
  return { objective, against, proved, spec, outcome };
}

/** For each point, a plan of the least total distance within both of its values. */
export function breakFrontTies(search: FrontSearch): Promise<LeastTotal[]> {
  const { instance, axes, ledger, settings, options } = search;
  const tasks = ledger.points.map((point) => ({
    spec: specAt(instance, axes, point.against),
    against: isParameter(axes.against) ? undefined : axes.against,
    caps: { objective: point.objective, against: point.against },
    neighbors: 1,
    start: point.plan,
  }));
  const timeLimit = settings.timeLimit - ledger.seconds - search.auditSeconds;
  return leastTotals(instance.geometry, tasks, {
    timeLimit,
    threads: settings.threads,
    signal: options.signal,
  });
}

/** The points of a finished search, scored anew. A burst of them at the time limit is thinned out, to keep it. */
export async function auditedPoints(
  search: FrontSearch,
  ties: readonly LeastTotal[] = [],
): Promise<FrontPointData[]> {
  const points: FrontPointData[] = [];
  const { ledger, settings } = search;
  const end = search.stoppedBy === "time" ? settings.timeLimit + 2 * graceOf(settings.timeLimit) : Infinity;
  for (const index of ledger.points.length > 0 ? spreadOrder(0, ledger.points.length - 1) : []) {
    if (points.length >= 2 && ledger.seconds > end) break;
    points.push(await audit(search, ledger.points[index], ties[index]));
  }
  points.sort((a, b) => a.against - b.against || a.objective - b.objective);
  const front: FrontPointData[] = [];
  for (const point of points) if (point.objective < (front.at(-1)?.objective ?? Infinity)) front.push(point);
  if (search.axes.against !== "share") return front;
  return front.reverse().map((point) => ({ ...point, against: (point.spec as PartialCenterSpec).share }));
}
