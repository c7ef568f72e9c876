import { expect, it } from "vitest";
import { indices, range } from "../../../src/common/numbers";
import { Random } from "../../../src/common/random";
import { loadMilpSolver } from "../../../src/engines/milp/highs";
import { leftOutBy } from "../../../src/engines/partial/partial-matrix";
import { searchByMilp } from "../../../src/engines/partial/partial-milp";
import { refute } from "../../../src/engines/partial/partial-proof";
import { depth } from "../../support/depth";
import { subsets } from "../../support/random-instances";

function verdictOf(steps) {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

it("refutes exactly the allowances below the optimum, on matrices that need branching", async () => {
  await loadMilpSolver();
  let branched = 0;
  for (const seed of range(depth(40, 300))) {
    const random = new Random(seed);
    const scale = random.pick([1, 9, 1e12]);
    const weights = Float64Array.from(range(45), () => 1 + Math.floor(scale * random.fraction()));
    const lists = range(14).map(() => range(45).filter(() => random.fraction() < 0.3));
    // Near twins, as neighbouring sites are.
    lists.push(
      ...lists
        .slice(0, 6)
        .map((rows) => range(45).filter((row) => rows.includes(row) !== random.fraction() < 0.05)),
    );
    const starts = Int32Array.from(range(21), (column) => lists.slice(0, column).flat().length);
    const columns = { count: 20, starts, items: Int32Array.from(lists.flat()) };
    const matrix = {
      columns,
      weights,
      columnIds: indices(20),
      budget: 3 + random.below(2),
      chosen: [],
      lost: 0,
    };
    let optimum = Infinity;
    for (const chosen of subsets(lists, matrix.budget)) {
      const held = new Set(chosen.flat());
      optimum = Math.min(
        optimum,
        weights.reduce((sum, weight, row) => sum + (held.has(row) ? 0 : weight), 0),
      );
    }
    const refutes = (allowance, branch) =>
      verdictOf(refute(matrix, allowance, { branch, random, abandon: () => false }));
    expect(refutes(optimum, true), `seed ${seed}`).toBe(false);
    if (seed % 4 === 0) {
      let least = optimum + 1 + seed;
      const goal = { allowance: () => least - 1, isOver: () => false };
      const offer = (solution) => {
        least = Math.min(least, leftOutBy(matrix, solution));
      };
      const { done } = searchByMilp(matrix, goal, offer, Infinity);
      if (done || scale < 1e12) expect([done, least], `seed ${seed}`).toEqual([true, optimum]);
    }
    if (optimum === 0) continue;
    expect(refutes(optimum - 1, true), `seed ${seed}`).toBe(true);
    if (!refutes(optimum - 1, false)) branched++;
  }
  expect(branched).toBeGreaterThan(10);
});
