import { listSome } from "../common/checks";
import { publishedInstances } from "../experiments/best-known";
import { type Design, labelOf, runCount } from "../experiments/design";
import type { ExperimentData } from "../experiments/run-book";
import { type ScoredRun, scoreRuns } from "../experiments/scores";
import type { PairTest } from "../experiments/significance";
import { summariseMethods, summariseProblems } from "../experiments/summary";
import { countText } from "./cell-text";
import type { Summary } from "./display";
import { fieldTable, type Table } from "./table";

const SCORES = ["bestGap", "meanGap", "hitRate", "secondsToTarget", "proved", "seconds", "pValue"] as const;

export function runTable(runs: readonly ScoredRun[]): Table {
  const rows = runs.map((run) => ({
    ...run,
    hit: run.secondsToTarget < Infinity,
    error: run.error ?? "",
    covered: run.covered ?? Number.NaN,
    ...(run.status === "failed" && {
      objective: Number.NaN,
      lowerBound: Number.NaN,
      gap: Number.NaN,
      secondsToBest: Number.NaN,
    }),
  }));
  return fieldTable(rows, [
    "problem",
    "method",
    "seed",
    "status",
    "stoppedBy",
    "objective",
    "lowerBound",
    "bestKnown",
    "gap",
    "hit",
    "secondsToTarget",
    "secondsToBest",
    "seconds",
    "machine",
    "error",
    ...(runs.some(({ covered }) => covered !== undefined) ? (["covered"] as const) : []),
  ]);
}

export function problemSummaryTable(runs: readonly ScoredRun[]): Table {
  return fieldTable(summariseProblems(runs), [
    "problem",
    "method",
    "runs",
    "failed",
    "best",
    "mean",
    "bestKnown",
    "target",
    ...SCORES,
    "source",
  ]);
}

export function methodSummaryTable(runs: readonly ScoredRun[]): Table {
  return fieldTable(summariseMethods(runs), ["method", "runs", "failed", ...SCORES]);
}

export function significanceTable(tests: readonly PairTest[]): Table {
  return fieldTable(tests, [
    "method",
    "versus",
    "over",
    "wins",
    "ties",
    "losses",
    "ahead",
    "pValue",
    "adjusted",
  ]);
}

export function bestKnownTable(): Table {
  const rows = publishedInstances().flatMap(({ name, n, metric, values }) =>
    values.map((value) => ({
      instance: name,
      n,
      metric,
      alpha: Number.NaN,
      lowerBound: Number.NaN,
      ...value,
    })),
  );
  return fieldTable(rows, [
    "variant",
    "instance",
    "n",
    "metric",
    "p",
    "alpha",
    "value",
    "lowerBound",
    "proved",
    "source",
  ]);
}

/** Such as "at most 10 s a run on 1 thread". */
export function limitsText({ limits }: Design): string {
  const { timeLimit, iterations, threadsPerRun, stopAtTarget } = limits;
  const caps = [
    timeLimit < Infinity && `${timeLimit} s`,
    iterations < Infinity && countText(iterations, "iteration"),
  ].filter(Boolean);
  const limit = caps.length > 0 ? `at most ${caps.join(" or ")} a run` : "unlimited runs";
  return `${limit} on ${countText(threadsPerRun, "thread")}${stopAtTarget ? ", stopping at the target" : ""}`;
}

export function designSummary(design: Design): Summary {
  const { problems, methods, seeds } = design;
  const sizes = [
    countText(problems.length, "problem"),
    countText(methods.length, "method"),
    countText(seeds.length, "seed"),
  ];
  return {
    title: `Experiment of ${sizes.join(" × ")}`,
    facts: [
      [
        "problems",
        listSome(
          problems.map(({ name }) => (name.includes(",") ? `"${name}"` : name)),
          3,
        ),
      ],
      ["methods", listSome(methods.map(({ name }) => name))],
      ["metric", listSome([...new Set(problems.map(({ metric }) => metric))])],
      ["limits", limitsText(design)],
    ],
  };
}

export function experimentSummary(data: ExperimentData): Summary {
  const { title, facts } = designSummary(data.design);
  const missing = runCount(data.design) - data.runs.length;
  const failed = data.runs.filter(({ status }) => status === "failed");
  const troubled = data.runs.filter(({ warnings }) => warnings?.length);
  return {
    title,
    facts: [
      ...facts,
      missing > 0 && ["unfinished", `${missing} of ${countText(runCount(data.design), "run")}`],
      failed.length > 0 && [
        "failed",
        `${countText(failed.length, "run")}, such as ${labelOf(failed[0])}: ${failed[0].error}`,
      ],
      troubled.length > 0 && [
        "warnings",
        `${countText(troubled.length, "run")}, such as ${labelOf(troubled[0])}: ${troubled[0].warnings?.[0]}`,
      ],
    ],
    table: methodSummaryTable(scoreRuns(data)),
  };
}
