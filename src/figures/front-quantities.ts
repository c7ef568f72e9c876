import { digitsApart, shortText } from "../frames/cell-text";
import { measureText } from "../frames/summaries";
import type { FrontData } from "../fronts/trace-front";
import type { InstanceData } from "../instance/instance-data";
import { type By, Headcount } from "../problems/headcount";
import { geometryFor, headsOf } from "../problems/own-weighting";
import { summedBy, variantOf } from "../problems/registry";
import type { Spec } from "../problems/variant";
import { problemLabel, sharedBy } from "./labels";
import { capitalize } from "./text";
import { objectiveUnitsOf, plainUnitsOf, type Units, unitsOf } from "./units";

interface PlacedFront {
  readonly instance: InstanceData;
  readonly front: FrontData;
}

/** What an axis of a front measures, and how its values read. */
export interface Quantity extends Pick<Units, "amount" | "exact" | "axisTitle"> {
  readonly measure: string;
  /** Also names the problem, where each axis has its own. */
  readonly fullMeasure: string;
  /** The number on the axis for a value of the front. */
  shown(value: number): number;
}

function quantity(
  units: Omit<Units, "metric">,
  measure: string,
  shown: (value: number) => number = Number,
): Quantity {
  const { amount, exact, axisTitle } = units;
  return { amount, exact, axisTitle, measure, fullMeasure: measure, shown };
}

/** People think of a total distance as a mean, and of what is covered rather than of what is left out. */
function scoreOf(instance: InstanceData, spec: Spec): Quantity {
  const geometry = geometryFor(instance.geometry, spec);
  const units = objectiveUnitsOf(instance, spec);
  if (summedBy(spec, "sum") === 1) {
    const heads = headsOf(geometry) || 1;
    return quantity(
      plainUnitsOf(instance),
      `${geometry.weighted ? "weighted " : ""}mean distance`,
      (total) => total / heads,
    );
  }
  const by = variantOf(spec).counts?.(spec);
  if (by !== "demand" && by !== "clients") return quantity(units, measureText(spec));
  const count = new Headcount(geometry, { by });
  return quantity(units, `covered ${by}`, (leftOut) => count.amountOf(count.total) - leftOut);
}

export function objectiveOf({ instance, front: { spec, against } }: PlacedFront): Quantity {
  const score = scoreOf(instance, spec);
  if (typeof against !== "object" || scoreOf(instance, against).measure !== score.measure) return score;
  return { ...score, fullMeasure: `${score.measure}: ${problemLabel(spec)}` };
}

export function againstOf({ instance, front }: PlacedFront): Quantity {
  const { spec, against } = front;
  if (typeof against === "object")
    return objectiveOf({ instance, front: { ...front, spec: against, against: spec } });
  const percent = (value: number, digits?: number): string =>
    `${shortText(value, Math.max(digits ?? 3, digitsApart(value, 100)))}%`;
  const parameters: Record<typeof against, Quantity> = {
    p: {
      ...quantity({ amount: (p) => `= ${p}`, exact: (p) => `= ${p}`, axisTitle: capitalize }, "p"),
      fullMeasure: "number of centers, p",
    },
    share: quantity(
      {
        amount: percent,
        exact: (value) => percent(value, 6),
        axisTitle: (name) => `${capitalize(name)} (%)`,
      },
      `share of the ${(spec as Spec & Partial<By>).by}`,
      (share) => 100 * share,
    ),
    radius: quantity(unitsOf(instance), "radius"),
    undisrupted: quantity(unitsOf(instance), "undisrupted radius"),
  };
  return parameters[against];
}

/** Where the points of a front lie on its axes. */
export function plotted(placed: PlacedFront): { x: number[]; y: number[] } {
  const [against, objective] = [againstOf(placed), objectiveOf(placed)];
  const { points } = placed.front;
  return {
    x: points.map((point) => against.shown(point.against)),
    y: points.map((point) => objective.shown(point.objective)),
  };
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
