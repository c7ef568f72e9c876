import { expect, it } from "vitest";
import { range } from "../../../src/common/numbers";
import { Random } from "../../../src/common/random";
import { RankedOpen } from "../../../src/solvers/fault-tolerant/ranked-open";
import { Distances } from "../../../src/space/distances";
import { randomInstance } from "../../support/random-instances";

it("follows any sequence of center sets", () => {
  for (const seed of range(36)) {
    const random = new Random(seed);
    const distances = new Distances(randomInstance(seed, undefined, 16).geometry);
    const rank = 1 + random.below(5);
    const ranked = new RankedOpen(distances, rank);
    for (const _ of range(12)) {
      const centers = random.shuffle(range(distances.siteCount)).slice(random.below(distances.siteCount));
      ranked.setCenters(centers);
      const lengthOf = (client) =>
        Float64Array.from(centers, (site) => distances.between(client, site)).sort()[rank - 1] ?? Infinity;
      expect([...ranked.length]).toEqual(range(distances.clientCount).map(lengthOf));
    }
  }
});
