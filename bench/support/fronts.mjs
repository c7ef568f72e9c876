import { timeLimit } from "./cases.mjs";

/** Traces a front on all cores, and says how much of it is proved. */
export async function measureFront({ problem, options }) {
  const { points, complete, seconds } = await problem().pareto({
    ...options,
    timeLimit: timeLimit(300),
    quiet: true,
  });
  return { points: points.length, proved: points.filter(({ proved }) => proved).length, complete, seconds };
}

export function summariseFronts(rows) {
  const peak = Math.max(...rows.map((row) => row.peakMegabytes));
  console.log(`${rows.filter((row) => row.complete).length} of ${rows.length} complete; peak ${peak} MB.`);
}
