import type { AllNeighborSpec } from "../../problems/all-neighbor";
import type { HardeningSpec } from "../../problems/hardening-budget";
import type { Spec } from "../../problems/variant";
import type { NamedMethod } from "../../runtime/method";
import { MEDAL_NEIGHBOR } from "../all-neighbor-biobjective/all-neighbor-methods";
import { MEDAL_HARDENING, startHardening } from "../medal-location-hardening/hardening-methods";
import { MLADENOVIC } from "../mladenovic-2003-pcenter-ts-vns/swap-searches";
import { greedyAddition } from "../toolkit/exact/greedy-starts";
import { Proof } from "../toolkit/exact/proof";
import { checkPairs } from "../toolkit/size-limits";

/** The greedy plans are those that the exact methods start from. */
function greedy<S extends Spec>(source: string, construct: (proof: Proof<S>) => void): NamedMethod<S> {
  return {
    source,
    kind: "heuristic",
    check: (instance) => checkPairs("greedy", instance.geometry),
    *run(run) {
      construct(new Proof("greedy", run));
      yield 0;
    },
  };
}

export const greedyCenter = greedy(MLADENOVIC, (proof) => proof.offer(greedyAddition(proof)));

export const greedyAllNeighbor = greedy<AllNeighborSpec>(MEDAL_NEIGHBOR, (proof) =>
  proof.offer(greedyAddition(proof, proof.spec.r)),
);

export const greedyHardening = greedy<HardeningSpec>(MEDAL_HARDENING, startHardening);
