import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { runCases, timeLimit } from "../support/cases.mjs";

/** A process of its own, so that the peak memory is this solve's. */
function solveAlone({ name, p }) {
  const script = `
    const instance = require(${JSON.stringify(fileURLToPath(new URL("../../dist", import.meta.url)))}).load("${name}");
    const problem = instance.metric("euclidean-rounded").center({ p: ${p} });
    problem.solve({ timeLimit: ${timeLimit(20)} }).then(({ objective, lowerBound, status, seconds }) => {
      const peakMegabytes = Math.round(process.resourceUsage().maxRSS / 1024);
      console.log(JSON.stringify({ objective, lowerBound, status, seconds, peakMegabytes }));
    });`;
  return JSON.parse(execFileSync(process.execPath, ["-e", script], { encoding: "utf8" }));
}

/** A point set far too large for a distance matrix, under a short limit. */
export default async function scale() {
  await runCases("scale", [{ key: "pla85900 p=10", name: "pla85900", p: 10 }], solveAlone);
}
