import { expect, it, vi } from "vitest";
import { Random } from "../../../src/common/random";
import { instanceFigure } from "../../../src/figures/instance-figure";
import { planFigure } from "../../../src/figures/plan-figure";
import { instanceFromGraph } from "../../../src/instance/from-graph";
import { along } from "../../../src/instance/network/along";
import { instanceFromPoints } from "../../../src/readers/from-points";
import { PathSearch } from "../../../src/space/network/path-search";
import { classic, linesOf, posed, tracesNamed } from "../support";

/** A graph whose vertex k lies at points[k]. */
function network(points, edges, directed = false) {
  const graph = instanceFromGraph(edges, { directed, ids: points.map((_, vertex) => vertex) });
  const [x, y] = [0, 1].map((axis) => Float64Array.from(points, (point) => point[axis]));
  const places = { ...graph.clients, x, y };
  return { ...graph, clients: places, sites: places, streets: { ...graph.streets, vertices: places } };
}

function grid(side, keeps = () => true) {
  const points = Array.from({ length: side * side }, (_, vertex) => [
    vertex % side,
    Math.floor(vertex / side),
  ]);
  const edges = points.flatMap(([x, y], vertex) => [
    ...(x + 1 < side ? [[vertex, vertex + 1, 1]] : []),
    ...(y + 1 < side ? [[vertex, vertex + side, 1]] : []),
  ]);
  return [points, edges.filter(keeps)];
}

const stretchesOf = (traces) =>
  traces.flatMap(linesOf).flatMap((line) => line.slice(1).map((end, at) => [line[at], end]));
const undirected = (ends) => ends.map(String).sort().join(" ");

const corners = [
  [0, 0],
  [10, 0],
  [10, 10],
  [0, 10],
];
const oneWayBlock = network(
  corners,
  corners.map((_, vertex) => [vertex, (vertex + 1) % 4, 10]),
  true,
);

it("draws every street, and nothing else", () => {
  for (let seed = 0; seed < 5; seed++) {
    const random = new Random(seed);
    const [points, edges] = grid(15, () => random.fraction() < 0.7);
    const drawn = stretchesOf(tracesNamed(instanceFigure(network(points, edges)), "streets"));
    expect(new Set(drawn.map(undirected))).toEqual(
      new Set(edges.map(([from, to]) => undirected([points[from], points[to]]))),
    );
  }
});

it("follows one-way streets, also from center to center", () => {
  expect(linesOf(tracesNamed(planFigure(...classic(oneWayBlock, [3])), "worst trip")[0])).toEqual([corners]);
  const next = planFigure(...posed(oneWayBlock, "nextCenter", { p: 2 }, { centers: [0, 1] }));
  expect(linesOf(tracesNamed(next, "on to the backup")[0])).toEqual([
    corners.slice(0, 2),
    [...corners.slice(1), corners[0]],
  ]);
});

it("joins places beside the streets to their vertices", () => {
  const homes = along(
    instanceFromPoints([
      { x: -1, y: -1 },
      { x: 11, y: 11 },
    ]),
    oneWayBlock,
  );
  const figure = planFigure(...classic(homes, [1]));
  expect(linesOf(tracesNamed(figure, "worst trip")[0])).toEqual([
    [[-1, -1], ...corners.slice(0, 3), [11, 11]],
  ]);
  expect(stretchesOf(tracesNamed(figure, "streets"))).toHaveLength(4);
});

it("needs a few searches for a large network, with coordinates or without", () => {
  const side = 70;
  const [points, edges] = grid(side);
  const restarts = vi.spyOn(PathSearch.prototype, "restart");
  const figure = planFigure(...classic(network(points, edges), [0, 2485, 4899]));
  const routes = stretchesOf(tracesNamed(figure, "routes"));
  expect(routes.length).toBeGreaterThan(1000);
  expect(routes.filter(([from, to]) => Math.abs(from[0] - to[0]) + Math.abs(from[1] - to[1]) !== 1)).toEqual(
    [],
  );

  const { x, y } = tracesNamed(
    instanceFigure(instanceFromGraph(edges, { ids: [...points.keys()] })),
    "clients",
  )[0];
  const apart = (one, other) => Math.hypot(x[one] - x[other], y[one] - y[other]);
  expect(apart(0, side - 1) / apart(0, side * (side - 1))).toBeCloseTo(1, 0);
  expect(apart(0, side * side - 1) / apart(0, side - 1)).toBeCloseTo(Math.SQRT2, 0);
  expect(restarts.mock.calls.length).toBeLessThan(30);
});
