import { runCases, timeLimit } from "../support/cases.mjs";
import { instanceOf, publishedCases } from "../support/published.mjs";
import { sum } from "../support/statistics.mjs";

/** Proves the 40 pmed graphs at alpha = 2. */
export default async function alphaNeighborPmed() {
  const cases = publishedCases(
    (row) => row.variant === "alpha-neighbor" && row.instance.startsWith("pmed") && row.params === "alpha=2",
  );
  const rows = await runCases("alpha-neighbor-pmed", cases, async (published) => {
    const problem = instanceOf(published).alphaNeighbor({ p: published.p, alpha: 2 });
    const { objective, status, seconds } = await problem.solve({ timeLimit: timeLimit(300), quiet: true });
    return { objective, published: published.value, status, seconds };
  });
  const proved = rows.filter((row) => row.status === "optimal" && row.objective === row.published);
  const seconds = sum(rows.map((row) => row.seconds));
  console.log(
    `${proved.length} of ${rows.length} proved at the published value, in ${seconds.toFixed(1)} s.`,
  );
}
