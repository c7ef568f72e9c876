import { absoluteCenter } from "./absolute-center";
import { allNeighbor } from "./all-neighbor";
import { alphaClosest } from "./alpha-closest";
import { alphaNeighbor } from "./alpha-neighbor";
import { alphaNeighborMedian } from "./alpha-neighbor-median";
import { capacitated } from "./capacitated";
import { center } from "./center";
import { cover } from "./cover";
import { hardening } from "./hardening";
import { maxCover } from "./max-cover";
import { median } from "./median";
import { nextCenter } from "./next-center";
import { partialCenter } from "./partial-center";
import { robust } from "./robust";
import { secondPreferred } from "./second-preferred";
import type { Spec, Variant } from "./variant";

export const VARIANTS = {
  absoluteCenter,
  allNeighbor,
  alphaClosest,
  alphaNeighbor,
  alphaNeighborMedian,
  capacitated,
  center,
  cover,
  hardening,
  maxCover,
  median,
  nextCenter,
  partialCenter,
  robust,
  secondPreferred,
};

declare module "./variant" {
  interface Listed extends Record<keyof typeof VARIANTS, true> {}
}

export const variantOf = (spec: Spec): Variant => VARIANTS[spec.variant];
export const isFaultTolerant = (spec: Spec): boolean => variantOf(spec).faultTolerant === true;
export const partOf = (spec: Spec) => variantOf(spec).part?.(spec);

/** Whether a plan's objective hangs on an assignment that only a solve can choose. */
export const needsAssignment = (spec: Spec) => partOf(spec) === "assignment" && !variantOf(spec).regret;

/** How many of its nearest distances each client adds to the objective, if that is their total or their largest. */
export function summedBy(spec: Spec, aggregate: "max" | "sum"): number | undefined {
  return variantOf(spec).aggregate === aggregate ? variantOf(spec).summed?.(spec) : undefined;
}
