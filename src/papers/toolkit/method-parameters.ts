import { checkChoice, checkInteger, quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import type { MethodParameters } from "../../runtime/run";

/** The settings of the papers' heuristics. Each method takes only those that name it. */
export interface HeuristicParameters {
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
}

type Name = keyof HeuristicParameters;

/** Checks a user's parameters one by one, and gives the default for those left out. */
export class ParameterReader {
  constructor(readonly given: MethodParameters) {}

  whole(name: Name, fallback: number, least: number, most = Infinity): number {
    return checkInteger(name, this.given[name] ?? fallback, least, most);
  }

  real(name: Name, fallback: number, least: number, most: number): number {
    const value = this.given[name] ?? fallback;
    if (typeof value === "number" && value >= least && value <= most) return value;
    throw new InputError(`${name} must be a number from ${least} to ${most}, not ${quote(value)}.`);
  }

  share(name: Name, fallback: number): number {
    return this.real(name, fallback, 0, 1);
  }

  /** The first choice is the default. */
  oneOf<const Choice extends string | number>(name: Name, ...choices: Choice[]): Choice {
    return checkChoice(name, this.given[name] ?? choices[0], choices);
  }
}
