import { describe, expect, it } from "vitest";
import { range } from "../../../src/common/numbers";
import { Random } from "../../../src/common/random";
import { randomSecondPreferred } from "../../../src/instance/generators/second-preferred";
import { routeModel } from "../../../src/papers/hinojosa-2023-second-preferred/whole-models";
import { secondPreferred } from "../../../src/problems/second-preferred";
import { Remedies } from "../../../src/solvers/second-preferred/remedies";
import { Routes } from "../../../src/solvers/second-preferred/routes";
import { Distances } from "../../../src/space/distances";
import { bruteForce } from "../../support/conformance";
import { plansOfAtMostP, randomPreferences } from "../../support/preferences";
import { randomInstance } from "../../support/random-instances";
import { optimum, solveModel } from "../proofs";

describe("secondPreferred", () => {
  it.each(["mip-t", "mip-s", "mip-r"])("the model of %s equals brute force, lifted or not", (name) => {
    for (const seed of range(8)) {
      const instance = randomInstance(seed, ["grid", "asymmetric", "weighted", "unreachable"][seed % 4], 5);
      const spec = secondPreferred.define(instance, randomPreferences(new Random(seed, 1), instance));
      const routes = new Routes(new Distances(instance.geometry), spec);
      const remedies = new Remedies(routes);
      Array.from(remedies.measure(routes.allowed));
      const { objective } = bruteForce(instance, spec, plansOfAtMostP);
      for (const lifted of [false, true]) {
        const model = routeModel(name, { routes, lb: 0, ub: Infinity, lifted, unit: 1 }, remedies);
        expect(solveModel(model), `${seed} ${lifted}`).toBeCloseTo(objective, 4);
      }
    }
  });

  it("the tree equals brute force without a search to help it", () => {
    for (const seed of range(150)) {
      const instance = randomInstance(
        seed,
        ["grid", "real", "weighted", "asymmetric", "unreachable"][seed % 5],
        7,
      );
      const spec = secondPreferred.define(instance, randomPreferences(new Random(seed, 2), instance));
      expect(optimum(instance, spec), instance.name).toBe(
        bruteForce(instance, spec, plansOfAtMostP).objective,
      );
    }
  });

  it.each([
    [34, 3, false, "euclidean"],
    [18, 4, true, "random"],
  ])("the tree equals brute force with %d users, whose bit sets take two words", (n, p, twins, ranks) => {
    const { instance, parameters } = randomSecondPreferred({ n, p, ranks, acceptance: 0.95 });
    const spec = secondPreferred.define(instance, { ...parameters, twins });
    expect(optimum(instance, spec)).toBe(bruteForce(instance, spec, plansOfAtMostP).objective);
  });

  it("the tree agrees with rows on demand on a generated instance", () => {
    const { instance, parameters } = randomSecondPreferred({ n: 12, p: 5, seed: 1 });
    const spec = secondPreferred.define(instance, parameters);
    expect(optimum(instance, spec, "mip-r", { rowsOnDemand: true })).toBe(optimum(instance, spec));
  });
});
