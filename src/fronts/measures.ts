import type { FrontData } from "./trace-front";

type Points = readonly { readonly objective: number; readonly against: number }[];

/**
 * The index of the knee: the inner point that lies farthest towards the ideal from the line between the two ends,
 * with both axes scaled to the front's range. A front of fewer than three points has none.
 */
export function kneeOf(points: Points): number | undefined {
  if (points.length < 3) return undefined;
  const [first, last] = [points[0], points[points.length - 1]];
  const height = (index: number): number =>
    (points[index].against - first.against) / (last.against - first.against) +
    (points[index].objective - last.objective) / (first.objective - last.objective);
  // Only against a share do both values rise together, and there the ideal is the opposite corner.
  const sign = Math.sign(first.objective - last.objective);
  let knee = 1;
  for (let index = 2; index < points.length - 1; index++)
    if (sign * height(index) < sign * height(knee)) knee = index;
  return knee;
}

/** The least relative losses from optimising one objective alone. 0.25 means 25% above the optimum. */
export interface Losses {
  /** In the objective, when only `against` is optimised: Medal's type II. */
  readonly objective: number;
  /** In `against`, when only the objective is optimised: Medal's type I. */
  readonly against: number;
  /** Whether the front is complete. If not, its ends and so the losses may yet move. */
  readonly proved: boolean;
}

/** Undefined for a front without points. */
export function lossesOf({ points, complete, against }: FrontData): Losses | undefined {
  if (points.length === 0) return undefined;
  const [first, last] = [points[0], points[points.length - 1]];
  const loss = (value: number, best: number): number => (value === best ? 0 : value / best - 1);
  if (against === "share") {
    return {
      objective: loss(last.objective, first.objective),
      against: 1 - first.against / last.against,
      proved: complete,
    };
  }
  return {
    objective: loss(first.objective, last.objective),
    against: loss(last.against, first.against),
    proved: complete,
  };
}
