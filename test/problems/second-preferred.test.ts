import { describe, expect, it } from "vitest";
import { fromMatrix, fromPoints, LimitError, load } from "../../src";
import { range } from "../../src/common/numbers";
import { itWithData } from "../support/public-data";
import { subsets } from "../support/random-instances";

// Examples 2.1 and 2.2 of Hinojosa (2023).
const line = fromPoints([0, 1, 2, 5, 8, 11].map((x) => ({ x, y: 0 })));
const accepts = (user, site) => !(user === 1 && site === 3) && !(user === 4 && site === 1);
const rank = (_user, at, site) => Math.abs(at - site);

describe("secondPreferred", () => {
  it.each(["auto", "mip-t", "mip-s", "mip-r"])("solves the paper's example by %s", async (method) => {
    const problem = line.secondPreferred({ p: 4, accepts, rank });
    expect([problem.evaluate([1, 3, 5, 6]), problem.evaluate([3, 4, 5, 6])]).toEqual([9, 8]);
    expect(await problem.solve({ method, threads: 1 })).toMatchObject({ objective: 6, status: "optimal" });
  });

  it("can be hurt by more centers, and then opens fewer than p", async () => {
    const problem = line.secondPreferred({ p: 6, accepts, rank: (...ids) => -rank(...ids) });
    const best = (size) =>
      Math.min(...[...subsets([1, 2, 3, 4, 5, 6], size)].map((plan) => problem.evaluate(plan)));
    expect([2, 3, 4, 5, 6].map(best)).toEqual([11, 13, 16, 19, 22]);
    const result = await problem.solve({ threads: 1 });
    expect([result.objective, result.centers.length]).toEqual([11, 2]);
  });

  it("counts a tie at its worst, unlike nextCenter", () => {
    const instance = fromPoints([-3, -2, 0, 2].map((x) => ({ x, y: 0 })));
    expect(instance.secondPreferred({ p: 3 }).evaluate([1, 2, 4])).toBe(6);
    expect(instance.nextCenter({ p: 3 }).evaluate([1, 2, 4])).toBe(4);
  });

  it("backs a center up by its twin", async () => {
    const problem = line.secondPreferred({ p: 4, twins: true });
    const result = await problem.solve({ threads: 1 });
    expect(result.objective).toBe(3);
    expect(result.centers.length + result.twins.length).toBeLessThanOrEqual(4);
    expect(problem.evaluate([2, 5], { twins: [2, 5] })).toBe(3);
  });

  it("names a user who accepts too few sites", async () => {
    const choosy = (user, site) => user !== 5 || site === 2;
    expect(() => line.secondPreferred({ p: 3, accepts: choosy })).toThrow(/User 5 accepts only the site 2/);
    const problem = line.secondPreferred({ p: 3, accepts: (user, site) => user !== 5 || site < 3 });
    expect((await problem.forbid([1]).solve()).reason).toMatch(/User 5 accepts only the allowed site 2/);
  });

  it.each([
    [{ p: 1 }, /p ≥ 2/],
    [{ p: 2, accepts: [1, 2] }, /accepts must be a function/],
    [{ p: 2, accepts: () => undefined }, /true or false.* user 1 and site 1/],
    [
      { p: 2, rank: (user, _at, site) => (user === 2 && site === 3 ? NaN : 1) },
      /NaN for user 2 at 2 and site 3/,
    ],
    [{ p: 2, twins: 1 }, /twins must be true or false/],
  ])("refuses %o", (parameters, message) => {
    expect(() => line.secondPreferred(parameters)).toThrow(message);
  });

  it("refuses separate sites, and a table of ranks that cannot fit", () => {
    expect(() => fromMatrix([[1, 2]]).secondPreferred({ p: 2 })).toThrow(/every client to be a site/);
    const large = fromPoints(range(3000).map((x) => ({ x, y: 0 })));
    expect(() => large.secondPreferred({ p: 2, rank })).toThrow(LimitError);
    expect(large.secondPreferred({ p: 2 }).evaluate([1, 2])).toBe(2999);
  });

  itWithData("gives the pessimistic values of two p-next instances", async () => {
    const values = [];
    for (const [name, n] of [
      ["pmed2", 10],
      ["pmed5", 20],
    ]) {
      const problem = load(name).head(n).secondPreferred({ p: 5 });
      values.push((await problem.solve({ threads: 1 })).objective);
    }
    expect(values).toEqual([128, 145]);
  });
});
