import type { Spec, Variant } from "./variant";

export interface NextCenterParameters {
  p?: number;
}
export interface NextCenterSpec extends Spec {
  readonly p: number;
}
export const nextCenter = { name: "nextCenter" } as Variant<NextCenterSpec, NextCenterParameters>;
