import { least, most } from "./dice.mjs";
import { differ, isBelow, isValid, planOf, scoreOf } from "./trial.mjs";

/* Each function gives what is wrong with an answer, or nothing. */

export function judgePlan(trial, result) {
  const death = result.warnings?.find((warning) => warning.includes("died"));
  if (death) return death;
  if (result.objective === Infinity) return undefined;
  const plan = planOf(result);
  if (!isValid(trial, plan)) return `the plan ${JSON.stringify(result.centers)} is not valid`;
  const value = scoreOf(trial, plan);
  return (
    differ(trial, value, result.objective) && `it says ${result.objective} of a plan that scores ${value}`
  );
}

/** `known` is the value of some plan, and `plans` all plans of a tiny trial. */
export function judgeResult(trial, result, known, plans) {
  const { status, objective, lowerBound, witness, reason } = result;
  const fault = judgePlan(trial, result);
  if (fault) return fault;
  if (isBelow(trial, known, lowerBound))
    return `${status} with the bound ${lowerBound}, but a plan has ${known}`;
  if (plans && isBelow(trial, objective, known))
    return `it found ${objective}, below the oracle's optimum ${known}`;
  if ((status === "optimal" || status === "infeasible") !== (lowerBound === objective)) {
    return `${status} with the objective ${objective} and the bound ${lowerBound}`;
  }
  if (status === "infeasible" && !reason) return "infeasible without a reason";
  if (!witness || !plans || !trial.variant.cost) return undefined;
  const forced = least(
    plans.map((plan) => most(witness.map((id) => trial.variant.cost(trial, plan, id - 1)))),
  );
  return (
    isBelow(trial, forced, lowerBound) && `the witness ${witness} forces only ${forced}, not ${lowerBound}`
  );
}

/** `truth` has the `objective` and `against` of every plan, and `judgePoint` checks a point's own plan. */
export function judgeFront(trial, front, truth, judgePoint) {
  const show = ({ against, objective }) => `(${against}, ${objective})`;
  const within = (one, other) =>
    !isBelow(trial, other.objective, one.objective) && !isBelow(trial, other.against, one.against);
  const reachable = truth.filter(({ objective, against }) => objective < Infinity && against < Infinity);
  for (const point of front.points) {
    const fault = judgePoint(point);
    if (fault) return `at ${show(point)}: ${fault}`;
    const beats = (other) =>
      other.objective <= point.objective && other.against <= point.against && !within(point, other);
    const better = point.proved && !trial.variant.subtracts && reachable.find(beats);
    if (better) return `the proved point ${show(point)} is beaten by ${show(better)}`;
  }
  const missing =
    front.complete && reachable.find((other) => !front.points.some((point) => within(point, other)));
  return missing && `the complete front ${front.points.map(show).join(" ")} misses ${show(missing)}`;
}

export function judgeAlternatives(trial, { results, complete }, { count, within }, plans) {
  const optimum = plans[0]?.value ?? Infinity;
  const highest = optimum * (1 + within);
  const keyOf = ({ centers }) => String([...centers].sort());
  const keys = new Set(results.map((result) => keyOf(planOf(result))));
  if (keys.size < results.length || results.length > count) return "it repeats a plan, or gives too many";
  for (const result of results) {
    const fault = judgeResult(trial, result, optimum, plans);
    if (fault) return fault;
    const beyond = results[0].status === "optimal" && isBelow(trial, highest, result.objective);
    if (beyond) return `${result.objective} is not within ${within} of ${optimum}`;
  }
  // The oracle lists only some of the plans that come with an assignment.
  const counts = ({ value, assignment }) =>
    !assignment && value < Infinity && (value === optimum || isBelow(trial, value, highest));
  const missing = complete && plans.find((plan) => counts(plan) && !keys.has(keyOf(plan)));
  return missing && `it is complete without the centers ${missing.centers.map((site) => site + 1)}`;
}
