import { expect, it } from "vitest";
import { planFigure } from "../../src/figures/plan-figure";
import { shortText } from "../../src/frames/cell-text";
import { displaySummary } from "../../src/frames/display";
import { instanceSummary, resultSummary } from "../../src/frames/summaries";
import { classic, town, tracesNamed } from "./support";

const textOf = (summary) => displaySummary(summary)["text/plain"];

it.each([
  [7.77645, "7.78"],
  [0.000123456, "0.000123"],
  [0, "0"],
  [127, "127"],
  [7403.06, "7403"],
  [875_247, "875,247"],
  [1_234_567, "1.23 million"],
  [999_999_999, "1 bn"],
  [13_288_590_803.88, "13.3 bn"],
  [2.5e12, "2.5 tn"],
  [1.2345e300, "1.23e+300"],
  [Infinity, "∞"],
])("writes %s as %s", (value, text) => {
  expect(shortText(value)).toBe(text);
});

it("is short in labels and summaries, and keeps the digits on hover", () => {
  const result = classic(town, [1]);
  const figure = planFigure(...result);
  expect(figure.layout.title.subtitle.text).toMatch(/^Radius 5\.76 km,/);
  expect(tracesNamed(figure, "worst-served")[0].hovertext[0]).toMatch(/5\.76\d\d+ km/);
  expect(textOf(resultSummary(...result))).toMatch(/radius +5\.76 km\n/);
});

it("never lets a bound read the same as an objective above it", () => {
  const result = classic(town, [1], { status: "feasible", objective: 7.7764, lowerBound: 7.7758, gap: 1e-4 });
  expect(planFigure(...result).layout.title.subtitle.text).toMatch(
    /^Radius 7\.7764 km, lower bound 7\.7758 km/,
  );
  expect(textOf(resultSummary(...result))).toMatch(/7\.7764 km\n +lower bound +7\.7758 km/);
});

it("shows how an instance was read, and its warnings last, also in its results", () => {
  const doubtful = { ...town, reading: ["town.csv: points"], warnings: ["Enge lies far out."] };
  expect(textOf(instanceSummary(doubtful))).toMatch(/read +town.csv: points\n +warning +Enge lies far out.$/);
  expect(textOf(resultSummary(...classic(doubtful, [1], { warnings: ["A thread died."] })))).toMatch(
    /read +town.csv.*run.*warning +Enge lies far out.\n +warning +A thread died.$/s,
  );
});
