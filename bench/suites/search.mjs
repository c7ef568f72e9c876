import { execFile, execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { runCases, timeLimit } from "../support/cases.mjs";
import { besideData, instanceOf, publishedCases, TOLERANCE } from "../support/published.mjs";
import { geometricMean, median } from "../support/statistics.mjs";

const SEEDS = [1, 2, 3, 4, 5];

const inSuite = ({ variant, distance, instance, p }) =>
  variant === "pcenter" &&
  distance === "euclid-real" &&
  (["u1060", "rl1323", "u1817"].includes(instance) || (instance === "pcb3038" && p >= 350));

async function runBaseline(program, { instance, p }, target, seed) {
  const file = join(process.env.PCENTER_DATA, "tsplib", `${instance}.tsp`);
  const { stdout } = await promisify(execFile)(program, [file, p, target, timeLimit(60), seed].map(String));
  return JSON.parse(stdout);
}

async function runOurs(problem, target, seed) {
  const started = performance.now();
  const options = { method: "search", threads: 1, target, seed, timeLimit: timeLimit(60), quiet: true };
  const { objective } = await problem.solve(options);
  return { reached: objective <= target, seconds: (performance.now() - started) / 1000 };
}

/** Time to the best-known value, side by side with the native baseline, one core each. */
export default async function search() {
  const folder = mkdtempSync(join(tmpdir(), "pcenter-bench-"));
  const program = join(folder, "vwts");
  execFileSync("g++", ["-O3", "-march=native", "-o", program, besideData("baseline/vwts.cpp")]);
  const rows = await runCases("search", publishedCases(inSuite), async (published) => {
    const problem = instanceOf(published).center({ p: published.p });
    const target = published.value + TOLERANCE;
    const pairs = [];
    for (const seed of SEEDS) {
      pairs.push(
        await Promise.all([runOurs(problem, target, seed), runBaseline(program, published, target, seed)]),
      );
    }
    const [ours, baseline] = [0, 1].map((side) => median(pairs.map((pair) => pair[side].seconds)));
    const [missed, baselineMissed] = [0, 1].map((side) => pairs.filter((pair) => !pair[side].reached).length);
    return { instance: published.instance, ours, baseline, ratio: ours / baseline, missed, baselineMissed };
  }).finally(() => rmSync(folder, { recursive: true }));

  console.log(
    "| Instance | Cases | pcenter (s) | Baseline (s) | Ratio | Worst ratio |\n|---|--:|--:|--:|--:|--:|",
  );
  for (const name of [...new Set(rows.map((row) => row.instance)), "all"]) {
    const group = rows.filter((row) => name === "all" || row.instance === name);
    const means = ["ours", "baseline", "ratio"].map((field) => geometricMean(group.map((row) => row[field])));
    const worst = Math.max(...group.map((row) => row.ratio));
    console.log(
      `| ${name} | ${group.length} | ${[...means, worst].map((value) => value.toFixed(3)).join(" | ")} |`,
    );
  }
}
