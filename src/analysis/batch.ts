import { setMaxListeners } from "node:events";
import { availableParallelism } from "node:os";
import { checkInteger, quote } from "../common/checks";
import { InputError, PCenterError } from "../common/errors";
import { range } from "../common/numbers";
import { withProgressLine } from "../common/progress-line";
import { interruptSignals } from "../runtime/crew";

export interface BatchOptions {
  readonly threads?: number;
  readonly signal?: AbortSignal;
  readonly quiet?: boolean;
  /** It replaces the progress line. */
  readonly onProgress?: unknown;
}

/** What one job may use. */
export interface Share {
  readonly threads: number;
  readonly signal: AbortSignal;
  readonly quiet: true;
}

export interface Job<Value> {
  readonly label: string;
  run(share: Share): Promise<Value>;
}

/** Says which of several problems a user's error is about. */
export function blame(label: string, error: unknown): unknown {
  if (error instanceof PCenterError) error.message = `${label}: ${error.message}`;
  return error;
}

/** Runs jobs side by side within one budget of threads, under one progress line and one interrupt. */
export class Batch {
  private readonly threads: number;
  private readonly stop = new AbortController();
  private readonly sources: AbortSignal[];
  private readonly hidden: unknown;
  private report = (): [string, number] => ["", 0];
  private readonly started = performance.now();
  private readonly abort = (): void => this.stop.abort();

  constructor({ threads, signal, quiet, onProgress }: BatchOptions) {
    this.threads = checkInteger("threads", threads ?? availableParallelism(), 1);
    if (signal !== undefined && typeof signal?.addEventListener !== "function") {
      throw new InputError(`signal must be an AbortSignal, not ${quote(signal)}.`);
    }
    this.sources = interruptSignals(signal);
    for (const source of this.sources) {
      if (source.aborted) this.abort();
      source.addEventListener("abort", this.abort);
    }
    setMaxListeners(0, this.stop.signal);
    this.hidden = quiet || onProgress;
  }

  /** Fires on any interrupt, and when a job throws. */
  get signal(): AbortSignal {
    return this.stop.signal;
  }

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  /** After an interrupt the remaining jobs still run, with an aborted signal, so that each has an answer. */
  async all<Value>(verb: string, jobs: readonly Job<Value>[]): Promise<Value[]> {
    const values = new Array<Value>(jobs.length);
    const running = new Set<Job<Value>>();
    const failures: unknown[] = [];
    let next = 0;
    const work = async (threads: number): Promise<void> => {
      while (next < jobs.length && failures.length === 0) {
        const place = next++;
        const job = jobs[place];
        running.add(job);
        try {
          values[place] = await job.run({ threads, signal: this.stop.signal, quiet: true });
        } catch (error) {
          failures.push(blame(job.label, error));
          this.abort();
        }
        running.delete(job);
      }
    };
    this.report = () => {
      const done = next - running.size;
      const now = [...running].map(({ label }) => label).join("; ");
      return [`${done} of ${jobs.length} ${verb}, ${this.seconds.toFixed(0)} s: ${now}`, done / jobs.length];
    };
    const lanes = Math.min(this.threads, jobs.length);
    const start = (lane: number): Promise<void> => work(Math.floor((this.threads + lane) / lanes));
    await Promise.all(range(lanes).map(start));
    if (failures.length > 0) throw failures[0];
    return values;
  }

  /** Shows the line during the work, which may call `all` several times, and ends the batch. */
  async during<Value>(work: () => Promise<Value>): Promise<Value> {
    try {
      return await withProgressLine(this.hidden, () => this.report(), work);
    } finally {
      this.finish();
    }
  }

  finish(): void {
    for (const source of this.sources) source.removeEventListener("abort", this.abort);
  }
}
