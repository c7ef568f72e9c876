import { describe, expect, it } from "vitest";
import { range } from "../../src/common/numbers";
import { Random } from "../../src/common/random";
import { fromGraph, fromMatrix, fromPoints } from "../../src/index";
import { subsets } from "../support/random-instances";

function cloud(count, seed = 1) {
  const random = new Random(seed);
  return range(count).map(() => ({ x: 1000 * random.fraction(), y: 1000 * random.fraction() }));
}

/** Far beyond a proof in the time that these tests allow. */
const hard = fromPoints(cloud(3000)).center({ p: 60 });

describe("limits", () => {
  it("ends on time with a plan and a bound below it", async () => {
    const result = await hard.solve({ timeLimit: 2 });
    expect(result).toMatchObject({ status: "feasible", stoppedBy: "time" });
    expect(result.objective).toBe(hard.evaluate(result.centers));
    expect(result.lowerBound).toBeLessThan(result.objective);
  });

  it("keeps the best plan on an interrupt", async () => {
    const controller = new AbortController();
    let best = Infinity;
    const onProgress = ({ objective }) => {
      best = objective;
      if (objective < 100) controller.abort();
    };
    const result = await hard.solve({ signal: controller.signal, onProgress });
    expect(result).toMatchObject({ status: "feasible", stoppedBy: "interrupt", objective: best });
  });

  it("has nothing to report when interrupted beforehand", async () => {
    const result = await hard.solve({ signal: AbortSignal.abort() });
    expect(result).toMatchObject({ status: "unknown", stoppedBy: "interrupt", centers: [] });
  });

  it.each(["search", "auto"])("repeats a one-thread %s run that ends on iterations", async (method) => {
    const run = (seed) => hard.solve({ method, threads: 1, iterations: 1500, seed });
    const first = await run(3);
    expect(first.stoppedBy).toBe("iterations");
    expect((await run(3)).centers).toEqual(first.centers);
    expect((await run(4)).centers).not.toEqual(first.centers);
  });

  it("lets the event loop turn", async () => {
    const solving = hard.solve({ timeLimit: 1 }).then(() => "solved");
    const timer = new Promise((resolve) => setTimeout(resolve, 50, "timer"));
    expect(await Promise.race([solving, timer])).toBe("timer");
    await solving;
  });
});

describe("proofs", () => {
  it("equals enumeration where it works on a subset of the clients", async () => {
    for (const seed of range(8)) {
      const problem = fromPoints(cloud(400, seed), { sites: cloud(14, seed + 50) }).center({ p: 3 });
      const plans = [...subsets(range(15).slice(1), 3)];
      const result = await problem.solve({ seed, threads: 1 + (seed % 2) });
      expect(result.status).toBe("optimal");
      expect(result.objective).toBe(Math.min(...plans.map((plan) => problem.evaluate(plan))));
    }
  });

  it("gives a witness that alone forces the optimum", async () => {
    const points = cloud(300);
    const result = await fromPoints(points).center({ p: 6 }).solve();
    const few = result.witness.map((id) => points[id - 1]);
    expect(few.length).toBeLessThan(points.length / 2);
    expect((await fromPoints(few, { sites: points }).center({ p: 6 }).solve()).objective).toBe(
      result.objective,
    );
  });

  it("names an unreachable client", async () => {
    const matrix = [
      [1, 2],
      [Infinity, Infinity],
    ];
    const result = await fromMatrix(matrix, { clientIds: ["near", "island"] })
      .center({ p: 1 })
      .solve();
    expect(result).toMatchObject({ status: "infeasible", reason: expect.stringContaining('"island"') });
  });

  it("names a client of each component when there are more components than centers", async () => {
    const result = await fromGraph([
      ["a", "b", 1],
      ["c", "d", 1],
      ["e", "f", 1],
    ])
      .center({ p: 2 })
      .solve();
    expect(result.status).toBe("infeasible");
    expect(result.reason).toMatch(/"[ab]".*"[cd]".*"[ef]"/);
  });
});

it.each([
  [{ timelimit: 1 }, /Unknown option "timelimit".*timeLimit/],
  [{ method: "magic" }, /Unknown method "magic".*auto, search/],
  [{ timeLimit: -1 }, /timeLimit.*-1/],
  [{ threads: 0 }, /threads.*0/],
  [{ seed: 1.5 }, /seed.*1\.5/],
  [{ target: Number.NaN }, /target.*NaN/],
  [{ start: [1, 2] }, /start plan.*2 centers.*p = 60/],
])("refuses the options %o", async (options, message) => {
  await expect(async () => hard.solve(options)).rejects.toThrow(message);
});
