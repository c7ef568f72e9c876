export interface Answer {
  /** "infeasible" includes "nothing within the cutoff". "stopped" is a limit or a failure, and proves only `bound`. */
  readonly status: "optimal" | "infeasible" | "stopped";
  /** The best solution, if there is one within the cutoff. */
  readonly values?: Float64Array;
  /** Of `values`, or Infinity. */
  readonly objective: number;
  /**
   * No solution is below this, and it is never above the cutoff. An LP's is recomputed from its duals, and holds as
   * it is. A MILP's holds up to the solver's tolerances. Proofs rest on this, not on `objective`.
   */
  readonly bound: number;
  /** Of an LP solved to optimality. */
  readonly rowDuals?: Float64Array;
  readonly reducedCosts?: Float64Array;
  /** For a task to yield. */
  readonly effort: number;
}

export interface MilpOptions {
  /** Polled during the solve. */
  shouldStop?: () => boolean;
  /** Only solutions with an objective of at most this are wanted. Leave it some slack. */
  cutoff?: number;
  /** Stop at the first solution within the cutoff. */
  firstSolution?: boolean;
  /** A reproducible limit, unlike time. */
  nodeLimit?: number;
  /** Another one, in the units of `Answer.effort`. */
  effortLimit?: number;
  start?: Float64Array;
  /** Sees each better solution within the cutoff. */
  onSolution?: (values: Float64Array, objective: number) => void;
  /** Sees the dual bound as it rises. */
  onBound?: (bound: number) => void;
  /** Further HiGHS options. They stay set for the session. */
  highsOptions?: Readonly<Record<string, boolean | number | string>>;
}
