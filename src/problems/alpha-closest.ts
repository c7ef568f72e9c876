import type { Spec, Variant } from "./variant";

export interface AlphaClosestParameters {
  p?: number;
  alpha: number;
}
export interface AlphaClosestSpec extends Spec {
  readonly p: number;
  readonly alpha: number;
}
export const alphaClosest = { name: "alphaClosest" } as Variant<AlphaClosestSpec, AlphaClosestParameters>;
