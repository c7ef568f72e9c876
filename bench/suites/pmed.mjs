import { runCases, timeLimit } from "../support/cases.mjs";
import { instanceOf, publishedCases } from "../support/published.mjs";
import { sum } from "../support/statistics.mjs";

/** Loads and proves the 40 OR-Library instances. */
export default async function pmed() {
  const cases = publishedCases((row) => row.variant === "pcenter" && row.distance === "graph");
  const rows = await runCases("pmed", cases, async (published) => {
    const started = performance.now();
    const problem = instanceOf(published).center({ p: published.p });
    const { objective, status } = await problem.solve({ timeLimit: timeLimit(60), quiet: true });
    return { published: published.value, objective, status, seconds: (performance.now() - started) / 1000 };
  });
  const proved = rows.filter((row) => row.status === "optimal" && row.objective === row.published);
  const seconds = rows.map((row) => row.seconds);
  console.log(
    `${proved.length} of ${rows.length} proved at the published value in ${sum(seconds).toFixed(2)} s, ` +
      `loading included; the slowest took ${Math.max(...seconds).toFixed(2)} s.`,
  );
}
