import { load } from "../../dist/index.js";
import { runCases, timeLimit } from "../support/cases.mjs";
import { publishedCases, TOLERANCE } from "../support/published.mjs";

/** Sets S2 and S3: the time to the best-known value, on one thread. */
export default async function capacitated() {
  const measure = async ({ instance, value }) => {
    const options = { threads: 1, timeLimit: timeLimit(120), target: value + TOLERANCE, quiet: true };
    const { objective, seconds } = await load(instance).capacitated().solve(options);
    return { objective, published: value, seconds };
  };
  const cases = publishedCases(({ variant }) => variant === "capacitated");
  const rows = await runCases("capacitated", cases, measure, { parallel: 2 });
  const reached = rows.filter(({ objective, published }) => objective <= published + TOLERANCE);
  const slowest = Math.max(...rows.map(({ seconds }) => seconds));
  console.log(`Reached ${reached.length} of ${rows.length}, the slowest in ${slowest.toFixed(1)} s.`);
}
