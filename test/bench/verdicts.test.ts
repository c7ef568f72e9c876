import { expect, it } from "vitest";
import {
  contradictionOf,
  isImproved,
  isMatched,
  isMissed,
  replacing,
} from "../../bench/support/verdicts.mjs";

const open = {
  published: 100,
  publishedBound: 90,
  publishedProved: false,
  lowerBound: 80,
  status: "feasible",
};

it.each([
  [100.01, isMatched],
  [99.99, isMatched],
  [100.02, isMissed],
  [null, isMissed],
  [99.98, isImproved],
])("gives an objective of %s one verdict", (objective, verdict) => {
  expect([isMatched, isMissed, isImproved].filter((holds) => holds({ ...open, objective }))).toEqual([
    verdict,
  ]);
});

it.each([
  [{ objective: 99, publishedProved: true }, /below the proved value/],
  [{ objective: 89 }, /below the published bound/],
  [{ objective: 101, lowerBound: 101 }, /above the value/],
  [{ objective: 100, lowerBound: 100, record: 99 }, /above the stored plan/],
  [{ objective: null, lowerBound: null, status: "infeasible" }, /infeasible/],
])("finds the contradiction in %o", (row, message) => {
  expect(contradictionOf({ ...open, ...row })).toMatch(message);
});

it("finds none in an improved plan, or without a plan", () => {
  for (const objective of [90, null]) expect(contradictionOf({ ...open, objective })).toBeUndefined();
});

it("replaces a row, but keeps its improved plan", () => {
  const later = { ...open, objective: 102, limit: 30 };
  expect(replacing({ ...open, objective: 101, limit: 5 }, later)).toBe(later);
  const kept = replacing({ ...open, objective: 99, limit: 5 }, later);
  expect(kept).toMatchObject({ objective: 99, limit: 30, planFromLimit: 5 });
});
