import type { VariantName } from "../problems/variant";
import type { NamedMethods } from "../runtime/method";
import { EXACT_METHODS } from "./exact";
import { HEURISTICS } from "./heuristics";

/** The papers' algorithms for a variant, by name. */
export function namedMethods(variant: VariantName): NamedMethods {
  return { ...HEURISTICS[variant], ...EXACT_METHODS[variant] };
}
