import type { VariantName } from "../../problems/variant";
import { binarySearchAllNeighbor, mipAllNeighbor } from "./all-neighbor";
import { mipF1, mipF2, mipF3 } from "./alpha-closest/methods";
import { mipApc1, mipApc2 } from "./alpha-neighbor";
import { mipMedian } from "./alpha-neighbor-median";
import { mipCp1, mipCp2, twoStep } from "./center/ales";
import { doubleBound, mipP3, mipP4 } from "./center/calik";
import { binarySearch, mipClassic, mipRadius } from "./center/elloumi";
import { projection } from "./center/projection";
import { threeLevel } from "./center/three-level";
import type { ExactMethod } from "./define";
import { binarySearchHardening, mipHardening } from "./hardening";
import { mipTwoIndex } from "./next-center";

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
  alphaNeighbor: { "mip-apc1": mipApc1, "mip-apc2": mipApc2 },
  alphaNeighborMedian: { mip: mipMedian },
  nextCenter: { "mip-two-index": mipTwoIndex },
  alphaClosest: { "mip-f1": mipF1, "mip-f2": mipF2, "mip-f3": mipF3 },
  allNeighbor: { mip: mipAllNeighbor, "binary-search": binarySearchAllNeighbor },
  hardening: { mip: mipHardening, "binary-search": binarySearchHardening },
};
