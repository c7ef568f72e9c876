import { groupBy, type Measure, mean, median, ROUNDING, type ScoredRun } from "./scores";
import { holm, signedRankTest } from "./signed-rank";

export type Pairing = "problems" | "runs";

export interface PairTest {
  readonly method: string;
  readonly versus: string;
  readonly over: Pairing;
  /** The pairs in which `method` did better, as well, and worse. */
  readonly wins: number;
  readonly ties: number;
  readonly losses: number;
  /** The method that the ranks favour, significantly or not. Empty if they balance. */
  readonly ahead: string;
  readonly pValue: number;
  readonly adjusted: number;
}

/** It ranks as the ratio does, so that problems of any scale count alike. Never against sometime is the extreme. */
function relativeDifference(one: number, other: number): number {
  if (one === other) return 0;
  const size = 1 - Math.min(one, other) / Math.max(one, other);
  return size <= ROUNDING ? 0 : Math.sign(one - other) * size;
}

function differences(
  own: readonly ScoredRun[],
  others: readonly ScoredRun[],
  measure: Measure,
  over: Pairing,
): number[] {
  const caseOf = ({ problem, seed }: ScoredRun): string => `${seed} ${problem}`;
  const rivals = groupBy(others, caseOf);
  const pairs = own.flatMap((run) => (rivals.get(caseOf(run)) ?? []).map((rival) => [run, rival]));
  const groups = groupBy(pairs, ([run]) => (over === "problems" ? run.problem : caseOf(run)));
  const average = measure === "objective" ? mean : median;
  return [...groups.values()].map((group) =>
    relativeDifference(
      average(group.map(([run]) => run[measure])),
      average(group.map(([, rival]) => rival[measure])),
    ),
  );
}

/** Tests every two methods on the problems and seeds that both have run. */
export function pairTests(runs: readonly ScoredRun[], measure: Measure, pairing?: Pairing): PairTest[] {
  const over = pairing ?? (runs.some(({ problem }) => problem !== runs[0].problem) ? "problems" : "runs");
  const methods = [...groupBy(runs, ({ method }) => method)];
  const tests = methods.flatMap(([method, own], place) =>
    methods.slice(place + 1).map(([versus, others]) => {
      const found = differences(own, others, measure, over);
      const [wins, ties, losses] = [-1, 0, 1].map(
        (sign) => found.filter((value) => Math.sign(value) === sign).length,
      );
      const { pValue, direction } = signedRankTest(found);
      return { method, versus, over, wins, ties, losses, ahead: [method, "", versus][direction + 1], pValue };
    }),
  );
  const adjusted = holm(tests.map(({ pValue }) => pValue));
  return tests.map((test, place) => ({ ...test, adjusted: adjusted[place] }));
}
