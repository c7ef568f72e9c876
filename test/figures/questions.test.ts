import { describe, expect, it } from "vitest";
import { alternativesFigure } from "../../src/figures/alternatives-figure";
import { frontFigure } from "../../src/figures/front-figure";
import { planFigure } from "../../src/figures/plan-figure";
import { displaySummary } from "../../src/frames/display";
import { resultSummary } from "../../src/frames/summaries";
import { instanceFromMatrix } from "../../src/instance/from-matrix";
import { withWeights } from "../../src/instance/transform";
import { cities, classic, frontOf, legsOf, posed, row, tracesNamed } from "./support";

const subtitleOf = (figure) => figure.layout.title.subtitle.text;
const summaryOf = (result) => displaySummary(resultSummary(...result))["text/plain"];

describe("who is left out", () => {
  it.each([
    ["maxCover", { p: 1, radius: 3 }, "Demand left out 4, optimal · covered 60% of the demand (6 of 10)"],
    [
      "partialCenter",
      { p: 1, share: 0.6, by: "clients" },
      "Radius 3, optimal · covered 60% of the clients (3 of 5)",
    ],
  ])("is marked for %s, without a line to a center", (variant, parameters, subtitle) => {
    const result = posed(row, variant, parameters, { centers: [1] });
    const figure = planFigure(...result);
    expect(tracesNamed(figure, "left out")[0].x).toEqual([10, 12]);
    expect(tracesNamed(figure, "clients")[0].x).toEqual([0, 1, 4]);
    expect(legsOf(tracesNamed(figure, "assignments")[0])).toEqual(["0>1", "4>1"]);
    expect(tracesNamed(figure, "farthest covered client: c")).toHaveLength(1);
    expect(tracesNamed(figure, "radius 3")[0].x[0]).toBeCloseTo(4, 9);
    expect(subtitleOf(figure)).toContain(subtitle);
    expect(summaryOf(result)).toMatch(/covered +60% of the/);
  });

  it("may be everyone", () => {
    const far = instanceFromMatrix([[5], [Infinity]]);
    const figure = planFigure(...posed(far, "maxCover", { p: 1, radius: 1 }, { centers: [0] }));
    expect(tracesNamed(figure, "left out")[0].x).toHaveLength(2);
    expect(tracesNamed(figure, "farthest")).toEqual([]);
  });
});

it("gives a count no unit of distance", () => {
  const result = posed(cities, "cover", { radius: 1500 }, { centers: [0, 3] });
  expect(subtitleOf(planFigure(...result))).toMatch(/^Number of centers 2, optimal/);
  expect(tracesNamed(planFigure(...result), "radius 1500 km")).toHaveLength(1);
  expect(summaryOf(result)).toMatch(/number of centers +2\n/);
});

it("gives the mean of a total distance", () => {
  expect(summaryOf(posed(withWeights(row), "median", { p: 2 }, { centers: [1, 3] }))).toMatch(
    /total distance +12\n +mean +1.2\n/,
  );
});

describe("the axes of a front", () => {
  const draw = (front) => frontFigure([{ instance: row, front }]);

  it("show what is covered", () => {
    const problem = (centers) => posed(row, "maxCover", { p: centers.length, radius: 3 }, { centers });
    const { data, layout } = draw(frontOf(row, [[1], [1, 3]], problem));
    expect([data[0].y, layout.yaxis.title.text]).toEqual([[6, 10], "Covered demand"]);
  });

  it.each([false, true])("show a total as a mean", (weighted) => {
    const front = frontOf(row, [[2]]);
    const against = { ...posed(row, "median", { p: 1 })[1], weighted };
    const { data, layout } = draw({ ...front, against, points: [{ ...front.points[0], against: 20 }] });
    expect(data[0].x).toEqual([weighted ? 2 : 4]);
    expect(layout.xaxis.title.text).toBe(
      `${weighted ? "Weighted mean" : "Mean"} distance (Euclidean distance)`,
    );
  });

  it("show a share in per cent, which a plan holds up to its own", () => {
    const front = frontOf(row, [0.6, 1], (share) =>
      posed(row, "partialCenter", { p: 1, share }, { centers: [1] }),
    );
    const points = front.points.map((point) => ({ ...point, against: point.spec.share }));
    const { data, layout } = draw({ ...front, against: "share", points });
    expect(data[0]).toMatchObject({ x: [60, 100], y: [3, 11], line: { shape: "vh" } });
    expect(layout.title.text).toMatch(/partial p-center, p = 1, by demand$/);
  });
});

it("shows how many of the alternatives use each site", () => {
  const results = [
    [0, 3],
    [1, 3],
    [1, 3, 4],
  ].map((centers) => classic(row, centers));
  const data = {
    spec: results[0][1],
    outcomes: results.map(([, , outcome]) => outcome),
    within: 0.05,
    complete: false,
  };
  const figure = alternativesFigure(row, data);
  expect(["in every", "in several", "in one"].map((name) => tracesNamed(figure, name)[0].x)).toEqual([
    [10],
    [1],
    [0, 12],
  ]);
  expect(tracesNamed(figure, "names")[0].text).toEqual(["d (3)", "b (2)"]);
  expect(subtitleOf(figure)).toMatch(/^3 plans within 5% of the best .*there may be others/);
  expect(subtitleOf(alternativesFigure(row, { ...data, outcomes: [], reason: "None fits." }))).toContain(
    "None fits.",
  );
});
