import { expect, it } from "vitest";
import { worstCase } from "../../src/analysis/worst-case";
import { evaluate } from "../../src/problems/evaluate";
import { Distances } from "../../src/space/distances";
import { randomProblems } from "../support/fault-tolerant";
import { scoredPlans } from "../support/front-by-brute-force";
import { subsets } from "../support/random-instances";

it.each(["allNeighbor", "alphaNeighbor", "hardening"])("no failures hurt a %s plan more", (variant) => {
  for (const { instance, spec, random } of randomProblems(variant, 18)) {
    const feasible = scoredPlans(instance, spec).filter(({ objective }) => objective < Infinity);
    if (feasible.length === 0) continue;
    const { plan, objective } = random.pick(feasible);
    const distances = new Distances(instance.geometry);
    const failures = spec.failures ?? (spec.r ?? spec.alpha) - 1;
    const exposed = plan.centers.filter((center) => !plan.hardened?.includes(center));
    const radiusWithout = (failed) => {
      const working = plan.centers.filter((center) => !failed.includes(center));
      const clients = [...Array(instance.clients.count).keys()].filter(
        (client) => variant !== "alphaNeighbor" || !plan.centers.includes(client),
      );
      return Math.max(
        ...clients.map((client) => Math.min(...working.map((site) => distances.between(client, site)))),
      );
    };
    expect(Math.max(...[...subsets(exposed, Math.min(failures, exposed.length))].map(radiusWithout))).toBe(
      objective,
    );

    const { failed, client, cost, undisrupted, after } = worstCase(instance, spec, plan);
    expect([cost, after.cost[client], radiusWithout(failed)]).toEqual([objective, objective, objective]);
    expect(failed.length).toBeLessThanOrEqual(failures);
    expect(exposed).toEqual(expect.arrayContaining(failed));
    expect(after.center.filter((center) => failed.includes(center))).toEqual([]);
    expect(undisrupted).toBe(evaluate(distances, { variant: "center" }, plan));
  }
});

it("refuses a variant in which nothing fails", () => {
  const [{ instance, spec }] = randomProblems("center", 1);
  expect(() => worstCase(instance, spec, { centers: [0] })).toThrow(
    "allNeighbor, alphaNeighbor or hardening",
  );
});
