import type { Spec } from "../../problems/variant";
import { withinEffort } from "../../runtime/interleave";
import type { Solver, Steps } from "../../runtime/method";
import type { Run } from "../../runtime/run";
import type { Distances } from "../../space/distances";
import { radiusToProve } from "../radius-to-prove";
import { type Attempt, type Strides, strideDown } from "../stride-down";
import { type Depth, decide } from "./decide-cover";
import { CoverFinder, type Finder, type OnPlan } from "./finder";
import type { Refutation } from "./reduce";
import type { CoverRule } from "./rule";

const STRIDES: Strides = { first: 0.09, least: 0.002, divisor: 3 };
const SEARCH_ROUND_EFFORT = 200_000;

interface Stage extends Pick<Depth, "upTo"> {
  /** Rough microseconds for one radius. */
  readonly effortLimit: number;
  /** The share of the radius to which the stage narrows down its limit. */
  readonly precision: number;
  /** Within this gap, the stage first tries to prove the best plan outright. */
  readonly outrightGap: number;
}

/** The limited stages leave a good bound behind, in case the last one never ends. */
const STAGES: readonly Stage[] = [
  { upTo: "packing", effortLimit: Infinity, precision: 0.02, outrightGap: 0.02 },
  { upTo: "lp", effortLimit: 300_000, precision: 0.02, outrightGap: 0.15 },
  { upTo: "milp", effortLimit: 1_000_000, precision: 0.03, outrightGap: 0.06 },
  { upTo: "milp", effortLimit: 10_000_000, precision: 0.01, outrightGap: 0.01 },
  { upTo: "milp", effortLimit: Infinity, precision: 0, outrightGap: 0.01 },
];

export function reportTo(run: Run, rule: CoverRule): OnPlan {
  return (columns, objective) => {
    if (objective < run.upperBound) run.offer(rule.toPlan(columns), objective);
  };
}

export function finderFor(run: Run, rule: CoverRule): CoverFinder {
  return new CoverFinder(rule, run.random, reportTo(run, rule));
}

/** Puts the finder on the best plan, or has it offer a first one. */
function* begin(run: Run, finder: Finder): Steps {
  finder.verify(run.best ? finder.rule.toColumns(run.best) : finder.rule.forced, Infinity);
  yield 100;
}

/** The witness stays uncoverable until one of its rows changes, so the bound jumps to that radius. */
function recordRefutation(run: Run, rule: CoverRule, radius: number, { witness }: Refutation): void {
  const bound = witness.reduce((least, client) => Math.min(least, rule.nextRadius(client, radius)), Infinity);
  if (bound < Infinity) run.raiseBound(bound, witness);
  else
    run.proveInfeasible({
      reason: "Every plan leaves some client without enough centers in reach.",
      clients: witness,
    });
}

/** One round of the finder's search, which then follows any better plan of another thread. */
export function attemptBy(run: Run, finder: Finder): Attempt {
  return function* (radius, striding) {
    const before = finder.moves;
    const verdict = yield* finder.find(radius, {
      effort: striding ? 500 + finder.buildEffort / 2 : SEARCH_ROUND_EFFORT,
      moves: run.iterationsLeft,
      abandon: () => run.upperBound <= radius,
    });
    run.iterationsLeft -= finder.moves - before;
    if (verdict.kind === "none") recordRefutation(run, finder.rule, radius, verdict);
    if (verdict.kind !== "cover" && run.upperBound <= radius && run.best)
      finder.moveTo(finder.rule.toColumns(run.best));
  };
}

export function* descendWith(
  run: Run,
  finder: Finder,
  attempt = attemptBy(run, finder),
  strides = STRIDES,
): Steps {
  yield* begin(run, finder);
  yield* strideDown(run, strides, attempt);
}

export function descend(run: Run, rule: CoverRule): Steps {
  return descendWith(run, finderFor(run, rule));
}

/** Bisects with one tool, until the radii that it cannot decide lie within `precision` of the bound. */
function* bisect(run: Run, finder: CoverFinder, { upTo, effortLimit, precision, outrightGap }: Stage): Steps {
  const { rule } = finder;
  // Radii from here up are beyond this tool.
  let ceiling = Infinity;
  while (run.lowerBound < run.upperBound) {
    const top = Math.min(ceiling, run.upperBound);
    // A bound of 0 is never within a share of the top, however often that is halved.
    const floor = Math.max(run.lowerBound, precision * run.upperBound);
    if (top < run.upperBound && !(floor < (1 - precision) * top)) return;
    const radius = radiusToProve(run, top, outrightGap);
    const abandon = (): boolean => run.isOver() || run.upperBound <= radius;
    if (upTo !== "packing" && run.best) finder.moveTo(rule.toColumns(run.best));
    const verdict = yield* withinEffort(effortLimit, (spent) =>
      decide(finder, radius, { upTo, abandon: () => spent() || abandon() }),
    );
    if (verdict.kind === "none") {
      recordRefutation(run, rule, radius, verdict);
      finder.focusOn(verdict.witness);
    }
    yield 1;
    if (verdict.kind !== "unknown" || abandon()) continue;
    if (top === Infinity) return;
    // Between whole bounds the distances are most likely whole too, and a fraction would ask the same again.
    ceiling =
      Number.isInteger(run.lowerBound) && Number.isInteger(run.upperBound) ? Math.floor(radius) : radius;
  }
}

/** Raises the bound with each tool in turn, the dearer ones on the range that is left. */
export function* ascend(run: Run, rule: CoverRule): Steps {
  const finder = finderFor(run, rule);
  yield* begin(run, finder);
  for (const stage of STAGES) yield* bisect(run, finder, stage);
}

export type RuleOf<S extends Spec> = (distances: Distances, spec: S) => CoverRule;

/** The solver of a variant whose radius is a covering problem. Fronts and tie-breaks work on its rules too. */
export interface CoverSolver<S extends Spec = Spec> extends Solver<S> {
  rule(distances: Distances, spec: S): CoverRule;
  /** The radius while nothing fails, where the variant's columns are not simply the sites. */
  undisruptedRule?(distances: Distances, spec: S): CoverRule;
}

export function coverSolver<S extends Spec>(rule: RuleOf<S>): CoverSolver<S> {
  return {
    rule,
    search: (run) => descend(run, rule(run.distances, run.spec)),
    prove: (run) => ascend(run, rule(run.distances, run.spec)),
  };
}
