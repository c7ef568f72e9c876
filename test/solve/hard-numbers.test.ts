import { describe, expect, it } from "vitest";
import { fromMatrix, fromPoints } from "../../src/index";

const ALONE = { threads: 1, quiet: true };
const sites = (costs) => fromPoints(costs.map((cost, at) => ({ x: 100 * at, y: 0, cost })));

describe.each(["auto", "mip", "binary-search"])("hardening by %s", (method) => {
  it("may spend a budget to the cent", async () => {
    const costs = [20457588.05, 13022134.28, 14796521.54];
    const common = { budget: 48276243.87, costs: "site" };
    const cases = [
      [0, sites(costs).hardening({ ...common, failures: 0, hardeningCost: 1 })],
      [200, sites(costs).hardening({ ...common, failures: 2, hardeningCost: Infinity })],
      [
        300,
        sites([...costs, 5])
          .hardening({ ...common, failures: 2, hardeningCost: 1 })
          .open([1, 2, 3]),
      ],
    ];
    for (const [objective, problem] of cases) {
      expect(await problem.solve({ ...ALONE, method })).toMatchObject({ status: "optimal", objective });
    }
  });

  it.each([
    [[1e9, 1e9 + 3], 2e9],
    [[1e9, 1e9 + 1], 2e9],
    [[1e-10, 1e-10], 1e-10],
    [[5e12, 5e12 + 0.01], 1e13],
  ])("does not buy %j for %d", async (costs, budget) => {
    const problem = sites(costs).hardening({ budget, failures: 0, hardeningCost: 1, costs: "site" });
    expect(await problem.solve({ ...ALONE, method })).toMatchObject({ status: "optimal", objective: 100 });
    await expect(problem.solve({ ...ALONE, method, start: [1, 2] })).rejects.toThrow(
      /it costs .* but budget/,
    );
  });
});

it("lists no cover that costs a cent more among the equally good", async () => {
  const instance = fromMatrix([[1, 1, 1]], { cost: [25e9 + 0.27, 25e9 + 0.28, 25e9 + 0.27] });
  const { results } = await instance.cover({ radius: 1, costs: "site" }).alternatives({ ...ALONE, count: 3 });
  expect(results.flatMap(({ centers }) => centers).sort()).toEqual([1, 3]);
});

// A row is x, y, demand and capacity.
it.each([
  {
    method: "auto",
    p: 4,
    assignment: "3 3 3 23 23 16 7 7 16 7 7 3 3 16 23 16 16 23 3 16 3 23 23 3 23 3 23",
    rows: `
      57 86 56485 0, 34 16 17043 0, 19 69 54199738 54483135, 78 48 7 0,
      58 70 475163 0, 80 9 113891 0, 15 85 43059 586776197, 41 79 118148923 0,
      0 30 37311 0, 4 99 20889 0, 6 65 468563326 0, 35 66 30091 0,
      20 86 179498 0, 10 9 1440 0, 98 35 1302675 0, 14 25 2719807 425651878,
      18 50 422779426 0, 81 50 651511942 0, 15 63 130 0, 23 5 3 0,
      71 29 3 0, 66 62 6 0, 82 99 157 654518101, 72 25 140 0,
      72 81 128346 0, 63 77 7 0, 78 42 1099805 0`,
  },
  {
    method: "binary-search",
    p: 2,
    assignment: "6 6 6 7 6 7 6 7 6 7 6 6 6",
    rows: `
      37 51 15991 4327486, 4 65 91 750575332, 63 82 1341596 4327486, 72 29 727148005 750575332,
      86 40 2411474 750575332, 32 59 17761964 4327486, 19 17 17 750575332, 44 29 385 750575332,
      47 32 5 750575332, 64 6 5664978 4327486, 86 61 427799 750575332, 4 13 125212 750575332,
      41 38 5301 750575332`,
  },
])("packs demands that span 1e9 by $method", async ({ method, p, assignment, rows }) => {
  const points = rows.split(",").map((row) => row.trim().split(" ").map(Number));
  const problem = fromPoints(
    points.map(([x, y, demand, capacity]) => ({ x, y, demand, capacity })),
  ).capacitated({ p });
  const sent = assignment.split(" ").map(Number);
  const known = problem.evaluate([...new Set(sent)], { assignment: sent });
  const result = await problem.solve({ ...ALONE, method });
  expect(result.status).toBe("optimal");
  expect(known).toBeLessThan(Infinity);
  expect(result.objective).toBeLessThanOrEqual(known);
});

it("survives an LP on which HiGHS fails", async () => {
  // A cell "3k" is 3 × (1 + 20e-7): its second character is in base 36.
  const matrix = [
    "3k 4g 6h 65 67 22 66 47 2c 63 25 27 1b 53 4b 62 53 64 44 1i 4j 45 57 36 49 5c 6c",
    "13 43 57 53 6b 1e 33 2f 4c 6f 16 5b 1g 5b 1h 4e 1e 3g 68 62 57 33 14 26 5h 6g 5b",
    "26 2f 6e 2a 3j 44 4f 6c 56 3f 14 18 2a 3f 18 6g 38 6h 6g 5c 17 59 13 3j 43 6h 4e",
    "6j 3i 3j 30 5f 6k 19 43 5f 2a 53 2b 3h 61 2k 15 65 47 2b 6k 42 1e 54 2c 4a 5b 2c",
    "5g 45 5e 5k 65 3e 65 2a 63 12 4h 61 33 27 3g 3h 2h 66 4d 1h 3d 6f 3d 50 5k 45 16",
    "29 2g 4c 47 6c 32 5j 5e 2b 48 4i 61 29 33 1e 14 12 25 2h 49 1j 45 57 3b 35 38 45",
    "67 52 35 17 2d 1d 5k 3e 4b 24 53 63 5e 38 64 19 3k 1i 56 1b 54 48 6e 32 1k 5b 6k",
    "19 42 24 2d 33 57 33 2b 25 2b 11 5d 48 6e 27 3c 44 51 41 6j 3b 45 1a 6h 28 51 36",
    "5e 31 2f 5i 48 4k 50 63 10 5f 15 4f 35 10 18 55 1f 27 1f 37 67 3f 5i 68 3g 4k 6e",
    "42 2e 28 4f 3e 3e 1g 68 1f 1i 42 54 1a 2h 6k 14 38 20 29 30 3k 20 3d 4d 2j 31 52",
    "3g 44 41 3f 34 63 3e 68 6e 4i 6k 6b 63 4j 2k 6h 33 3d 31 4j 3k 5h 3a 5h 10 3f 6k",
    "26 22 4a 3c 3h 49 1b 2g 4d 3e 39 14 19 3a 3h 23 38 18 61 32 49 68 13 3g 1c 4h 66",
    "4c 66 6g 56 6g 12 5g 2h 4h 69 6a 2g 34 32 3i 60 6i 35 3g 5a 3i 28 21 4d 12 63 3g",
    "2a 6f 2f 1e 61 12 1h 16 52 4g 30 1j 42 1k 40 55 68 6f 2i 2g 55 1b 54 1c 1k 6b 1d",
    "68 1d 67 37 1k 12 2b 63 5a 2g 1a 5b 44 3c 69 41 1i 6k 47 23 3e 30 43 51 2d 55 52",
    "40 59 2c 5f 4i 69 2c 64 20 5f 61 4f 44 2a 3j 14 55 68 1k 59 1c 40 63 1j 4h 10 1h",
    "66 23 26 31 2d 60 28 24 58 43 20 5h 40 6i 55 2i 6c 12 50 6i 15 6h 6d 5h 2j 2e 5e",
    "36 22 4h 2f 54 69 2e 67 1k 5j 3g 5g 49 4a 56 42 30 6b 19 6c 2k 3b 30 6c 20 59 44",
    "4j 5b 5j 61 5b 18 21 63 2f 3b 4k 2g 50 5b 5g 1g 2b 6i 16 24 1a 2e 1d 54 3g 12 35",
  ].map((row) => row.split(" ").map((cell) => cell[0] * (1 + Number.parseInt(cell[1], 36) * 1e-7)));
  const problem = fromMatrix(matrix).alphaNeighborMedian({ p: 5, alpha: 4 }).open([7, 19]);
  const result = await problem.solve({ ...ALONE, seed: 4028 });
  expect(result).toMatchObject({
    status: "optimal",
    objective: expect.closeTo(191.0002047, 9),
    warnings: [],
  });
});
