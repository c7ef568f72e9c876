import type { FrontData } from "../fronts/trace-front";
import type { InstanceData } from "../instance/instance-data";
import { variantOf } from "../problems/registry";
import { problemLabel, sharedBy } from "./labels";
import { capitalize } from "./text";
import { type Units, unitsOf } from "./units";

interface PlacedFront {
  readonly instance: InstanceData;
  readonly front: FrontData;
}

/** What an axis of a front measures, and how its values read. */
interface Quantity extends Pick<Units, "amount" | "exact" | "axisTitle"> {
  readonly measure: string;
  /** Also names the problem, where each axis has its own. */
  readonly fullMeasure: string;
}

export function objectiveOf({ instance, front: { spec, against } }: PlacedFront): Quantity {
  const measure = variantOf(spec).measures;
  const fullMeasure = typeof against === "object" ? `${measure}: ${problemLabel(spec)}` : measure;
  return { ...unitsOf(instance, spec), measure, fullMeasure };
}

export function againstOf({ instance, front }: PlacedFront): Quantity {
  const { against } = front;
  if (against === "p")
    return {
      measure: "p",
      fullMeasure: "number of centers, p",
      amount: String,
      exact: String,
      axisTitle: capitalize,
    };
  if (against !== "undisrupted") return objectiveOf({ instance, front: { ...front, spec: against } });
  return { ...unitsOf(instance), measure: "undisrupted radius", fullMeasure: "undisrupted radius" };
}

/** As much as holds for all the fronts of a figure. */
export function axisTitleOf(quantities: readonly Quantity[], otherwise: string): string {
  const name =
    sharedBy(quantities.map(({ fullMeasure }) => fullMeasure)) ??
    sharedBy(quantities.map(({ measure }) => measure)) ??
    otherwise;
  return (
    sharedBy(quantities.map(({ axisTitle }) => axisTitle(name))) ??
    `${capitalize(name)} (in each front's units)`
  );
}
