/** The settings of the exact methods. Each method takes only those that name it. */
export interface ExactMethodParameters {
  /**
   * `double-bound`: which two radii each step tests. 1 takes the middle and the last, 2 the middle and the
   * last but one, 3 the thirds. DB solves one model for both, DBR a cover for each. Default "DBR2".
   */
  variation?: "DBR2" | "DBR1" | "DBR3" | "DB1" | "DB2" | "DB3";
  /** `double-bound`: the bound to start from. Default "LB2"; the paper takes "LB*" for large instances. */
  firstBound?: "LB2" | "LB*";
  /** `two-step`: the model that it relaxes and then solves. Default "cp1". */
  formulation?: "cp1" | "cp2" | "classic" | "radius" | "p3" | "p4";
  /** `projection`: cut on a growing set of clients (default), or on the most violated of all. */
  separation?: "fixedCustomer" | "maxViolated";
  /** `projection`: the most cuts in a round, or with "fixedCustomer" the most new clients. Default 100. */
  cutsPerRound?: number;
  /** The most LP rounds before branching: 1000 in `projection`, 100 in `mip-apc1` and `mip-apc2`, 150 in `mip-f1`. */
  rounds?: number;
  /** Branch after this many rounds without a better LP value: 100 in `projection`, 5 in `mip-f1`. */
  stalls?: number;
  /** `projection` with "fixedCustomer": admit many clients after this many rounds without gain. Default 5. */
  stallsBeforeGrowth?: number;
  /** `three-level`: 1 (default) runs exact steps and then the neighbourhood search, 2 alternates them. */
  strategy?: 1 | 2;
  /** `three-level`: the time limit of one step. Default 2400. */
  stepSeconds?: number;
  /** `three-level` with strategy 1: the length of the first phase. Default 1000. */
  firstPhaseSeconds?: number;
  /** `mip-apc1`, `mip-apc2` and `mip-f1` to `mip-f3`: how many greedy starts give the first plan. Default 10. */
  starts?: number;
  /** `mip-f1`: how many clients get a lifted cut in a round. Default 20. */
  liftedClients?: number;
  /** `mip-f3`: tie a site to each subset that holds it (default), or to their sum, which is F3-V. */
  linking?: "each" | "sum";
}
