import { expect, it } from "vitest";
import { range } from "../../../src/common/numbers";
import { Random } from "../../../src/common/random";
import { fromMatrix } from "../../../src/index";
import { Lagrangian } from "../../../src/solvers/median/lagrangian";
import { Distances } from "../../../src/space/distances";

it("takes no rounding of large sums for a bound above a total of 0", () => {
  for (const seed of range(40)) {
    const random = new Random(seed);
    const ways = range(3).map((from) =>
      range(3).map((to) => (from === to ? 0 : 1e7 * (1 + random.below(200)))),
    );
    const matrix = [0, 1, 0, 1, 2, 1, 2, 1, 2].map((client) =>
      [0, 0, 1, 0, 2, 2].map((site) => ways[client][site]),
    );
    const spec = { variant: "alphaNeighborMedian", p: 5, alpha: 1, open: [0, 1, 3], forbidden: [] };
    const total = 4 * Math.min(ways[1][0], ways[1][2]);
    const bounds = [];
    const goal = { cutoff: () => total - 1, onBound: (bound) => bounds.push(bound), onPlan() {} };
    const distances = new Distances(fromMatrix(matrix).data.geometry);
    Array.from(new Lagrangian(distances, spec, goal).raiseFrom([0, 1, 3, 4, 5]));
    // Infinity says that every plan was seen.
    expect(Math.max(...bounds.filter(Number.isFinite)), `seed ${seed}`).toBeLessThanOrEqual(0);
  }
});
