import { expect, it } from "vitest";
import { fromMatrix } from "../../src/index";
import { center } from "../../src/problems/center";
import { conclude } from "../../src/solve/conclude";
import { settle } from "../../src/solve/options";
import { Standing } from "../../src/solve/standing";

const tiny = fromMatrix([[1e-12], [3e-12]]).data;
const spec = center.define(tiny, { p: 1 });

function concluded(news, cause = "time", options = {}) {
  const standing = new Standing();
  for (const each of news) standing.record(each);
  return conclude(tiny, spec, standing, { settings: settle(tiny, spec, options), cause, warnings: [] });
}

it("refuses a wrong objective or bound at a tiny scale too", async () => {
  const scored = (objective) => ({ kind: "plan", plan: { centers: [0] }, objective });
  await expect(concluded([scored(1e-12)])).rejects.toThrow(/scored its plan 1e-12/);
  await expect(concluded([scored(3e-12), { kind: "bound", bound: 4e-12 }])).rejects.toThrow(/lower bound/);
  expect(await concluded([scored(3e-12)])).toMatchObject({ status: "feasible", reason: undefined });
});

it.each([
  ["time", { timeLimit: 2 }, /time limit of 2 s.*Raise timeLimit/],
  ["interrupt", {}, /interrupted/],
  ["iterations", { method: "search", iterations: 5 }, /"search".*5 iterations/],
  ["iterations", { method: "search" }, /"search" ended.*"auto"/],
])("says why there is no plan when stopped by %s", async (cause, options, reason) => {
  expect(await concluded([], cause, options)).toMatchObject({
    status: "unknown",
    reason: expect.stringMatching(reason),
  });
});

it("keeps no earlier bound's witness in an infeasible result", async () => {
  const X = Infinity;
  const matrix = [
    [1, 2, X, X],
    [2, 1, X, X],
    [X, X, 3, 4],
    [X, X, 4, 3],
  ];
  const result = await fromMatrix(matrix).secondCenter({ p: 3 }).solve({ threads: 1, quiet: true });
  expect([result.status, result.witness]).toEqual(["infeasible", undefined]);
});
