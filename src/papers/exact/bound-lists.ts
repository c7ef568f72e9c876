import type { AllNeighborSpec } from "../../problems/all-neighbor";
import type { AlphaClosestSpec } from "../../problems/alpha-closest";
import type { AlphaNeighborSpec } from "../../problems/alpha-neighbor";
import type { HardeningSpec } from "../../problems/hardening-budget";
import type { Spec, SpecWithP, VariantName } from "../../problems/variant";
import { ALES } from "../ales-2018-pcenter-compact/two-step";
import { MEDAL_NEIGHBOR, startAllNeighbor } from "../all-neighbor-biobjective/all-neighbor-methods";
import { CALIK, raiseToCoverLp } from "../calik-2013-pcenter-double-bound/double-bound";
import { startFromFarthest } from "../calik-2013-pcenter-double-bound/farthest-start";
import { startMedian } from "../chagas-2023-alpha-neighbor-parallel-vns/median-mip";
import { OFFERED_BOUNDS } from "../constrained/offers";
import { ELLOUMI } from "../elloumi-2004-pcenter-formulation/bsearch";
import { startAlphaNeighbor } from "../gaar-2023-alpha-neighbor-exact/apc-models";
import { startAlphaClosest } from "../gaar-alpha-closest/closest-methods";
import { nearestNeighborBound, startNextCenter } from "../londe-2021-pnext-brkga/two-index-model";
import {
  MEDAL_HARDENING,
  raiseToHardeningLp,
  startHardening,
} from "../medal-location-hardening/hardening-methods";
import { allOpenSum } from "../toolkit/exact/distance-sums";
import type { Proof } from "../toolkit/exact/proof";
import {
  allOpenBound,
  closedSiteBound,
  shortPairsBound,
  startFromGreedy,
} from "../toolkit/exact/quick-bounds";
import { liftAtRoot } from "../toolkit/exact/solve-model";
import type { Reach } from "../toolkit/exact/sorted-reach";
import { CATALOGUE } from "./catalogue";
import { modelsOf } from "./model-list";

export interface Bound<S extends Spec = Spec> {
  readonly name: string;
  readonly source: string;
  /** The method whose model is relaxed, or with `compute` only whose needs it shares. */
  readonly method?: string;
  /** Whether distances above `ub` count as the next one, as in Ales and Elloumi, and are not left out. */
  readonly clamp?: boolean;
  /** Computes any other bound, on a new proof: it returns the bound, or raises the proof's. NaN is none. */
  compute?(proof: Proof<S>, reach: () => Reach<S>): number | undefined;
}

export interface BoundList<S extends Spec = Spec> {
  /** Finds the `lb` and `ub` that the relaxations default to. */
  start?(proof: Proof<S>): unknown;
  readonly bounds: readonly Bound<S>[];
}

function relaxations(variant: VariantName, methods: readonly string[], clamp = false): Bound[] {
  return methods.map((method) => {
    return { name: `LP ${method}`, source: modelsOf(variant)[method].source, method, clamp };
  });
}

const center: BoundList<SpecWithP> = {
  start: startFromGreedy,
  bounds: [
    { name: "LB0", source: ELLOUMI, compute: (_, reach) => allOpenBound(reach()) },
    { name: "LB1", source: ELLOUMI, compute: (_, reach) => closedSiteBound(reach()) },
    {
      name: "LB1 pairs",
      source: CALIK,
      compute: ({ distances }, reach) =>
        distances.geometry.clientsAreSites ? shortPairsBound(reach()) : NaN,
    },
    { name: "LB2", source: CALIK, compute: (proof) => void startFromFarthest(proof) },
    { name: "LB*", source: ELLOUMI, compute: (proof, reach) => void raiseToCoverLp(proof, reach()) },
    ...relaxations("center", ["mip-cp1", "mip-cp2"], true),
    ...relaxations("center", ["mip-classic", "mip-radius"]),
    { name: "LP mip-radius clamped", source: ALES, method: "mip-radius", clamp: true },
    ...relaxations("center", ["mip-p3", "mip-p4"]),
  ],
};

const allNeighbor: BoundList<AllNeighborSpec> = {
  start: startAllNeighbor,
  bounds: [
    { name: "LB0", source: MEDAL_NEIGHBOR, compute: ({ spec }, reach) => allOpenBound(reach(), spec.r) },
    { name: "LB1", source: MEDAL_NEIGHBOR, compute: ({ spec }, reach) => closedSiteBound(reach(), spec.r) },
    {
      name: "LB*",
      source: ELLOUMI,
      compute: (proof, reach) => void raiseToCoverLp(proof, reach(), proof.spec.r),
    },
    ...relaxations("allNeighbor", ["mip"]),
  ],
};

/** The bound that a model's relaxation converges to when it is lifted by its own value. */
function lifted(method: string): Bound<AlphaNeighborSpec> {
  const { source = "", model } = CATALOGUE.alphaNeighbor?.[method] ?? {};
  const compute: Bound<AlphaNeighborSpec>["compute"] = (proof, reach) => {
    startAlphaNeighbor(proof);
    if (model) liftAtRoot(proof, (bracket) => model(reach(), bracket), Infinity);
    return undefined;
  };
  return { name: `lifted ${method}`, source, compute };
}

const alphaNeighbor: BoundList<AlphaNeighborSpec> = {
  start: startAlphaNeighbor,
  bounds: [...relaxations("alphaNeighbor", ["mip-apc2", "mip-apc1"]), lifted("mip-apc2"), lifted("mip-apc1")],
};

const alphaClosest: BoundList<AlphaClosestSpec> = {
  start: startAlphaClosest,
  bounds: [
    { name: "LB0", source: "Ristić et al.", compute: (_, reach) => allOpenSum(reach()) },
    ...relaxations("alphaClosest", ["mip-f1", "mip-f2", "mip-f3"]),
  ],
};

const hardening: BoundList<HardeningSpec> = {
  start: startHardening,
  bounds: [
    {
      name: "LB*",
      source: MEDAL_HARDENING,
      compute: (proof, reach) => void raiseToHardeningLp(proof, reach()),
    },
    ...relaxations("hardening", ["mip"]),
  ],
};

const nextCenter: BoundList<SpecWithP> = {
  start: startNextCenter,
  bounds: [
    {
      name: "nearest neighbor",
      source: "Ristić et al. 2024",
      method: "mip-two-index",
      compute: (_, reach) => nearestNeighborBound(reach()),
    },
    ...relaxations("nextCenter", ["mip-two-index"]),
  ],
};

function offered(variant: VariantName): Bound[] {
  const bounds = OFFERED_BOUNDS[variant] ?? [];
  return bounds.map(({ name, source, compute }) => ({ name, source, compute: ({ run }) => compute(run) }));
}

/** Each variant's bounds, the quick ones first. */
export const BOUND_LISTS: Readonly<Partial<Record<VariantName, BoundList>>> = {
  center,
  allNeighbor,
  alphaNeighbor,
  alphaNeighborMedian: { start: startMedian, bounds: relaxations("alphaNeighborMedian", ["mip"]) },
  alphaClosest,
  hardening,
  nextCenter,
  capacitated: { bounds: offered("capacitated") },
  secondPreferred: {
    bounds: [...offered("secondPreferred"), ...relaxations("secondPreferred", ["mip-r", "mip-s", "mip-t"])],
  },
};
