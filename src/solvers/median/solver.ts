import type { AlphaNeighborMedianSpec } from "../../problems/alpha-neighbor-median";
import type { Solver } from "../../runtime/method";
import { reachBytes } from "../backup/near-sites";
import { proveMedian } from "./median-proof";
import { MedianSearch } from "./median-search";

export const alphaNeighborMedianSolver: Solver<AlphaNeighborMedianSpec> = {
  search: (run) => new MedianSearch(run).search(),
  prove: proveMedian,
  bytesNeeded: ({ geometry }, { p, alpha }) =>
    reachBytes(geometry.clientCount, geometry.siteCount, alpha / p),
};
