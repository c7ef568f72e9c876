import type { VariantName } from "../../problems/variant";
import type { NamedMethods } from "../../runtime/method";
import { binarySearch, lagrangean } from "../albareda-2010-capacitated/capacitated-methods";
import { scenarioGeneration } from "../duran-mateluna-2023-robust/scenario-generation";
import { mipR, mipS, mipT } from "../hinojosa-2023-second-preferred/preferred-mips";
import { greedy } from "../hinojosa-2023-second-preferred/route-greedy";

export const CONSTRAINED_METHODS: Readonly<Partial<Record<VariantName, NamedMethods>>> = {
  capacitated: { lagrangean, "binary-search": binarySearch },
  robust: { "scenario-generation": scenarioGeneration },
  secondPreferred: { greedy, "mip-t": mipT, "mip-s": mipS, "mip-r": mipR },
};
