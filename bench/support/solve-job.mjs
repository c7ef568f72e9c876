// The process that `solveAlone` starts.
import { readFileSync } from "node:fs";
import { Random } from "../../dist/common/random.js";
import { fromPoints } from "../../dist/index.js";
import { problemOf } from "./published.mjs";
import { realProblem } from "./real-data.mjs";
import { figuresOf } from "./solve-alone.mjs";

const SIDE = 1_000_000;
const SEED = 1;

function randomProblem({ n, p }) {
  const random = new Random(SEED);
  const points = Array.from({ length: n }, () => ({
    x: SIDE * random.fraction(),
    y: SIDE * random.fraction(),
  }));
  return fromPoints(points).metric("euclidean-rounded").center({ p });
}

/** On Linux, maxRSS starts at the size of the parent process, and VmHWM does not. */
function peakKilobytes() {
  if (process.platform !== "linux") return process.resourceUsage().maxRSS;
  return Number(readFileSync("/proc/self/status", "utf8").match(/VmHWM:\s*(\d+)/)[1]);
}

async function solve(problem, { options, stopAtGap, watchGap }) {
  const stopper = new AbortController();
  const result = await problem.solve({
    ...options,
    signal: stopper.signal,
    onProgress({ gap }) {
      if (stopAtGap > 0 && gap <= stopAtGap) stopper.abort();
    },
  });
  const secondsToGap = result.data.outcome.history.find(({ gap }) => gap <= watchGap)?.seconds;
  return { ...figuresOf(result), gap: result.gap, secondsToGap };
}

async function trace(problem, { options }) {
  const { points } = await problem.pareto({ ...options, quiet: true });
  return { points: points.length, proved: points.filter(({ proved }) => proved).length };
}

const job = JSON.parse(process.argv[2]);
const { published, random, real } = job;
const started = performance.now();
const problem = real ? realProblem(real) : random ? randomProblem(random) : problemOf(published);
const loaded = performance.now();
const figures = await (real?.front ? trace : solve)(problem, job);
const times = { loadSeconds: (loaded - started) / 1000, callSeconds: (performance.now() - loaded) / 1000 };
console.log(JSON.stringify({ ...figures, ...times, peakMegabytes: Math.round(peakKilobytes() / 1024) }));
