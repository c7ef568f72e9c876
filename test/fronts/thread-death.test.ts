import { afterEach, expect, it, vi } from "vitest";
import { fromPoints } from "../../src/index";

const workers = [];
process.on("worker", (worker) => workers.push(worker));
vi.spyOn(process, "emitWarning").mockImplementation(() => {});
afterEach(() => Promise.all(workers.splice(0).map((worker) => worker.terminate())));

const spiral = fromPoints(
  Array.from({ length: 900 }, (_, step) => ({ x: step * Math.cos(step), y: step * Math.sin(step) })),
);

it("keeps the points found when every thread dies", async () => {
  const onProgress = () => {
    for (const worker of workers) worker.terminate();
  };
  const front = await spiral.allNeighbor({ p: 40, r: 2 }).pareto({ threads: 2, timeLimit: 1000, onProgress });
  expect(front).toMatchObject({ complete: false, stoppedBy: "interrupt" });
  expect(front.points[0].result.warnings.join()).toMatch(/thread died/);
});

it("completes the front when one thread dies", async () => {
  process.once("worker", (worker) => worker.terminate());
  expect((await spiral.head(20).allNeighbor({ p: 4, r: 2 }).pareto({ threads: 2 })).complete).toBe(true);
});
