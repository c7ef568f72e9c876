import { describe, expect, it } from "vitest";
import { Random } from "../../src/common/random";
import { instanceFigure } from "../../src/figures/instance-figure";
import { planFigure } from "../../src/figures/plan-figure";
import { instanceFromGraph } from "../../src/instance/from-graph";
import { instanceFromMatrix } from "../../src/instance/from-matrix";
import { head, withMetric, withWeights } from "../../src/instance/transform";
import { instanceFromPoints } from "../../src/readers/from-points";
import { MEASURES } from "../../src/space/metrics";
import { randomInstance } from "../support/random-instances";
import { cities, classic, legsOf, linesOf, posed, row, tracesNamed } from "./support";

describe("the classic plan", () => {
  it("draws clients, centers, assignments and the worst-served client on equal axes", () => {
    const figure = planFigure(...classic(row, [1, 3]));
    expect(tracesNamed(figure, "clients")[0].x).toEqual([0, 1, 4, 10, 12]);
    expect(tracesNamed(figure, "centers")[0].x).toEqual([1, 10]);
    expect(legsOf(tracesNamed(figure, "assignments")[0])).toEqual(["0>1", "4>1", "12>10"]);
    expect(tracesNamed(figure, "worst-served client: c")[0].x).toEqual([4]);
    expect(figure.layout.yaxis).toMatchObject({ scaleanchor: "x", scaleratio: 1 });
    expect(figure.layout.title.subtitle.text).toBe("Radius 3, optimal · Euclidean distance");
  });

  it("says optimal only of a proved plan", () => {
    const { text } = planFigure(...classic(row, [1, 3], { status: "feasible", lowerBound: 2 })).layout.title
      .subtitle;
    expect(text).toContain("Radius 3, lower bound 2");
    expect(text).not.toContain("optimal");
  });

  it.each([
    ["euclidean", row],
    ["manhattan", row],
    ["euclidean", cities],
    ["great-circle-km", cities],
    ["great-circle-miles", cities],
  ])("draws the radius true to %s", (metric, places) => {
    const [instance, spec, outcome] = classic(withMetric(places, metric), [0]);
    const [ring] = linesOf(tracesNamed(planFigure(instance, spec, outcome), "radius")[0]);
    expect(ring.length).toBeGreaterThan(30);
    for (const [x, y] of ring) {
      expect(MEASURES[metric](places.sites.x[0], places.sites.y[0], x, y)).toBeCloseTo(outcome.objective, 6);
    }
  });

  it("draws a rounded radius where the rounding ends, and none where each client has its own", () => {
    const rounded = planFigure(...classic(withMetric(row, "euclidean-rounded"), [0]));
    expect(tracesNamed(rounded, "radius 12")[0].x[0]).toBeCloseTo(12.5, 9);
    expect(tracesNamed(planFigure(...classic(withWeights(row), [0])), "radius")).toEqual([]);
  });

  it("shows the instance and the reason where there is no plan", () => {
    const changes = { status: "infeasible", reason: "client <7> reaches no site" };
    const figure = planFigure(...posed(row, "center", { p: 1 }, undefined, changes));
    expect(figure.layout.title.subtitle.text).toMatch(/^Infeasible.*client &lt;7&gt; reaches no site/);
    expect(figure.data.map(({ name }) => name)).toEqual(["clients"]);
  });

  it("is plain JSON for every kind of instance, with ties and unreachable clients", () => {
    for (let seed = 0; seed < 18; seed++) {
      const { data, layout } = planFigure(...classic(randomInstance(seed), [0, 2]));
      expect(JSON.parse(JSON.stringify({ data, layout }))).toStrictEqual({ data, layout });
    }
  });
});

describe("positions", () => {
  it("keeps a region across the date line in one piece", () => {
    const islands = instanceFromPoints([178, -175, -171].map((lon) => ({ lon, lat: -17 })));
    expect(tracesNamed(instanceFigure(islands), "clients")[0]).toMatchObject({
      type: "scattergeo",
      lon: [178, 185, 189],
    });
  });

  it("continues a ring across the date line of a crowded world map", () => {
    const equator = instanceFromPoints(
      Array.from({ length: 5000 }, (_, at) => ({ lon: at * 0.072 - 180, lat: 0 })),
    );
    const rings = linesOf(tracesNamed(planFigure(...classic(equator, [0, 1250, 2500, 3750])), "radius")[0]);
    expect(rings.map((ring) => Math.round(ring[0][0]) + 0)).toEqual([-180, 180, -90, 0, 90]);
  });

  it("takes the short way over the date line on flat axes", () => {
    const places = instanceFromPoints([170, -175, 100, 0, -100, 60].map((lon) => ({ lon, lat: 0 })));
    const figure = planFigure(...classic(places, [0, 2, 3, 4, 5]), { basemap: "streets" });
    expect(legsOf(tracesNamed(figure, "worst trip")[0])).toEqual(["-175>-190", "185>170"]);
  });

  it.each([30, 12])("recovers a plane from a matrix of 30 rows and %i columns", (columns) => {
    const random = new Random(4);
    const points = Array.from({ length: 30 }, () => [100 * random.fraction(), 60 * random.fraction()]);
    const matrix = points.map((from) =>
      points.slice(0, columns).map((to) => MEASURES.euclidean(...from, ...to)),
    );
    const { x, y } = tracesNamed(instanceFigure(instanceFromMatrix(matrix)), "clients")[0];
    const ratios = matrix.flatMap((lengths, from) =>
      lengths.flatMap((length, to) =>
        length > 20 ? Math.hypot(x[from] - x[to], y[from] - y[to]) / length : [],
      ),
    );
    expect(Math.max(...ratios) / Math.min(...ratios)).toBeLessThan(1.3);
  });

  it("follows a graph's edges, and goes straight where head() cut the way", () => {
    const path = instanceFromGraph([
      [1, 3, 1],
      [3, 2, 1],
    ]);
    const figure = planFigure(...classic(path, [0]));
    const { x } = tracesNamed(figure, "clients")[0];
    expect(legsOf(tracesNamed(figure, "worst trip")[0])).toEqual([`${x[1]}>${x[2]}>${x[0]}`]);
    expect(linesOf(tracesNamed(planFigure(...classic(head(path, 2), [0])), "worst trip")[0])).toHaveLength(1);
  });

  it("gives 100,000 places on a map to WebGL, all of them, over outlines", () => {
    const random = new Random(1);
    const rows = Array.from({ length: 100_000 }, () => ({
      lon: 20 * random.fraction(),
      lat: 40 + 15 * random.fraction(),
    }));
    const figure = planFigure(...classic(instanceFromPoints(rows), [0, 1, 2, 3, 4, 5]));
    const inLegend = figure.data.filter(({ showlegend }) => showlegend);
    expect(new Set(inLegend.map(({ type }) => type))).toEqual(new Set(["scattergl"]));
    expect(tracesNamed(figure, "clients").flatMap(({ x }) => x)).toHaveLength(100_000);
    expect(linesOf(tracesNamed(figure, "borders")[0]).length).toBeGreaterThan(20);
  });
});

describe("the witness", () => {
  const proof = { witness: [0, 2, 4] };
  const marked = (given) => tracesNamed(planFigure(...given, { witness: true }), "witness: 3 clients");

  it("is marked on every map, with one legend entry", () => {
    expect(marked(classic(row, [1, 3], proof))).toMatchObject([{ x: [0, 4, 12], showlegend: true }]);
    expect(marked(posed(row, "allNeighbor", { p: 3, r: 2 }, { centers: [0, 2, 3] }, proof))).toMatchObject([
      { x: [0, 4, 12], showlegend: true },
      { x: [0, 4, 12], showlegend: false },
    ]);
    expect(marked(posed(row, "center", { p: 2 }, undefined, { ...proof, status: "unknown" }))).toHaveLength(
      1,
    );
  });

  it("shows around a center", () => {
    const [atCenter, elsewhere] = marked(classic(row, [0, 3], proof))[0].marker.size;
    expect(atCenter).toBeGreaterThan(elsewhere);
  });

  it("is refused where the result has none", () => {
    expect(() => marked(classic(row, [1, 3]))).toThrow(/needs a witness.*has none/);
  });
});
