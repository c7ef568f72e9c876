import { expect, it } from "vitest";
import { twoRadii } from "../../../src/papers/calik-2013-pcenter-double-bound/double-bound";

it("picks the two radii of Table 2", () => {
  const pick = (radii, best) =>
    ["1", "2", "3"].map((rule) => [...twoRadii(Float64Array.from(radii), best, rule)]);
  expect(pick([10, 11, 12, 13, 14, 15], 16)).toEqual([
    [13, 16],
    [13, 15],
    [12, 14],
  ]);
  expect(pick([10], 11)).toEqual([[10, 11], [10], [10]]);
  expect(pick([10], Infinity)).toEqual([[10], [10], [10]]);
});
