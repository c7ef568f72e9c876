import type { AlphaNeighborMedianSpec } from "../../problems/alpha-neighbor-median";
import { reachBytes } from "../backup/reach";
import { proveMedian } from "../median/median-proof";
import { MedianSearch } from "../median/median-search";
import type { Solver } from "../method";

export const alphaNeighborMedianSolver: Solver<AlphaNeighborMedianSpec> = {
  search: (run) => new MedianSearch(run).search(),
  prove: proveMedian,
  bytesNeeded: ({ geometry }, { p, alpha }) =>
    reachBytes(geometry.clientCount, geometry.siteCount, alpha / p),
};
