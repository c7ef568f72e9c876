import { describe, expect, it } from "vitest";
import { fromGraph, fromMatrix, fromPoints, load, loadFront, loadResult } from "../../src";
import { Instance } from "../../src/api/instance";
import { range } from "../../src/common/numbers";
import { Random } from "../../src/common/random";
import { networkSpace } from "../../src/instance/network/on-streets";
import { componentsOf } from "../../src/space/network/components";
import { depth } from "../support/depth";
import { floydWarshall, randomStreets } from "../support/streets";

const options = { threads: 1, quiet: true };
const ring = (count, length) => range(count).map((vertex) => [vertex, (vertex + 1) % count, length(vertex)]);
const tableOf = (instance) =>
  instance.clientIds.map((client) => instance.siteIds.map((site) => instance.distance(client, site)));
/** The same small graph, searched on demand as a large one is. */
const onDemand = ({ data }) =>
  new Instance({ ...data, geometry: { ...data.geometry, space: networkSpace(data.streets) } });

/** One-way from 1 to 2 to 3 and the long way back; 4 is a dead end, and 5 and 6 an island. */
const EDGES = [
  [1, 2, 10],
  [2, 3, 10],
  [3, 1, 50],
  [3, 4, 10],
  [5, 6, 1],
  [6, 5, 1],
];
const NODES = [0, 10, 20, 30, 200, 201].map((x, vertex) => ({ id: vertex + 1, x, y: 0, demand: vertex + 1 }));
const streets = () => fromGraph(EDGES, { nodes: NODES, directed: true, name: "streets", unit: "m" });

describe("a large graph", () => {
  it("keeps no matrix, and adds decimals as they were typed", () => {
    const large = fromGraph(ring(30_000, () => 0.1));
    expect(large.data.geometry.space.kind).toBe("network");
    expect([3, 15_000, 29_999].map((site) => large.distance(0, site))).toEqual([0.3, 1500, 0.1]);
    expect(large.head(4).distance(0, 3)).toBe(0.3);
  });

  it("has the fingerprint that its matrix had", () => {
    const graphs = [false, true].flatMap((directed) =>
      [1, 7].map((divisor) =>
        fromGraph(
          ring(2050, (vertex) => (1 + (vertex % 9)) / divisor),
          { directed },
        ),
      ),
    );
    expect(graphs.map(({ data }) => data.geometry.space.kind)).toEqual(Array(4).fill("network"));
    // From the release that kept all pairs.
    expect([...graphs, graphs[0].head(9)].map(({ fingerprint }) => fingerprint)).toEqual([
      "fe4784bb8db2d54ccaee9d214c66058a",
      "a15b66e0f640427b2d480dba64d414fe",
      "11dbea0c93e4902694d4fa3131cd2d2c",
      "3576fb5918b455f114196e90b9cce97a",
      "22c3396115268e971e90fd65c0688113",
    ]);
  });

  it("says when one huge length leaves too few digits for the others", () => {
    const uneven = (count) => fromGraph(ring(count, (vertex) => (vertex === 0 ? 1e15 : 1 / 3)));
    expect(uneven(15_000).warnings).toEqual([expect.stringContaining("reach 1000000000000000")]);
    expect([uneven(2001).warnings, uneven(2001).distance(1, 2)]).toEqual([[], 1 / 3]);
  });

  it("is saved as its edges, as a small one is", async () => {
    for (const instance of [fromGraph(ring(15_000, () => 2)), load("grid-64"), load("grid-64").head(30)]) {
      const result = await instance.center({ p: 2 }).solve({ ...options, target: 1e9 });
      const saved = JSON.parse(JSON.stringify(result));
      expect([saved.version, saved.data.value.instance.geometry.space.kind]).toEqual([2, "network"]);
      const again = loadResult(saved);
      expect(again.assignments().values).toEqual(result.assignments().values);
      expect(new Instance(again.data.instance).fingerprint).toBe(instance.fingerprint);
      expect(loadResult(saved, instance).objective).toBe(result.objective);
    }
  });
});

it("every variant has the optimum on a network that it has on the matrix", async () => {
  const problems = [
    (instance) => instance.center({ p: 3 }).open([1]).forbid([2]),
    (instance) => instance.weighted().center({ p: 3 }),
    (instance) => instance.allNeighbor({ p: 4, r: 2 }),
    (instance) => instance.alphaNeighbor({ p: 4, alpha: 2 }),
    (instance) => instance.hardening({ budget: 5, failures: 1, hardeningCost: 0.5 }),
    (instance) => instance.secondCenter({ p: 4 }),
    (instance) => instance.nextCenter({ p: 4 }),
    (instance) => instance.alphaNeighborMedian({ p: 4, alpha: 2 }),
    (instance) => instance.secondPreferred({ p: 4 }),
    (instance) => instance.capacitated({ p: 4 }),
    (instance) => instance.robust({ p: 3, demand: { spread: 0.5 }, distance: { spread: 0.5 } }),
  ];
  for (const seed of range(depth(2, 8))) {
    const directed = seed % 2 === 1;
    const edges = randomStreets(new Random(seed), 20, directed);
    const amounts = { demand: range(20).map((vertex) => 1 + (vertex % 3)), capacity: Array(20).fill(15) };
    const whole = fromGraph(edges, { ids: range(20), directed, ...amounts });
    const graph = seed % 4 < 2 ? whole.head(18) : whole;
    const count = graph.clientCount;
    const table = floydWarshall(edges, 20, directed)
      .slice(0, count)
      .map((row) => row.slice(0, count));
    const [demand, capacity] = [amounts.demand.slice(0, count), amounts.capacity.slice(0, count)];
    const matrix = fromMatrix(table, { clientIds: range(count), siteIds: range(count), demand, capacity });
    for (const pose of problems) {
      const [right, found] = await Promise.all(
        [matrix, onDemand(graph)].map((instance) => pose(instance).solve(options)),
      );
      expect([found.status, found.objective], `${seed}: ${pose}`).toEqual([right.status, right.objective]);
    }
  }
});

describe("largestComponent", () => {
  it("finds the parts in which every vertex reaches every other", () => {
    for (const seed of range(20)) {
      const directed = seed % 4 > 0;
      const edges = randomStreets(new Random(seed), 40, directed);
      const table = floydWarshall(edges, 40, directed);
      const together = (one) => range(40).filter((other) => table[one][other] + table[other][one] < Infinity);
      const graph = fromGraph(edges, { ids: range(40), directed });
      const { partOf } = componentsOf(graph.data.streets);
      expect(range(40).map((one) => range(40).filter((other) => partOf[other] === partOf[one]))).toEqual(
        range(40).map(together),
      );
      const largest = range(40)
        .map(together)
        .reduce((best, part) => (part.length > best.length ? part : best));
      expect(graph.largestComponent().clientIds).toEqual(largest);
      expect(tableOf(graph.largestComponent())).toEqual(
        largest.map((one) => largest.map((other) => table[one][other])),
      );
    }
  });

  it("keeps coordinates, demands, weights and the unit", () => {
    const part = streets().weighted().largestComponent();
    expect(part.table().loc({ columns: ["x", "demand"] }).values).toEqual([
      [0, 1],
      [10, 2],
      [20, 3],
    ]);
    expect([part.distance(3, 1), part.data.unit, part.warnings]).toEqual([150, "m", []]);
  });

  it("is named, with the number of parts, where a network is infeasible", async () => {
    const { status, reason } = await streets().center({ p: 1 }).solve(options);
    expect(status).toBe("infeasible");
    expect(reason).toMatch(/3 parts.*\.largestComponent\(\) keeps the largest, with 3 of the 6 vertices/);
    expect(() => load("us-capitals").largestComponent()).toThrow("needs a graph");
  });
});

describe("reversed", () => {
  it("turns a directed graph and a square matrix, and leaves the symmetric alone", () => {
    const table = tableOf(streets());
    const turned = table.map((_, site) => table.map((row) => row[site]));
    for (const instance of [streets(), onDemand(streets()), fromMatrix(table)]) {
      expect(tableOf(instance.reversed())).toEqual(turned);
      expect(instance.reversed().reversed().fingerprint).toBe(instance.fingerprint);
    }
    for (const name of ["grid-64", "us-capitals"])
      expect(load(name).reversed().fingerprint).toBe(load(name).fingerprint);
  });

  it("refuses a matrix that lacks the way back", () => {
    expect(() => fromMatrix([[1, 2, 3]]).reversed()).toThrow("only those from clients to separate sites");
  });
});

describe("along", () => {
  const homes = (...more) =>
    fromPoints([{ id: "a", x: 1, y: 2, demand: 2 }, { id: "b", x: 19, y: -1, demand: 3 }, ...more], {
      sites: [
        { id: "s", x: 11, y: 0 },
        { id: "t", x: 0, y: 1 },
      ],
    });

  it("keeps the places, and measures between their nearest vertices", async () => {
    const driven = homes().along(streets());
    expect([driven.clientIds, driven.siteIds, driven.warnings, driven.data.unit]).toEqual([
      ["a", "b"],
      ["s", "t"],
      [],
      "m",
    ]);
    expect(tableOf(driven)).toEqual([
      [10, 0],
      [60, 50],
    ]);
    expect(tableOf(driven.reversed().weighted())).toEqual([
      [120, 0],
      [30, 60],
    ]);
    expect(driven.reversed().fingerprint).not.toBe(driven.fingerprint);
    const front = await driven.reversed().center({ p: 2 }).pareto(options);
    const again = loadFront(JSON.parse(JSON.stringify(front)));
    expect(again.points.map(({ result }) => result.assignments().values)).toEqual(
      front.points.map(({ result }) => result.assignments().values),
    );
    expect(again.points.map(({ objective }) => objective)).toEqual([20, 10]);
  });

  it("names a place that is far from the network, or off its largest part", async () => {
    expect(homes({ id: "farm", x: 20, y: 90, demand: 1 }).along(streets()).warnings).toEqual([
      expect.stringContaining('client "farm" lies 90 from the nearest vertex of streets'),
    ]);
    const stranded = homes({ id: "isle", x: 200, y: 0, demand: 1 }).along(streets());
    expect((await stranded.center({ p: 1 }).solve(options)).reason).toMatch(
      /"isle".*largestComponent\(\) on it before \.along/,
    );
    expect(stranded.largestComponent().warnings).toEqual([expect.stringMatching(/left out: "isle"/)]);
    expect(tableOf(stranded.largestComponent())).toEqual([
      [10, 0],
      [60, 50],
    ]);
  });

  it("snaps on the sphere, across the antimeridian", () => {
    const nodes = [179.99, -179, 178].map((lon, vertex) => ({ id: vertex + 1, lon, lat: 0 }));
    const roads = fromGraph(
      [
        [1, 2, 5],
        [1, 3, 7],
      ],
      { nodes },
    );
    expect(
      tableOf(
        fromPoints([
          { lon: -179.99, lat: 0 },
          { lon: 178.1, lat: 0 },
        ]).along(roads),
      ),
    ).toEqual([
      [0, 7],
      [7, 0],
    ]);
  });

  it("says what is missing", () => {
    expect(() => homes().along(load("grid-64"))).toThrow("option nodes");
    expect(() => homes().along(homes())).toThrow("takes a network of edges");
    expect(() => homes().along("edges.csv")).toThrow('not "edges.csv"');
    expect(() => fromMatrix([[0]]).along(streets())).toThrow("needs coordinates");
    expect(() => load("us-capitals").along(streets())).toThrow("option crs");
  });
});
