import type { CapacitatedSpec } from "../../problems/capacitated";
import type { Solver } from "../../runtime/method";
import { proveCapacitated } from "./capacitated-proof";
import { searchCapacitated } from "./capacitated-search";
import { isCrowded } from "./crowded/crowding";

/** Lists of the pairs in reach, from both sides, for the search and for the proof. */
const BYTES_PER_PAIR = 20;
/** About how many centers a client has in reach at the widest radius that the search tries. */
const CENTERS_IN_REACH = 25;
const BYTES_PER_CROWDED_CLIENT = 1000;

export const capacitatedSolver: Solver<CapacitatedSpec> = {
  search: searchCapacitated,
  prove: proveCapacitated,
  bytesNeeded: ({ clients, sites }, spec) => {
    if (isCrowded(clients.count, spec)) return BYTES_PER_CROWDED_CLIENT * clients.count;
    const pairs = clients.count * (sites.count - spec.forbidden.length);
    return BYTES_PER_PAIR * pairs * Math.min(1, CENTERS_IN_REACH / spec.p);
  },
};
