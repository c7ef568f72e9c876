import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

/** What a log keeps of a result, and its plan. */
export function figuresOf(result) {
  const { objective, lowerBound, status, seconds, secondsToBest, centers, assignment } = result;
  const warnings = result.warnings.length > 0 ? result.warnings : undefined;
  return { objective, lowerBound, status, seconds, secondsToBest, warnings, centers, assignment };
}

/**
 * Solves a `published` or `real` case, or `random: { n, p }`, in a process of its own, so that the peak memory is this
 * solve's. The job also has `options` for the solve, and may have `stopAtGap` and `watchGap`, as fractions.
 */
export async function solveAlone(job) {
  const script = fileURLToPath(new URL("solve-job.mjs", import.meta.url));
  try {
    const { stdout } = await promisify(execFile)(process.execPath, [script, JSON.stringify(job)], {
      maxBuffer: Infinity,
    });
    return JSON.parse(stdout);
  } catch (error) {
    return { status: "unknown", error: error.stderr?.trim() || `ended by ${error.signal ?? error.message}` };
  }
}
