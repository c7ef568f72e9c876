/** For a MILP that a local search has already failed on: HiGHS's own heuristics would only cost time. */
export const PROOF_OPTIONS = {
  mip_heuristic_effort: 0,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
};
