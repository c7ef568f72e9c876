import { describe, expect, it } from "vitest";
import { crossTableFigure } from "../../src/figures/cross-table-figure";
import { frontFigure } from "../../src/figures/front-figure";
import { plansFigure } from "../../src/figures/plans-figure";
import { progressFigure } from "../../src/figures/progress-figure";
import { sweepFigure } from "../../src/figures/sweep-figure";
import { withWeights } from "../../src/instance/transform";
import { cities, classic, frontOf, row, tracesNamed } from "./support";

describe("progress", () => {
  it("steps through each change, from the first plan to the end of the run", () => {
    const history = [
      [0.1, Infinity, 5],
      [0.2, 9, 5],
      [0.5, 8, 5],
      [1, 8, 6],
    ].map(([seconds, objective, lowerBound]) => ({ seconds, objective, lowerBound }));
    expect(progressFigure(...classic(row, [0], { history })).data).toMatchObject([
      { name: "best plan", x: [0.2, 0.5, 1], y: [9, 8, 8] },
      { name: "lower bound", x: [0.1, 1], y: [5, 6] },
    ]);
  });

  it.each([
    [cities, "Radius (km)"],
    [row, "Radius (Euclidean distance)"],
    [withWeights(row), "Radius (demand × Euclidean distance)"],
  ])("names the unit on its axis", (instance, title) => {
    expect(progressFigure(...classic(instance, [0])).layout.yaxis.title.text).toBe(title);
  });
});

describe("fronts", () => {
  const front = frontOf(row, [[2], [1, 3], [0, 2, 3], [0, 2, 3, 4]]);
  const { points } = front;

  it("is a staircase with the knee marked and the plan on hover", () => {
    const [stairs, knee] = frontFigure([{ instance: row, front }]).data;
    expect(stairs).toMatchObject({ x: [1, 2, 3, 4], y: [8, 3, 2, 1], line: { shape: "hv" } });
    expect(stairs.hovertext[1]).toContain("centers: b, d");
    expect(knee).toMatchObject({ name: "knee", x: [2], y: [3] });
  });

  it("overlays named fronts, and sets apart what is not proved", () => {
    const partial = { ...front, complete: false, points: [points[0], { ...points[3], proved: false }] };
    const figure = frontFigure([
      { name: "whole", instance: row, front },
      { name: "cut", instance: row, front: partial },
    ]);
    expect(figure.data.map(({ name }) => name)).toEqual([
      "whole",
      "cut (incomplete)",
      "knee",
      "hollow: not proved",
    ]);
    expect(figure.data[1].marker.symbol).toEqual(["square", "square-open"]);
  });

  it("names no unit that only some of the fronts have", () => {
    const figure = frontFigure(
      [row, cities].map((instance) => ({ instance, front: { ...front, points: [] } })),
    );
    expect(figure.layout.yaxis.title.text).toBe("Radius (in each front's units)");
  });
});

it("draws a sweep against its numeric parameter, a line for each value of the others", () => {
  const runs = [2, 1].flatMap((p) =>
    ["plain", "weighted"].map((kind) => {
      const changes = p === 2 ? { status: "feasible", lowerBound: 1 } : {};
      const [instance, spec, outcome] = classic(
        kind === "plain" ? row : withWeights(row),
        p === 1 ? [2] : [1, 3],
        changes,
      );
      return { values: [kind, p], instance, spec, outcome };
    }),
  );
  expect(sweepFigure({ parameters: ["kind", "p"], runs }).data.slice(0, 2)).toMatchObject([
    {
      name: "plain",
      x: [1, 2],
      y: [8, 3],
      error_y: { arrayminus: [0, 2] },
      marker: { symbol: ["circle", "circle-open"] },
    },
    { name: "weighted", x: [1, 2], y: [16, 6] },
  ]);
});

it("marks the cells of a cross-table that are not proved or cannot be scored", () => {
  const cells = [
    [
      { value: 4, loss: 0, proved: true },
      { value: 10, loss: 0.25, proved: false },
    ],
    [
      { proved: false, note: "too few centers" },
      { value: Infinity, loss: Infinity, proved: true },
    ],
  ];
  const { data, layout } = crossTableFigure({ names: ["1", "2"], ties: "found", cells });
  expect(data[0].z).toEqual([
    [0, 25],
    [null, null],
  ]);
  expect(data[0].hovertext[1][0]).toContain("too few centers");
  expect(layout.annotations.map(({ text }) => text)).toEqual([
    "<b>0%</b><br>4",
    "<b>+25.0%*</b><br>10",
    "n/a",
    "<b>∞</b><br>unserved",
  ]);
});

it("draws compared plans on shared axes, with their overlap", () => {
  const entries = [
    [1, 3],
    [1, 4],
    [1, 3, 0],
  ].map((centers, at) => {
    const [, spec, outcome] = classic(row, centers);
    return { name: `plan ${at}`, instance: row, spec, outcome };
  });
  const figure = plansFigure(row, { entries });
  expect(figure.layout).toMatchObject({ xaxis4: { matches: "x" }, yaxis4: { matches: "y" } });
  const overlap = ["in every", "in several", "in one"].map((name) => tracesNamed(figure, name)[0].x);
  expect(overlap).toEqual([[1], [10], [12, 0]]);
});
