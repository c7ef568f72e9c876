import { execFile, execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { findEntry, locate } from "../../dist/readers/catalogue.js";
import { runCases } from "../support/cases.mjs";
import { printTable } from "../support/markdown.mjs";
import { inBench, problemOf } from "../support/published.mjs";
import { geometricMean } from "../support/statistics.mjs";
import {
  byInstance,
  meanSecondsOf,
  medianTimes,
  missesOf,
  printCensored,
  runSearch,
  searchCases,
} from "../support/time-to-target.mjs";

const SIDES = ["ours", "baseline"];

async function runBaseline(program, { instance, p, target, limit }, seed) {
  const file = locate(findEntry(instance));
  const { stdout } = await promisify(execFile)(program, [file, p, target, limit, seed].map(String));
  return JSON.parse(stdout);
}

function summaryOf([name, rows]) {
  const ratios = rows.map((row) => row.ratio);
  const figures = [
    ...SIDES.map((side) => meanSecondsOf(rows, side)),
    geometricMean(ratios),
    Math.max(...ratios),
  ];
  return [
    name,
    rows.length,
    ...figures.map((value) => value.toFixed(3)),
    ...SIDES.map((side) => missesOf(rows, side)),
  ];
}

/** Time to the published value, against the native baseline, each side alone on one core. */
export default async function search() {
  const folder = mkdtempSync(join(tmpdir(), "pcenter-bench-"));
  const program = join(folder, "vwts");
  execFileSync("g++", ["-O3", "-march=native", "-o", program, inBench("baseline/vwts.cpp")]);
  const rows = await runCases("search", searchCases(), async (published) => {
    const { instance, limit } = published;
    const problem = problemOf(published);
    const sides = [
      (seed) => runSearch(problem, published, seed, 1),
      (seed) => runBaseline(program, published, seed),
    ];
    const [ours, baseline] = await medianTimes(sides, limit);
    return { instance, limit, ours, baseline, ratio: ours.seconds / baseline.seconds };
  }).finally(() => rmSync(folder, { recursive: true }));
  if (rows.length === 0) return;
  printTable(
    [
      "Instance",
      "Cases",
      "pcenter (s)",
      "Baseline (s)",
      "Ratio",
      "Worst ratio",
      "pcenter missed",
      "Baseline missed",
    ],
    byInstance(rows).map(summaryOf),
  );
  printCensored(rows, SIDES);
}
