import type { Spec, Variant } from "./variant";

export interface AlphaNeighborParameters {
  p?: number;
  alpha: number;
}
export interface AlphaNeighborSpec extends Spec {
  readonly p: number;
  readonly alpha: number;
}
export const alphaNeighbor = { name: "alphaNeighbor" } as Variant<AlphaNeighborSpec, AlphaNeighborParameters>;
