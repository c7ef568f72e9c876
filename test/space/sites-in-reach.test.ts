import { expect, it } from "vitest";
import { range } from "../../src/common/numbers";
import { Random } from "../../src/common/random";
import { Distances } from "../../src/space/distances";
import { MEASURES } from "../../src/space/metrics";
import { SitesInReach } from "../../src/space/sites-in-reach";

it.each(Object.keys(MEASURES))("finds exactly the sites within the radius under %s", (metric) => {
  const random = new Random(1);
  const draw = (count, span) => Float64Array.from(range(count), () => span * (2 * random.fraction() - 1));
  const space = { kind: "points", metric, clientX: draw(60, 180), clientY: draw(60, 90) };
  Object.assign(space, { siteX: draw(900, 150), siteY: draw(900, 80) });
  const demand = Float64Array.from(range(60), (client) => (client % 7) / 3);
  for (const weighted of [false, true]) {
    const distances = new Distances({ clientCount: 60, siteCount: 900, space, weighted, demand });
    const reach = new SitesInReach(distances);
    for (const client of range(60)) {
      const row = distances.fillRow(client, new Float64Array(900));
      const radius = row.toSorted()[random.below(200)];
      const found = reach.sites.slice(0, reach.collect(client, radius)).sort();
      expect([...found]).toEqual(range(900).filter((site) => row[site] <= radius));
    }
  }
});
