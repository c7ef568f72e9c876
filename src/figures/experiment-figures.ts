import type { Design } from "../experiments/design";
import { type Distribution, performanceRatios, timesToTarget } from "../experiments/distributions";
import type { Measure, ScoredRun } from "../experiments/scores";
import { countText } from "../frames/cell-text";
import { limitsText } from "../frames/experiment-tables";
import type { Figure } from "./figure";
import { shortLabel } from "./labels";
import { rangeOf } from "./map/positions";
import type { PlotlyObject, Trace } from "./plotly";
import { escapeText } from "./text";
import { emptyNote, type Heading, logScale, seriesStyle, themedFigure } from "./theme";

const DASHES = ["solid", "dash", "dot", "dashdot", "longdash"];
const MOST_MARKERS = 20;
const LEGEND_CHARACTERS = 110;

const MEASURE_NAMES: Readonly<Record<Measure, string>> = {
  objective: "objective",
  secondsToTarget: "time to target",
  secondsToProof: "time to proof",
};

interface Axis {
  readonly title: string;
  /** The curves run from the first value to the second. */
  readonly span: readonly [number, number];
  readonly layout: PlotlyObject;
}

function finiteValues(curves: readonly Distribution[]): number[] {
  return curves.flatMap(({ values }) => values.filter(Number.isFinite));
}

function logAxis(title: string, from: number, to: number): Axis {
  const [low, high] = [Math.log10(from), Math.log10(to)];
  const range = [low - 0.015 * (high - low), high];
  return {
    title,
    span: [from, to],
    layout: { ...logScale(from, to), range },
  };
}

/** The share of values up to x. Dashes and markers keep curves apart where they coincide. */
function staircase({ method, values }: Distribution, index: number, [from, to]: Axis["span"]): Trace {
  const heights = new Map([[from, 0]]);
  for (const [place, value] of values.entries())
    if (value < Infinity) heights.set(value, (place + 1) / values.length);
  const shares = [...heights.values()];
  const { color, symbol } = seriesStyle(index);
  return {
    type: "scatter",
    mode: "lines+markers",
    name: shortLabel(method),
    x: [...heights.keys(), to],
    y: [...shares, shares[shares.length - 1]],
    line: { color, width: 2, shape: "hv", dash: DASHES[index % DASHES.length] },
    marker: { color, symbol, size: 7, maxdisplayed: MOST_MARKERS },
    cliponaxis: false,
    hovertemplate: `${escapeText(method).replaceAll("%", "&#37;")}: %{y:.0%} within %{x:.3~g}<extra></extra>`,
  };
}

function staircases(heading: Heading, curves: readonly Distribution[], axis: Axis, yTitle: string): Figure {
  const present = [...curves.entries()].filter(([, { values }]) => values.length > 0);
  const widest = Math.max(...curves.map(({ method }) => shortLabel(method).length + 10));
  const legendRows = Math.ceil(
    curves.length / Math.floor(LEGEND_CHARACTERS / Math.min(widest, LEGEND_CHARACTERS)),
  );
  return themedFigure(
    heading,
    present.map(([index, curve]) => staircase(curve, index, axis.span)),
    {
      height: 400 + 20 * legendRows,
      margin: { b: 68 + 20 * legendRows },
      showlegend: true,
      legend: { itemwidth: 44 },
      xaxis: { title: { text: axis.title }, ...axis.layout },
      yaxis: { title: { text: yTitle }, range: [-0.03, 1.03], tickformat: ".0%" },
    },
  );
}

function emptyFigure(heading: Heading, note: string): Figure {
  return themedFigure(heading, [], { height: 300, ...emptyNote(note) });
}

function scopeText(design: Design, runs: readonly ScoredRun[]): string {
  const problems = new Set(runs.map(({ problem }) => problem));
  const seeds = countText(new Set(runs.map(({ seed }) => seed)).size, "seed");
  const [only] = problems;
  return `${problems.size === 1 ? escapeText(only) : countText(problems.size, "problem")} · ${seeds} · ${limitsText(design)}`;
}

/** For each method, the share of cases in which it came within a factor of the best method. */
export function profileFigure(design: Design, runs: readonly ScoredRun[], measure: Measure): Figure {
  const ratios = performanceRatios(
    design.methods.map(({ name }) => name),
    runs,
    measure,
  );
  const heading = {
    title: `Performance profile: ${MEASURE_NAMES[measure]}`,
    subtitle: scopeText(design, runs),
  };
  if (ratios[0].values.length === 0)
    return emptyFigure(heading, "No problem and seed has a run of every method");
  if (finiteValues(ratios).length === 0) {
    const lack = {
      objective: "has a plan",
      secondsToTarget: "reached its target",
      secondsToProof: "has a proof",
    };
    return emptyFigure(heading, `No run ${lack[measure]}`);
  }
  const worst = rangeOf(finiteValues(ratios))[1];
  const yTitle = `Share of ${countText(ratios[0].values.length, "case")} (problem and seed)`;
  if (measure !== "objective") {
    const axis = logAxis("Time, as a multiple of the fastest method's", 1, Math.max(2, worst ** 1.08));
    return staircases(heading, ratios, axis, yTitle);
  }
  const excesses = ratios.map(({ method, values }) => ({
    method,
    values: values.map((ratio) => 100 * (ratio - 1)),
  }));
  const end = 108 * (worst - 1) || 1;
  const layout = { range: [-0.015 * end, end], ticksuffix: "%" };
  return staircases(
    heading,
    excesses,
    { title: "Objective above the best method's", span: [0, end], layout },
    yTitle,
  );
}

/** For each method, the share of runs that had reached their target by each time. */
export function timeToTargetFigure(design: Design, runs: readonly ScoredRun[]): Figure {
  const curves = timesToTarget(
    design.methods.map(({ name }) => name),
    runs,
  );
  const heading = { title: "Time to target", subtitle: scopeText(design, runs) };
  const times = finiteValues(curves);
  if (times.length === 0) return emptyFigure(heading, "No run reached its target");
  // A run that missed did so for as long as it lasted.
  const misses = runs
    .filter(({ secondsToTarget }) => secondsToTarget === Infinity)
    .map(({ seconds }) => seconds);
  const [first, last] = rangeOf(times);
  const axis = logAxis("Seconds", first / 1.5, rangeOf([1.5 * last], misses)[1]);
  return staircases(heading, curves, axis, "Share of runs at their target");
}
