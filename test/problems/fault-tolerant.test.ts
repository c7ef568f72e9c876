import { describe, expect, it } from "vitest";
import { fromMatrix, fromPoints, load } from "../../src/index";
import { bestKnown, itWithData } from "../support/public-data";

const line = (extra = () => ({})) =>
  fromPoints([0, 1, 3, 7, 15].map((x, index) => ({ x, y: 0, ...extra(index) })));
const priced = line((index) => ({ cost: [4, 2, 3, 9, 5][index] }));

describe("the plain objectives", () => {
  it("count a center as a client in all-neighbor, and not in alpha-neighbor", () => {
    expect(line().allNeighbor({ p: 3, r: 2 }).evaluate([2, 3, 5])).toBe(12);
    expect(line().alphaNeighbor({ p: 3, alpha: 2 }).evaluate([2, 3, 5])).toBe(6);
  });

  it("stop a client at its nearest hardened center", () => {
    const problem = line().hardening({ budget: 4, failures: 1, hardeningCost: 1 });
    expect(problem.evaluate([2, 3, 5])).toBe(12);
    expect(problem.evaluate([2, 3, 5], { hardened: [5] })).toBe(6);
    expect(problem.evaluate([2])).toBe(Infinity);
  });

  it("give Gaar's four points the optimum 4", async () => {
    const matrix = [
      [0, 2, 4, 4],
      [2, 0, 42, 42],
      [4, 42, 0, 42],
      [4, 42, 42, 0],
    ];
    const result = await fromMatrix(matrix).alphaNeighbor({ p: 3, alpha: 2 }).solve({ threads: 1 });
    expect(result).toMatchObject({ objective: 4, status: "optimal", centers: [2, 3, 4] });
  });
});

describe("bad input says what would work", () => {
  const harden = (instance, more) =>
    instance.hardening({ budget: 5, failures: 2, hardeningCost: 0.5, ...more });
  it.each([
    [() => line().allNeighbor({ p: 2, r: 3 }), "Use p ≥ 3 or r ≤ 2."],
    [() => line().alphaNeighbor({ p: 2, alpha: 3 }), "Use p ≥ 3 or alpha ≤ 2."],
    [() => line().allNeighbor({ p: 2, alpha: 2 }), "Options: p, r."],
    [() => fromMatrix([[1, 2, 3]]).alphaNeighbor({ p: 2, alpha: 2 }), "needs every client to be a site"],
    [() => line().weighted(), 'Add a "demand"'],
    [() => harden(line(), { costs: "site" }), 'Give the sites a cost, or use costs: "unit".'],
    [
      () => harden(line(), { budget: 1.4 }),
      "Use budget ≥ 1.5, the cost of the cheapest plan with one hardened",
    ],
    [() => harden(line(), { budget: 2, hardeningCost: Infinity }), "Use budget ≥ 3"],
    [
      () => harden(priced, { costs: "site", hardeningCost: 4 }),
      "Use budget ≥ 9, the cost of the cheapest plan with 3 plain",
    ],
    [() => harden(priced, { costs: "site" }).open([4]), "Use budget ≥ 12"],
    [() => harden(priced, { costs: "site" }).forbid([2, 3]), "Use budget ≥ 6"],
    [
      () => harden(line(), { failures: 5, hardeningCost: Infinity }),
      "Use failures ≤ 4 or a finite hardeningCost.",
    ],
    [() => harden(line(), {}).forbid([1, 2, 3, 4, 5]), "Allow at least one."],
    [() => harden(line(), { hardeningCost: undefined }), "hardeningCost must be a number of at least 0"],
    [() => harden(line(), { budget: Infinity }), "budget must be a finite number"],
  ])("%#: %s", (call, advice) => {
    expect(call).toThrow(advice);
  });

  it("refuses a start that is over the budget, or hardens a closed site", async () => {
    const problem = harden(line(), { budget: 2 });
    await expect(problem.solve({ start: { centers: [1, 2], hardened: [1] } })).rejects.toThrow(
      "costs 2.5, but budget = 2",
    );
    await expect(problem.solve({ start: { centers: [1], hardened: [2] } })).rejects.toThrow(/center/);
  });
});

describe("edge cases of hardening", () => {
  it("spends a budget to the last cent, whatever the rounding of its sum", async () => {
    const result = await line()
      .hardening({ budget: 3.3, failures: 9, hardeningCost: 0.1 })
      .solve({ threads: 1 });
    expect(result).toMatchObject({ objective: 2, status: "optimal", hardened: [2, 4, 5] });
  });

  it("opens free sites on a budget of 0", async () => {
    const instance = line((index) => ({ cost: index % 2 }));
    const problem = instance.hardening({ budget: 0, failures: 1, hardeningCost: 1, costs: "site" });
    expect(await problem.solve({ threads: 1 })).toMatchObject({ objective: 4, status: "optimal" });
  });
});

describe("published alpha-neighbor values", () => {
  itWithData("are proved on small graphs and point sets", async () => {
    const rows = bestKnown({ variant: "alpha-neighbor", params: "alpha=2" }).filter(({ instance }) =>
      /^(pmed[1-5]|att48)$/.test(instance),
    );
    expect(rows).toHaveLength(9);
    for (const { instance, p, params, value } of rows) {
      const points = instance === "att48" ? load(instance).metric("euclidean") : load(instance);
      const result = await points.alphaNeighbor({ p, alpha: Number(params.at(-1)) }).solve({ threads: 1 });
      expect(result.status).toBe("optimal");
      expect(Math.abs(result.objective - value), `${instance} ${p} ${params}`).toBeLessThan(0.011);
    }
  });

  itWithData("refute the optimum of 72.62 that Gaar and Sinnl report for rat575", () => {
    const centers = [
      53, 65, 74, 80, 89, 142, 201, 202, 213, 281, 316, 318, 373, 408, 420, 456, 511, 513, 523, 568,
    ];
    const problem = load("rat575").metric("euclidean").alphaNeighbor({ p: 20, alpha: 2 });
    expect(problem.evaluate(centers)).toBeCloseTo(72.4017, 4);
  });
});
