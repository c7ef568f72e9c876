import { expect, it } from "vitest";
import { planFigure } from "../../src/figures/plan-figure";
import { instanceFromGraph } from "../../src/instance/from-graph";
import { randomInstance } from "../support/random-instances";
import { legsOf, linesOf, posed, row, tracesNamed } from "./support";

const plot = (...args) => planFigure(...posed(...args));
const captions = (figure) => figure.layout.annotations.map(({ text }) => text);

it("shows a hardened plan before and after its worst failure", () => {
  const plan = { centers: [0, 2, 3], hardened: [0] };
  const figure = plot(row, "hardening", { budget: 4, failures: 1, hardeningCost: 1 }, plan);
  expect(captions(figure)).toEqual([
    "<b>Before any failure</b><br>radius 2",
    "<b>After center d fails</b><br>radius 8",
  ]);
  expect(tracesNamed(figure, "hardened").map(({ x }) => x)).toEqual([[0], [0]]);
  expect(tracesNamed(figure, "failed")).toMatchObject([{ x: [10], xaxis: "x2" }]);
  expect(legsOf(tracesNamed(figure, "reassigned")[0])).toEqual(["10>4", "12>4"]);
  expect(tracesNamed(figure, "hurt most: e").map(({ showlegend }) => showlegend)).toEqual([true, false]);
});

it("does not reassign a failed center of an alpha-neighbor plan, which is no client", () => {
  const figure = plot(row, "alphaNeighbor", { p: 3, alpha: 2 }, { centers: [0, 2, 3] });
  expect(legsOf(tracesNamed(figure, "reassigned")[0])).toEqual(["12>4"]);
});

it("draws backup legs from center to center, or from the client", () => {
  const plan = { centers: [0, 2, 3] };
  const chain = plot(row, "nextCenter", { p: 3 }, plan);
  expect(legsOf(tracesNamed(chain, "on to the backup")[0])).toEqual(["0>4", "4>0", "10>4"]);
  expect(legsOf(tracesNamed(chain, "worst trip")[0])).toEqual(["12>10", "10>4"]);
  const [barb, tip] = linesOf(tracesNamed(chain, "on to the backup")[1])[0];
  expect(barb[0]).toBeLessThan(tip[0]);
  const star = plot(row, "alphaClosest", { p: 3, alpha: 2 }, plan);
  expect(legsOf(tracesNamed(star, "backup legs")[0])).toEqual(["0>4", "1>4", "4>0", "10>4", "12>4"]);
});

it("sets loads against capacities, and marks who is sent past a nearer center", () => {
  const figure = plot(row, "capacitated", { p: 2 }, { centers: [1, 3], assignment: [1, 1, 3, 3, 3] });
  expect(legsOf(tracesNamed(figure, "sent past")[0])).toEqual(["4>10"]);
  expect(figure.data.filter(({ type }) => type === "bar")).toMatchObject([
    { name: "capacity", y: [4, 6] },
    { name: "load", y: [4, 6] },
  ]);
});

it("marks users who prefer a farther center", () => {
  const rank = (_user, _at, site) => (site === "d" ? 0 : 1);
  const figure = plot(row, "secondPreferred", { p: 2, rank }, { centers: [1, 3] });
  expect(legsOf(tracesNamed(figure, "prefers")[0])).toEqual(["0>10", "1>10", "4>10"]);
  expect(legsOf(tracesNamed(figure, "on to the second choice")[0])).toEqual(["10>1"]);
});

it("sets a robust plan beside the best plan in hindsight", () => {
  const figure = plot(
    row,
    "robust",
    { p: 1, demand: { spread: 0.5 }, distance: { spread: 0 } },
    { centers: [2] },
  );
  // With demand 3, e pays 3 × 8. From d, the largest cost is a's 1 × 10.
  expect(captions(figure).map((text) => text.split("<br>")[1])).toEqual(["radius 24", "radius 10"]);
  expect(tracesNamed(figure, "centers in hindsight")[0].x).toEqual([10]);
  expect(figure.layout.title.subtitle.text).toMatch(/^Regret 14, optimal · demand × .*client e has/);
});

it("puts an absolute center at its offset inside the edge", () => {
  const graph = instanceFromGraph([
    ["a", "b", 8],
    ["b", "c", 4],
  ]);
  const figure = plot(
    graph,
    "absoluteCenter",
    { p: 1 },
    { centers: [], edgePoints: [{ from: 0, to: 1, offset: 6 }] },
  );
  const { x } = tracesNamed(figure, "clients")[0];
  expect(tracesNamed(figure, "centers inside edges")[0].x[0]).toBeCloseTo(0.25 * x[0] + 0.75 * x[1], 12);
  expect(tracesNamed(figure, "names")[0].text).toEqual(["6 along a–b"]);
});

it.each([
  ["center", { p: 3 }],
  ["allNeighbor", { p: 3, r: 3 }],
  ["alphaNeighbor", { p: 3, alpha: 2 }],
  ["alphaNeighborMedian", { p: 3, alpha: 2 }],
  ["alphaClosest", { p: 3, alpha: 3 }],
  ["nextCenter", { p: 3 }],
  ["secondPreferred", { p: 3 }],
  ["hardening", { budget: 3, failures: 2, hardeningCost: 1 }],
  ["robust", { p: 3, demand: { spread: 0.3 }, distance: { spread: 0.2 }, stages: 1 }],
])("draws %s as plain JSON, with ties, asymmetry and unreachable clients", (variant, parameters) => {
  for (const flavour of ["grid", "asymmetric", "unreachable"]) {
    for (let seed = 0; seed < 6; seed++) {
      const { data, layout } = plot(randomInstance(seed, flavour), variant, parameters, {
        centers: [0, 2, 3],
      });
      const json = JSON.stringify({ data, layout });
      expect(JSON.parse(json)).toStrictEqual({ data, layout });
      expect(json).not.toMatch(/NaN|undefined/);
    }
  }
});
