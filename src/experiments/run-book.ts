import { appendFileSync, existsSync, mkdirSync, truncateSync } from "node:fs";
import { dirname } from "node:path";
import { digestOf, readable } from "../common/encoding";
import { InputError } from "../common/errors";
import { type Design, keyOf, type RunName, runCount } from "./design";
import { headerOf, type LogContent, readLog, runsFor } from "./read-log";
import type { ExperimentRun } from "./run-record";

/** An experiment's finished runs, by problem, then method, then seed. */
export interface ExperimentData {
  readonly design: Design;
  readonly runs: readonly ExperimentRun[];
}

/** Holds each finished run once, and appends it to the log. A later try replaces a failure. */
export class RunBook {
  private readonly runs = new Map<string, ExperimentRun>();

  /** Nothing is written unless all the logs belong to the design. */
  constructor(
    private readonly design: Design,
    private readonly path: string | undefined,
    others: readonly LogContent[],
  ) {
    const own = path !== undefined && existsSync(path) ? readLog(path) : undefined;
    for (const run of own ? runsFor(design, own) : []) this.remember(run);
    const merged = others.flatMap((log) => runsFor(design, log));
    this.prepare(own);
    for (const run of merged) if (run.status !== "failed" || !this.runs.has(keyOf(run))) this.add(run);
  }

  isDone(name: RunName): boolean {
    const run = this.runs.get(keyOf(name));
    return run !== undefined && run.status !== "failed";
  }

  /** A line is one write, so a kill can tear only the last. */
  add(run: ExperimentRun): void {
    if (this.remember(run)) this.write((path) => appendFileSync(path, `${JSON.stringify(readable(run))}\n`));
  }

  get data(): ExperimentData {
    const { problems, methods, seeds } = this.design;
    const runs = problems.flatMap(({ name: problem }) =>
      methods.flatMap(({ name: method }) =>
        seeds.flatMap((seed) => this.runs.get(keyOf({ problem, method, seed })) ?? []),
      ),
    );
    return { design: this.design, runs };
  }

  private remember(run: ExperimentRun): boolean {
    if (this.isDone(run)) return false;
    this.runs.set(keyOf(run), run);
    return true;
  }

  private prepare(own: LogContent | undefined): void {
    this.write((path) => {
      mkdirSync(dirname(path), { recursive: true });
      if (typeof own?.ending === "object") truncateSync(path, own.ending.tornAt);
      if (own?.ending === "unterminated") appendFileSync(path, "\n");
      if (own?.design && digestOf(own.design) === digestOf(this.design)) return;
      appendFileSync(path, `${JSON.stringify(headerOf(this.design))}\n`);
    });
  }

  private write(action: (path: string) => void): void {
    try {
      if (this.path !== undefined) action(this.path);
    } catch (error) {
      throw new InputError(`Cannot write the log ${this.path}: ${(error as Error).message}`, {
        cause: error,
      });
    }
  }
}

/** The runs of several logs, under the largest of their designs. */
export function mergeLogs(paths: readonly string[]): ExperimentData {
  const logs = paths.map(readLog);
  const [design] = logs.flatMap((log) => log.design ?? []).sort((a, b) => runCount(b) - runCount(a));
  if (!design)
    throw new InputError(`There is no experiment in ${paths.join(", ") || "an empty list of logs"}.`);
  return new RunBook(design, undefined, logs).data;
}
