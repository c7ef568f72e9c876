import type { Spec, Variant } from "./variant";

export interface SecondPreferredParameters {
  p?: number;
}
export interface SecondPreferredSpec extends Spec {
  readonly p: number;
}
export const secondPreferred = { name: "secondPreferred" } as Variant<
  SecondPreferredSpec,
  SecondPreferredParameters
>;
