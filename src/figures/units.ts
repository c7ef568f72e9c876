import { groupedText, shortText } from "../frames/cell-text";
import { describeMetric, type MetricDescription } from "../instance/describe-metric";
import type { InstanceData } from "../instance/instance-data";
import { variantOf } from "../problems/registry";
import type { Spec } from "../problems/variant";
import { capitalize, escapeText } from "./text";

const METRIC_WORDS: Readonly<Record<MetricDescription["name"], string>> = {
  euclidean: "Euclidean distance",
  "euclidean-rounded": "rounded Euclidean distance",
  "euclidean-ceiling": "Euclidean distance rounded up",
  manhattan: "Manhattan distance",
  "great-circle-km": "great-circle distance",
  "great-circle-miles": "great-circle distance",
  "tsplib-att": "TSPLIB ATT distance",
  "tsplib-geo": "TSPLIB GEO distance",
  matrix: "matrix distance",
  "shortest-path": "shortest-path distance",
};

/** How values are named, as Plotly markup. */
export interface Units {
  /** Such as "demand × great-circle distance". */
  readonly metric: string;
  /** For a label, such as "412 km". */
  amount(value: number, digits?: number): string;
  /** For a hover text, such as "412.457 km". */
  exact(value: number): string;
  /** Such as "Radius (km)". Where the metric has no unit, its name stands in. */
  axisTitle(measure: string): string;
}

/** Of what a client pays. */
export function unitsOf(instance: InstanceData, spec?: Spec): Units {
  const { name, unit } = describeMetric(instance);
  const weight =
    (spec?.weighted ?? instance.geometry.weighted) || (spec && variantOf(spec).regret) ? "demand × " : "";
  const metric = weight + METRIC_WORDS[name];
  const fullUnit = unit && weight + escapeText(unit);
  const withUnit = (text: string, value: number): string =>
    fullUnit && value < Infinity ? `${text} ${fullUnit}` : text;
  return {
    metric,
    amount: (value, digits) => withUnit(shortText(value, digits), value),
    exact: (value) => withUnit(groupedText(value), value),
    axisTitle: (measure) => `${capitalize(measure)} (${fullUnit || metric})`,
  };
}

/** Of the objective, which has no unit where it is a count. */
export function objectiveUnitsOf(instance: InstanceData, spec: Spec): Units {
  const units = unitsOf(instance, spec);
  return variantOf(spec).counts
    ? { ...units, amount: shortText, exact: groupedText, axisTitle: capitalize }
    : units;
}

/** Of a distance without its weight. */
export function plainUnitsOf(instance: InstanceData): Units {
  return unitsOf({ ...instance, geometry: { ...instance.geometry, weighted: false } });
}
