import { describe, expect, it } from "vitest";
import { setHost } from "../../src/common/host";
import { Random } from "../../src/common/random";
import { fromPoints } from "../../src/index";
import { nonDominated, pairsOf } from "../support/front-by-brute-force";

function scatter(count) {
  const random = new Random(count);
  return fromPoints(Array.from({ length: count }, () => ({ x: random.fraction(), y: random.fraction() })));
}

const towns = scatter(60);
const problem = towns.allNeighbor({ p: 9, r: 3 });
const whole = problem.pareto({ threads: 1 });

describe("a front that is cut short", () => {
  it("is non-dominated, spans the range, and marks only true points as proved", async () => {
    const truth = pairsOf(await whole);
    expect(truth.length).toBeGreaterThan(3);
    const front = await problem.pareto({ threads: 1, iterations: 3000 });
    expect(front).toMatchObject({ complete: false, stoppedBy: "iterations" });
    const pairs = pairsOf(front);
    expect(pairs).toEqual(nonDominated(pairs));
    expect(pairs[0][0]).toBeLessThan(1.15 * truth[0][0]);
    expect(pairs.at(-1)[1]).toBeLessThan(1.15 * truth.at(-1)[1]);
    expect(truth).toEqual(
      expect.arrayContaining(pairsOf({ points: front.points.filter(({ proved }) => proved) })),
    );
    for (const { result } of front.points) expect(result.lowerBound).toBeLessThanOrEqual(truth.at(-1)[1]);
  });

  it("keeps its points after an interrupt", async () => {
    const controller = new AbortController();
    const front = await problem.pareto({ signal: controller.signal, onProgress: () => controller.abort() });
    expect(front).toMatchObject({ complete: false, stoppedBy: "interrupt" });
    expect(front.points.length).toBeGreaterThan(0);
  });

  it("holds the start plan when there is no time, and stops at a target", async () => {
    const start = [1, 2, 3, 4, 5, 6, 7, 8, 9];
    const front = await problem.pareto({ timeLimit: 0, start });
    expect(front).toMatchObject({ complete: false, stoppedBy: "time", points: [{ proved: false }] });
    expect(front.points[0].objective).toBe(problem.evaluate(start));
    expect((await problem.pareto({ target: 0.9, threads: 1 })).stoppedBy).toBe("target");
  });

  it("shows one progress line, also when it is made of many solves", async () => {
    const events = [];
    setHost({
      startProgress: () => ({ update() {}, finish: events.push("start") && (() => events.push("finish")) }),
    });
    await scatter(8)
      .nextCenter({ p: 4 })
      .pareto({ threads: 1 })
      .finally(() => setHost(undefined));
    expect(events).toEqual(["start", "finish"]);
  });
});

it("repeats its plans for a seed on one thread, and its points on two", async () => {
  const plansOf = ({ points }) => points.map(({ result }) => result.centers);
  expect(plansOf(await problem.pareto({ threads: 1 }))).toEqual(plansOf(await whole));
  expect(pairsOf(await problem.pareto({ threads: 2, seed: 3 }))).toEqual(pairsOf(await whole));
});

it.each([
  [() => problem.pareto({ upTo: "saturation" }), 'needs against: "p"'],
  [() => problem.pareto({ against: "p", upTo: 12 }), 'Use one of: "saturation"'],
  [() => problem.pareto({ against: towns.center({ p: 8 }) }), "the same p, not 9 and 8"],
  [
    () => problem.pareto({ against: towns.alphaNeighborMedian({ p: 9, alpha: 2 }) }),
    "not alphaNeighborMedian",
  ],
  [
    () => problem.open([1]).pareto({ against: towns.center({ p: 9 }).forbid([1]) }),
    "both open and forbidden",
  ],
  [() => problem.pareto({ start: [1, 2] }), "it has 2 centers, but p = 9"],
  [() => towns.center({ p: 3 }).pareto({ against: "undisrupted" }), "Nothing fails"],
  [() => towns.hardening({ budget: 4, failures: 1, hardeningCost: 1 }).pareto({ against: "p" }), "Use sweep"],
])("refuses a front that has no meaning: %#", async (call, message) => {
  await expect(call()).rejects.toThrow(message);
});
