import { quote } from "../common/checks";
import { InputError, LimitError } from "../common/errors";
import type { InstanceData } from "../instance/instance-data";
import type { Spec } from "../problems/variant";
import type { Outcome } from "../solve/outcome";
import { Batch, blame } from "./batch";
import { type SolveAllOptions, solveAll } from "./solve-all";
import type { PosedProblem } from "./solve-posed";

export type SweepValue = number | string | boolean;

export interface SweepRunData {
  /** One value for each of the sweep's `parameters`, in their order. */
  readonly values: readonly SweepValue[];
  readonly instance: InstanceData;
  readonly spec: Spec;
  readonly outcome: Outcome;
}

/** A problem solved for each combination of some parameters. */
export interface SweepData {
  readonly parameters: readonly string[];
  /** The last parameter changes fastest. */
  readonly runs: readonly SweepRunData[];
  readonly seconds: number;
}

const MOST_RUNS = 100_000;

function checkValues(name: string, values: unknown): readonly SweepValue[] {
  if (!Array.isArray(values) || values.length === 0) {
    throw new InputError(`sweep() needs an array of values for ${name}, not ${quote(values)}.`);
  }
  const odd = values.findIndex((value) => !["number", "string", "boolean"].includes(typeof value));
  if (odd < 0) return values;
  throw new InputError(
    `sweep() takes numbers, text and booleans, but ${name}[${odd}] is ${quote(values[odd])}.`,
  );
}

function combinations(grid: object): SweepValue[][] {
  if (typeof grid !== "object" || grid === null || Array.isArray(grid) || Object.keys(grid).length === 0) {
    throw new InputError(`sweep() takes the values to try, such as { p: [2, 4, 6] }, not ${quote(grid)}.`);
  }
  const lists = Object.entries(grid).map(([name, values]) => checkValues(name, values));
  const count = lists.reduce((product, list) => product * list.length, 1);
  if (count > MOST_RUNS)
    throw new LimitError(`This sweep has ${count} combinations. The limit is ${MOST_RUNS}.`);
  return lists.reduce<SweepValue[][]>(
    (starts, list) => starts.flatMap((start) => list.map((value) => [...start, value])),
    [[]],
  );
}

export function namedValues(
  parameters: readonly string[],
  values: readonly SweepValue[],
): Record<string, SweepValue> {
  return Object.fromEntries(parameters.map((name, place) => [name, values[place]]));
}

/** Poses every problem before it solves any. */
export async function runSweep(
  grid: object,
  pose: (values: Record<string, SweepValue>) => PosedProblem,
  options: SolveAllOptions,
): Promise<SweepData> {
  const points = combinations(grid);
  const parameters = Object.keys(grid);
  const problems = points.map((values) => {
    const name = parameters.map((parameter, place) => `${parameter} = ${values[place]}`).join(", ");
    try {
      return { ...pose(namedValues(parameters, values)), name };
    } catch (error) {
      throw blame(name, error);
    }
  });
  const batch = new Batch(options);
  return batch.during(async () => {
    const outcomes = await solveAll(batch, problems, options);
    const runs = problems.map(({ instance, spec }, run) => ({
      values: points[run],
      instance,
      spec,
      outcome: outcomes[run],
    }));
    return { parameters, runs, seconds: batch.seconds };
  });
}
