import { describe, expect, it } from "vitest";
import { scorePlan } from "../../src/analysis/score-plan";
import { capacitated } from "../../src/problems/capacitated";
import { center } from "../../src/problems/center";
import { instanceFromPoints } from "../../src/readers/from-points";

const line = instanceFromPoints([0, 1, 2, 3, 10, 11].map((x) => ({ x, y: 0, demand: 1, capacity: 3 })));
const spec = capacitated.define(line, { p: 2 });

describe("scorePlan", () => {
  it("solves for the best assignment to bare sites", async () => {
    expect(await scorePlan(line, spec, { centers: [1, 5] }, { threads: 1 })).toEqual({
      value: 8,
      proved: true,
    });
  });

  it("says why the sites cannot hold the demand", async () => {
    const score = await scorePlan(line, spec, { centers: [1] });
    expect(score).toEqual({ value: Infinity, proved: true, note: expect.stringMatching(/total capacity/) });
  });

  it("has no value when time runs out, or for centers inside edges", async () => {
    expect((await scorePlan(line, spec, { centers: [1, 5] }, { timeLimit: 0 })).value).toBeUndefined();
    const plan = { centers: [1], edgePoints: [{ from: 4, to: 5, offset: 0.5 }] };
    expect((await scorePlan(line, center.define(line, { p: 2 }), plan)).note).toMatch(/inside edges/);
  });
});
