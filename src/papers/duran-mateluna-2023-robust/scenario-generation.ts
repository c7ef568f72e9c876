import { InputError } from "../../common/errors";
import { range } from "../../common/numbers";
import { LinearModel } from "../../engines/milp/linear-model";
import { type Answer, withSession } from "../../engines/milp/session";
import type { RobustSpec } from "../../problems/robust";
import type { Steps } from "../../runtime/method";
import type { Run } from "../../runtime/run";
import { NO_PLAN_REACHES_ALL } from "../../solvers/robust/reduction";
import type { PaperMethod } from "../toolkit/paper";
import type { Chosen } from "../toolkit/parameter-reader";
import { checkModelSize, checkPairs } from "../toolkit/size-limits";
import { blockSize, Master } from "./masters";
import { Scenarios } from "./scenarios";

const NAME = "scenario-generation";
/** The largest cost in a master, and what its bound may be off by. */
const LARGEST_COST = 1000;
const TOLERANCE = 1e-3;

/** The plans whose regret in every stored scenario is below the best. Its rows count sites, so no tolerance blurs it. */
function betterPlans({ spec, upperBound }: Run<RobustSpec>, scenarios: Scenarios): LinearModel {
  const model = new LinearModel();
  const sites = range(scenarios.worstCosts.siteCount);
  for (const site of sites) {
    model.addColumn({
      lower: Number(spec.open.includes(site)),
      upper: Number(!spec.forbidden.includes(site)),
    });
  }
  model.terms(sites).equals(spec.p);
  for (const client of range(scenarios.worstCosts.clientCount)) {
    if (spec.stages === 1 || scenarios.stored.length === 0) {
      model.terms(sites.filter((site) => scenarios.storedRegret(client, site) < upperBound)).atLeast(1);
      continue;
    }
    for (const { costs, optimum } of scenarios.stored) {
      model.terms(sites.filter((site) => costs.between(client, site) - optimum < upperBound)).atLeast(1);
    }
  }
  return model;
}

function unitFor({ worstCosts }: Scenarios): number {
  const row = new Float64Array(worstCosts.siteCount);
  let largest = 0;
  for (const client of range(worstCosts.clientCount)) {
    for (const cost of worstCosts.fillRow(client, row))
      if (cost < Infinity) largest = Math.max(largest, cost);
  }
  return largest / LARGEST_COST || 1;
}

/** Algorithm 1: solves the master, and adds the worst scenario of its plan. */
function* generateScenarios(run: Run<RobustSpec>, { master: name }: Chosen<"master">): Steps {
  const scenarios = new Scenarios(run);
  const master = new Master(name, run.spec, scenarios.worstCosts, unitFor(scenarios));
  const solve = (model: LinearModel): Answer => {
    checkModelSize(NAME, {
      columns: model.columnCount,
      rows: model.rowCount,
      nonzeros: model.columns.length,
    });
    return withSession(model, (session) => session.solveMilp({ shouldStop: run.isOver }));
  };
  // Once the master's bound is within its tolerance of the best plan, the exact check takes its place.
  for (let closing = false; ; ) {
    const { status, values, bound, effort } = solve(closing ? betterPlans(run, scenarios) : master.model);
    if (status === "infeasible" && run.upperBound === Infinity) run.proveInfeasible(NO_PLAN_REACHES_ALL);
    else if (status === "infeasible" && closing) run.raiseBound(run.upperBound);
    else if (status !== "infeasible" && !closing) run.raiseBound((bound - TOLERANCE) * master.unit);
    yield effort;
    if (status !== "optimal" || !values) return;
    const plan = scenarios.planOf(range(run.distances.siteCount).filter((site) => values[site] > 0.5));
    const { regret, scenario } = yield* scenarios.worstFor(plan);
    run.offer(plan, regret);
    if (!scenario) return;
    scenarios.stored.push(scenario);
    master.add(scenario);
    closing ||= regret <= (bound + 10 * TOLERANCE) * master.unit;
    yield 1;
  }
}

export const scenarioGeneration: PaperMethod<RobustSpec, Chosen<"master">> = {
  kind: "exact",
  check: (name, { geometry }) => checkPairs(name, geometry),
  parameters(read, { stages }, { clients, sites }) {
    const master =
      stages === 2
        ? read.oneOf("master", "RF5", "RF1", "RF2", "RF3", "RF4")
        : read.oneOf("master", "RF1", "RF2", "RF3", "RF4", "RF5");
    if (stages === 1 && master !== "RF1") {
      throw new InputError(`"${NAME}" needs the master "RF1" for one stage: "${master}" has no assignment.`);
    }
    checkModelSize(NAME, blockSize(master, clients.count, sites.count));
    return { master };
  },
  run: generateScenarios,
};
