import { runCases, timeLimit } from "./cases.mjs";

/** Solves each case (`key`, `problem()`, and optionally `options`) on one thread, two at a time. */
export async function runProofs(name, cases, seconds) {
  const measure = async ({ problem, options }) => {
    const result = await problem().solve({
      threads: 1,
      timeLimit: timeLimit(seconds),
      quiet: true,
      ...options,
    });
    const { objective, lowerBound, status, secondsToBest } = result;
    return { objective, lowerBound, status, secondsToBest, seconds: result.seconds };
  };
  const rows = await runCases(name, cases, measure, { parallel: 2 });
  const proved = rows.filter(({ status }) => status === "optimal");
  const slowest = Math.max(0, ...proved.map((row) => row.seconds));
  console.log(`Proved ${proved.length} of ${rows.length}, the slowest in ${slowest.toFixed(1)} s.`);
}
