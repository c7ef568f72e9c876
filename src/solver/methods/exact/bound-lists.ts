import type { Spec, SpecWithP, VariantName } from "../../../problems/variant";
import { CATALOGUE } from "./catalogue";
import { ALES } from "./center/ales";
import { CALIK, raiseToCoverLp } from "./center/calik";
import { startFromFarthest } from "./center/calik-start";
import { ELLOUMI } from "./center/elloumi";
import type { Proof } from "./proof";
import { allOpenBound, closedSiteBound, shortPairsBound, startFromGreedy } from "./quick-bounds";
import type { Reach } from "./reach";

export interface Bound<S extends Spec = Spec> {
  readonly name: string;
  readonly source: string;
  /** The method whose model is relaxed. */
  readonly method?: string;
  /** Whether distances above `ub` count as the next one, as in Ales and Elloumi, and are not left out. */
  readonly clamp?: boolean;
  /** Computes any other bound, on a new proof: it returns the bound, or raises the proof's. NaN is none. */
  compute?(proof: Proof<S>, reach: Reach<S>): number | undefined;
}

export interface BoundList<S extends Spec = Spec> {
  /** Finds the `lb` and `ub` that the relaxations default to. */
  start(proof: Proof<S>): unknown;
  readonly bounds: readonly Bound<S>[];
}

function relaxations(variant: VariantName, methods: readonly string[], clamp = false): Bound[] {
  return methods.map((method) => {
    return { name: `LP ${method}`, source: CATALOGUE[variant]?.[method].source ?? "", method, clamp };
  });
}

const center: BoundList<SpecWithP> = {
  start: startFromGreedy,
  bounds: [
    { name: "LB0", source: ELLOUMI, compute: (_, reach) => allOpenBound(reach) },
    { name: "LB1", source: ELLOUMI, compute: (_, reach) => closedSiteBound(reach) },
    {
      name: "LB1 pairs",
      source: CALIK,
      compute: ({ distances }, reach) => (distances.geometry.clientsAreSites ? shortPairsBound(reach) : NaN),
    },
    { name: "LB2", source: CALIK, compute: (proof) => void startFromFarthest(proof) },
    { name: "LB*", source: ELLOUMI, compute: (proof, reach) => void raiseToCoverLp(proof, reach) },
    ...relaxations("center", ["mip-cp1", "mip-cp2"], true),
    ...relaxations("center", ["mip-classic", "mip-radius"]),
    { name: "LP mip-radius clamped", source: ALES, method: "mip-radius", clamp: true },
    ...relaxations("center", ["mip-p3", "mip-p4"]),
  ],
};

/** Each variant's bounds, the quick ones first. */
export const BOUND_LISTS: Readonly<Partial<Record<VariantName, BoundList>>> = {
  center,
};
