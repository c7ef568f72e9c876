import { evaluate } from "../../problems/evaluate";
import type { SecondPreferredSpec, TwinPlan } from "../../problems/second-preferred";
import type { Solver, Steps } from "../../runtime/method";
import { TRIPS } from "../backup/next-center";
import { searchHalves } from "../backup/paired-plans";
import { searchPools } from "../backup/radius-search";
import { boundTrips } from "../backup/relaxations";
import { cutShort } from "../side-run";
import { type PreferredRun, provePreferred } from "./prove";
import { Routes } from "./routes";
import { searchPreferred } from "./search";

/** Lengths, first ranks and shortest routes, for the search and for the proof. */
const BYTES_PER_PAIR = 48;
/** Up to so many users the tree starts at once, and up to so many there are tables of all pairs and a tree at all. */
const MOST_USERS = { small: 400, exact: 1500 };
/** Rough microseconds for the bounds, where the tree is waiting. */
const BOUND_EFFORT = 10_000_000;

/** Users who go by distance make the trips of the p-next problem, but for ties. Twins are pairs at no distance. */
function* searchByDistance(run: PreferredRun): Steps {
  const { distances, spec } = run;
  if (spec.twins) {
    return yield* searchHalves(run, (centers) => {
      const plan: TwinPlan = { centers, twins: centers.slice(0, spec.p - centers.length) };
      run.offer(plan, evaluate(distances, spec, plan));
    });
  }
  yield* TRIPS.start(run);
  yield* searchPools(run, TRIPS.criterion);
}

/** Whether the plans of `searchByDistance` exist, and suit the users. */
function goesByDistance({ distances, spec }: PreferredRun): boolean {
  const fits = distances.siteCount - spec.forbidden.length >= spec.p && 2 * spec.open.length <= spec.p;
  return fits && !spec.accepted && !spec.ranks;
}

export function secondPreferredSolverWithin({
  small,
  exact,
}: typeof MOST_USERS): Solver<SecondPreferredSpec> {
  return {
    search(run) {
      const { distances, spec } = run;
      if (distances.clientCount > small && goesByDistance(run)) return searchByDistance(run);
      return searchPreferred(run, new Routes(distances, spec, distances.clientCount <= exact));
    },
    *prove(run) {
      const { distances, spec } = run;
      if (distances.clientCount > exact) return yield* boundTrips(run, spec.twins);
      if (distances.clientCount > small) yield* cutShort(boundTrips(run, spec.twins), BOUND_EFFORT);
      yield* provePreferred(run, new Routes(distances, spec));
    },
    bytesNeeded: ({ sites }, { twins }) =>
      sites.count > exact ? 0 : BYTES_PER_PAIR * sites.count ** 2 * (twins ? 2 : 1),
  };
}

export const secondPreferredSolver = secondPreferredSolverWithin(MOST_USERS);
