import { describe, expect, it } from "vitest";
import { fromMatrix, fromPoints, load } from "../../src";
import { bestKnown, itWithData } from "../support/public-data";

const onLine = (positions, demands, capacity) =>
  fromPoints(positions.map((x, index) => ({ x, y: 0, demand: demands[index], capacity })));
const ones = [1, 1, 1, 1, 1, 1];

describe("capacitated", () => {
  it.each([
    [[0, 1, 2, 3, 10, 11], ones, 4, 2, ["2,5", "2,6", "3,5", "3,6"]],
    [[0, 1, 2, 3, 10, 11], ones, 3, 7, ["1,5", "2,5", "3,5", "4,5"]],
    [[0, 1, 2, 10, 11], [2, 2, 2, 1, 1], 6, 1, ["2,4", "2,5"]],
    [[0, 1, 2, 10, 11], [2, 2, 2, 1, 1], 4, 8, ["1,4", "2,4", "3,4"]],
  ])(
    "solves points at %j with demands %j and capacity %d",
    async (positions, demands, capacity, radius, plans) => {
      const result = await onLine(positions, demands, capacity).capacitated({ p: 2 }).solve({ threads: 1 });
      expect(result).toMatchObject({ objective: radius, status: "optimal" });
      expect(plans).toContain(String(result.centers));
    },
  );

  it("sends a client away from its own center when it must", async () => {
    const problem = onLine([0, 1, 2, 10, 11], [2, 2, 2, 1, 1], 4).capacitated({ p: 2 });
    expect((await problem.open([3, 4]).solve({ threads: 1 })).assignment).toEqual([3, 3, 4, 4, 4]);
  });

  it("uses the nearest center wherever capacities do not bind", async () => {
    const instance = onLine([0, 40, 41, 42, 43, 100], ones, 6);
    const { assignment } = await instance.capacitated({ p: 3 }).open([2, 4, 5]).solve({ threads: 1 });
    expect([assignment[1], assignment[3], assignment[4]]).toEqual([2, 4, 5]);
  });

  it.each([
    [[3, 3, 3, 0, 0], /packing fails/],
    [[1, 6, 1, 0, 0], /Client 2 is too large for any site: its demand is 6.* 5/],
    [[3, 3, 3, 1, 1], /Too little total capacity: the demand is 11.* at most 10/],
  ])("names why demands of %j do not fit", async (demands, reason) => {
    const result = await onLine([0, 1, 2, 10, 11], demands, 5).capacitated({ p: 2 }).solve({ threads: 1 });
    expect(result.status).toBe("infeasible");
    expect(result.reason).toMatch(reason);
  });

  it("fits 0.1 and 0.2 in 0.3, but not a hair more", async () => {
    const solve = (demand) => onLine([0, 1], [0.1, demand], 0.3).capacitated({ p: 1 }).solve({ threads: 1 });
    expect((await solve(0.2)).objective).toBe(1);
    expect((await solve(0.200000001)).status).toBe("infeasible");
  });

  it("is not fooled by an overload within the solver's tolerances", async () => {
    const problem = onLine([0, 1, 10, 11], [0.5, 0.50000001, 0.4, 0.4], 1).capacitated({ p: 2 });
    for (const method of ["auto", "binary-search"]) {
      expect(await problem.solve({ method, threads: 1 })).toMatchObject({ objective: 9, status: "optimal" });
    }
  });

  it("evaluates an assignment, and an overloaded one as Infinity", () => {
    const problem = onLine([0, 1, 5], [2, 2, 2], 4).capacitated({ p: 2 });
    expect(problem.evaluate([1, 3], { assignment: [1, 3, 3] })).toBe(4);
    expect(problem.evaluate([1, 3], { assignment: [3, 3, 3] })).toBe(Infinity);
    expect(() => problem.evaluate([1, 3])).toThrow(/assignment/);
  });

  it("names a site without a capacity and a client without a demand", () => {
    const ids = { clientIds: ["farm"], siteIds: ["depot"] };
    expect(() => fromMatrix([[1]], { ...ids, demand: [1] }).capacitated({ p: 1 })).toThrow(
      /capacity.*site "depot"/,
    );
    expect(() => fromMatrix([[1]], { ...ids, capacity: [1] }).capacitated({ p: 1 })).toThrow(
      /demand.*client "farm"/,
    );
  });

  itWithData("reaches the best-known values", async () => {
    const sample = ["g1", "g4", "g7", "sjc1", "sjc3b"];
    const rows = bestKnown({ variant: "capacitated" }).filter(({ instance }) => sample.includes(instance));
    expect(rows).toHaveLength(sample.length);
    for (const { instance, value } of rows) {
      const options = { method: "search", threads: 1, target: value + 0.011, iterations: 3_000_000 };
      expect((await load(instance).capacitated().solve(options)).objective, instance).toBeCloseTo(value, 1.6);
    }
  });

  itWithData("proves a tight packing", async () => {
    const result = await load("p80200-31").capacitated().solve({ threads: 1 });
    expect(result).toMatchObject({ objective: 8, status: "optimal" });
  });
});
