import type { SecondPreferredSpec } from "../../problems/second-preferred";
import type { Solver } from "../../runtime/method";
import { provePreferred } from "./prove";
import { Routes } from "./routes";
import { searchPreferred } from "./search";

/** Lengths, first ranks and shortest routes, for the search and for the proof. */
const BYTES_PER_PAIR = 48;

export const secondPreferredSolver: Solver<SecondPreferredSpec> = {
  search: (run) => searchPreferred(run, new Routes(run.distances, run.spec)),
  prove: (run) => provePreferred(run, new Routes(run.distances, run.spec)),
  bytesNeeded: ({ sites }, { twins }) => BYTES_PER_PAIR * sites.count ** 2 * (twins ? 2 : 1),
};
