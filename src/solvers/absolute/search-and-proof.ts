import { justBelow, range } from "../../common/numbers";
import { decide } from "../../engines/cover/decide-cover";
import { CoverFinder } from "../../engines/cover/finder";
import { radiusToProve } from "../../engines/radius-to-prove";
import { type Strides, strideDown } from "../../engines/stride-down";
import { edgeLength } from "../../problems/absolute-center";
import type { SpecWithP } from "../../problems/variant";
import type { Steps } from "../../runtime/method";
import type { Run } from "../../runtime/run";
import { type Spot, spotsWithin, vertexSpot } from "./edge-points";
import { SpotRule } from "./spot-rule";

/** Offsets are rounded, so radii that differ by less than this share count as equal. */
const ROUNDING = 1e-12;
const STRIDES: Strides = { first: 0.1, least: 0.01 };
const ROUND_EFFORT = 200_000;

type AbsoluteRun = Run<SpecWithP>;

/** The largest radius that would improve on the best plan. */
function belowBest({ upperBound }: AbsoluteRun): number {
  return Math.min(justBelow(upperBound), upperBound * (1 - ROUNDING));
}

/** A finder on the vertices and these spots. It starts from the best plan, and reports to the run. */
function finderOn(run: AbsoluteRun, inside: readonly Spot[]): CoverFinder {
  const { distances, spec, best } = run;
  const { graph } = distances.geometry;
  const own = (best?.edgePoints ?? []).map((point) => ({ ...point, length: edgeLength(graph, point) }));
  const rule = new SpotRule(distances, spec, [
    ...range(distances.siteCount).map(vertexSpot),
    ...own,
    ...inside,
  ]);
  const finder = new CoverFinder(rule, run.random, (columns, objective) => {
    if (objective >= run.upperBound) return;
    const balanced = rule.balanced(columns);
    if (balanced.objective <= objective) run.offer(balanced.plan, balanced.objective);
    else run.offer(rule.toPlan(columns), objective);
  });
  finder.verify(best ? rule.toColumns(best) : rule.forced, Infinity);
  return finder;
}

function ruleOut(run: AbsoluteRun, radius: number, witness: readonly number[]): void {
  const { weighted, graph } = run.distances.geometry;
  if (radius === Number.MAX_VALUE) {
    run.proveInfeasible({ reason: "No plan has a center in every part of the graph.", clients: witness });
  } else if (radius >= belowBest(run)) {
    run.raiseBound(run.upperBound, witness);
  } else {
    // An unweighted radius is half the length of some path.
    const halves = !weighted && graph?.length.every(Number.isInteger);
    run.raiseBound(halves ? (Math.floor(2 * radius) + 1) / 2 : radius, witness);
  }
}

export function* searchAbsolute(run: AbsoluteRun): Steps {
  finderOn(run, []);
  yield 100;
  yield* strideDown(run, STRIDES, function* (aim, inStrides) {
    // The bound is itself ruled out, so a stride that ends there would learn nothing.
    const striding = inStrides && aim > run.lowerBound;
    const radius = striding ? aim : belowBest(run);
    const finder = finderOn(run, yield* spotsWithin(run.distances, run.spec, radius));
    const abandon = (): boolean => run.upperBound <= radius;
    for (let going = true; going && run.iterationsLeft > 0 && !abandon(); ) {
      const before = finder.moves;
      const effort = striding ? ROUND_EFFORT / 20 : ROUND_EFFORT;
      const verdict = yield* finder.find(radius, { effort, moves: run.iterationsLeft, abandon });
      run.iterationsLeft -= finder.moves - before;
      if (verdict.kind === "none") ruleOut(run, radius, verdict.witness);
      going = !striding && verdict.kind === "unknown";
      yield finder.buildEffort;
    }
  });
}

/** Bisects the radius, each time on the spots of that radius. */
export function* proveAbsolute(run: AbsoluteRun): Steps {
  finderOn(run, []);
  yield ROUND_EFFORT / 20;
  while (run.lowerBound < run.upperBound) {
    const radius = Math.min(radiusToProve(run), belowBest(run));
    const finder = finderOn(run, yield* spotsWithin(run.distances, run.spec, radius));
    const abandon = (): boolean => run.isOver() || run.upperBound <= radius;
    const verdict = yield* decide(finder, radius, { upTo: "milp", abandon, patience: ROUND_EFFORT / 10 });
    if (verdict.kind === "none") ruleOut(run, radius, verdict.witness);
    yield finder.buildEffort;
  }
}
