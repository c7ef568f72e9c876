import { appendFileSync, existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";

/** Set by the command line. */
export const benchOptions = { resume: false, only: /(?:)/, limit: undefined, pauseAt: Infinity };

export const timeLimit = (seconds) => benchOptions.limit ?? seconds;

/**
 * Measures each case (an object with a `key`), `parallel` at a time, and logs the rows to
 * bench/results/NAME.jsonl. Returns the rows, each with the process's peak memory so far.
 * A logged row for which `again(case, row)` holds is passed to `measure`, and replaced.
 */
export async function runCases(name, cases, measure, { parallel = 1, again = () => false } = {}) {
  const log = new URL(`../results/${name}.jsonl`, import.meta.url);
  mkdirSync(new URL(".", log), { recursive: true });
  if (!benchOptions.resume) rmSync(log, { force: true });
  const lines = existsSync(log) ? readFileSync(log, "utf8").split("\n").filter(Boolean) : [];
  const rows = new Map(lines.map((line) => JSON.parse(line)).map((row) => [row.key, row]));
  const waiting = cases
    .filter(({ key }) => benchOptions.only.test(key))
    .filter((each) => !rows.has(each.key) || again(each, rows.get(each.key)));
  const lane = async () => {
    while (waiting.length > 0 && performance.now() < benchOptions.pauseAt) {
      const next = waiting.shift();
      const row = { key: next.key, ...(await measure(next, rows.get(next.key))) };
      row.peakMegabytes ??= Math.round(process.resourceUsage().maxRSS / 1024);
      rows.set(row.key, row);
      appendFileSync(log, `${JSON.stringify(row)}\n`);
      console.log(JSON.stringify(row, (_, value) => (value % 1 ? Number(value.toFixed(3)) : value)));
    }
  };
  await Promise.all(Array.from({ length: parallel }, lane));
  const done = cases.filter(({ key }) => rows.has(key));
  if (done.length < cases.length) console.log(`Only ${done.length} of ${cases.length} cases are measured.`);
  if (waiting.length > 0) console.log(`Paused with ${waiting.length} cases to run.`);
  return done.map(({ key }) => rows.get(key));
}
