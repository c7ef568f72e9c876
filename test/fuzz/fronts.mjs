import { total } from "./amounts.mjs";
import { costsUnder } from "./costs.mjs";
import { most, range } from "./dice.mjs";
import { judgeFront, judgePlan } from "./judge.mjs";
import { differ, optimumOf, planOf, scoreOf, varied } from "./trial.mjs";
import { problemSource, VARIANTS } from "./variants.mjs";

/* A front has a `topic`, what it is traced `against`, and a `judge` of the answer. */

/** A front on which one parameter varies, and stands on the other axis. */
function over(trial, name, truth) {
  const judgePoint = ({ against, result }) => judgePlan(varied(trial, { [name]: against }), result);
  return { topic: name, against: name, judge: (front) => judgeFront(trial, front, truth, judgePoint) };
}

function againstP(trial, counts) {
  return over(
    trial,
    "p",
    counts.map((p) => ({ against: p, objective: optimumOf(varied(trial, { p })) })),
  );
}

function againstRadius(trial, plans) {
  const truth = plans.flatMap((plan) => {
    const costs = costsUnder(trial, plan, trial.parameters.r);
    const radii = trial.parameters.p ? [0, ...costs] : [most(costs)];
    return radii.map((radius) => ({ against: radius, objective: scoreOf(varied(trial, { radius }), plan) }));
  });
  return over(trial, "radius", truth);
}

/** Shares are compared by the steps that they leave out. */
function againstShare(trial, plans) {
  const { steps } = trial.shares;
  const all = Number(total(steps));
  const leftOut = (costs, radius) => Number(total(steps.filter((_, client) => costs[client] > radius)));
  const truth = plans
    .map((plan) => costsUnder(trial, plan))
    .flatMap((costs) => costs.map((radius) => ({ objective: radius, against: leftOut(costs, radius) })))
    .filter(({ against }) => against < all);
  const judge = ({ points, complete }) => {
    const counted = points.map(({ objective, against, proved, result }) => {
      const left = leftOut(costsUnder(trial, planOf(result)), objective);
      return { objective, against: left, proved, overstated: against > 1 - left / all + 1e-12 };
    });
    return judgeFront(
      trial,
      { points: counted, complete },
      truth,
      ({ overstated }) => overstated && "its share is less",
    );
  };
  return { topic: "share", against: "share", judge };
}

/** A front of the same plans under a second objective. */
function beside(trial, plans, topic, other, against = () => problemSource(other)) {
  const truth = plans.map((plan) => ({ objective: plan.value, against: scoreOf(other, plan) }));
  const judgePoint = (point) =>
    judgePlan(trial, point.result) ||
    (differ(trial, scoreOf(other, planOf(point.result)), point.against) && "its plan scores otherwise");
  const judged = { ...trial, tolerance: other.variant.tolerance };
  return { topic, against, judge: (front) => judgeFront(judged, front, truth, judgePoint) };
}

/** One of the fronts that the trial's variant has, if any. A build that is not `recent` lacks some. */
export function drawFront(dice, trial, plans, recent) {
  const { variant, parameters, open } = trial;
  const as = (name) => ({ ...trial, name, variant: VARIANTS[name], open: [], forbidden: [] });
  const suits = (other) => !other.variant.needs || other.variant.needs(other);
  const other = as(dice.pick(Object.keys(VARIANTS).filter((name) => VARIANTS[name].pairs)));
  const posed = (second) => ({ ...second, parameters: second.variant.draw(dice, trial) });
  const fewest = Math.max(open.length, parameters.r ?? parameters.alpha ?? 1);
  const counts = range((parameters.p ?? 0) + 1).filter((p) => p >= fewest && suits({ ...trial, p }));
  const choices = [
    variant.fails && (() => beside(trial, plans, "undisrupted", as("center"), "undisrupted")),
    variant.pairs && suits(other) && (() => beside(trial, plans, "a problem", posed(other))),
    variant.ties && recent && (() => beside(trial, plans, "a median", posed(as("median")))),
    counts.length > 0 && (() => againstP(trial, counts)),
    "radius" in parameters && recent && (() => againstRadius(trial, plans)),
    "share" in parameters && recent && (() => againstShare(trial, plans)),
  ].filter(Boolean);
  return dice.pick(choices)?.();
}
