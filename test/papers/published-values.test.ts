import { describe, expect } from "vitest";
import { load } from "../../src/index";
import { itWithData } from "../support/public-data";

describe("the papers' values", () => {
  itWithData("are reached on pmed graphs and a TSPLIB instance", async () => {
    const cases = [
      [load("pmed4").center(), 74, ["tabu", "vns", "grasp-pr", "vwts", "plateau"]],
      [load("pmed3").center(), 93, ["interchange"], { restarts: 1e5 }],
      [load("eil101").metric("euclidean").alphaNeighbor({ p: 30, alpha: 2 }), 12, ["grasp-so"]],
      [load("pmed3").alphaClosest({ alpha: 2 }), 208, ["vns"]],
      [load("pmed8").alphaNeighbor({ alpha: 2 }), 70, ["wfls", "parallel-vns", "plateau"]],
      [load("pmed1").alphaNeighborMedian({ p: 10, alpha: 5 }), 40592, ["parallel-vns"]],
      [load("pmed8").alphaClosest({ alpha: 2 }), 122, ["vns"]],
      [load("pmed2").head(60).nextCenter({ p: 10 }), 140, ["wts", "brkga", "vns", "plateau"]],
    ];
    for (const [problem, target, methods, parameters] of cases) {
      for (const method of methods) {
        const { objective } = await problem.solve({
          method,
          parameters,
          target,
          threads: 1,
          iterations: 2e5,
          quiet: true,
        });
        expect(objective, method).toBe(target);
      }
    }
  });
});
