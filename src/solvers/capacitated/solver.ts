import type { CapacitatedSpec } from "../../problems/capacitated";
import type { Solver } from "../../runtime/method";
import { proveCapacitated } from "./capacitated-proof";
import { searchCapacitated } from "./capacitated-search";

/** Lists of the pairs in reach, from both sides, for the search and for the proof. */
const BYTES_PER_PAIR = 20;
/** About how many centers a client has in reach at the widest radius that the search tries. */
const CENTERS_IN_REACH = 25;

export const capacitatedSolver: Solver<CapacitatedSpec> = {
  search: searchCapacitated,
  prove: proveCapacitated,
  bytesNeeded: ({ clients, sites }, { p, forbidden }) =>
    BYTES_PER_PAIR * clients.count * (sites.count - forbidden.length) * Math.min(1, CENTERS_IN_REACH / p),
};
