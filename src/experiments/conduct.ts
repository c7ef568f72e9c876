import { availableParallelism } from "node:os";
import { Batch } from "../analysis/batch";
import type { PosedProblem } from "../analysis/solve-posed";
import { checkInteger, checkKeys, quote } from "../common/checks";
import { InputError } from "../common/errors";
import { withProgressLine } from "../common/progress-line";
import { labelOf, type RunName, schedule } from "./design";
import { checkAddress } from "./queue/connect";
import { dispatch } from "./queue/dispatch";
import { readLog } from "./read-log";
import { type ExperimentData, RunBook } from "./run-book";
import { type ExperimentRun, perform, type Task, taskOf } from "./run-record";
import { checkPath, type Setup } from "./setup";
import { warmUp } from "./warm-up";

export interface RunOptions {
  /** For all runs on this machine together. Default: the number of cores. */
  threads?: number;
  /** A Redis address such as "redis://host:6379". The runs go to the `pcenter worker` processes that use it. */
  queue?: string;
  /** Does only part i of n. The parts may be numbered 0 to n − 1 or 1 to n. */
  shard?: readonly [index: number, count: number];
  /** Other logs of this experiment, such as those of its shards. Their runs are taken over, not done again. */
  merge?: readonly string[];
  /** Aborting it ends the experiment, which still returns its finished runs. */
  signal?: AbortSignal;
  /** Called for each finished run, once it is in the log. It replaces the progress line. */
  onProgress?: (progress: {
    readonly run: ExperimentRun;
    readonly done: number;
    readonly total: number;
  }) => void;
  /** Hides the progress line. */
  quiet?: boolean;
}

function shareOf(names: RunName[], shard: RunOptions["shard"]): RunName[] {
  if (shard === undefined) return names;
  if (!Array.isArray(shard) || shard.length !== 2) {
    throw new InputError(`shard must be [index, count], such as [0, 4], not ${quote(shard)}.`);
  }
  const count = checkInteger("The count of shard", shard[1], 1);
  const index = checkInteger("The index of shard", shard[0], 0, count);
  return names.filter((_, place) => place % count === index % count);
}

export function checkPaths(option: string, paths: unknown): string[] {
  return [paths].flat().map((path) => checkPath(option, path));
}

function checkOptions(options: RunOptions): void {
  checkKeys("run()", options, ["threads", "queue", "shard", "merge", "signal", "onProgress", "quiet"]);
  const { queue, threads, onProgress } = options;
  if (queue !== undefined) checkAddress(queue);
  if (threads !== undefined) checkInteger("threads", threads, 1);
  if (onProgress !== undefined && typeof onProgress !== "function") {
    throw new InputError(`onProgress must be a function, not ${quote(onProgress)}.`);
  }
}

async function runHere(
  batch: Batch,
  { posed }: Setup,
  tasks: readonly Task[],
  onRun: (run: ExperimentRun) => void,
): Promise<void> {
  const jobs = tasks.map((task) => ({
    label: labelOf(task),
    async run(): Promise<void> {
      const run = await perform(task, posed.get(task.problem) as PosedProblem, batch.signal);
      if (run) onRun(run);
    },
  }));
  await batch.all("run", jobs);
}

/** Does the runs that no log has yet, and those that failed. */
export async function conduct(setup: Setup, options: RunOptions): Promise<ExperimentData> {
  checkOptions(options);
  const { design } = setup;
  const { threads = availableParallelism(), queue, signal, onProgress, quiet } = options;
  const share = shareOf(schedule(design), options.shard);
  const book = new RunBook(
    design,
    setup.log,
    checkPaths("Each entry of merge", options.merge ?? []).map(readLog),
  );
  const tasks = share.filter((name) => !book.isDone(name)).map((name) => taskOf(design, name));
  const total = share.length;
  let done = total - tasks.length;
  let failures = 0;
  let remark = "";
  const onRun = (run: ExperimentRun): void => {
    book.add(run);
    done++;
    if (run.status === "failed") failures++;
    onProgress?.({ run, done, total });
  };
  const onCount = (active: number): void => {
    remark = active > 0 ? `, ${active} on workers` : ", waiting for a pcenter worker";
  };

  const lanes = Math.max(1, Math.floor(threads / design.limits.threadsPerRun));
  const batch = new Batch({ threads: lanes, signal, quiet: true });
  const report = (): [string, number] => {
    const failed = failures > 0 ? `, ${failures} failed` : "";
    return [`${done} of ${total} runs${failed}, ${batch.seconds.toFixed(0)} s${remark}`, done / total];
  };
  await withProgressLine(quiet || onProgress, report, async () => {
    if (tasks.length === 0) return;
    if (queue !== undefined) return dispatch(queue, setup, tasks, { signal: batch.signal, onRun, onCount });
    await warmUp(Math.min(lanes, tasks.length) * design.limits.threadsPerRun, batch.signal);
    await runHere(batch, setup, tasks, onRun);
  }).finally(() => batch.finish());
  return book.data;
}
