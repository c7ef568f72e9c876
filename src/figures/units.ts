import { numberText } from "../frames/cell-text";
import { describeMetric, type MetricDescription } from "../instance/describe-metric";
import type { InstanceData } from "../instance/instance-data";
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

/** The digits of a summary, with long numbers in groups of three. */
export function groupedText(value: number): string {
  return numberText(value).replace(/^\d{5,}/, (whole) => BigInt(whole).toLocaleString("en-US"));
}

/** How the values of an objective are named, as Plotly markup. */
export interface Units {
  /** Such as "demand × great-circle distance". */
  readonly metric: string;
  /** Such as "412.5 km". */
  amount(value: number): string;
  /** Such as "Radius (km)". Where the metric has no unit, its name stands in. */
  axisTitle(measure: string): string;
}

export function unitsOf(instance: InstanceData, spec?: Spec): Units {
  const { name, unit } = describeMetric(instance);
  const weight = instance.geometry.weighted || spec?.variant === "robust" ? "demand × " : "";
  const metric = weight + METRIC_WORDS[name];
  const fullUnit = unit && weight + escapeText(unit);
  return {
    metric,
    amount: (value) =>
      fullUnit && value < Infinity ? `${groupedText(value)} ${fullUnit}` : groupedText(value),
    axisTitle: (measure) => `${capitalize(measure)} (${fullUnit || metric})`,
  };
}
