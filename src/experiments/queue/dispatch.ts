import { randomUUID } from "node:crypto";
import { hostname } from "node:os";
import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { PosedProblem } from "../../analysis/solve-posed";
import { digestOf } from "../../common/encoding";
import { keyOf, named, type ProblemEntry } from "../design";
import { type ExperimentRun, failedRun, readRun, type Task } from "../run-record";
import type { Setup } from "../setup";
import { briefly, type Connection, connect, unlessAborted } from "./connect";
import { type JobData, jobOf, PROBLEM_LOST, problemKey, problemText } from "./job";

const POLL_MS = 100;
const JOBS_AT_ONCE = 500;
/** A server that is short of memory may drop a problem each time. */
const MOST_RESENDS = 3;
/** How long Redis keeps the problems and results of an experiment that nobody resumes. */
const KEEP_SECONDS = 30 * 24 * 3600;

export interface Listener {
  readonly signal: AbortSignal;
  onRun(run: ExperimentRun): void;
  /** How many of the runs are under way. */
  onCount(active: number): void;
}

/** One experiment's jobs. A job's id follows from its run, so handing it in again changes nothing. */
class Dispatcher {
  private readonly pending = new Map<string, { task: Task; data: JobData; resends: number }>();
  private readonly problems = new Map<string, PosedProblem>();
  private hasLostProblem = false;
  private closed = false;

  constructor(
    private readonly redis: Connection,
    { design, posed, log }: Setup,
    tasks: readonly Task[],
    private readonly listener: Listener,
  ) {
    // With a log, a later process finds the runs that workers finished meanwhile.
    const owner = digestOf(log === undefined ? randomUUID() : [hostname(), resolve(log)]);
    for (const task of tasks) {
      const { id, data } = jobOf(owner, (named(design.problems, task.problem) as ProblemEntry).digest, task);
      this.pending.set(id, { task, data, resends: 0 });
      this.problems.set(problemKey(data), posed.get(task.problem) as PosedProblem);
    }
  }

  /** It polls, as an event that fires while the connection is down would be lost. */
  async run(): Promise<void> {
    const { queue } = this.redis;
    await this.submit();
    while (this.pending.size > 0 && !this.closed) {
      await sleep(POLL_MS);
      const idle = (await queue.getJobCountByTypes("waiting", "active")) === 0;
      for (const id of await this.ours("completed", "failed")) await this.collect(id);
      // Runs that are neither queued nor finished were lost with the server's memory.
      if ((idle || this.hasLostProblem) && this.pending.size > 0) await this.submit();
      this.listener.onCount((await this.ours("active")).length);
    }
  }

  /** Takes back the jobs that no worker has begun. The others stay, for a resumed experiment to collect. */
  async withdraw(): Promise<void> {
    this.closed = true;
    const { queue, client } = this.redis;
    if (this.pending.size === 0) await client.del(...this.problems.keys());
    else await Promise.all((await this.ours("waiting")).map((id) => queue.remove(id)));
  }

  private async ours(...states: ("waiting" | "active" | "completed" | "failed")[]): Promise<string[]> {
    const ids = await this.redis.queue.getRanges(states, 0, -1);
    return [...new Set(ids)].filter((id) => this.pending.has(id));
  }

  private async submit(): Promise<void> {
    const { queue, client } = this.redis;
    this.hasLostProblem = false;
    for (const [key, problem] of this.problems)
      await client.set(key, problemText(problem), { EX: KEEP_SECONDS });
    const keep = { removeOnComplete: { age: KEEP_SECONDS }, removeOnFail: { age: KEEP_SECONDS } };
    const jobs = [...this.pending].map(([jobId, { data }]) => ({
      name: "run",
      data,
      opts: { jobId, ...keep },
    }));
    while (jobs.length > 0 && !this.closed) await queue.addBulk(jobs.splice(0, JOBS_AT_ONCE));
  }

  /** The job goes only once its run is in the log. */
  private async collect(id: string): Promise<void> {
    const job = await this.redis.queue.getJob(id);
    const entry = this.pending.get(id);
    if (!job || !entry || this.closed) return;
    if (job.failedReason === PROBLEM_LOST && entry.resends++ < MOST_RESENDS) {
      this.hasLostProblem = true;
      return void (await this.redis.queue.remove(id));
    }
    const { task } = entry;
    const run = readRun(job.returnvalue);
    const fault = `The worker gave no result: ${job.failedReason ?? "its answer is not this run"}`;
    this.pending.delete(id);
    this.listener.onRun(run && keyOf(run) === keyOf(task) ? run : failedRun(task, fault));
    await this.redis.queue.remove(id);
  }
}

/** Hands the runs to the workers on a queue, and reports each once. */
export async function dispatch(
  address: string,
  setup: Setup,
  tasks: readonly Task[],
  listener: Listener,
): Promise<void> {
  if (listener.signal.aborted) return;
  const redis = await connect(address);
  const dispatcher = new Dispatcher(redis, setup, tasks, listener);
  try {
    await unlessAborted(dispatcher.run(), listener.signal);
  } finally {
    await briefly(dispatcher.withdraw());
    redis.close();
  }
}
