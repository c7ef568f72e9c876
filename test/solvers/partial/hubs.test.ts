import { expect, it } from "vitest";
import { fromGraph, fromPoints } from "../../../src";
import { indices, range } from "../../../src/common/numbers";
import { Random } from "../../../src/common/random";
import { Hubs } from "../../../src/solvers/partial/hubs";
import { Distances } from "../../../src/space/distances";

const random = new Random(1);
const places = (count) =>
  range(count).map(() => ({ x: random.below(30), y: random.below(30), demand: random.below(4) }));
const streets = range(70)
  .map(() => [random.below(40), random.below(40), random.below(9)])
  .filter(([from, to]) => from !== to);

/** A graph this small would be kept as a matrix. */
function onRoads(directed) {
  const { geometry, streets: network } = fromGraph(streets, { directed }).data;
  return { ...geometry, space: { ...network, kind: "network", metric: "shortest-path" } };
}

it.each(
  Object.entries({
    rounded: fromPoints(places(60)).metric("euclidean-rounded").data.geometry,
    "weighted, with separate sites": fromPoints(places(50), { sites: places(30) }).weighted().data.geometry,
    "two-way roads": onRoads(false),
    "one-way roads": onRoads(true),
  }),
)("lets some hub hold all that a site holds: %s", (_name, geometry) => {
  const distances = new Distances(geometry);
  const sites = indices(geometry.siteCount);
  const hubs = new Hubs(distances, random.shuffle(sites.slice()).slice(0, 12), 7, sites);
  Array.from(hubs.measure(12));
  for (const radius of [0, 3, 12]) {
    for (const site of sites) {
      const held = Float64Array.from(range(geometry.clientCount), (client) =>
        Number(distances.between(client, site) <= radius),
      );
      const { columns, weights } = hubs.gather(held, radius, true);
      const total = weights.reduce((sum, weight) => sum + weight);
      const heldBy = (hub) =>
        columns.items
          .subarray(columns.starts[hub], columns.starts[hub + 1])
          .reduce((sum, row) => sum + weights[row], 0);
      expect(range(12).map(heldBy)).toContain(total);
    }
  }
});
