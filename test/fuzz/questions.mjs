import { nearest, overClients } from "./costs.mjs";
import { code, least, range, sum } from "./dice.mjs";
import { drawFront } from "./fronts.mjs";
import { judgeAlternatives, judgeResult } from "./judge.mjs";
import { askCbc } from "./oracles/cbc.mjs";
import { isBelow, isValid, optimumOf, planOf, scoreOf, startOf } from "./trial.mjs";

/*
 * A question is a `call` on the trial's `problem`, and a `judge` of its answer. `proofAlone` switches the search off,
 * and `settles` says whether an answer is as complete as it should be. `mayRefuse` matches a refusal that is in order.
 */

/** Seconds. A tiny proof takes milliseconds, and a path without a proof uses up all that it gets. */
const TIME_LIMITS = { endless: 0.015, tiny: 0.3, medium: 1 };

const isProved = ({ status }) => status === "optimal" || status === "infeasible";

function settings(dice, trial, more) {
  const threads = dice.chance(0.15) ? 2 : 1;
  return {
    threads,
    seed: dice.between(0, 9999),
    timeLimit: TIME_LIMITS[trial.endless ? "endless" : trial.tiny ? "tiny" : "medium"],
    quiet: true,
    ...more,
  };
}

function solving(dice, trial, judge, { method = "auto", proofAlone, ...more } = {}) {
  // An exact method takes no notice of the limit on iterations.
  const iterations = method === "auto" ? undefined : dice.pick([3, 30]);
  const options = settings(dice, trial, { method, iterations, ...more, ...(proofAlone && { threads: 1 }) });
  return {
    topic: proofAlone ? "proof alone" : method,
    call: `problem.solve(${code(options)})`,
    proofAlone,
    judge,
    mayRefuse: `"${method}"`,
    settles: method === "auto" && !proofAlone && trial.tiny ? isProved : undefined,
  };
}

function* solves(dice, trial, methods, judge, starts) {
  yield solving(dice, trial, judge);
  yield solving(dice, trial, judge, { proofAlone: true });
  for (const plan of starts)
    yield solving(dice, trial, judge, { proofAlone: dice.chance(0.8), start: startOf(plan) });
  for (const method of dice.shuffle(methods.slice(1)).slice(0, 2))
    yield solving(dice, trial, judge, { method });
}

const totalDistance = (trial, plan) => sum(overClients(trial, (client) => nearest(trial, plan, client)));

function tieBreak(dice, trial, plans) {
  const tied = plans.filter(({ value }) => value === plans[0].value);
  const lowest = least(tied.map((plan) => totalDistance(trial, plan)));
  const judge = (result) => {
    const fault = judgeResult(trial, result, plans[0].value, plans);
    if (fault || result.status !== "optimal" || result.warnings.length > 0) return fault;
    const found = totalDistance(trial, planOf(result));
    return found > lowest * (1 + 2e-7) && `the tie-break has the total ${found}, but ${lowest} is possible`;
  };
  return { ...solving(dice, trial, judge, { tieBreak: "total-distance" }), topic: "tie-break" };
}

function front(dice, trial, { topic, against, judge }) {
  const call = `problem.pareto(${code(settings(dice, trial, { against }))})`;
  return { topic: `front against ${topic}`, call, judge, settles: ({ complete }) => complete };
}

function alternatives(dice, trial, plans) {
  const options = { count: dice.between(2, 5), within: dice.pick([0, 0, 0.1]) };
  return {
    topic: "alternatives",
    call: `problem.alternatives(${code(settings(dice, trial, options))})`,
    mayRefuse: "alternatives()",
    judge: (answer) => judgeAlternatives(trial, answer, options, plans),
    settles: ({ complete, results }) => complete || results.length === options.count,
  };
}

function bounds(trial, optimum) {
  const judge = (table) => {
    const [name, value] = ["bound", "value"].map((column) => table.columns.indexOf(column));
    // An LP's value is printed as the solver gives it.
    const slack = 1e-6 * Math.max(...trial.costs.flat().filter(Number.isFinite));
    const wrong = table.values.find((row) => isBelow(trial, optimum + slack, row[value]));
    return wrong && `the bound "${wrong[name]}" is ${wrong[value]}, above the optimum ${optimum}`;
  };
  return { topic: "bounds", call: "problem.bounds({ timeLimit: 5 })", judge, mayRefuse: "bounds" };
}

/** Against brute force. */
export function* tinyQuestions(dice, trial, problem, plans) {
  const optimum = optimumOf(trial, plans);
  const judge = (result) => judgeResult(trial, result, optimum, plans);
  // From the runner-up, a proof that is too eager ends at once.
  const worse = plans.filter(({ value }) => value > optimum && value < Infinity);
  yield* solves(dice, trial, problem.methods, judge, worse.length > 0 ? [worse[0], dice.pick(worse)] : []);
  if (trial.variant.ties && optimum < Infinity && dice.chance(0.15)) yield tieBreak(dice, trial, plans);
  const recent = "alternatives" in problem;
  const drawn = dice.chance(0.2) && drawFront(dice, trial, plans, recent);
  if (drawn) yield front(dice, trial, drawn);
  if (dice.chance(0.05) && recent && !trial.variant.optimum) yield alternatives(dice, trial, plans);
  if (dice.chance(0.02)) yield bounds(trial, optimum);
}

/** Against the planted plan, the other answers, swaps of each answer's plan, and CBC. */
export function* mediumQuestions(dice, trial, { methods }, tally) {
  const bestOf = (plans) =>
    least(plans.filter((plan) => isValid(trial, plan)).map((plan) => scoreOf(trial, plan)));
  let known = bestOf([trial.planted]);
  const starts = known < Infinity ? [trial.planted] : [];
  let highest = 0;
  const judge = (result) => {
    const plan = planOf(result);
    const swapped = () => ({
      ...plan,
      centers: plan.centers.with(dice.between(0, plan.centers.length - 1), dice.pick(trial.free)),
    });
    if (result.objective < Infinity)
      known = Math.min(known, bestOf([plan, ...range(plan.centers.length && 20).map(swapped)]));
    if (result.lowerBound > highest) {
      highest = result.lowerBound;
      const rivals = isProved(result) ? askCbc(trial, highest) : undefined;
      if (rivals) tally("checked by CBC");
      known = Math.min(known, bestOf(rivals ?? []));
    }
    return (
      judgeResult(trial, result, known) ||
      (isBelow(trial, known, highest) && `an earlier bound ${highest} is above ${known}`)
    );
  };
  yield* solves(dice, trial, dice.chance(0.3) ? methods : [], judge, starts);
}
