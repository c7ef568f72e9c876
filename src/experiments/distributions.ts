import { groupBy, least, type Measure, ROUNDING, type ScoredRun } from "./scores";

/** A method's values in rising order. Infinity stands for never. */
export interface Distribution {
  readonly method: string;
  readonly values: readonly number[];
}

function distributions(
  methods: readonly string[],
  runs: readonly ScoredRun[],
  measureOf: (run: ScoredRun) => number,
): Distribution[] {
  const groups = groupBy(runs, ({ method }) => method);
  return methods.map((method) => ({
    method,
    values: [...Float64Array.from(groups.get(method) ?? [], measureOf).sort()],
  }));
}

/** Each run's ratio to the best on its problem and seed (Dolan and Moré 2002), where every method has run. */
export function performanceRatios(
  methods: readonly string[],
  runs: readonly ScoredRun[],
  measure: Measure,
): Distribution[] {
  const ratios = new Map<ScoredRun, number>();
  for (const rivals of groupBy(runs, ({ problem, seed }) => `${seed} ${problem}`).values()) {
    const best = least(rivals.map((run) => run[measure]));
    for (const run of rivals.length === methods.length ? rivals : []) {
      const tied = run[measure] <= best * (1 + ROUNDING);
      ratios.set(run, best === Infinity ? Infinity : tied ? 1 : run[measure] / best);
    }
  }
  return distributions(methods, [...ratios.keys()], (run) => ratios.get(run) as number);
}

export function timesToTarget(methods: readonly string[], runs: readonly ScoredRun[]): Distribution[] {
  return distributions(methods, runs, ({ secondsToTarget }) => secondsToTarget);
}
