import { once, setMaxListeners } from "node:events";
import type { Job } from "bullmq";
import type { PosedProblem } from "../../analysis/solve-posed";
import { readable } from "../../common/encoding";
import { InputError } from "../../common/errors";
import { labelOf } from "../design";
import { perform } from "../run-record";
import { warmUp } from "../warm-up";
import { briefly, type Connection, connect, loadBullMQ, QUEUE_NAME } from "./connect";
import { type JobData, PROBLEM_LOST, problemKey, readProblem, readTask } from "./job";

/** A run that outlives this many workers may be what kills them, and fails. */
const MOST_TAKEOVERS = 3;
/** Idle threads retire a little after this. */
const WARM_MS = 25_000;

export interface ServeOptions {
  /** How many runs go side by side. */
  readonly runs: number;
  /** Seconds of silence after which another worker takes over a run. */
  readonly takeover: number;
  readonly signal: AbortSignal;
  report(line: string): void;
}

/** Keeps the last problem, as consecutive jobs mostly share it. */
function problemSource({ client }: Connection): (data: JobData) => Promise<PosedProblem> {
  let last: { digest: string; problem: PosedProblem } | undefined;
  return async (data) => {
    if (last?.digest === data.problemDigest) return last.problem;
    const text = await client.get(problemKey(data));
    if (text === null) throw new InputError(PROBLEM_LOST);
    last = { digest: data.problemDigest, problem: readProblem(text, data.problemDigest) };
    return last.problem;
  };
}

/** Warms the threads for the first run, and for the first after a pause. */
function warmer(runs: number, signal: AbortSignal): (threads: number) => Promise<void> {
  let warmed = Promise.resolve();
  let lastUse = -Infinity;
  return (threads) => {
    if (performance.now() - lastUse > WARM_MS) warmed = warmUp(runs * threads, signal);
    lastUse = performance.now();
    return warmed;
  };
}

/** Does the runs on a queue until the signal fires, and then hands back those under way. */
export async function serve(
  address: string,
  { runs, takeover, signal, report }: ServeOptions,
): Promise<void> {
  const { Worker, WaitingError } = loadBullMQ();
  const redis = await connect(address);
  const problemOf = problemSource(redis);
  const warm = warmer(runs, signal);
  setMaxListeners(0, signal);
  const work = async (job: Job<JobData>, token?: string): Promise<unknown> => {
    const task = readTask(job.data);
    const problem = await problemOf(job.data);
    await warm(task.options.threads ?? 1);
    report(`Started ${labelOf(task)}`);
    const run = await perform(task, problem, signal);
    if (!run) {
      await job.moveToWait(token);
      throw new WaitingError();
    }
    report(`Finished ${labelOf(task)}: ${run.error ?? `${run.status}, objective ${run.objective}`}`);
    return readable(run);
  };
  const worker = new Worker(QUEUE_NAME, work, {
    connection: redis.options,
    concurrency: runs,
    lockDuration: 1000 * takeover,
    stalledInterval: 500 * takeover,
    maxStalledCount: MOST_TAKEOVERS,
  });
  let lastTrouble = "";
  worker.on("error", ({ message }) => {
    if (message !== lastTrouble) report(`Redis: ${message}`);
    lastTrouble = message;
  });
  worker.on("failed", (job, { message }) => report(`Refused job ${job?.id}: ${message}`));
  report(`Waiting for runs, ${runs} at a time.`);
  if (!signal.aborted) await once(signal, "abort");
  await briefly(worker.close());
  redis.close();
}
