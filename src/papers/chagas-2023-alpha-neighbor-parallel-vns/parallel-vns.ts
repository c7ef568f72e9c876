import type { AlphaNeighborSpec } from "../../problems/alpha-neighbor";
import type { AlphaNeighborMedianSpec } from "../../problems/alpha-neighbor-median";
import type { SpecWithP } from "../../problems/variant";
import type { Run } from "../../runtime/run";
import type { PaperMethod } from "../toolkit/paper";
import { firstPlan, freeSites, randomPlan, without } from "../toolkit/search/first-plans";
import { heuristic, MOVE, type Moves, PAUSE } from "../toolkit/search/heuristic";
import { shakeParameters } from "../toolkit/search/variable-neighborhoods";
import { type Candidate, compareCosts, type Landscape } from "./landscape";
import { RadiusLandscape } from "./radius-landscape";
import { TotalLandscape } from "./total-landscape";

/**
 * Waits for one candidate from every thread, and returns the best. All threads see the same candidates in
 * the same order, so they stay in step. Undefined if none has one, or the run has ended.
 */
function bestOfAllThreads(run: Run, own: Candidate | undefined): Candidate | undefined {
  const { thread, threadCount } = run.settings;
  const candidates = new Array<Candidate | undefined>(threadCount);
  candidates[thread] = own;
  if (threadCount > 1) run.sendNote(own);
  for (let heard = 1; heard < threadCount; heard++) {
    const message = run.waitForNote();
    if (!message) return undefined;
    candidates[message.thread] = message.note as Candidate | undefined;
  }
  return candidates.reduce((best, other) =>
    other && (!best || compareCosts(other.costs, best.costs) < 0) ? other : best,
  );
}

/** Algorithm 2: each thread descends alone from a plan of its own. */
function* firstIncumbent(run: Run<SpecWithP>, landscape: Landscape): Moves<Candidate> {
  let own = landscape.moveTo(run.settings.thread === 0 ? firstPlan(run) : randomPlan(run));
  for (;;) {
    yield PAUSE;
    const better = landscape.bestNeighbor(() => true);
    if (!better) return bestOfAllThreads(run, own) ?? own;
    own = landscape.moveTo(better.centers);
  }
}

/** Algorithm 3: each thread makes random swaps, and the best outcome is taken. */
function shake(run: Run<SpecWithP>, landscape: Landscape, { centers }: Candidate, swaps: number): Candidate {
  const enterers = run.random.shuffle(without(freeSites(run), centers)).slice(0, swaps);
  const leavers = run.random.shuffle(without(centers, run.spec.open)).slice(0, enterers.length);
  const own = landscape.moveTo([...without(centers, leavers), ...enterers.slice(0, leavers.length)]);
  return bestOfAllThreads(run, own) ?? own;
}

/** Algorithm 4: the threads share the entering sites, and all make the best swap. */
function* descendTogether(run: Run, landscape: Landscape, start: Candidate): Moves<Candidate> {
  const { thread, threadCount } = run.settings;
  const isMine = (site: number): boolean => site % threadCount === thread;
  for (let present = landscape.moveTo(start.centers); ; ) {
    const better = bestOfAllThreads(run, landscape.bestNeighbor(isMine));
    if (!better) return present;
    yield MOVE;
    present = landscape.moveTo(better.centers);
  }
}

function parallelVns<S extends SpecWithP>(landscapeOf: (run: Run<S>) => Landscape): PaperMethod<S> {
  return heuristic({
    parallel: true,
    parameters: shakeParameters,
    *search(run: Run<S>, { largestShake }) {
      const landscape = landscapeOf(run);
      let incumbent = yield* firstIncumbent(run, landscape);
      for (let swaps = 1; ; ) {
        yield MOVE;
        const found = yield* descendTogether(run, landscape, shake(run, landscape, incumbent, swaps));
        if (compareCosts(found.costs, incumbent.costs) < 0) [incumbent, swaps] = [found, 1];
        else swaps = (swaps % largestShake) + 1;
      }
    },
  });
}

export const parallelVnsCenter = parallelVns<AlphaNeighborSpec>((run) => new RadiusLandscape(run));
export const parallelVnsMedian = parallelVns<AlphaNeighborMedianSpec>((run) => new TotalLandscape(run));
