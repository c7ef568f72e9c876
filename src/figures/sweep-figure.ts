import type { SweepData, SweepRunData } from "../analysis/sweep";
import { measureText } from "../frames/summaries";
import { variantOf } from "../problems/registry";
import type { Figure } from "./figure";
import { sharedBy, shortLabel, verdict } from "./labels";
import type { Trace } from "./plotly";
import { escapeText } from "./text";
import { emptyNote, seriesStyle, themedFigure, unprovedKey } from "./theme";
import { objectiveUnitsOf } from "./units";

/** The parameter with the most values, preferring one that is a number. */
function chooseAxis({ parameters, runs }: SweepData): number {
  const scores = parameters.map((_, index) => {
    const values = [...new Set(runs.map((run) => run.values[index]))];
    return values.length > 1 && values.every(Number.isFinite) ? runs.length + values.length : values.length;
  });
  return scores.indexOf(Math.max(...scores));
}

function settingOf({ parameters }: SweepData, run: SweepRunData, without = -1): string {
  const parts = parameters.map((name, index) => {
    const value = run.values[index];
    return typeof value === "string" ? shortLabel(value) : shortLabel(`${name} = ${value}`);
  });
  return parts.filter((_, index) => index !== without).join(", ");
}

function seriesTrace(sweep: SweepData, runs: SweepRunData[], x: number[], index: number): Trace {
  const { color, symbol } = seriesStyle(index);
  const outcomes = runs.map(({ outcome }) => outcome);
  const gaps = outcomes.map(({ plan, objective, lowerBound }) => (plan ? objective - lowerBound : 0));
  const bars = {
    type: "data",
    symmetric: false,
    array: gaps.map(() => 0),
    arrayminus: gaps,
    thickness: 1,
    width: 0,
    color,
  };
  return {
    type: "scatter",
    x,
    y: outcomes.map(({ plan, objective }) => (plan ? objective : null)),
    line: { color, width: 1.8 },
    marker: {
      color,
      size: 8,
      symbol: outcomes.map(({ status }) => (status === "optimal" ? symbol : `${symbol}-open`)),
    },
    ...(gaps.some((gap) => gap > 0) ? { error_y: bars } : {}),
    hovertext: runs.map(
      (run) => `${settingOf(sweep, run)}<br>${verdict(run.instance, run.spec, run.outcome, true)}`,
    ),
    hovertemplate: "%{hovertext}<extra></extra>",
  };
}

/** The objective against one parameter, with a line for each combination of the others. */
export function sweepFigure(sweep: SweepData): Figure {
  const { parameters, runs } = sweep;
  const axis = chooseAxis(sweep);
  const values = [...new Set(runs.map((run) => run.values[axis]))];
  const numeric = values.every(Number.isFinite);
  const xOf = (run: SweepRunData): number =>
    numeric ? Number(run.values[axis]) : values.indexOf(run.values[axis]);
  const series = new Map<string, SweepRunData[]>();
  for (const run of runs.toSorted((one, other) => xOf(one) - xOf(other))) {
    const key = JSON.stringify(run.values.filter((_, index) => index !== axis).map(String));
    series.set(key, [...(series.get(key) ?? []), run]);
  }
  const data: Trace[] = [...series.values()].map((line, index) => ({
    ...seriesTrace(sweep, line, line.map(xOf), index),
    name: settingOf(sweep, line[0], axis),
    mode: numeric ? "lines+markers" : "markers",
    showlegend: parameters.length > 1,
  }));
  if (runs.some(({ outcome }) => outcome.status === "feasible"))
    data.push(unprovedKey("not proved; the bar reaches the lower bound"));

  const measure = sharedBy(runs.map(({ spec }) => measureText(spec))) ?? "objective";
  const yTitle =
    sharedBy(runs.map(({ instance, spec }) => objectiveUnitsOf(instance, spec).axisTitle(measure))) ??
    "Objective (in each instance's units)";
  const place = sharedBy(runs.map(({ instance }) => instance.name));
  const planless = runs.filter(({ outcome }) => !outcome.plan).length;
  const proved = runs.filter(({ outcome }) => outcome.status === "optimal").length;
  const notes = [
    sharedBy(runs.map(({ spec }) => variantOf(spec).title)),
    `${proved} of ${runs.length} runs proved optimal`,
    planless > 0 && `${planless} without a plan`,
  ];
  const heading = {
    title: escapeText(`${place ? `${place}: ` : ""}${measure} against ${parameters[axis]}`),
    subtitle: notes.filter(Boolean).join(" · "),
  };
  const ticks = numeric
    ? values.length <= 15
      ? { tickvals: values }
      : {}
    : {
        tickvals: values.map((_, index) => index),
        ticktext: values.map((value) => shortLabel(String(value))),
      };
  const figure = themedFigure(heading, data, {
    height: 420,
    margin: { b: data.length > 1 ? 88 : 56 },
    showlegend: true,
    xaxis: { title: { text: escapeText(parameters[axis]) }, ...ticks },
    yaxis: { title: { text: yTitle } },
  });
  return planless === runs.length ? figure.update(emptyNote("No run has a plan")) : figure;
}
