import type { AlphaNeighborMedianSpec } from "../../problems/alpha-neighbor-median";
import type { Solver, Steps } from "../../runtime/method";
import { Distances } from "../../space/distances";
import type { Geometry } from "../../space/geometry";
import { reachBytes } from "../backup/near-sites";
import type { MedianRun } from "./goal";
import { GroupedBound } from "./grouped-bound";
import { proveMedian } from "./median-proof";
import { MedianSearch } from "./median-search";
import { NearbySearch } from "./nearby-search";

/** Up to so many pairs of a client and a site are worth a table, and lists of near sites may hold so many. */
const MOST_PAIRS = { tabled: 2_500_000, listed: 12_000_000 };
/** Filling a table from a road network may visit this many vertices for each pair that it may hold. */
const VERTICES_PER_PAIR = 20;

function fitsTable({ clientCount, siteCount, space }: Geometry, mostPairs: number): boolean {
  const searched = space.kind === "network" ? Math.min(clientCount, siteCount) * space.graph.vertexCount : 0;
  return Math.max(clientCount * siteCount, searched / VERTICES_PER_PAIR) <= mostPairs;
}

/** The same distances as a matrix. */
function* tabulate(distances: Distances): Steps<Distances> {
  const { geometry, clientCount, siteCount } = distances;
  if (geometry.space.kind === "matrix") return distances;
  const values = new Float64Array(clientCount * siteCount).fill(Infinity);
  const bySite = siteCount <= clientCount;
  for (let line = 0; line < Math.min(clientCount, siteCount); line++) {
    const { places, lengths, count } = bySite
      ? distances.clientsWithin(line, Infinity)
      : distances.sitesWithin(line, Infinity);
    for (let at = 0; at < count; at++)
      values[bySite ? places[at] * siteCount + line : line * siteCount + places[at]] = lengths[at];
    yield count / 15;
  }
  return new Distances({ ...geometry, space: { kind: "matrix", metric: "matrix", values } });
}

function* proveWithoutTable(run: MedianRun, mostListed: number): Steps {
  const { distances, spec } = run;
  const search = new NearbySearch(run);
  const share = spec.alpha / spec.p;
  // A matrix need not obey the triangle inequality, and its lists are no larger than itself.
  const fits = share * distances.clientCount * distances.siteCount <= mostListed;
  if (fits || distances.geometry.space.kind === "matrix") {
    yield* search.improve();
    return yield* proveMedian(run, distances);
  }
  yield* search.begin();
  if (run.best) yield* new GroupedBound(run).raise(Math.ceil(Math.sqrt(mostListed / share)));
}

export function medianSolverWithin(mostPairs: typeof MOST_PAIRS): Solver<AlphaNeighborMedianSpec> {
  return {
    *search(run) {
      if (!fitsTable(run.distances.geometry, mostPairs.tabled)) return yield* new NearbySearch(run).search();
      yield* new MedianSearch(run, yield* tabulate(run.distances)).search();
    },
    *prove(run) {
      if (!fitsTable(run.distances.geometry, mostPairs.tabled))
        return yield* proveWithoutTable(run, mostPairs.listed);
      const distances = yield* tabulate(run.distances);
      yield* new MedianSearch(run, distances).improve();
      yield* proveMedian(run, distances);
    },
    bytesNeeded: ({ geometry: { clientCount, siteCount, space } }, { p, alpha }) =>
      space.kind === "matrix" ? reachBytes(clientCount, siteCount, alpha / p) : 0,
  };
}

export const alphaNeighborMedianSolver = medianSolverWithin(MOST_PAIRS);
