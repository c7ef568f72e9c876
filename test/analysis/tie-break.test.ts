import { describe, expect, it } from "vitest";
import { solveBreakingTies } from "../../src/analysis/tie-break";
import { range } from "../../src/common/numbers";
import { traceFront } from "../../src/fronts/trace-front";
import { center } from "../../src/problems/center";
import { evaluate } from "../../src/problems/evaluate";
import { nextCenter } from "../../src/problems/next-center";
import { UNPROVED_TIE_BREAK } from "../../src/solve/tie-break-option";
import { Distances } from "../../src/space/distances";
import { DRAW, randomProblems } from "../support/fault-tolerant";
import { scoredPlans } from "../support/front-by-brute-force";
import { randomInstance } from "../support/random-instances";

const tieBreak = "total-distance";

function totalOf(instance, { centers }) {
  const distances = new Distances(instance.geometry);
  const nearest = (client) => Math.min(...centers.map((site) => distances.between(client, site)));
  return range(instance.clients.count).reduce((total, client) => total + nearest(client), 0);
}

const leastTotal = (instance, plans) => Math.min(...plans.map(({ plan }) => totalOf(instance, plan)));

describe("the total-distance tie-break", () => {
  it.each(Object.keys(DRAW))("equals brute force for %s", async (variant) => {
    for (const { instance, spec, options } of randomProblems(variant, 24)) {
      const plans = scoredPlans(instance, spec);
      const optimum = Math.min(...plans.map(({ objective }) => objective));
      const outcome = await solveBreakingTies(instance, spec, { ...options, tieBreak });
      expect(outcome).toMatchObject({ objective: optimum, warnings: [], settings: { timeLimit: 60 } });
      if (optimum === Infinity) continue;
      const optima = plans.filter(({ objective }) => objective === optimum);
      expect(totalOf(instance, outcome.plan), instance.name).toBeCloseTo(leastTotal(instance, optima), 6);
    }
  });

  it.each(["allNeighbor", "hardening"])("keeps both radii of each point of a %s front", async (variant) => {
    for (const { instance, spec, options } of randomProblems(variant, 18)) {
      const distances = new Distances(instance.geometry);
      const plans = scoredPlans(instance, spec);
      for (const point of (await traceFront(instance, spec, { ...options, tieBreak })).points) {
        const tied = plans.filter(
          ({ plan, objective }) =>
            objective === point.objective &&
            evaluate(distances, { variant: "center" }, plan) === point.against,
        );
        expect(totalOf(instance, point.outcome.plan)).toBeCloseTo(leastTotal(instance, tied), 6);
        expect(point.outcome.warnings).toEqual([]);
      }
    }
  });

  it("keeps the plan and warns when it is interrupted", async () => {
    const instance = randomInstance(1, "real");
    const options = { tieBreak, start: { centers: [0, 1] }, signal: AbortSignal.abort() };
    const outcome = await solveBreakingTies(instance, center.define(instance, { p: 2 }), options);
    expect(outcome).toMatchObject({ plan: { centers: [0, 1] }, warnings: [UNPROVED_TIE_BREAK] });
  });

  it("refuses an unknown rule, and a variant that it does not serve", async () => {
    const instance = randomInstance(1, "real");
    await expect(
      solveBreakingTies(instance, center.define(instance, { p: 2 }), { tieBreak: "sum" }),
    ).rejects.toThrow('Unknown tieBreak "sum". Use one of: "total-distance".');
    await expect(
      solveBreakingTies(instance, nextCenter.define(instance, { p: 2 }), { tieBreak }),
    ).rejects.toThrow(/tieBreak works with center, allNeighbor/);
  });
});
