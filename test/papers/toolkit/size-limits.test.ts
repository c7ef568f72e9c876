import { expect, it } from "vitest";
import { LimitError } from "../../../src/common/errors";
import { range } from "../../../src/common/numbers";
import { Random } from "../../../src/common/random";
import { namedMethods } from "../../../src/papers/registry";
import { tabulated } from "../../../src/papers/toolkit/exact/tabulated";
import { VARIANTS } from "../../../src/problems/registry";
import { Distances } from "../../../src/space/distances";
import { randomInstance } from "../../support/random-instances";
import { floydWarshall, randomStreets } from "../../support/streets";

function network(edges, vertexCount) {
  const [from, to] = [0, 1].map((end) => Int32Array.from(edges, (edge) => edge[end]));
  const graph = { vertexCount, from, to, length: Float64Array.from(edges, (edge) => edge[2]) };
  return { kind: "network", metric: "shortest-path", graph, directed: true };
}

it("tabulates a road network to its shortest paths", () => {
  const edges = randomStreets(new Random(1), 30, true);
  const table = tabulated(
    new Distances({ clientCount: 30, siteCount: 30, clientsAreSites: true, space: network(edges, 30) }),
  );
  expect([...table.geometry.space.values]).toEqual(floydWarshall(edges, 30, true).flat());
});

it.each([
  ["many points", 500_000, undefined],
  [
    "few places on a large network",
    300,
    network(
      range(9).map((vertex) => [vertex, vertex + 1, 1]),
      5_000_000,
    ),
  ],
])("every method with a table refuses %s by name", (_, size, space) => {
  const points = randomInstance(0, "real", size);
  const instance = space ? { ...points, geometry: { ...points.geometry, space } } : points;
  for (const variant of Object.keys(VARIANTS)) {
    for (const [name, method] of Object.entries(namedMethods(variant))) {
      if (name === "projection") continue;
      const check = () => method.check(instance, { variant, p: 3, alpha: 2, open: [], forbidden: [] });
      expect(check, `${variant} ${name}`).toThrow(LimitError);
      expect(check, `${variant} ${name}`).toThrow(`"${name}"`);
    }
  }
});
