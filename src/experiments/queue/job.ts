import type { PosedProblem } from "../../analysis/solve-posed";
import { checkKeys, quote } from "../../common/checks";
import { decode, digestOf, type Encoded, encode } from "../../common/encoding";
import { InputError } from "../../common/errors";
import type { Task } from "../run-record";
import { problemDigest } from "../setup";
import { checkPosed } from "./check-posed";

const FORMAT = "pcenter-job";
const VERSION = 1;
const DIGEST = /^[0-9a-f]{32}$/;

/** A worker's reason for failing a job, on which the experiment sends the problem again. */
export const PROBLEM_LOST = "This job's problem is no longer on the Redis server.";

/** Plain data. It names a method of the worker's own pcenter, and a problem that is stored once for all its jobs. */
export interface JobData {
  readonly format: typeof FORMAT;
  readonly version: number;
  /** Keeps one experiment's jobs and problems apart from another's. */
  readonly owner: string;
  readonly problemDigest: string;
  readonly task: unknown;
}

export function jobOf(owner: string, problemDigest: string, task: Task): { id: string; data: JobData } {
  const data: JobData = { format: FORMAT, version: VERSION, owner, problemDigest, task: encode(task).value };
  return { id: `run-${digestOf(data)}`, data };
}

export function problemKey({ owner, problemDigest }: JobData): string {
  return `pcenter:problem:${owner}:${problemDigest}`;
}

/** The solve checks the values of the options. */
export function readTask(data: JobData): Task {
  if (data?.format !== FORMAT) throw new InputError("This job is not a pcenter run.");
  if (data.version !== VERSION) {
    throw new InputError(
      `This job has format version ${quote(data.version)}, and the worker reads version ${VERSION}.`,
    );
  }
  const task = decode({ value: data.task, arrays: [] }) as Task;
  checkKeys("a job", task, ["problem", "method", "seed", "options"]);
  checkKeys("a job", task.options, ["method", "parameters", "timeLimit", "iterations", "threads", "target"]);
  const named =
    typeof task.problem === "string" && typeof task.method === "string" && Number.isInteger(task.seed);
  if (named && DIGEST.test(data.owner) && DIGEST.test(data.problemDigest)) return task;
  throw new InputError("This job does not name its problem, method and seed.");
}

export function problemText({ instance, spec, tieBreak }: PosedProblem): string {
  const sites = instance.sites === instance.clients ? undefined : instance.sites;
  return JSON.stringify(encode({ instance: { ...instance, sites }, spec, tieBreak }));
}

export function readProblem(text: string, digest: string): PosedProblem {
  try {
    const { instance, spec, tieBreak } = decode(JSON.parse(text) as Encoded) as PosedProblem;
    const problem = { instance: { ...instance, sites: instance.sites ?? instance.clients }, spec, tieBreak };
    checkPosed(problem);
    if (problemDigest(problem) !== digest) throw new InputError("it does not match its digest.");
    return problem;
  } catch (error) {
    throw new InputError(`This job's problem is invalid: ${(error as Error).message}`, { cause: error });
  }
}
