import { inspect } from "node:util";
import { describe, expect, it } from "vitest";
import { sweep } from "../../src";
import { column, EXAMPLES, towns } from "./examples";

describe("sweep", () => {
  it("solves each combination, the last parameter fastest", async () => {
    const pose = ({ p, weighted }) => (weighted ? towns.weighted() : towns).center({ p });
    const swept = await sweep({ p: [1, 2], weighted: [false, true] }, pose, { threads: 2 });
    expect(swept.table().values.map((row) => row.slice(0, 2).join())).toEqual([
      "1,false",
      "1,true",
      "2,false",
      "2,true",
    ]);
    for (const { parameters, result } of swept.runs) {
      expect(result.objective).toBe((await pose(parameters).solve({ threads: 1 })).objective);
      expect(result.settings.threads).toBe(1);
    }
    expect(inspect(swept)).toContain("great-circle-km, weighted by demand");
    expect(swept.plot().data.length).toBeGreaterThan(1);
  });

  it("takes every variant", async () => {
    const table = await sweep({ status: Object.keys(EXAMPLES) }, ({ status }) => EXAMPLES[status](), {
      threads: 2,
    }).table();
    expect(column(table, "status")).toEqual(Object.keys(EXAMPLES));
    expect(new Set(column(table, "status_"))).toEqual(new Set(["optimal"]));
  });

  const center = ({ p }) => towns.center({ p });
  it.each([
    [{ p: [2, 8] }, center, {}, "p = 8: p = 8 is more than the 7 sites"],
    [{ p: [] }, center, {}, "array of values for p"],
    [{ p: [{}] }, center, {}, "p[0] is {}"],
    [{}, center, {}, "such as { p: [2, 4, 6] }"],
    [{ p: [2] }, () => towns, {}, "must return a problem"],
    [{ p: [2] }, undefined, {}, "needs a function"],
    [{ p: [2] }, center, { start: [1] }, 'Unknown option "start"'],
  ])("refuses bad input %#", async (grid, pose, options, message) => {
    await expect(sweep(grid, pose, options).plot()).rejects.toThrow(message);
  });
});
