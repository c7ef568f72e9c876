import { groupBy, least, mean, median, type ScoredRun } from "./scores";
import { pairTests } from "./significance";

/** One method's runs on one problem, or on all. */
export interface MethodSummary {
  readonly method: string;
  readonly runs: number;
  readonly failed: number;
  readonly proved: number;
  readonly bestGap: number;
  readonly meanGap: number;
  readonly hitRate: number;
  readonly secondsToTarget: number;
  readonly seconds: number;
  /** Against the method with the least mean gap, which itself has NaN. */
  readonly pValue: number;
}

export interface ProblemSummary
  extends MethodSummary,
    Pick<ScoredRun, "problem" | "bestKnown" | "target" | "source"> {
  readonly best: number;
  readonly mean: number;
}

const completed = (runs: readonly ScoredRun[]): ScoredRun[] =>
  runs.filter(({ status }) => status !== "failed");

/** A failed run is a miss, and is left out of the means. Problems weigh alike in the gaps. */
function measures(runs: readonly ScoredRun[]): Omit<MethodSummary, "pValue"> {
  const done = completed(runs);
  const gapped = groupBy(
    done.filter(({ gap }) => !Number.isNaN(gap)),
    ({ problem }) => problem,
  );
  const gaps = [...gapped.values()].map((group) => group.map(({ gap }) => gap));
  return {
    method: runs[0].method,
    runs: runs.length,
    failed: runs.length - done.length,
    proved: runs.filter(({ secondsToProof }) => secondsToProof < Infinity).length,
    bestGap: mean(gaps.map(least)),
    meanGap: mean(gaps.map(mean)),
    hitRate: runs.filter(({ secondsToTarget }) => secondsToTarget < Infinity).length / runs.length,
    secondsToTarget: median(runs.map(({ secondsToTarget }) => secondsToTarget)),
    seconds: mean(done.map(({ seconds }) => seconds)),
  };
}

export function summariseMethods(runs: readonly ScoredRun[]): MethodSummary[] {
  const rows = [...groupBy(runs, ({ method }) => method).values()].map(measures);
  const [leader] = rows
    .filter(({ meanGap }) => !Number.isNaN(meanGap))
    .sort((a, b) => a.meanGap - b.meanGap || 0);
  const tests = pairTests(runs, "objective").filter(({ method, versus }) =>
    [method, versus].includes(leader?.method),
  );
  return rows.map((row) => {
    const test =
      row === leader ? undefined : tests.find(({ method, versus }) => [method, versus].includes(row.method));
    return { ...row, pValue: test?.adjusted ?? Number.NaN };
  });
}

export function summariseProblems(runs: readonly ScoredRun[]): ProblemSummary[] {
  return [...groupBy(runs, ({ problem }) => problem).values()].flatMap((group) => {
    const { problem, bestKnown, target, source } = group[0];
    return summariseMethods(group).map((row) => {
      const objectives = completed(group).flatMap((run) => (run.method === row.method ? run.objective : []));
      const best = objectives.length > 0 ? least(objectives) : Number.NaN;
      return { ...row, problem, bestKnown, target, source, best, mean: mean(objectives) };
    });
  });
}
