import type { AlphaClosestSpec } from "../../problems/alpha-closest";
import type { SpecWithP } from "../../problems/variant";
import type { Solver, Steps } from "../../runtime/method";
import type { Run } from "../../runtime/run";
import { centerSolver } from "../center/solver";
import { DETOUR_ROUNDING, detourOf } from "../detour";
import { allNeighborSolver } from "../fault-tolerant/all-neighbor";
import { cutShort, sideRun } from "../side-run";
import { raiseByRings, sumRings } from "./ring-bound";

/** Rough microseconds for the classic radius, before a stronger bound takes over. */
const CLASSIC_EFFORT = 1_000_000;

/** Proves an easier problem on the same sites, and turns its bounds into the run's. */
function proveAside<S extends SpecWithP>(
  run: Run,
  solver: Solver<S>,
  spec: S,
  convert: (bound: number) => number,
): Steps {
  const p = Math.min(spec.p, run.distances.siteCount - spec.forbidden.length);
  const rounded = run.distances.hasWholeCosts() ? Math.ceil : Number;
  const easier = sideRun(run, { ...spec, p }, (news) => {
    if (news.kind === "bound") run.raiseBound(rounded(convert(news.bound)));
    if (news.kind === "infeasible") run.proveInfeasible(news);
  });
  return solver.prove(easier);
}

/** The most by which a client's second center can be farther than the trip to it, as a conversion of bounds. */
function lessDetour({ distances }: Run): ((bound: number) => number) | undefined {
  const detour = detourOf(distances);
  if (detour === Infinity) return undefined;
  let most = 0;
  for (let client = 0; client < distances.clientCount; client++)
    most = Math.max(most, distances.weigh(client, detour));
  return (bound) => (1 - DETOUR_ROUNDING) * bound - most;
}

/** A sum of alpha lengths is at least alpha times the least. The LP on rings sees the others too. */
export function* boundSums(run: Run<AlphaClosestSpec>): Steps {
  const { alpha } = run.spec;
  const classic = { ...run.spec, variant: "center" } as const;
  if (alpha === 1) return yield* proveAside(run, centerSolver, classic, (bound) => bound);
  const times = (bound: number): number => alpha * bound * (1 - alpha * Number.EPSILON);
  yield* cutShort(proveAside(run, centerSolver, classic, times), CLASSIC_EFFORT);
  yield* raiseByRings(run, sumRings(alpha));
}

/** By the triangle inequality, a trip to two centers is no shorter than the way to the second nearest. */
export function* boundTrips(run: Run<SpecWithP>, twins = false): Steps {
  const convert = lessDetour(run);
  const classic = proveAside(run, centerSolver, { ...run.spec, variant: "center" }, (bound) => bound);
  if (!convert) return yield* classic;
  yield* cutShort(classic, CLASSIC_EFFORT);
  if (twins) yield* raiseByRings(run, [{ inner: 1, outer: 1, innerShare: 0, outerShare: 0.5 }], convert);
  else yield* proveAside(run, allNeighborSolver, { ...run.spec, variant: "allNeighbor", r: 2 }, convert);
}
