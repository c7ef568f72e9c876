import type { VariantName } from "../../../problems/variant";
import { mipCp1, mipCp2, twoStep } from "./center/ales";
import { doubleBound, mipP3, mipP4 } from "./center/calik";
import { binarySearch, mipClassic, mipRadius } from "./center/elloumi";
import { projection } from "./center/projection";
import { threeLevel } from "./center/three-level";
import type { ExactMethod } from "./define";

/** The methods that are built on `Formulation`, by variant and name. */
export const CATALOGUE: Readonly<Partial<Record<VariantName, Readonly<Record<string, ExactMethod>>>>> = {
  center: {
    "mip-classic": mipClassic,
    "mip-radius": mipRadius,
    "binary-search": binarySearch,
    "mip-p3": mipP3,
    "mip-p4": mipP4,
    "double-bound": doubleBound,
    "mip-cp1": mipCp1,
    "mip-cp2": mipCp2,
    "two-step": twoStep,
    projection,
    "three-level": threeLevel,
  },
};
