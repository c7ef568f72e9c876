import type { VariantName } from "../../problems/variant";
import { mipCp1, mipCp2, twoStep } from "../ales-2018-pcenter-compact/two-step";
import { binarySearchAllNeighbor, mipAllNeighbor } from "../all-neighbor-biobjective/all-neighbor-methods";
import { doubleBound, mipP3, mipP4 } from "../calik-2013-pcenter-double-bound/double-bound";
import { mipMedian } from "../chagas-2023-alpha-neighbor-parallel-vns/median-mip";
import { binarySearch, mipClassic, mipRadius } from "../elloumi-2004-pcenter-formulation/bsearch";
import { projection } from "../gaar-2022-pcenter-projection/projected-model";
import { mipApc1, mipApc2 } from "../gaar-2023-alpha-neighbor-exact/apc-models";
import { mipF1, mipF2, mipF3 } from "../gaar-alpha-closest/closest-methods";
import { mipTwoIndex } from "../londe-2021-pnext-brkga/two-index-model";
import { threeLevel } from "../marin-2024-pcenter-equivalent/three-level";
import { binarySearchHardening, mipHardening } from "../medal-location-hardening/hardening-methods";
import type { ExactMethod } from "../toolkit/exact/exact-method";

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
