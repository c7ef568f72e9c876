import { justBelow, range } from "../../common/numbers";
import type { LinearModel } from "../../engines/milp/linear-model";
import { withSession } from "../../engines/milp/session";
import type { SecondPreferredSpec } from "../../problems/second-preferred";
import type { Steps } from "../../runtime/method";
import { offerSites, type PreferredRun, reportBound } from "../../solvers/second-preferred/prove";
import { Remedies } from "../../solvers/second-preferred/remedies";
import { Routes } from "../../solvers/second-preferred/routes";
import type { Bracket } from "../toolkit/exact/model-setting";
import type { PaperMethod } from "../toolkit/paper";
import { countBelow, distinctLevels } from "../toolkit/rising-values";
import { checkModelSize, checkPairs, fitsSolver } from "../toolkit/size-limits";
import { ofFirstChoices, ofRoute, radiusModel } from "./implications";
import { runGreedy } from "./route-greedy";
import type { Scope } from "./site-model";
import { measuredRemedies, routesOf, shortestRoutesBound } from "./user-routes";
import { type FormulationName, routeModel, sizeOf } from "./whole-models";

/** The longest length in a model, and what its bound may be off by. */
const LONGEST = 1000;
const TOLERANCE = 1e-3;

/** One solve by a formulation. Every objective is one of `levels`, so the solver's bound can be rounded up. */
class Solve {
  readonly scope: Scope;

  constructor(
    private readonly run: PreferredRun,
    private readonly remedies: Remedies,
    private readonly levels: Float64Array,
    { lb, ub }: Bracket,
  ) {
    const unit = Math.min(ub, levels[levels.length - 1]) / LONGEST || 1;
    this.scope = { routes: remedies.routes, lb, ub, lifted: run.parameters.lifted === true, unit };
  }

  /** Returns the plans that the solver met, if it reached the model's optimum. */
  optimise(model: LinearModel): number[][] {
    const { run, scope } = this;
    const plans: number[][] = [];
    const onSolution = (values: Float64Array): void => {
      const sites = scope.routes.allowed.filter((site) => values[site] > 0.5);
      offerSites(run, scope.routes, sites);
      plans.push(sites);
    };
    const report = (bound: number): void => {
      const level = this.levels[countBelow(this.levels, (bound - TOLERANCE) * scope.unit)];
      reportBound(run, Math.min(level ?? Infinity, run.upperBound));
    };
    const { status, values, bound } = withSession(model, (session) =>
      session.solveMilp({
        shouldStop: run.isOver,
        onSolution,
        onBound: (rising) => rising < Infinity && report(rising),
      }),
    );
    if (values) onSolution(values);
    // In a model that admits the best plan, "infeasible" would be the solver's mistake.
    if (status !== "infeasible" || scope.ub < run.upperBound || run.upperBound === Infinity) report(bound);
    return status === "optimal" ? plans : [];
  }

  /** Formulation (R), solved again with the rows of the routes that its last plans made longer than the bound. */
  *generateRows(): Steps {
    const { run, scope, remedies } = this;
    const { routes } = scope;
    const implications = scope.lifted ? ofFirstChoices(scope, remedies) : [];
    const known = new Set<string>();
    for (let before = -1; implications.length > before; ) {
      before = implications.length;
      const plans = this.optimise(
        radiusModel({ ...scope, ub: Math.min(scope.ub, run.upperBound) }, implications),
      );
      yield 1;
      for (const sites of plans) {
        for (const user of range(routes.userCount)) {
          const length = routes.worst(user, sites);
          const { first, second } = routes;
          const key = `${user} ${first} ${second}`;
          if (length <= run.lowerBound || known.has(key)) continue;
          known.add(key);
          implications.push(ofRoute(scope, remedies, user, { first, second, length }));
        }
      }
    }
  }
}

function* solveBy(name: FormulationName, run: PreferredRun): Steps {
  const routes = new Routes(run.distances, run.spec);
  const remedies = new Remedies(routes);
  yield* remedies.measure(routes.allowed);
  reportBound(run, shortestRoutesBound(remedies));
  const lengths = new Set<number>();
  for (const user of range(routes.userCount)) {
    for (const { length } of routesOf(routes, user)) lengths.add(length);
    yield 1;
  }
  if (run.parameters.preprocess) yield* runGreedy(run, routes);
  yield 1;
  const levels = distinctLevels([...lengths]);
  let bracket = run.parameters.preprocess
    ? { lb: run.lowerBound, ub: run.upperBound }
    : { lb: 0, ub: Infinity };
  // One solve is enough unless lengths lie closer than the solver can tell. The next admits only better plans.
  for (;;) {
    const solve = new Solve(run, remedies, levels, bracket);
    if (run.parameters.rowsOnDemand) yield* solve.generateRows();
    else solve.optimise(routeModel(name, solve.scope, remedies));
    yield 1;
    if (run.upperBound === Infinity || run.upperBound > bracket.ub) return;
    bracket = { lb: run.lowerBound, ub: justBelow(run.upperBound) };
  }
}

export function formulation(name: FormulationName): PaperMethod<SecondPreferredSpec> {
  return {
    kind: "exact",
    check: (_name, { geometry }) => checkPairs(name, geometry),
    model: {
      build(setting, { lb, ub }) {
        checkModelSize(name, sizeOf(name, setting.distances.clientCount, setting.spec));
        const remedies = measuredRemedies(setting);
        const scope = { routes: remedies.routes, lb, ub, lifted: true, unit: 1, labels: setting.labels };
        return routeModel(name, scope, remedies);
      },
    },
    parameters(read, spec, { clients }) {
      const chosen = { preprocess: read.flag("preprocess", true), lifted: read.flag("lifted", true) };
      const rowsOnDemand =
        name === "mip-r" && read.flag("rowsOnDemand", !fitsSolver(sizeOf(name, clients.count, spec)));
      checkModelSize(name, sizeOf(name, clients.count, spec, rowsOnDemand));
      return name === "mip-r" ? { ...chosen, rowsOnDemand } : chosen;
    },
    run: (run) => solveBy(name, run),
  };
}
