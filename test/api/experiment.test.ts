import { expect, it } from "vitest";
import { ExperimentResults, experiment, fromMatrix, load } from "../../src";
import { itWithData } from "../support/public-data";

const grid = load("grid-64");
const records = (frame) =>
  frame.values.map((row) => Object.fromEntries(frame.columns.map((name, place) => [name, row[place]])));

it("makes the runs that solve makes, and a row of each failure", async () => {
  const problems = {
    classic: grid.center({ p: 5 }),
    guarded: grid.hardening({ budget: 4, failures: 1, hardeningCost: 1 }),
  };
  const results = await experiment({
    problems,
    methods: ["search", "nonesuch"],
    seeds: [3, 8],
    iterations: 30,
  }).run();
  expect(results.complete).toBe(true);
  expect(results.runs).toHaveLength(8);
  for (const run of results.runs.filter(({ method }) => method === "search")) {
    const alone = await problems[run.problem].solve({
      method: "search",
      seed: run.seed,
      iterations: 30,
      threads: 1,
    });
    expect(run.centers).toEqual(alone.centers);
    expect(problems[run.problem].evaluate(run.centers, { hardened: run.hardened })).toBe(run.objective);
  }
  const failures = records(results.table()).filter(({ status }) => status === "failed");
  expect(failures.map(({ error }) => error.slice(0, 25))).toEqual(Array(4).fill('Unknown method "nonesuch"'));
  expect(String(results)).toContain("4 runs, such as nonesuch on classic, seed 3");
});

it("names the entries of lists, and chains on one await", async () => {
  const problems = [grid.center({ p: 2 }), grid.center({ p: 2 }).forbid([grid.siteIds[0]])];
  const methods = ["auto", { method: "double-bound", parameters: { variation: "DBR1" } }];
  const rows = records(await experiment({ problems, methods }).run().summary());
  expect(rows.map(({ problem, method, hitRate, proved }) => [problem, method, hitRate, proved])).toEqual(
    ["grid-64: p-center, n = 64, p = 2", "grid-64: p-center, n = 64, p = 2 #2"].flatMap((problem) => [
      [problem, "auto", 1, 1],
      [problem, "double-bound (variation = DBR1)", 1, 1],
    ]),
  );
});

it("keeps the finished runs on an interrupt, and no run that was cut short", async () => {
  const stop = new AbortController();
  const problems = [grid.center({ p: 2 }), load("uniform-1000").center({ p: 40 })];
  const results = await experiment({ problems, methods: ["auto"], seeds: 3 }).run({
    threads: 2,
    signal: stop.signal,
    onProgress: () => stop.abort(),
  });
  expect(results.runs.map(({ stoppedBy }) => stoppedBy)).toEqual(["proof"]);
  expect(String(results)).toContain("5 of 6 runs");
});

it("reports an infeasible problem without a gap or a hit", async () => {
  const apart = fromMatrix([
    [0, Infinity],
    [Infinity, 0],
  ]).center({ p: 1 });
  const results = await experiment({ problems: [apart], methods: ["auto"] }).run();
  expect(records(results.summary())).toMatchObject([
    { best: Infinity, meanGap: Number.NaN, hitRate: 0, proved: 1 },
  ]);
  expect(results.plot().layout.annotations[0].text).toBe("No run reached its target");
});

itWithData("joins the best-known value, and stops at it only when asked", async () => {
  const settings = { problems: { pmed1: load("pmed1").center() }, methods: ["search"] };
  const stopped = await experiment({ ...settings, stopAtTarget: true }).run();
  expect(records(stopped.summary())).toMatchObject([{ best: 127, bestKnown: 127, meanGap: 0, hitRate: 1 }]);
  expect(stopped.runs[0].stoppedBy).toBe("target");
  expect((await experiment({ ...settings, iterations: 3000 }).run()).runs[0].stoppedBy).not.toBe("target");
});

it("refuses bad settings by name", async () => {
  const good = { problems: { a: grid.center({ p: 2 }) }, methods: ["auto"] };
  for (const [change, message] of [
    [{ problems: [] }, "problems must be a list"],
    [{ problems: [grid] }, "problems[0] must be a problem"],
    [{ methods: "auto" }, "methods must be a list"],
    [{ methods: [{ name: "auto" }] }, 'Unknown option "name" in methods[0]'],
    [{ seeds: [1, 1] }, "seeds holds 1 twice"],
    [{ seeds: 0 }, "seeds"],
    [{ timeLimit: -1 }, "timeLimit"],
    [{ targets: { b: 1 } }, 'Unknown option "b" in targets'],
    [{ stopAtTarget: true }, 'needs a target for "a"'],
    [{ log: 5 }, "log must be a file's path"],
  ]) {
    expect(() => experiment({ ...good, ...change })).toThrow(message);
  }
  await expect(experiment(good).run({ shard: [5, 4] })).rejects.toThrow("The index of shard");
  await expect(experiment(good).run({ shards: 2 })).rejects.toThrow('Unknown option "shards"');
});

/** `courses[problem][method]` has a list of [seconds, objective] per seed. */
function madeUp(courses, facts = {}) {
  const runs = Object.entries(courses).flatMap(([problem, methods]) =>
    Object.entries(methods).flatMap(([method, seeds]) =>
      seeds.map((improvements, seed) => ({
        problem,
        method,
        seed,
        improvements,
        objective: improvements.at(-1)[1],
        status: "feasible",
        stoppedBy: "time",
        seconds: 10,
      })),
    ),
  );
  const [first] = Object.values(courses);
  const design = {
    problems: Object.keys(courses).map((name) => ({ name, ...facts[name] })),
    methods: Object.keys(first).map((name) => ({ name })),
    seeds: [...Object.values(first)[0].keys()],
    limits: { timeLimit: 10, iterations: Infinity, threadsPerRun: 1 },
  };
  return new ExperimentResults({ design, runs });
}

const twoProblems = madeUp(
  {
    real: {
      a: [
        [
          [1, 120],
          [2, 100.004],
        ],
        [[4, 100.004]],
        [[3, 110]],
      ],
      b: [[[8, 100.004]], [[1, 120]], [[1, 130]]],
    },
    own: { a: [[[1, 50]], [[1, 50]], [[1, 50]]], b: [[[2, 50]], [[1, 60]], [[0.5, 50]]] },
  },
  { real: { bestKnown: { value: 100, tolerance: 0.011, source: "a paper" } } },
);

it("summarises as worked by hand", () => {
  const near = (value) => expect.closeTo(value, 9);
  expect(records(twoProblems.summary())).toMatchObject([
    {
      best: 100.004,
      mean: near(310.008 / 3),
      bestGap: 0,
      meanGap: near(0.1 / 3),
      hitRate: 2 / 3,
      secondsToTarget: 4,
      pValue: Number.NaN,
      source: "a paper",
    },
    { meanGap: near(0.5 / 3), hitRate: 1 / 3, secondsToTarget: Infinity, pValue: 0.5 },
    { bestKnown: Number.NaN, target: 50, meanGap: 0, hitRate: 1, source: "" },
    { meanGap: near(0.2 / 3), secondsToTarget: 2, pValue: 1 },
  ]);
  expect(records(twoProblems.summary({ by: "method" }))).toMatchObject([
    { method: "a", runs: 6, meanGap: near(0.1 / 6), hitRate: 5 / 6 },
    { method: "b", meanGap: near(0.7 / 6), hitRate: 0.5, pValue: 0.5 },
  ]);
  expect(records(twoProblems.significance())).toMatchObject([
    { over: "problems", wins: 2, ties: 0, losses: 0, ahead: "a", pValue: 0.5 },
  ]);
  expect(records(twoProblems.significance({ over: "runs" }))).toMatchObject([
    { wins: 3, ties: 3, pValue: 0.25 },
  ]);
  expect(records(twoProblems.significance({ over: "runs", measure: "secondsToTarget" }))).toMatchObject([
    { wins: 4, ties: 1, losses: 1 },
  ]);
});

it("draws the profile and the times to target as worked by hand", () => {
  const steps = ({ data }) => data.map(({ x, y }) => x.slice(0, -1).map((value, place) => [value, y[place]]));
  expect(steps(twoProblems.plot())).toEqual([
    [
      [1, 4 / 6],
      [2, 5 / 6],
    ],
    [
      [1, 1 / 6],
      [2, 2 / 6],
      [4, 3 / 6],
    ],
  ]);
  expect(steps(twoProblems.plotTimeToTarget({ problem: "real" })).map((curve) => curve.slice(1))).toEqual([
    [
      [2, 1 / 3],
      [4, 2 / 3],
    ],
    [[8, 1 / 3]],
  ]);
  expect(twoProblems.plot({ measure: "objective" }).data.map(({ y }) => y[0])).toEqual([1, 0.5]);
  expect(() => twoProblems.plot({ problem: "other" })).toThrow('Unknown problem "other"');
});
