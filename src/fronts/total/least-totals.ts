import { range } from "../../common/numbers";
import type { Plan } from "../../problems/variant";
import { runCrew } from "../../runtime/crew";
import type { Geometry } from "../../space/geometry";
import type { TotalReply, TotalsInput } from "./lower-totals";
import type { TotalTask } from "./total-search";

export interface LeastTotal {
  /** Absent if nothing better was found. */
  plan?: Plan;
  /** Whether no plan within the caps has a lower total. */
  proved: boolean;
}

export interface TotalLimits {
  readonly timeLimit: number;
  readonly threads: number;
  readonly signal?: AbortSignal;
}

/** Minimises the total distance of each task on worker threads. */
export async function leastTotals(
  geometry: Geometry,
  tasks: readonly TotalTask[],
  { timeLimit, threads, signal }: TotalLimits,
): Promise<LeastTotal[]> {
  const results = tasks.map((): LeastTotal => ({ proved: false }));
  if (tasks.length === 0) return results;
  const count = Math.min(threads, tasks.length);
  const { failures } = await runCrew<never, TotalReply>({
    program: "front",
    inputs: range(count).map(
      (thread): TotalsInput => ({
        job: "totals",
        geometry,
        tasks: [...tasks.entries()].filter(([index]) => index % count === thread),
      }),
    ),
    timeLimit,
    signal,
    onMessage: ({ index, ...news }) => void Object.assign(results[index], news),
  });
  for (const { message } of failures)
    process.emitWarning(`A solver thread died: ${message}`, "PCenterWarning");
  return results;
}
