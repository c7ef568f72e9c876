import type { Spec, Variant } from "./variant";

export interface RobustParameters {
  p?: number;
}
export interface RobustSpec extends Spec {
  readonly p: number;
}
export const robust = { name: "robust" } as Variant<RobustSpec, RobustParameters>;
