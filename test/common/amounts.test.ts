import { expect, it } from "vitest";
import { countAmounts, fitIn, totalOf } from "../../src/common/amounts";
import { range } from "../../src/common/numbers";
import { Random } from "../../src/common/random";

function countsFit(amounts, limit) {
  const counts = countAmounts(amounts, [limit]);
  return counts.amounts.reduce((sum, each) => sum + each, 0) <= counts.limits[0];
}

it("takes a sum as typed, and one step more as over, from 1e-10 to 1e13", () => {
  const random = new Random(1);
  for (const _ of range(2000)) {
    const [digits, exponent] = [1 + random.below(15), random.pick([-10, -6, -2, 0])];
    const count = 1 + random.below(30);
    const steps = range(count).map(() => 1 + Math.floor((random.fraction() * 10 ** digits) / 31));
    const total = steps.reduce((sum, each) => sum + each);
    const typed = (many) => Number(`${many}e${exponent}`);
    const amounts = steps.map(typed);
    expect(totalOf(amounts)).toBe(typed(total));
    expect([fitIn(amounts, [typed(total)]), countsFit(amounts, typed(total))]).toEqual([true, true]);
    expect([fitIn(amounts, [typed(total - 1)]), countsFit(amounts, typed(total - 1))]).toEqual([
      false,
      false,
    ]);
  }
});

it.each([
  [[0.7, 0.1], 0.7 + 0.1, true],
  [[0.1 * 3], 0.3, true],
  [new Array(9).fill(5 / 9), 5, true],
  [[1 / 3, 0.7], 1, false],
  [[1e13 + 0.01], 1e13, false],
  [[1e13, 0.01], 1e13, false],
  [[1e-10], 0, false],
  [[0, 0], 0, true],
  [[1e300, 1], Infinity, true],
])("%j in %d is %s", (amounts, limit, fits) => {
  expect([fitIn(amounts, [limit]), countsFit(amounts, limit)]).toEqual([fits, fits]);
});

it("multiplies exactly", () => {
  const cost = 6_666_666_666_666.66;
  expect(countsFit([cost, [cost, 0.5]], 9_999_999_999_999.99)).toBe(true);
  expect(countsFit([cost, [cost, 0.5]], 9_999_999_999_999.98)).toBe(false);
  expect(countsFit([[100, 1.15]], 115)).toBe(true);
});

it("counts in the largest step, and says when digits are lost", () => {
  const { amounts, limits, step, exact } = countAmounts([0.5, 1.5, 1e9], [2.2]);
  expect([[...amounts], [...limits], step, exact]).toEqual([[1, 3, 5], [4], 0.5, true]);
  expect(countAmounts([1e13, 1e-10], [1e13]).exact).toBe(false);
  expect(fitIn([1e13, 1e-10], [1e13])).toBe(false);
});
