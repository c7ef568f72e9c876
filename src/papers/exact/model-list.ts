import type { VariantName } from "../../problems/variant";
import { OFFERED_MODELS, type OfferedModel } from "../constrained/offers";
import { Reach } from "../toolkit/exact/sorted-reach";
import { CATALOGUE } from "./catalogue";

/** The formulations of a variant that can be relaxed and exported, by the name of their method. */
export function modelsOf(variant: VariantName): Readonly<Record<string, OfferedModel>> {
  const models = { ...OFFERED_MODELS[variant] };
  for (const [name, { source, model }] of Object.entries(CATALOGUE[variant] ?? {})) {
    if (model)
      models[name] = { source, build: (setting, bracket) => model(new Reach(setting, bracket.ub), bracket) };
  }
  return models;
}
