import { describe, expect, it } from "vitest";
import { fromPoints } from "../../../src";
import { range } from "../../../src/common/numbers";
import { Random } from "../../../src/common/random";
import { solve } from "../../../src/solve/solve";
import { CenterRule } from "../../../src/solvers/center/center-rule";
import { PlaneRule } from "../../../src/solvers/center/plane/plane-rule";
import { BestSite } from "../../../src/space/boxes/best-site";
import { Distances } from "../../../src/space/distances";
import { BY_SQUARE } from "../../../src/space/metrics";
import { bruteForce } from "../../support/conformance";
import { subsets } from "../../support/random-instances";

const METRICS = Object.keys(BY_SQUARE);

/** Two seeds in three lie on a coarse grid, full of ties and coincident points; some grids are one line. */
function planeOf(seed, clientCount, siteCount) {
  const random = new Random(seed, 3);
  const draw = (length, span) =>
    Float64Array.from({ length }, () => (seed % 3 ? random.below(span) : 1e6 + span * random.fraction()));
  const height = seed % 7 === 1 ? 1 : 25;
  const [clientX, clientY] = [draw(clientCount, 30), draw(clientCount, height)];
  const [siteX, siteY] = siteCount ? [draw(siteCount, 30), draw(siteCount, height)] : [clientX, clientY];
  const space = { kind: "points", metric: METRICS[seed % METRICS.length], clientX, clientY, siteX, siteY };
  const geometry = {
    clientCount,
    siteCount: siteX.length,
    clientsAreSites: !siteCount,
    space,
    weighted: false,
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

describe("the rule for planes against plain loops", () => {
  it("keeps exactly one site for each set of clients that no site betters", () => {
    for (const seed of range(60)) {
      const { spec, distances, random, allowed } = planeOf(seed, 300, seed % 2 ? 200 : 0);
      const radius = distances.between(random.below(300), random.below(200)) / (1 + (seed % 3));
      const subset = random.shuffle(range(300)).slice(0, 2 * seed);
      const { matrix } = new PlaneRule(distances, spec).matrixOf(subset, radius, []);
      const clients = subset.filter((client) =>
        spec.open.every((site) => distances.between(client, site) > radius),
      );
      const reach = (site) =>
        [...clients.keys()].filter((row) => distances.between(clients[row], site) <= radius);
      const sets = [...new Map(allowed.map(reach).map((rows) => [rows.join(), new Set(rows)])).values()];
      const isInside = (small, large) => small !== large && [...small].every((row) => large.has(row));
      const best = sets.filter((set) => !sets.some((other) => isInside(set, other)));
      const { starts, items } = matrix.columns;
      const listed = [...matrix.columnIds.keys()].map((column) =>
        items.slice(starts[column], starts[column + 1]).join(),
      );
      expect([...matrix.rowClients], `seed ${seed}`).toEqual(clients);
      expect(listed, `seed ${seed}`).toEqual([...matrix.columnIds].map((site) => reach(site).join()));
      expect(listed.sort(), `seed ${seed}`).toEqual(best.map((set) => [...set].join()).sort());
      expect(allowed, `seed ${seed}`).toEqual(expect.arrayContaining([...matrix.columnIds]));
    }
  });

  it("measures plans and steps to the next radius", () => {
    for (const seed of range(60)) {
      const { spec, distances, random, allowed } = planeOf(seed, 500, seed % 2 ? 200 : 0);
      const rule = new PlaneRule(distances, { ...spec, p: 6 });
      const centers = rule.complete(spec.open, random);
      expect(new Set(centers).size).toBe(6);
      expect(allowed).toEqual(expect.arrayContaining(centers));
      const radii = new Float64Array(500);
      new CenterRule(distances, spec).measure(centers, radii, new Int32Array(500));
      for (const radius of [0, random.pick(radii), Math.max(...radii), Number.MAX_VALUE]) {
        const { objective, outside } = rule.measureOutside(centers, radius);
        expect(objective, `seed ${seed}`).toBe(Math.max(...radii));
        expect(outside.length > 0, `seed ${seed}`).toBe(objective > radius);
        expect(
          outside.filter((client) => radii[client] <= radius),
          `seed ${seed}`,
        ).toEqual([]);
        const beyond = allowed
          .map((site) => distances.between(seed, site))
          .filter((length) => length > radius);
        expect(rule.nextRadius(seed, radius), `seed ${seed}`).toBe(Math.min(...beyond));
      }
    }
  });

  it("finds the site that misses the least weight", () => {
    for (const seed of range(60)) {
      const { spec, distances, random, allowed } = planeOf(seed, 400, 0);
      const rule = new PlaneRule(distances, spec);
      const weights = range(40).map(() => 1 + random.below(9));
      const radius = distances.between(0, 1) / 2;
      const missedBy = (site) =>
        weights.reduce(
          (sum, weight, client) => sum + (distances.between(client, site) > radius ? weight : 0),
          0,
        );
      const best = new BestSite(rule.sites);
      best.clear(40, rule.squareOf(radius));
      for (const [client, weight] of weights.entries())
        best.add(rule.space.clientX[client], rule.space.clientY[client], weight);
      best.least = Infinity;
      best.improve(0, 0, 0);
      expect(missedBy(rule.sites.ids[best.rank]), `seed ${seed}`).toBe(Math.min(...allowed.map(missedBy)));
    }
  });
});

it("solves planes with many clients per center as brute force does, with a witness that forces the bound", async () => {
  for (const seed of range(36)) {
    const { instance, spec, distances } = planeOf(seed, 500, 14);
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
