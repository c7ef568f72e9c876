import { decide } from "../../engines/cover/decide-cover";
import { CoverFinder } from "../../engines/cover/finder";
import { strideDown } from "../../engines/stride-down";
import { type CoverSpec, priceOf } from "../../problems/cover";
import { withinEffort } from "../../runtime/interleave";
import type { Solver, Steps } from "../../runtime/method";
import type { Run } from "../../runtime/run";
import { BudgetRule } from "./budget-rule";
import { firstCover } from "./first-cover";

type CoverRun = Run<CoverSpec>;

const STRIDES = { first: 0.15, least: 0.002 };
/** Where costs have more digits than were counted, totals that differ by this share count as equal. */
const ROUNDING = 1e-11;
const STRIDE_EFFORT = 2000;
const ROUND_EFFORT = 200_000;
/** Each tool in turn bisects the budgets, with so many rough microseconds for one. */
const STAGES = [
  ["packing", Infinity],
  ["lp", 1_000_000],
  ["milp", 3_000_000],
  ["milp", Infinity],
] as const;

/** The radius is fixed, and the budget moves. */
class Budgets {
  readonly rule: BudgetRule;
  readonly finder: CoverFinder;

  constructor(private readonly run: CoverRun) {
    const { distances, spec } = run;
    this.rule = new BudgetRule(distances, spec, run.best?.centers).withShortcuts();
    this.finder = new CoverFinder(this.rule, run.random, (centers, radius) => {
      if (radius <= spec.radius) run.offer({ centers }, priceOf(distances.geometry, spec, centers));
    });
  }

  /** What the best plan costs, in steps. */
  get best(): number {
    return this.rule.stepsOf(this.run.best?.centers ?? []);
  }

  setBudget(steps: number, start?: readonly number[]): void {
    if (steps === this.rule.budget && !start) return;
    this.rule.budget = steps;
    this.finder.moveTo(start);
  }

  recordRefutation(steps: number, witness?: readonly number[]): void {
    const { run, rule } = this;
    const bound = rule.amountOf(steps + 1);
    run.raiseBound(
      bound >= (rule.blur > 0 ? 1 - ROUNDING : 1) * run.upperBound ? run.upperBound : bound,
      witness,
    );
  }
}

function* begin(run: CoverRun): Steps<Budgets> {
  const { distances, spec } = run;
  if (!run.best) {
    const centers = yield* firstCover(distances, spec, run.random);
    run.offer({ centers }, priceOf(distances.geometry, spec, centers));
  }
  return new Budgets(run);
}

function* search(run: CoverRun): Steps {
  const budgets = yield* begin(run);
  const { finder, rule } = budgets;
  let from = Infinity;
  yield* strideDown(run, STRIDES, function* (price, striding) {
    const { best } = budgets;
    const steps = Math.min(best - 1, rule.stepsWithin(price));
    budgets.setBudget(steps, best < from ? run.best?.centers : undefined);
    from = best;
    const before = finder.moves;
    const verdict = yield* finder.find(run.spec.radius, {
      effort: striding && steps < best - 1 ? STRIDE_EFFORT + 3 * finder.buildEffort : ROUND_EFFORT,
      moves: run.iterationsLeft,
      abandon: () => budgets.best <= steps,
    });
    run.iterationsLeft -= finder.moves - before;
    if (verdict.kind === "none") budgets.recordRefutation(steps, verdict.witness);
  });
}

function* bisectBudgets(run: CoverRun): Steps {
  const budgets = yield* begin(run);
  // Budgets below this are refuted.
  let floor = budgets.rule.stepsOf(run.spec.open);
  budgets.recordRefutation(floor - 1);
  for (const [upTo, effortLimit] of STAGES) {
    const last = upTo === "milp" && effortLimit === Infinity;
    for (let ceiling = Infinity; ; ) {
      const top = Math.min(ceiling, budgets.best);
      if (top - floor <= (last ? 0 : Math.floor(0.002 * top))) break;
      const steps = top - floor <= 0.002 * top ? top - 1 : Math.floor((floor + top - 1) / 2);
      const abandon = (): boolean => run.isOver() || budgets.best <= steps;
      budgets.setBudget(steps);
      const verdict = yield* withinEffort(effortLimit, (spent) =>
        decide(budgets.finder, run.spec.radius, { upTo, abandon: () => spent() || abandon() }),
      );
      if (verdict.kind === "none") budgets.recordRefutation(steps, verdict.witness);
      if (verdict.kind === "none") floor = steps + 1;
      else ceiling = steps;
      yield 1;
    }
  }
  budgets.recordRefutation(floor - 1);
}

/** Once more, in finer steps, if the best cover has become too cheap for the steps to tell it from a better one. */
function* prove(run: CoverRun): Steps {
  for (let before = Number.NaN; before !== run.upperBound && run.lowerBound < run.upperBound; ) {
    before = run.upperBound;
    yield* bisectBudgets(run);
  }
}

export const setCoverSolver: Solver<CoverSpec> = { search, prove };
