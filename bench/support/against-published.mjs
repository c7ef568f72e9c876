import { runCases, timeLimit } from "./cases.mjs";
import { instanceOf, publishedCases, TOLERANCE } from "./published.mjs";
import { mean } from "./statistics.mjs";

function timesOf(rows) {
  const seconds = rows.map((row) => row.seconds);
  return `mean ${mean(seconds).toFixed(3)} s, at most ${Math.max(...seconds).toFixed(2)} s`;
}

/** Solves each case on one thread, two cases side by side. */
function solveCases(name, { filter, problemOf }, optionsOf) {
  const measure = async (published) => {
    const problem = problemOf(instanceOf(published), published);
    const result = await problem.solve({ threads: 1, quiet: true, ...optionsOf(published) });
    const { objective, lowerBound, status, seconds } = result;
    const { n, value, proven } = published;
    const better = objective < value - TOLERANCE;
    return {
      n,
      value,
      proven,
      objective,
      lowerBound,
      status,
      seconds,
      centers: better ? result.centers : undefined,
    };
  };
  return runCases(name, publishedCases(filter), measure, { parallel: 2 });
}

/** How soon the default method reaches each published value. `family` has a `filter` and a `problemOf`. */
export async function timeToPublished(name, family, seconds) {
  const rows = await solveCases(name, family, ({ value }) => ({
    target: value + TOLERANCE,
    timeLimit: timeLimit(seconds),
  }));
  const reached = rows.filter((row) => row.objective <= row.value + TOLERANCE);
  console.log(`Reached ${reached.length} of ${rows.length} published values: ${timesOf(rows)}.`);
}

/** How many cases the default method proves, given `secondsOf(published)` for each. Returns the rows. */
export async function timeToProof(name, family, secondsOf) {
  const rows = await solveCases(name, family, (published) => ({
    timeLimit: timeLimit(secondsOf(published)),
  }));
  const proved = rows.filter((row) => row.status === "optimal");
  console.log(`Proved ${proved.length} of ${rows.length}: ${timesOf(proved)}.`);
  console.log(`The literature proves ${rows.filter((row) => row.proven).length}.`);
  console.log(`Better than published: ${rows.filter((row) => row.centers).length}.`);
  console.log(`Worse than published: ${rows.filter((row) => row.objective > row.value + TOLERANCE).length}.`);
  return rows;
}
