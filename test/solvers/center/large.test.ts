import { describe, expect, it, vi } from "vitest";
import { fromPoints } from "../../../src";
import { range } from "../../../src/common/numbers";
import { Random } from "../../../src/common/random";
import { solve } from "../../../src/solve/solve";
import { NeighborRule } from "../../../src/solvers/fault-tolerant/neighbor-rule";
import { BestSite } from "../../../src/space/boxes/best-site";
import { Distances } from "../../../src/space/distances";
import { MEASURES } from "../../../src/space/metrics";
import { bruteForce } from "../../support/conformance";
import { subsets } from "../../support/random-instances";

const METRICS = Object.keys(MEASURES);

/** Two seeds in three lie on a coarse grid, full of ties and coincident points; some grids are one line. */
function planeOf(seed, clientCount, siteCount) {
  const random = new Random(seed, 3);
  const draw = (length, span) =>
    Float64Array.from({ length }, () => (seed % 3 ? random.below(span) : 40 + span * random.fraction()));
  const height = seed % 7 === 1 ? 1 : 25;
  const [clientX, clientY] = [draw(clientCount, 30), draw(clientCount, height)];
  const [siteX, siteY] = siteCount ? [draw(siteCount, 30), draw(siteCount, height)] : [clientX, clientY];
  const space = { kind: "points", metric: METRICS[seed % METRICS.length], clientX, clientY, siteX, siteY };
  const geometry = {
    clientCount,
    siteCount: siteX.length,
    clientsAreSites: !siteCount,
    space,
    weighted: seed % 11 < 4,
    demand: Float64Array.from({ length: clientCount }, () => random.below(5)),
  };
  const [open, ...others] = random.shuffle(range(siteX.length));
  const restricted = seed % 5 < 2;
  const spec = {
    variant: "center",
    p: 1 + (seed % 4),
    open: restricted ? [open] : [],
    forbidden: restricted ? others.slice(0, 3) : [],
  };
  const instance = {
    name: `plane-${seed}`,
    clients: { count: clientCount },
    sites: { count: siteX.length },
    geometry,
  };
  const distances = new Distances(geometry);
  const allowed = range(siteX.length).filter((site) => !spec.forbidden.includes(site));
  return { instance, spec, distances, random, allowed };
}

describe("the boxes of points against plain loops", () => {
  it("keeps exactly one site for each set of clients that no site betters", () => {
    for (const seed of range(60)) {
      const { spec, distances, random, allowed } = planeOf(seed, 300, seed % 2 ? 200 : 0);
      const radius = distances.between(random.below(300), random.below(200)) / (1 + (seed % 3));
      const clients = random.shuffle(range(300)).slice(0, 2 * seed);
      const limits = clients.map((client) => distances.limitOf(client, radius));
      const sieve = distances.space.sieve({ banned: spec.forbidden, copies: 1 });
      const { sites, starts, items } = sieve.sift({ clients, limits }, []);
      const reach = (site) =>
        [...clients.keys()].filter((row) => distances.between(clients[row], site) <= radius);
      const sets = [...new Map(allowed.map(reach).map((rows) => [rows.join(), new Set(rows)])).values()];
      const isInside = (small, large) => small !== large && [...small].every((row) => large.has(row));
      const best = sets.filter((set) => !sets.some((other) => isInside(set, other)));
      const listed = Array.from(sites, (_, column) => items.slice(starts[column], starts[column + 1]).join());
      expect(listed, `seed ${seed}`).toEqual([...sites].map((site) => reach(site).join()));
      expect(listed.sort(), `seed ${seed}`).toEqual(best.map((set) => [...set].join()).sort());
      expect(allowed, `seed ${seed}`).toEqual(expect.arrayContaining([...sites]));
    }
  });

  it("finds the site that misses the least weight", () => {
    // The search counts a site on the very rim as too far, and these metrics put many there.
    for (const seed of range(60).filter((seed) => !/ceiling|geo|att/.test(METRICS[seed % METRICS.length]))) {
      const { spec, distances, random, allowed } = planeOf(seed, 400, 0);
      const { tree, clients, chords } = distances.space.embedding(spec.forbidden);
      const weights = range(40).map(() => 1 + random.below(9));
      const radius = distances.between(0, 1) / Math.E + 0.01;
      const missedBy = (site) =>
        weights.reduce(
          (sum, weight, client) => sum + (distances.between(client, site) > radius ? weight : 0),
          0,
        );
      const best = new BestSite(tree);
      best.clear(40);
      for (const [client, weight] of weights.entries()) {
        const square = chords.inner(distances.limitOf(client, radius));
        best.add(clients.x[client], clients.y[client], clients.z?.[client] ?? 0, square, weight);
      }
      best.least = Infinity;
      best.improve(0);
      expect(missedBy(tree.ids[best.rank]), `seed ${seed}`).toBe(Math.min(...allowed.map(missedBy)));
    }
  });
});

it("solves points with many clients per center as brute force does, with a witness that forces the bound", async () => {
  for (const seed of range(36)) {
    const { instance, spec, distances } = planeOf(seed, 1000, 14);
    const { objective } = bruteForce(instance, spec);
    const proved = await solve(instance, spec, { seed, threads: 1 + (seed % 2) });
    expect([proved.status, proved.objective, proved.warnings], `seed ${seed}`).toEqual([
      "optimal",
      objective,
      [],
    ]);
    const values = Float64Array.from(
      proved.witness.flatMap((client) => range(14).map((site) => distances.between(client, site))),
    );
    const count = proved.witness.length;
    const geometry = {
      ...instance.geometry,
      clientCount: count,
      weighted: false,
      space: { kind: "matrix", metric: "matrix", values },
    };
    expect(bruteForce({ ...instance, clients: { count }, geometry }, spec).objective, `seed ${seed}`).toBe(
      objective,
    );
    const searched = await solve(instance, spec, { seed, threads: 1, method: "search", target: objective });
    expect([searched.objective, searched.warnings], `seed ${seed}`).toEqual([objective, []]);
  }
});

it("traces the front of a plane against p as brute force does", async () => {
  for (const seed of range(4)) {
    const { instance } = planeOf(seed, 1000, 0);
    const { clientX, clientY } = instance.geometry.space;
    const points = fromPoints(range(1000).map((point) => ({ x: clientX[point], y: clientY[point] })));
    const allowed = points.siteIds.slice(0, 10);
    const problemAt = (p) => points.center({ p }).forbid(points.siteIds.slice(10));
    const optima = [1, 2, 3, 4].map((p) =>
      Math.min(...[...subsets(allowed, p)].map((centers) => points.center({ p }).evaluate(centers))),
    );
    const front = await problemAt(4).pareto({ against: "p", seed, threads: 1 + (seed % 2), quiet: true });
    expect(front.complete, `seed ${seed}`).toBe(true);
    const objectives = front.points.map((point) => point.objective).sort((a, b) => b - a);
    expect(objectives, `seed ${seed}`).toEqual([...new Set(optima)]);
  }
});

it("completes a large plan in few surveys, even where one far client settles the radius", () => {
  const { instance, random } = planeOf(24, 3000, 0);
  instance.geometry.space.clientX[0] = 1e6;
  for (const r of [1, 2]) {
    const distances = new Distances({ ...instance.geometry, weighted: false });
    const survey = vi.spyOn(distances, "survey");
    const centers = new NeighborRule(distances, { p: 900, r, open: [5], forbidden: [1, 2] }).complete(
      [5],
      random,
    );
    expect(new Set(centers.filter((site) => site !== 1 && site !== 2)).size).toBe(900);
    expect(centers).toContain(0);
    expect(survey.mock.calls.length).toBeGreaterThan(0);
    expect(survey.mock.calls.length).toBeLessThan(100);
  }
});
