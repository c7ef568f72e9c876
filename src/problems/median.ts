import { checkKeys } from "../common/checks";
import type { AlphaClosestSpec } from "./alpha-closest";
import { center } from "./center";
import { checkP, type WithP } from "./parameters";
import type { Variant } from "./variant";

export type MedianParameters = WithP;

/** Minimises the total distance from the clients to their nearest centers (Hakimi 1964). Its alpha is for the solver. */
export const median: Variant<AlphaClosestSpec, MedianParameters> = {
  ...center,
  name: "median",
  title: "p-median",
  measures: "total distance",
  aggregate: "sum",
  define(instance, parameters) {
    checkKeys("median()", parameters, ["p"]);
    return { variant: "median", p: checkP(instance, parameters.p), alpha: 1, open: [], forbidden: [] };
  },
};
