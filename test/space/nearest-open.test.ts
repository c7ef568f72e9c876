import { expect, it } from "vitest";
import { range } from "../../src/common/numbers";
import { Random } from "../../src/common/random";
import { Distances } from "../../src/space/distances";
import { NearestOpen } from "../../src/space/nearest-open";
import { randomInstance } from "../support/random-instances";

it("follows centers that come one by one, and several that change at once", () => {
  for (const seed of range(36)) {
    const random = new Random(seed);
    const distances = new Distances(randomInstance(seed, undefined, 40).geometry);
    const nearest = new NearestOpen(distances);
    const sites = range(distances.siteCount);
    for (const step of range(20)) {
      if (step % 7 === 0) random.shuffle(sites);
      const centers = sites.slice(0, 1 + (step % 7));
      nearest.setCenters(centers);
      const right = range(40).map((client) =>
        Math.min(...centers.map((site) => distances.between(client, site))),
      );
      const reached = Array.from(nearest.center, (site, client) =>
        site < 0 ? Infinity : distances.between(client, site),
      );
      expect([[...nearest.length], reached]).toEqual([right, right]);
      expect(nearest.worstClient()).toBe(right.indexOf(Math.max(...right)));
    }
  }
});
