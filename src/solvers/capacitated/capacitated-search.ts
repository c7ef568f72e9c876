import { type Attempt, type Strides, strideDown } from "../../engines/stride-down";
import type { SpecWithP } from "../../problems/variant";
import { PAUSE_EFFORT, type Steps } from "../../runtime/method";
import type { Run } from "../../runtime/run";
import { CenterRule } from "../center/center-rule";
import { countedAmounts } from "./counted-amounts";
import { attemptByAnnealing } from "./crowded/crowded-search";
import { isCrowded, MOST_LISTED_PAIRS } from "./crowded/crowding";
import { WAITING } from "./loading";
import { offerAssignment, RANKED_CENTERS, ruleOut } from "./offer-assignment";
import { type PackingDraft, PackingSearch } from "./packing-search";
import { type PairsInReach, reachWithin } from "./pairs-in-reach";

const STRIDES: Strides = { first: 0.2, least: 0.01 };
const STRIDING_MOVES_PER_CLIENT = 20;
const CLIMBING_STEPS = 5;
/** Weights start afresh after this many moves per client. */
const MOVES_PER_WEIGHTING = 200;

/** These centers, and as many more as may open, farthest first. */
function spreadCenters({ distances, spec, random }: Run<SpecWithP>, centers: readonly number[]): number[] {
  const p = Math.min(spec.p, distances.siteCount - spec.forbidden.length);
  return new CenterRule(distances, { ...spec, p }).complete(centers, random);
}

/** Farthest-first centers, and each client on the nearest one with room, largest demand first. */
function* firstDraft(run: Run<SpecWithP>): Steps<PackingDraft> {
  const { distances, spec } = run;
  const { demand, capacity, largestFirst } = countedAmounts(distances.geometry);
  const centers = spreadCenters(run, spec.open);
  const ranked = distances.nearestCenters(centers, Math.min(centers.length, RANKED_CENTERS));
  const spare = capacity.slice();
  const assignment = new Int32Array(demand.length).fill(WAITING);
  for (const [turn, client] of largestFirst.entries()) {
    const hasRoom = (site: number): boolean => demand[client] <= spare[site];
    const site =
      ranked.centersOf(client).find(hasRoom) ??
      centers.find((center) => hasRoom(center) && distances.unweighted(client, center) < Infinity);
    if (site !== undefined) spare[site] -= demand[client];
    assignment[client] = site ?? WAITING;
    if (turn % 1024 === 1023) yield 1000;
  }
  if (!assignment.includes(WAITING)) offerAssignment(run, assignment);
  return { centers, assignment };
}

/** Between 1 and 2, so that of two clients that have waited alike the smaller is left out. */
function firstWeights({ demand }: PairsInReach): Float64Array {
  const largest = demand.reduce((most, amount) => Math.max(most, amount), Number.MIN_VALUE);
  return demand.map((amount) => 1 + amount / largest);
}

/** Searches one radius until any thread has a plan within it, or the moves are used up. */
function* pack(run: Run<SpecWithP>, reach: PairsInReach, start: PackingDraft, moves: number): Steps {
  let draft = start;
  for (let left = moves; left > 0 && run.iterationsLeft > 0; ) {
    const search = new PackingSearch(reach, draft, firstWeights(reach), run.random);
    const { loading } = search;
    let paused = 0;
    for (let age = MOVES_PER_WEIGHTING * reach.clients.length; age > 0 && loading.waitingCount > 0; age--) {
      if (left-- <= 0 || run.iterationsLeft <= 0) return;
      run.iterationsLeft--;
      search.step();
      if (search.effort - paused < PAUSE_EFFORT) continue;
      yield search.effort - paused;
      paused = search.effort;
      if (run.upperBound <= reach.radius || run.lowerBound > reach.radius) return;
    }
    yield search.effort - paused + reach.pairCount / 100;
    if (loading.waitingCount === 0 && offerAssignment(run, loading.siteOf)) return;
    // A plan that fresh sums refuse is taken apart, or it would be found again at once.
    draft = { centers: search.centers, assignment: loading.waitingCount > 0 ? loading.siteOf : undefined };
  }
}

function* tryRadius(run: Run<SpecWithP>, radius: number, draft: PackingDraft, movesPerClient: number): Steps {
  const reach = yield* reachWithin(run.distances, run.spec, radius);
  if (reach.sitesOf.some((sites) => sites.length === 0)) ruleOut(run, radius);
  else yield* pack(run, reach, draft, movesPerClient * reach.clients.length);
  yield 50;
}

/** A greedy plan sends its last clients far. Climbing from the radius without capacities skips the way back. */
function* climb(run: Run<SpecWithP>, centers: readonly number[], attempt: Attempt): Steps {
  const { distances } = run;
  const { lengths } = distances.nearestCenters(centers);
  let radius = lengths.reduce((most, length, client) => Math.max(most, distances.weigh(client, length)), 0);
  for (let step = 0; step < CLIMBING_STEPS && radius < (1 - STRIDES.first) * run.upperBound; step++) {
    if (radius >= run.lowerBound && run.iterationsLeft > 0) yield* attempt(radius, true);
    radius /= 1 - STRIDES.first;
  }
}

export function* searchCapacitated(run: Run<SpecWithP>): Steps {
  const draft = run.best ?? (yield* firstDraft(run));
  const { centers } = draft;
  const { clientCount, siteCount } = run.distances;
  const packOn = (radius: number, some = centers): Steps =>
    tryRadius(run, radius, { centers: some }, STRIDING_MOVES_PER_CLIENT);
  if (isCrowded(clientCount, run.spec)) {
    const repack = clientCount * siteCount <= MOST_LISTED_PAIRS ? packOn : undefined;
    const attempt = attemptByAnnealing(run, spreadCenters(run, centers), repack);
    yield* climb(run, centers, attempt);
    return yield* strideDown(run, STRIDES, attempt);
  }
  yield* climb(run, centers, (radius) => packOn(radius));
  yield* strideDown(run, STRIDES, (radius, striding) =>
    tryRadius(run, radius, run.best ?? draft, striding ? STRIDING_MOVES_PER_CLIENT : Infinity),
  );
}
