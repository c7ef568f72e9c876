import type { SpecWithP } from "../../problems/variant";
import { exact } from "../toolkit/exact/exact-method";
import { farthestFirst, randomClient } from "../toolkit/exact/greedy-starts";
import type { Proof } from "../toolkit/exact/proof";
import type { Reach } from "../toolkit/exact/sorted-reach";
import type { Chosen } from "../toolkit/parameter-reader";
import { narrowBracket } from "./three-level-step";

type Keys = "strategy" | "stepSeconds" | "firstPhaseSeconds";

/** Exact steps between the bound and `to`, until that interval is empty or a step runs out of time. */
function searchExactly(proof: Proof<SpecWithP>, reach: Reach, to: number, timeLeft: () => number): void {
  while (!proof.isOver() && proof.run.lowerBound <= to) {
    const from = narrowBracket(proof, reach, { from: proof.run.lowerBound, to, seconds: timeLeft() });
    if (from === undefined) return;
    proof.raise(from);
  }
}

/** Steps near the best plan, until one improves it. Returns whether one did. */
function searchNearBest(proof: Proof<SpecWithP>, reach: Reach, seconds: number): boolean {
  const before = proof.run.upperBound;
  let from: number | undefined = proof.run.lowerBound;
  while (from !== undefined && from < before && proof.run.upperBound === before && !proof.isOver()) {
    from = narrowBracket(proof, reach, { from, to: before, seconds, nearBest: true });
  }
  return proof.run.upperBound < before;
}

function firstStrategy(proof: Proof<SpecWithP>, reach: Reach, parameters: Chosen<Keys>): void {
  const { run } = proof;
  const { stepSeconds, firstPhaseSeconds } = parameters;
  const end = performance.now() / 1000 + firstPhaseSeconds;
  searchExactly(proof, reach, Infinity, () => end - performance.now() / 1000);
  // The upper end then climbs through the multiples of the largest power of ten that the interval holds.
  let stride = 10 ** Math.floor(Math.log10(run.upperBound));
  while (
    stride < Infinity &&
    stride * Math.ceil(run.lowerBound / stride) >= run.upperBound &&
    !proof.isOver()
  )
    stride /= 10;
  for (
    let to = stride * Math.ceil(run.lowerBound / stride);
    to < run.upperBound && to + stride > to;
    to += stride
  ) {
    searchExactly(proof, reach, to, () => stepSeconds);
  }
  searchExactly(proof, reach, Infinity, () => stepSeconds);
  while (searchNearBest(proof, reach, stepSeconds));
}

/** Narrows the radius by a model that knows only three distances: two thresholds, and beyond. */
export const threeLevel = exact<SpecWithP, Keys>({
  parameters: (read) => ({
    strategy: read.oneOf("strategy", 1, 2),
    stepSeconds: read.seconds("stepSeconds", 2400),
    firstPhaseSeconds: read.seconds("firstPhaseSeconds", 1000),
  }),
  solve(proof, parameters) {
    proof.offer(farthestFirst(proof, randomClient(proof)).plan);
    const reach = proof.reach();
    proof.raise(reach.atLeast(0));
    if (parameters.strategy === 1) firstStrategy(proof, reach, parameters);
    else {
      do searchExactly(proof, reach, Infinity, () => parameters.stepSeconds);
      while (searchNearBest(proof, reach, parameters.stepSeconds));
    }
  },
});
