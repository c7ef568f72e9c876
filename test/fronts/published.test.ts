import { describe, expect } from "vitest";
import { load } from "../../src/index";
import { depth } from "../support/depth";
import { itWithData } from "../support/public-data";

/** The expected values have one decimal. */
function expectPoints(points, expected, scale = 1) {
  const rounded = (value) => Number((value / scale).toFixed(1));
  expect(points.map(({ against, objective }) => [rounded(against), rounded(objective)])).toEqual(expected);
}

async function wholeFront(problem) {
  const front = await problem.pareto({ threads: 1 });
  expect(front.complete).toBe(true);
  return front;
}

/** Medal's budget: a share of all fixed costs, rounded up. */
function budgetOf(instance, share) {
  return Math.ceil(share * instance.data.geometry.cost.reduce((total, cost) => total + cost));
}

function expectLosses({ losses }, [typeOne, typeTwo]) {
  expect(Math.abs(losses.against - typeOne)).toBeLessThan(0.01);
  expect(Math.abs(losses.objective - typeTwo)).toBeLessThan(0.01);
}

describe("the hardening paper (Medal, Pohl and Rossetti)", () => {
  itWithData("has 11 points on d150", async () => {
    const { points } = await wholeFront(load("d150").hardening({ budget: 7, failures: 3, hardeningCost: 1 }));
    expectPoints(points, [
      [420.4, 1624.1],
      [470.6, 1537.6],
      [479.3, 1511.8],
      [482.3, 1417.7],
      [488.5, 1404.2],
      [543.8, 1381.7],
      [574.7, 1256.7],
      [589.6, 999.7],
      [612.3, 902.8],
      [681.2, 814.8],
      [699.0, 700.2],
    ]);
  });

  itWithData("has the numbers of points of Table 4, and one more for four failures at cost 1", async () => {
    const d49 = load("d49");
    const counts = { 2: [2, 6, 7, 9, 8], 4: [2, 6, 6, 11, 11] };
    for (const failures of depth([4], [2, 4])) {
      for (const [rank, hardeningCost] of [0.1, 0.25, 0.5, 1, 2].slice(0, depth(4, 5)).entries()) {
        const problem = d49.hardening({ budget: budgetOf(d49, 0.2), failures, hardeningCost, costs: "site" });
        expect((await wholeFront(problem)).points).toHaveLength(counts[failures][rank]);
      }
    }
  });

  itWithData("has the least losses behind Table 3 on sw55", async () => {
    const swain = load("sw55").weighted();
    for (const [budget, hardeningCost, failures, ...losses] of [
      [11, 0.25, 1, 0.05, 1.21],
      [11, 0.25, 2, 0.05, 2.13],
      [11, 1, 1, 0.74, 0.79],
      [11, 1, 2, 0.74, 1.46],
      [16, 1, 1, 0.79, 1.1],
    ].slice(0, depth(1, 5))) {
      expectLosses(await wholeFront(swain.hardening({ budget, failures, hardeningCost })), losses);
    }
  });

  itWithData("has the least losses behind Table 3 on d49", async () => {
    const d49 = load("d49").weighted();
    for (const [share, hardeningCost, ...losses] of [
      [0.3, 1, 1.19, 4.82],
      [0.2, 0.25, 0.26, 3.65],
      [0.2, 1, 0.82, 3.2],
      [0.3, 0.25, 0.33, 1.98],
    ].slice(depth(2, 0))) {
      const problem = d49.hardening({
        budget: budgetOf(d49, share),
        failures: 1,
        hardeningCost,
        costs: "site",
      });
      expectLosses(await wholeFront(problem), losses);
    }
  });
});

describe("the all-neighbor paper (Medal, Rainwater, Pohl and Rossetti)", () => {
  itWithData("has 9 points in the Swain case, whose ends dominate the paper's two plans", async () => {
    const { points } = await wholeFront(load("sw55").weighted().allNeighbor({ p: 13, r: 6 }));
    expectPoints(points, [
      [72.1, 602.5],
      [75.7, 585.5],
      [75.9, 502.0],
      [81.0, 396.0],
      [113.3, 362.0],
      [121.1, 355.0],
      [127.6, 324.2],
      [136.0, 318.2],
      [148.4, 317.8],
    ]);
  });

  itWithData("has 10 points on d49 with weights and 9 without", async () => {
    const weighted = await wholeFront(load("d49").weighted().allNeighbor({ p: 4, r: 2 }));
    expect(weighted.points).toHaveLength(10);
    expectPoints(
      [weighted.points[0], weighted.points[9]],
      [
        [5439.6, 43500.0],
        [14829.5, 15146.1],
      ],
      1e6,
    );
    const plain = await wholeFront(load("d49").allNeighbor({ p: 4, r: 2 }));
    expect(plain.points).toHaveLength(9);
    expectPoints(
      [plain.points[0], plain.points[8]],
      [
        [624.9, 1501.2],
        [914.2, 925.4],
      ],
    );
  });
});
