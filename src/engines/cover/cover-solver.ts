import { justBelow } from "../../common/numbers";
import type { Spec } from "../../problems/variant";
import { withinEffort } from "../../runtime/interleave";
import type { Solver, Steps } from "../../runtime/method";
import type { Run } from "../../runtime/run";
import { type Depth, decide } from "./decide-cover";
import { CoverFinder, type Finder, type OnPlan } from "./finder";
import type { Refutation } from "./reduce";
import type { CoverRule } from "./rule";

/** Shares of the best radius by which the search first aims below it, and below which it aims just below. */
const FIRST_STRIDE = 0.09;
const LEAST_STRIDE = 0.002;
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
function begin(run: Run, finder: Finder): void {
  finder.verify(run.best ? finder.rule.toColumns(run.best) : finder.rule.forced, Infinity);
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

/** The radius that lies `share` of the way from the floor up to the best plan, and below that plan. */
function radiusBetween(floor: number, best: number, share: number): number {
  return best === Infinity ? Number.MAX_VALUE : Math.min(floor + share * (best - floor), justBelow(best));
}

/**
 * Searches for ever smaller radii: in strides while covers come easily, then one distance at a time.
 * A `shortcut` takes over the easy radii, and leaves the hard ones to the finder.
 */
export function* descendWith(run: Run, finder: Finder, shortcut?: { improve(): Steps }): Steps {
  const { rule } = finder;
  begin(run, finder);
  yield 100;
  let resisting = Infinity;
  for (
    let stride = shortcut ? 0 : FIRST_STRIDE;
    run.iterationsLeft > 0 && run.lowerBound < run.upperBound;
  ) {
    if (shortcut && run.best && run.upperBound < resisting) {
      yield* shortcut.improve();
      resisting = run.upperBound;
      finder.moveTo(rule.toColumns(run.best));
      continue;
    }
    const best = run.upperBound;
    const striding = stride >= LEAST_STRIDE;
    const radius = Math.max(run.lowerBound, radiusBetween(0, best, striding ? 1 - stride : 1));
    const before = finder.moves;
    const verdict = yield* finder.find(radius, {
      effort: striding ? 500 + finder.buildEffort / 2 : SEARCH_ROUND_EFFORT,
      moves: run.iterationsLeft,
      abandon: () => run.upperBound <= radius,
    });
    run.iterationsLeft -= finder.moves - before;
    if (verdict.kind === "none") recordRefutation(run, rule, radius, verdict);
    if (verdict.kind !== "cover") {
      if (run.upperBound > radius) stride /= 3;
      else if (run.best) finder.moveTo(rule.toColumns(run.best));
    }
    yield 1;
  }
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
    const gap = top === Infinity ? 1 : 1 - run.lowerBound / top;
    if (top < run.upperBound && !(gap > precision)) return;
    const outright = top === run.upperBound && gap <= outrightGap;
    const radius = radiusBetween(run.lowerBound, top, outright ? 1 : 0.5);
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
  begin(run, finder);
  yield 100;
  for (const stage of STAGES) yield* bisect(run, finder, stage);
}

/** Search and proof for any variant that a covering rule describes. */
export function coverSolver<S extends Spec>(ruleOf: (run: Run<S>) => CoverRule): Solver<S> {
  return { search: (run) => descend(run, ruleOf(run)), prove: (run) => ascend(run, ruleOf(run)) };
}
