import type { Spec, Variant } from "./variant";

export interface HardeningParameters {
  budget: number;
  failures: number;
  hardeningCost: number;
  costs?: "unit" | "site";
}
export interface HardeningSpec extends Spec {
  readonly budget: number;
  readonly failures: number;
  readonly hardeningCost: number;
  readonly costs: "unit" | "site";
}
export const hardening = { name: "hardening" } as Variant<HardeningSpec, HardeningParameters>;
