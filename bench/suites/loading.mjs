import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { runCases } from "../support/cases.mjs";
import { median } from "../support/statistics.mjs";

const LIMIT_MS = 300;
const REPEATS = 11;
const CASES = [
  { key: "require", type: "commonjs", statement: 'require("pcenter")' },
  { key: "import", type: "module", statement: 'await import("pcenter")' },
];

function millisecondsToLoad({ type, statement }) {
  const script = `const start = performance.now(); ${statement}; console.log(String(performance.now() - start));`;
  const cwd = fileURLToPath(new URL("../..", import.meta.url));
  return Number(execFileSync(process.execPath, [`--input-type=${type}`, "--eval", script], { cwd }));
}

/** The time to load the package in a new process. */
export default async function loading() {
  const rows = await runCases("loading", CASES, (entry) => {
    const times = Array.from({ length: REPEATS }, () => millisecondsToLoad(entry));
    return { medianMs: median(times), slowestMs: Math.max(...times) };
  });
  for (const { key, medianMs } of rows) {
    const verdict = medianMs < LIMIT_MS ? "under" : "NOT under";
    console.log(`${key}: median ${medianMs.toFixed(0)} ms of ${REPEATS} runs, ${verdict} ${LIMIT_MS} ms`);
  }
}
