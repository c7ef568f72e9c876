import { afterEach, expect, it, vi } from "vitest";
import { range } from "../../src/common/numbers";
import { fromPoints } from "../../src/index";

const workers = [];
process.on("worker", (worker) => workers.push(worker));
vi.spyOn(process, "emitWarning").mockImplementation(() => {});
afterEach(() => Promise.all(workers.splice(0).map((worker) => worker.terminate())));

const spiral = range(3000).map((step) => ({ x: step * Math.cos(step), y: step * Math.sin(step) }));
const problem = fromPoints(spiral).center({ p: 60 });

it("returns the best plan when every thread dies", async () => {
  let best = Infinity;
  const onProgress = ({ objective }) => {
    best = objective;
    if (objective < Infinity) for (const worker of workers) worker.terminate();
  };
  const result = await problem.solve({ threads: 2, timeLimit: 1000, onProgress });
  expect(result).toMatchObject({ status: "feasible", objective: best });
  expect(result.warnings.join()).toMatch(/thread died/);
});

it("says so when every thread dies before there is a plan", async () => {
  process.once("worker", (worker) => worker.terminate());
  await expect(problem.solve({ threads: 1, timeLimit: 1000 })).rejects.toThrow(/died before it had a plan/);
});

it("lets the proof finish alone when the search dies", async () => {
  process.once("worker", (worker) => worker.terminate());
  const result = await fromPoints(spiral).head(60).center({ p: 4 }).solve({ threads: 2 });
  expect(result.status).toBe("optimal");
  expect(result.warnings).toHaveLength(1);
});
