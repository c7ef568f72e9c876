import { measureText } from "../frames/summaries";
import type { InstanceData } from "../instance/instance-data";
import type { Spec } from "../problems/variant";
import type { Outcome, Progress } from "../solve/outcome";
import type { Figure } from "./figure";
import { problemTitle, verdict } from "./labels";
import type { Trace } from "./plotly";
import { capitalize } from "./text";
import { COLORS, emptyNote, logScale, themedFigure } from "./theme";
import { objectiveUnitsOf, type Units } from "./units";

/** A run that lasts this many times longer than its first report gets a logarithmic clock. */
const LOG_SPAN = 30;

/** The steps at which a value changed, carried on to the end of the run. */
function steps(units: Units, history: readonly Progress[], key: "objective" | "lowerBound"): Trace {
  const known = history.filter((entry) => Number.isFinite(entry[key]));
  const kept = known.filter(
    (entry, at) => at === 0 || at === known.length - 1 || entry[key] !== known[at - 1][key],
  );
  return {
    type: "scatter",
    mode: kept.length > 60 ? "lines" : "lines+markers",
    x: kept.map(({ seconds }) => seconds),
    y: kept.map((entry) => entry[key]),
    hovertext: kept.map((entry) => units.exact(entry[key])),
    hovertemplate: "%{hovertext} after %{x:.3~r} s<extra></extra>",
  };
}

/** The best objective and the lower bound against time. */
export function progressFigure(instance: InstanceData, spec: Spec, outcome: Outcome): Figure {
  const { history, settings } = outcome;
  const units = objectiveUnitsOf(instance, spec);
  const data: Trace[] = [
    {
      ...steps(units, history, "objective"),
      name: "best plan",
      line: { shape: "hv", color: COLORS.blue, width: 2 },
      marker: { size: 6 },
    },
    {
      ...steps(units, history, "lowerBound"),
      name: "lower bound",
      line: { shape: "hv", color: COLORS.vermilion, width: 2, dash: "6px,3px" },
      marker: { size: 6, symbol: "square" },
    },
  ];
  const first = history[0]?.seconds ?? 0;
  const logarithmic = first > 0 && outcome.seconds > LOG_SPAN * first;
  const run = `method ${settings.method}, ${Number(outcome.seconds.toPrecision(2))} s`;
  const heading = {
    title: problemTitle(instance, spec),
    subtitle: `${capitalize(verdict(instance, spec, outcome))} · ${run}`,
  };
  const figure = themedFigure(heading, data, {
    height: 380,
    margin: { b: 84 },
    showlegend: true,
    xaxis: {
      title: { text: logarithmic ? "Time (seconds, logarithmic)" : "Time (seconds)" },
      ...(logarithmic ? logScale(first, outcome.seconds) : { rangemode: "tozero" }),
    },
    yaxis: { title: { text: units.axisTitle(measureText(spec)) } },
  });
  const isEmpty = data.every(({ x }) => (x as number[]).length === 0);
  return isEmpty ? figure.update(emptyNote("No plan and no bound to show")) : figure;
}
