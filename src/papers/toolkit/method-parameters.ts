/** The settings of the papers' methods. Each method takes only those that name it. */
export interface MethodSettings {
  /** `interchange`: further descents from random plans. Default 0. */
  restarts?: number;
  /** `tabu`: 1 only keeps closed sites from returning (TS-1); 2 (default) also keeps new centers open (TS-2). */
  tabuLists?: 1 | 2;
  /** `vns` and `parallel-vns`: the most swaps in one shake, the papers' k_max. Default p. */
  largestShake?: number;
  /** `grasp-pr`: the chance that a construction step helps the worst-served client. Default 0.7. */
  greediness?: number;
  /** `grasp-pr`: the moves of one tabu search. Default 10000. */
  tabuDepth?: number;
  /** `grasp-pr`: the plans kept for relinking. Default 10. */
  poolSize?: number;
  /** `grasp-pr`: how many plans it constructs before it ends. Default 10000. */
  constructions?: number;
  /** How much of a relinking path is walked: 0.5 in `grasp-pr`, 0.92 in `brkga`. */
  pathShare?: number;
  /** `plateau` on `alphaNeighbor` and `nextCenter`: how many of the largest costs rank a plan. Default 3. */
  keyLength?: number;
  /** `grasp-so`: 0 constructs greedily and 1 at random. "random" (default) draws it for each construction. */
  randomness?: number | "random";
  /** `grasp-so`: the moves for which a closed center stays closed, as a share of p. Default 0.1. */
  tenureShare?: number;
  /** `grasp-so`: a tabu search ends after this many moves without gain. Default 20. */
  idleMoves?: number;
  /** `grasp-so`: the most extra centers in an oscillation, as a share of p. Default 0.2. */
  oscillationShare?: number;
  /** `grasp-so`: whether an oscillation inserts, and then removes, greedily or at random. Default "GR". */
  oscillation?: "GR" | "GG" | "RG" | "RR";
  /** `wts`: weights grow only while at most this many clients are over the target. Default 5. */
  weightingThreshold?: number;
  /** `brkga`: how a new best plan is improved. It also picks the paper's defaults for the rest. Default "best". */
  localSearch?: "best" | "first" | "none";
  /** `brkga`: the share of the closed sites that a local search step tries. Default 0.45. */
  searchShare?: number;
  /** `brkga`: the number of chromosomes. Default 4000. */
  population?: number;
  /** `brkga`: the share of the population that survives a generation. Default 0.27. */
  eliteShare?: number;
  /** `brkga`: the share of the population that is drawn anew in each generation. Default 0.22. */
  mutantShare?: number;
  /** `brkga`: the parents of a child. Default 6. */
  parents?: number;
  /** `brkga`: how many of the parents are elite. Default 4. */
  eliteParents?: number;
  /** `brkga`: the parent of rank r passes on a gene with weight r to the power of minus this. Default 2. */
  bias?: number;
  /** `brkga`: the share of site pairs that two chromosomes must order differently to be relinked. Default 0.2. */
  relinkDistance?: number;
  /** `brkga`: generations without a new best between relinkings. Default 120. */
  relinkAfter?: number;
  /** `brkga`: generations without gain in the population between shakes. Default 85. */
  shakeAfter?: number;
  /** `brkga`: a strong shake comes after this many times `shakeAfter` without a new best. Default 1.76. */
  strongShakeFactor?: number;
  /** `brkga`: a reset comes after this many times the wait for a strong shake. Default 1.87. */
  resetFactor?: number;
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
  /** The most LP rounds before branching: 1000 in `projection`, 100 in `mip-apc1` and `mip-apc2`, 150 in `mip-f1`, 0 in `mip-f3`. */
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
  /** `mip-apc1`: whether to cut off assignments that pass over a nearer center, as in 1HSVLO. Default false. */
  closestAssignment?: boolean;
  /** `mip-f3`: tie a site to each subset that holds it (default), or to their sum, which is F3-V. */
  linking?: "each" | "sum";
  /** Capacitated `lagrangean`: the most demand served ("D1"), the fewest centers ("D2"), or "both" (default). */
  dual?: "both" | "D1" | "D2";
  /** Capacitated `lagrangean` and `binary-search`: the most subgradient steps per radius. Default 500. */
  subgradientSteps?: number;
  /** Capacitated `binary-search`: bisect the radii that the bounds leave (default), or step up through them. */
  order?: "binary" | "sequential";
  /** `scenario-generation`: the master problem. Default "RF5"; one stage needs "RF1", its default. */
  master?: "RF1" | "RF2" | "RF3" | "RF4" | "RF5";
  /** Second-preferred `greedy`: each user starts from its k-th shortest route length. Default 1. */
  routeLevel?: number;
  /** `mip-t`, `mip-s`, `mip-r`: whether to run `greedy` first and use its bound to shrink the model. Default true. */
  preprocess?: boolean;
  /** `mip-t`, `mip-s`, `mip-r`: whether to use the paper's lifted rows. Default true. */
  lifted?: boolean;
  /** `mip-r`: whether to add a route's row only once a solution breaks it. Default: if the whole model is too large. */
  rowsOnDemand?: boolean;
}
