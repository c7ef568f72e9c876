import type { Spec, Variant } from "./variant";

export interface AllNeighborParameters {
  p?: number;
  r: number;
}
export interface AllNeighborSpec extends Spec {
  readonly p: number;
  readonly r: number;
}
export const allNeighbor = { name: "allNeighbor" } as Variant<AllNeighborSpec, AllNeighborParameters>;
