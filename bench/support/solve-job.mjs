// The process that `solveAlone` starts.
import { readFileSync } from "node:fs";
import { Random } from "../../dist/common/random.js";
import { fromPoints } from "../../dist/index.js";
import { problemOf } from "./published.mjs";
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

const { published, random, options, stopAtGap, watchGap } = JSON.parse(process.argv[2]);
const problem = random ? randomProblem(random) : problemOf(published);
const stopper = new AbortController();
const result = await problem.solve({
  ...options,
  signal: stopper.signal,
  onProgress({ gap }) {
    if (stopAtGap > 0 && gap <= stopAtGap) stopper.abort();
  },
});
const secondsToGap = result.data.outcome.history.find(({ gap }) => gap <= watchGap)?.seconds;
const peakMegabytes = Math.round(peakKilobytes() / 1024);
console.log(JSON.stringify({ ...figuresOf(result), gap: result.gap, secondsToGap, peakMegabytes }));
