import { expect, it } from "vitest";
import { fromPoints } from "../../../src";
import { range } from "../../../src/common/numbers";
import { Random } from "../../../src/common/random";
import { CoverFinder } from "../../../src/engines/cover/finder";
import { finish } from "../../../src/papers/toolkit/finish-steps";
import { ruleOf } from "../../../src/solvers/rules";
import { Distances } from "../../../src/space/distances";
import { randomInstance } from "../../support/random-instances";

const line = (xs) => fromPoints(xs.map((x) => ({ x, y: 0 })));

it.each([
  [[2, 4, 10, 12, 13, 16, 26, 27, 29], "center", { p: 6 }, [1, 2], 2],
  [[5, 6, 14, 19, 21, 25, 32], "allNeighbor", { p: 5, r: 2 }, [2], 8],
  [[9, 14, 15, 16, 24, 27, 32], "alphaNeighbor", { p: 5, alpha: 2 }, [2, 7], 5],
])("solves %j as %s with open sites", async (xs, variant, parameters, open, optimum) => {
  const result = await line(xs)[variant](parameters).open(open).solve({ threads: 1, quiet: true });
  expect([result.status, result.objective]).toEqual(["optimal", optimum]);
});

it("never spends a place in the plan on an open site twice, or on a forbidden one", () => {
  const variants = [
    { variant: "center" },
    { variant: "allNeighbor", r: 2 },
    { variant: "alphaNeighbor", alpha: 2 },
  ];
  for (const seed of range(300)) {
    const random = new Random(seed);
    const distances = new Distances(randomInstance(seed, seed % 2 ? "real" : "grid", 14).geometry);
    const [banned, ...sites] = random.shuffle(range(14));
    const open = sites.slice(0, 1 + random.below(3));
    const spec = { ...variants[seed % 3], p: 5 + random.below(5), open, forbidden: [banned] };
    const finder = new CoverFinder(ruleOf(spec)(distances), random, (columns) => {
      expect([columns.length, new Set(columns).size], `seed ${seed}`).toEqual([spec.p, spec.p]);
      expect(columns, `seed ${seed}`).toEqual(expect.arrayContaining(open));
      expect(columns, `seed ${seed}`).not.toContain(banned);
    });
    for (let cover = finder.verify(open, Infinity); cover.kind === "cover" && cover.objective > 0; )
      cover = finish(finder.find(0.99 * cover.objective, { effort: 200 }));
  }
});
