import { runCases, timeLimit } from "../support/cases.mjs";
import { instanceOf, publishedCases, TOLERANCE } from "../support/published.mjs";
import { median } from "../support/statistics.mjs";

/** The search alone, until it reaches the best-known value: two cases at a time, each on one thread. */
export default async function alphaNeighborTsplib() {
  const cases = publishedCases((row) => row.variant === "alpha-neighbor" && !row.instance.startsWith("pmed"));
  const measure = async (published) => {
    const { p, params, value } = published;
    const problem = instanceOf(published).alphaNeighbor({ p, alpha: Number(params.replace("alpha=", "")) });
    const limit = timeLimit(60);
    const options = {
      method: "search",
      threads: 1,
      target: value + TOLERANCE,
      timeLimit: limit,
      quiet: true,
    };
    const { objective, seconds } = await problem.solve(options);
    return { objective, published: value, reached: objective <= value + TOLERANCE, seconds, limit };
  };
  const rows = await runCases("alpha-neighbor-tsplib", cases, measure, { parallel: 2 });
  const reached = rows.filter((row) => row.reached);
  const worst = Math.max(
    0,
    ...rows.filter((row) => !row.reached).map((row) => row.objective / row.published - 1),
  );
  console.log(
    `${reached.length} of ${rows.length} at the best-known value, in a median of ` +
      `${median(reached.map((row) => row.seconds)).toFixed(2)} s; the rest within ${(100 * worst).toFixed(2)}%.`,
  );
}
