import type { Spec, Variant } from "./variant";

export interface CapacitatedParameters {
  p?: number;
}
export interface CapacitatedSpec extends Spec {
  readonly p: number;
}
export const capacitated = { name: "capacitated" } as Variant<CapacitatedSpec, CapacitatedParameters>;
