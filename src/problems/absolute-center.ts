import type { Spec, Variant } from "./variant";

export interface AbsoluteCenterParameters {
  p?: number;
}
export interface AbsoluteCenterSpec extends Spec {
  readonly p: number;
}
export const absoluteCenter = { name: "absoluteCenter" } as Variant<
  AbsoluteCenterSpec,
  AbsoluteCenterParameters
>;
