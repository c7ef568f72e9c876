import { expect, it } from "vitest";
import { range } from "../../src/common/numbers";
import { Random } from "../../src/common/random";
import { Distances } from "../../src/space/distances";
import { MEASURES } from "../../src/space/metrics";
import { restrict } from "../../src/space/restrict";
import { depth } from "../support/depth";
import { floydWarshall, randomStreets } from "../support/streets";
import { expectSieves, expectSurveys } from "./subset-questions";

const SEEDS = range(depth(4, 6));
const sorted = ({ places, lengths, count }) =>
  range(count)
    .map((at) => [places[at], lengths[at]])
    .sort(([a], [b]) => a - b);

/** Every question must get the answer that the plain table of lengths gives, to the bit. */
function expectTable(geometry, table, random) {
  const { clientCount, siteCount } = geometry;
  const demand = Float64Array.from(range(clientCount), (client) => (client % 7) / 3);
  for (const weighted of [false, true]) {
    const distances = new Distances({ ...geometry, weighted, demand });
    for (const _ of range(25)) {
      const [client, site] = [random.below(clientCount), random.below(siteCount)];
      const row = table[client];
      const costs = row.map((length) => (weighted && length < Infinity ? demand[client] * length : length));
      const radius = [costs[random.below(siteCount)], costs.toSorted((a, b) => a - b)[3], 0, Infinity][
        random.below(4)
      ];
      const inReach = range(siteCount).filter((other) => row[other] < Infinity);
      const questions = [
        () => expect(distances.between(client, site)).toBe(costs[site]),
        () => {
          const limit = Math.min(row[random.below(siteCount)], Number.MAX_VALUE);
          expect(distances.space.reaches(client, site, limit)).toBe(row[site] <= limit);
        },
        () => {
          const isAvailable = (other) => other % 5 === site % 5;
          const available = range(siteCount).filter(isAvailable);
          const least = Math.min(...available.map((other) => row[other]));
          expect(distances.nearestSite(client, isAvailable)).toBe(
            available.find((other) => row[other] === least),
          );
        },
        () =>
          expect(sorted(distances.sitesWithin(client, radius))).toEqual(
            inReach.filter((other) => costs[other] <= radius).map((other) => [other, row[other]]),
          ),
        () =>
          expect(distances.nextDistance(client, radius)).toBe(
            Math.min(...costs.filter((cost) => cost > radius)),
          ),
        () => {
          const near = range(clientCount).filter(
            (other) => table[other][site] <= Math.min(row[site], Number.MAX_VALUE),
          );
          expect(sorted(distances.clientsWithin(site, row[site]))).toEqual(
            near.map((other) => [other, table[other][site]]),
          );
        },
        () => {
          const count = 1 + random.below(random.below(2) ? 9 : siteCount + 2);
          const nearest = inReach.toSorted((a, b) => row[a] - row[b]).slice(0, count);
          const { places, lengths } = distances.nearestSites(client, count);
          expect([[...places], [...lengths]]).toEqual([nearest, nearest.map((other) => row[other])]);
        },
      ];
      // A search goes on from where the last question left it, so the order matters.
      while (questions.length > 0) questions.splice(random.below(questions.length), 1)[0]();
    }
    for (const count of [1, 2, 4]) {
      const centers = [...new Set(range(1 + random.below(30)).map(() => random.below(siteCount)))];
      const nearest = distances.nearestCenters(centers, count);
      const right = table.map((row) =>
        centers
          .filter((site) => row[site] < Infinity)
          .sort((a, b) => row[a] - row[b])
          .slice(0, count),
      );
      expect(range(clientCount).map((client) => nearest.centersOf(client))).toEqual(right);
      expect([...nearest.lengths]).toEqual(
        right.flatMap((own, client) => range(count).map((rank) => table[client][own[rank]] ?? Infinity)),
      );
    }
    if (distances.space.allReachable) expect(table.flat()).not.toContain(Infinity);
    expectSurveys(distances, table, random);
    expectSieves(distances, table, random);
    const wrong = table.flatMap((row, client) =>
      row.filter((length, site) => distances.unweighted(client, site) !== length),
    );
    expect(wrong).toEqual([]);
  }
}

/** Poles, the antimeridian, antipodes, coincident points, ties and points a hair apart. */
function awkwardPoints(random, count, scale) {
  const any = (span) => span * (2 * random.fraction() - 1);
  const kinds = [
    () => [any(180), any(90)],
    () => [any(180), random.below(2) ? 90 : -90],
    () => [(random.below(2) ? 1 : -1) * (180 - random.below(3) / 4), random.below(3)],
    () => [random.below(4), random.below(4)],
    () => [random.below(4) - 180, -random.below(4)],
    () => [8 + any(1e-9), 47 + any(1e-9)],
  ];
  const points = range(count).map(() => kinds[random.below(kinds.length)]());
  return [0, 1].map((axis) => Float64Array.from(points, (point) => scale * point[axis]));
}

it.each(Object.keys(MEASURES))("points under %s answer as their matrix does", (metric) => {
  for (const seed of SEEDS) {
    const random = new Random(seed);
    const scale = /great|geo/.test(metric) ? 1 : [1, 1e-9, 1e12, 1e-160][seed % 4];
    const [clientX, clientY] = awkwardPoints(random, 90, scale);
    const clientsAreSites = seed % 3 === 0;
    const [siteX, siteY] = clientsAreSites ? [clientX, clientY] : awkwardPoints(random, 150, scale);
    const space = { kind: "points", metric, clientX, clientY, siteX, siteY };
    const table = range(90).map((client) =>
      Array.from(siteX, (x, site) => MEASURES[metric](clientX[client], clientY[client], x, siteY[site])),
    );
    const geometry = { clientCount: 90, siteCount: siteX.length, clientsAreSites };
    expectTable({ ...geometry, space }, table, random);
    if (seed === 0)
      expectTable(
        { ...geometry, space: { kind: "matrix", values: Float64Array.from(table.flat()) } },
        table,
        random,
      );
  }
});

function networkOf(edges, vertexCount, directed, unit) {
  const [from, to] = [0, 1].map((end) => Int32Array.from(edges, (edge) => edge[end]));
  const graph = { vertexCount, from, to, length: Float64Array.from(edges, (edge) => edge[2] / unit) };
  return {
    clientCount: vertexCount,
    siteCount: vertexCount,
    clientsAreSites: true,
    space: { kind: "network", graph, directed },
  };
}

it.each([true, false])(
  "streets with islands and edges of length 0 answer as their matrix does, directed: %s",
  (directed) => {
    for (const seed of range(2 * SEEDS.length)) {
      const random = new Random(seed);
      const edges = randomStreets(random, 120, directed);
      // Tenths and thousandths must add up as typed, and halves to the 40th are exact in binary.
      const unit = [1, 10, 1000, 2 ** 40][seed % 4];
      const table = floydWarshall(edges, 120, directed).map((row) => row.map((length) => length / unit));
      const whole = networkOf(edges, 120, directed, unit);
      expectTable(whole, table, random);
      const [clients, sites] = [70, seed % 2 ? 6 : 50].map((count) =>
        range(count).map(() => random.below(120)),
      );
      expectTable(
        restrict(whole, clients, sites),
        clients.map((client) => sites.map((site) => table[client][site])),
        random,
      );

      const { space } = new Distances(whole);
      const lengthOf = (a, b) =>
        edges.find(([from, to]) => (from === a && to === b) || (!directed && from === b && to === a))[2];
      for (const [rank, from] of clients.entries()) {
        const to = sites[rank >> 4];
        const route = space.route(from, to);
        const total = route.slice(1).reduce((sum, vertex, step) => sum + lengthOf(route[step], vertex), 0);
        expect([route[0], route.at(-1), total / unit]).toEqual(
          table[from][to] < Infinity ? [from, to, table[from][to]] : [undefined, undefined, 0],
        );
      }
    }
  },
);

it("streets of any real lengths give the same bits from both ends, close to the plain sums", () => {
  const random = new Random(5);
  const edges = randomStreets(random, 120, true).map(([from, to, length]) => [
    from,
    to,
    length * random.fraction(),
  ]);
  const network = networkOf(edges, 120, true, 1);
  const table = range(120).map((client) => [
    ...new Distances(network).fillRow(client, new Float64Array(120)),
  ]);
  expectTable(networkOf(edges, 120, true, 1), table, random);
  const plain = floydWarshall(edges, 120, true).flat();
  expect(
    table
      .flat()
      .filter((length, cell) => length !== plain[cell] && !(Math.abs(length - plain[cell]) < 1e-11)),
  ).toEqual([]);
});
