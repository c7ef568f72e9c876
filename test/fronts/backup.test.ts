import { describe, expect, it } from "vitest";
import { Random } from "../../src/common/random";
import { traceFront } from "../../src/fronts/trace-front";
import { VARIANTS } from "../../src/problems/registry";
import { expectWholeFront, frontByBruteForce, sometimesRestricted } from "../support/front-by-brute-force";
import { randomInstance } from "../support/random-instances";

const DRAW = {
  center: () => ({}),
  allNeighbor: (random, p) => ({ r: 1 + random.below(p) }),
  alphaNeighbor: (random, p) => ({ alpha: 1 + random.below(p) }),
  alphaClosest: (random, p) => ({ alpha: 1 + random.below(p) }),
  nextCenter: () => ({}),
};
const FLAVOURS = ["grid", "weighted", "asymmetric", "grid", "unreachable", "real"];
const hasBackupOracle = (pair) => pair.includes("alphaClosest") || pair.includes("nextCenter");
const PAIRS = Object.keys(DRAW)
  .flatMap((one) => Object.keys(DRAW).map((other) => [one, other]))
  .filter(hasBackupOracle);

describe("a front equals brute force", () => {
  it.each(PAIRS)("for %s against %s", async (one, other) => {
    const firstSeed = 100 * PAIRS.findIndex((pair) => pair[0] === one && pair[1] === other);
    let points = 0;
    for (const [index, flavour] of FLAVOURS.entries()) {
      const seed = firstSeed + index;
      const random = new Random(seed, 3);
      const instance = randomInstance(seed, flavour, 10 + random.below(3));
      const p = 2 + random.below(4);
      const draw = (name) => VARIANTS[name].define(instance, { p, ...DRAW[name](random, p) });
      const spec = sometimesRestricted(random, instance, draw(one));
      const against = draw(other);
      const expected = frontByBruteForce(instance, spec, against);
      const front = await traceFront(instance, spec, { against, seed, threads: index === 3 ? 2 : 1 });
      expectWholeFront(instance, front, expected);
      points += expected.length;
    }
    expect(points).toBeGreaterThanOrEqual(5);
  });
});
