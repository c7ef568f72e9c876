import { absoluteCenter } from "./absolute-center";
import { allNeighbor } from "./all-neighbor";
import { alphaClosest } from "./alpha-closest";
import { alphaNeighbor } from "./alpha-neighbor";
import { alphaNeighborMedian } from "./alpha-neighbor-median";
import { capacitated } from "./capacitated";
import { center } from "./center";
import { hardening } from "./hardening";
import { nextCenter } from "./next-center";
import { robust } from "./robust";
import { secondPreferred } from "./second-preferred";
import type { Spec, Variant, VariantName } from "./variant";

export const VARIANTS: Readonly<Record<VariantName, Variant>> = {
  absoluteCenter,
  allNeighbor,
  alphaClosest,
  alphaNeighbor,
  alphaNeighborMedian,
  capacitated,
  center,
  hardening,
  nextCenter,
  robust,
  secondPreferred,
};

export function variantOf(spec: Spec): Variant {
  return VARIANTS[spec.variant];
}

export function isFaultTolerant(spec: Spec): boolean {
  return variantOf(spec).faultTolerant === true;
}
