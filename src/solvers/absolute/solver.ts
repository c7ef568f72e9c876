import type { AbsoluteCenterSpec } from "../../problems/absolute-center";
import type { Solver } from "../../runtime/method";
import { proveAbsolute, searchAbsolute } from "./search-and-proof";

/** The covering rows, with a few spots per edge, of which a client reaches a part. */
const BYTES_PER_CLIENT_AND_EDGE = 16;

export const absoluteCenterSolver: Solver<AbsoluteCenterSpec> = {
  search: searchAbsolute,
  prove: proveAbsolute,
  bytesNeeded: ({ geometry: { clientCount, graph } }) =>
    BYTES_PER_CLIENT_AND_EDGE * clientCount * (graph?.length.length ?? 0),
};
