import type { Spec } from "../problems/variant";
import type { Outcome } from "../solve/outcome";

/** Different sets of centers that are all as good as the best, or nearly. */
export interface AlternativesData {
  readonly spec: Spec;
  /** The best first. Empty if no plan was found. */
  readonly outcomes: readonly Outcome[];
  /** The share by which a plan may exceed the best. */
  readonly within: number;
  /** Whether it is proved that there are no others. */
  readonly complete: boolean;
  readonly seconds: number;
  /** Why there is no plan. */
  readonly reason?: string;
}

/** The sites that some plan uses, each with the number of plans that do, the most used first. */
export function usesOf(outcomes: readonly Outcome[]): [site: number, plans: number][] {
  const uses = new Map<number, number>();
  for (const { plan } of outcomes)
    for (const site of plan?.centers ?? []) uses.set(site, (uses.get(site) ?? 0) + 1);
  return [...uses].sort((a, b) => b[1] - a[1] || a[0] - b[0]);
}
