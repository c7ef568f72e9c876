import { range } from "../../common/numbers";
import { type Strides, strideDown } from "../../engines/stride-down";
import type { SpecWithP } from "../../problems/variant";
import { PAUSE_EFFORT, type Steps } from "../../runtime/method";
import type { Run } from "../../runtime/run";
import { NearestOpen } from "../../space/nearest-open";
import { CenterRule } from "../center/center-rule";
import { countedAmounts } from "./counted-amounts";
import { WAITING } from "./loading";
import { offerAssignment, ruleOut } from "./offer-assignment";
import { type PackingDraft, PackingSearch } from "./packing-search";
import { type PairsInReach, reachWithin } from "./pairs-in-reach";

const STRIDES: Strides = { first: 0.2, least: 0.01 };
const STRIDING_MOVES_PER_CLIENT = 20;
const CLIMBING_STEPS = 5;
/** Weights start afresh after this many moves per client. */
const MOVES_PER_WEIGHTING = 200;

/** Farthest-first centers, and each client on the nearest one with room, largest demand first. */
function* firstDraft(run: Run<SpecWithP>): Steps<PackingDraft> {
  const { distances, spec } = run;
  const { demand, capacity } = countedAmounts(distances.geometry);
  const p = Math.min(spec.p, distances.siteCount - spec.forbidden.length);
  const centers = new CenterRule(distances, { ...spec, p }).complete(spec.open, run.random);
  const spare = capacity.slice();
  const assignment = new Int32Array(demand.length).fill(WAITING);
  for (const [turn, client] of range(demand.length)
    .sort((a, b) => demand[b] - demand[a])
    .entries()) {
    let least = Infinity;
    for (const site of centers) {
      const length = demand[client] <= spare[site] ? distances.between(client, site) : Infinity;
      if (length >= least) continue;
      least = length;
      assignment[client] = site;
    }
    if (least < Infinity) spare[assignment[client]] -= demand[client];
    if (turn % 1024 === 1023) yield 10 * p;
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
function* climb(run: Run<SpecWithP>, { centers }: PackingDraft): Steps {
  const nearest = new NearestOpen(run.distances);
  nearest.setCenters(centers);
  let radius = nearest.length.reduce((most, length) => Math.max(most, length), 0);
  for (let step = 0; step < CLIMBING_STEPS && radius < (1 - STRIDES.first) * run.upperBound; step++) {
    if (radius >= run.lowerBound && run.iterationsLeft > 0) {
      yield* tryRadius(run, radius, { centers }, STRIDING_MOVES_PER_CLIENT);
    }
    radius /= 1 - STRIDES.first;
  }
}

/** Searches for ever smaller radii: in strides while plans come easily, then one distance at a time. */
export function* searchCapacitated(run: Run<SpecWithP>): Steps {
  const draft = run.best ?? (yield* firstDraft(run));
  yield* climb(run, draft);
  yield* strideDown(run, STRIDES, (radius, striding) =>
    tryRadius(run, radius, run.best ?? draft, striding ? STRIDING_MOVES_PER_CLIENT : Infinity),
  );
}
