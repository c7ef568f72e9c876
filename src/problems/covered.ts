import { Distances } from "../space/distances";
import type { Geometry } from "../space/geometry";
import { costsOf } from "./evaluate";
import { type By, Headcount } from "./headcount";
import { variantOf } from "./registry";
import type { Plan, Spec } from "./variant";

export interface Covered extends By {
  readonly amount: number;
  readonly total: number;
}

/** What lies within the radius, for the problems that may leave some out. */
export function coveredBy(
  geometry: Geometry,
  spec: Spec,
  { plan, objective }: { readonly plan?: Plan; readonly objective: number },
): Covered | undefined {
  const radius = variantOf(spec).reach?.(spec, objective);
  const { by } = spec as Spec & Partial<By>;
  if (!plan || !by || radius === undefined) return undefined;
  const count = new Headcount(geometry, { by });
  const left = count.beyond(costsOf(new Distances(geometry), spec, plan), radius);
  return { amount: count.amountOf(count.total - left), total: count.amountOf(count.total), by };
}
