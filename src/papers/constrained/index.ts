import type { VariantName } from "../../problems/variant";
import type { NamedMethods } from "../../runtime/method";
import { binarySearch, lagrangean } from "./capacitated/methods";
import { scenarioGeneration } from "./robust/scenario-generation";
import { greedy } from "./second-preferred/greedy";
import { mipR, mipS, mipT } from "./second-preferred/methods";

export const CONSTRAINED_METHODS: Readonly<Partial<Record<VariantName, NamedMethods>>> = {
  capacitated: { lagrangean, "binary-search": binarySearch },
  robust: { "scenario-generation": scenarioGeneration },
  secondPreferred: { greedy, "mip-t": mipT, "mip-s": mipS, "mip-r": mipR },
};
