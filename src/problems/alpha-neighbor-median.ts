import type { Spec, Variant } from "./variant";

export interface AlphaNeighborMedianParameters {
  p?: number;
  alpha: number;
}
export interface AlphaNeighborMedianSpec extends Spec {
  readonly p: number;
  readonly alpha: number;
}
export const alphaNeighborMedian = { name: "alphaNeighborMedian" } as Variant<
  AlphaNeighborMedianSpec,
  AlphaNeighborMedianParameters
>;
