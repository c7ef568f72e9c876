import type { CapacitatedSpec } from "../../problems/capacitated";
import { proveCapacitated } from "../capacitated/prove";
import { searchCapacitated } from "../capacitated/search";
import type { Solver } from "../method";

/** Lists of the pairs in reach, from both sides, for the search and for the proof. */
const BYTES_PER_PAIR = 20;

export const capacitatedSolver: Solver<CapacitatedSpec> = {
  search: searchCapacitated,
  prove: proveCapacitated,
  // A first plan can be poor, and then nearly every pair is within its radius.
  bytesNeeded: ({ clients, sites }, { forbidden }) =>
    BYTES_PER_PAIR * clients.count * (sites.count - forbidden.length),
};
